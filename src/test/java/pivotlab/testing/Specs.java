package pivotlab.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.course.Drawing;
import pivotlab.course.ExerciseTypes;
import pivotlab.course.Spec;
import pivotlab.exercise.Dice;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;

/** Draws problems from the sample specs, and reads the numbers of a model answer. */
public final class Specs {
    private Specs() {}

    /** So many different problems from the spec in a file. */
    public static List<Problem> draw(String file, int count) {
        Spec spec = Spec.read(Path.of(file));
        Set<String> seen = new HashSet<>();
        return IntStream.range(0, count)
                .mapToObj(i ->
                        Drawing.draw(spec, Dice.seededBy(file, "" + i), problem -> seen.add(problem.fingerprint()), i))
                .toList();
    }

    /** The whole numbers in an entry, each less one: the nodes, rows or columns that it names. */
    public static List<Integer> indices(ModelEntry entry) {
        return Pattern.compile("\\d+")
                .matcher(entry.text())
                .results()
                .map(number -> Integer.parseInt(number.group()) - 1)
                .toList();
    }

    /** The model answers that differ from a problem's own by having this entry in place of one with its key. */
    public static List<List<ModelEntry>> answersWith(Problem problem, ModelEntry changed) {
        List<ModelEntry> key = problem.modelAnswer();
        List<List<ModelEntry>> answers = new ArrayList<>();
        for (int i = 0; i < key.size(); i++) {
            if (key.get(i).key().equals(changed.key())
                    && indices(key.get(i)).size() == indices(changed).size()) {
                List<ModelEntry> answer = new ArrayList<>(key);
                answer.set(i, changed);
                answers.add(answer);
            }
        }
        return answers;
    }

    /** Every type, or those that {@code -Dtypes=eta,birkhoff} names. */
    public static Stream<ExerciseType> chosenTypes() {
        String only = System.getProperty("types", "");
        return ExerciseTypes.byName().values().stream()
                .filter(type -> only.isEmpty() || List.of(only.split(",", -1)).contains(type.name()));
    }

    /** The sample specs of a type, and those kept for the tests. */
    public static List<String> filesOf(ExerciseType type) {
        Folder project = new Folder(Path.of("").toAbsolutePath());
        return Stream.concat(project.list("exercises").stream(), project.list("src/test/resources/specs").stream())
                .filter(name ->
                        name.endsWith(".yml") && project.read(name).lines().anyMatch(("type: " + type.name())::equals))
                .toList();
    }

    /** The {@code FooOracle} or {@code FooStudents} of {@code FooType}. */
    public static <T> T companion(ExerciseType type, Class<T> kind) throws ReflectiveOperationException {
        return Class.forName(type.getClass().getName().replaceFirst("Type$", kind.getSimpleName()))
                .asSubclass(kind)
                .getConstructor()
                .newInstance();
    }
}
