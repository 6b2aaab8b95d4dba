package pivotlab.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Problem;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.InputException;
import pivotlab.syntax.NodeReader;
import pivotlab.testing.Given;
import pivotlab.testing.Marked;

/** Past a limit, that entry or file alone is refused, and says why. The tests run with a heap of 256 MB. */
class LimitsTest {
    private static final String SIMPLEX = "type: simplex\ngiven:\n  lp: " + Given.S;
    private static final String REGRESSION = "type: regression\ngiven:\n  points: [[0, 4], [1, 6], [2, 7], [3, 10]]";

    static Stream<Arguments> values() {
        return Stream.of(
                Arguments.of("1".repeat(201), "200 digits"),
                Arguments.of("1e101", "exponent"),
                Arguments.of("(".repeat(51) + "23" + ")".repeat(51), "nested more than 50"),
                Arguments.of("9e99*".repeat(7) + "1", "600 digits"),
                Arguments.of("1+".repeat(3_000) + "1", "5000 characters"),
                Arguments.of("1 +\n".repeat(201) + "1", "200 lines"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void refusesOneValueAndMarksTheRest(String value, String cause) {
        Marked marked = Marked.of(SIMPLEX, "status: optimal\nvalue: " + value + "\nx: (2, 3)")
                .goesToReview()
                .says(cause);
        assertThat(marked.findings(Finding.Verdict.CORRECT))
                .extracting(Finding::key)
                .containsExactly("status", "x");
    }

    @Test
    void readsAValueJustWithinTheLimits() {
        for (String value : List.of("23." + "0".repeat(198), "(".repeat(50) + "23" + ")".repeat(50), "23e100/1e100")) {
            assertThat(Marked.of(SIMPLEX, "value: " + value).findings(Finding.Verdict.CORRECT))
                    .hasSize(1);
        }
    }

    @Test
    void refusesTooManySteps() {
        Marked.of(SIMPLEX, "pivot: x2 enters, w2 leaves\n".repeat(501))
                .goesToReview()
                .says("more than 500");
    }

    @Test
    void refusesAProgramThatIsTooLarge() {
        String wide = IntStream.rangeClosed(1, 39).mapToObj(j -> "t" + j).collect(Collectors.joining(" + "));
        Marked.of(REGRESSION, "lp:\nmin " + wide + "\na + b <= 1")
                .goesToReview()
                .says("40 variables");
        Marked.of(REGRESSION, "lp:\nmin d\n" + "a + b <= d\n".repeat(81))
                .goesToReview()
                .says("80 constraints");
        Marked.of(REGRESSION, "lp:\nmin d\na + 1e30 b <= d").goesToReview().says("18 digits");
    }

    @Test
    void theLargestRealProgramIsMarkedAndADenseOneIsRefused() {
        String points = IntStream.range(0, 12)
                .mapToObj(x -> "[" + x + ", " + (x * x * 7 % 23) + "]")
                .collect(Collectors.joining(", "));
        Problem problem = Marked.problem("type: regression\nnorm: sum\ngiven:\n  points: [" + points + "]");
        String key = Marked.sheet(problem.modelAnswer());
        Marked.of(problem, key, Decimals.USUAL).earnsFullMarks();
        Marked.of(problem, key.replace("a, b free", "a, b >= 0"), Decimals.USUAL)
                .hasOneWrong("extra-sign");
        Random random = new Random(1);
        StringBuilder padding = new StringBuilder();
        for (int row = 0; row < 50; row++) {
            IntStream.rangeClosed(1, 25)
                    .forEach(j -> padding.append(" + ")
                            .append(random.nextInt(199) - 99)
                            .append(" t")
                            .append(j));
            padding.append(" >= ").append(random.nextInt(20) - 18).append('\n');
        }
        Marked.of(problem, key.replace("a, b free", padding), Decimals.USUAL)
                .goesToReview()
                .says("too much arithmetic");
    }

    @Test
    void refusesASheetThatIsTooLong() {
        assertThat(Submission.of("a", "x".repeat(1_000_001).getBytes(StandardCharsets.UTF_8))
                        .fault())
                .contains("1 MB");
        assertThat(Submission.of("a", "\n".repeat(50_001).getBytes(StandardCharsets.UTF_8))
                        .fault())
                .contains("50000 lines");
    }

    @Test
    void refusesYamlThatExpandsOrNestsWithoutEnd() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n");
        for (int level = 1; level < 12; level++) {
            laughs.append("a%d: &a%d [%s]\n".formatted(level, level, ("*a" + (level - 1) + ", ").repeat(10)));
        }
        assertThatThrownBy(() -> NodeReader.yaml("s.yml", laughs.toString()))
                .hasMessageStartingWith("s.yml:5: the file holds more than");
        assertThatThrownBy(() -> NodeReader.yaml("s.yml", "[".repeat(10_000)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yml:1:");
    }
}
