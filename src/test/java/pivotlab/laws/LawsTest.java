package pivotlab.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import pivotlab.course.Spec;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Problem;
import pivotlab.testing.Specs;
import pivotlab.testing.Students;

/**
 * Holds every type to the laws of marking. {@code -Dtypes=eta,birkhoff} runs only some types, and {@code -Ddraws=100}
 * tries more draws of each spec.
 */
class LawsTest {
    private static final int DRAWS = Integer.getInteger("draws", 6);
    private static final int MOST_SHOWN = 3;

    @TestFactory
    Stream<DynamicTest> everyType() {
        // A person marks all of `written`.
        return Specs.chosenTypes()
                .filter(type -> !type.name().equals("written"))
                .map(type -> DynamicTest.dynamicTest(type.name(), () -> check(type)));
    }

    private static void check(ExerciseType type) throws ReflectiveOperationException {
        Students students = Specs.companion(type, Students.class);
        Map<String, Trial> trials = Specs.filesOf(type).parallelStream()
                .collect(Collectors.toMap(file -> file, file -> new Trial(students, draws(file))));
        StringBuilder report = new StringBuilder();
        new TreeMap<>(trials).forEach((file, trial) -> {
            report.append(summary(file, trial.breaches()));
            // One spec has too few guesses to show a rate of 1%, but must not hide behind the others.
            if (100 * trial.luckyGuesses().size() > 3 * trial.wrongGuesses()) {
                report.append(summary(file + ", " + trial.wrongGuesses() + " wrong guesses", trial.luckyGuesses()));
            }
        });
        List<String> lucky = trials.values().stream()
                .flatMap(trial -> trial.luckyGuesses().stream())
                .toList();
        int guesses = trials.values().stream().mapToInt(Trial::wrongGuesses).sum();
        if (100 * lucky.size() >= guesses) {
            report.append(summary(type.name() + ", " + guesses + " wrong guesses", lucky));
        }
        assertThat(guesses).isPositive();
        assertThat(report.isEmpty()).withFailMessage("%s", report).isTrue();
    }

    private static List<Problem> draws(String file) {
        return Specs.draw(file, Spec.read(Path.of(file)).source() instanceof Spec.Drawn ? DRAWS : 1);
    }

    private static String summary(String where, List<String> breaches) {
        return breaches.isEmpty()
                ? ""
                : "\n== " + where + ": " + breaches.size() + " in all\n"
                        + breaches.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n"));
    }
}
