package pivotlab.exercise.kleeminty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.exercise.Finding;
import pivotlab.exercise.ModelEntry;
import pivotlab.testing.Marked;

class KleeMintyMarkingTest {
    private static final String CUBE =
            "max x1 + 10x2 + 100x3; x1 + 20x2 + 200x3 <= 10000; x2 + 20x3 <= 100; x3 <= 1; x1, x2, x3 >= 0";
    private static final String PATH =
            "(0, 0, 1), (0, 80, 1), (0, 100, 0), (8000, 100, 0), (8200, 80, 1), (9800, 0, 1), (10000, 0, 0)";

    private static String spec(String task, int dimension) {
        return "type: klee-minty\ntask: " + task + "\ngiven: {dimension: " + dimension + "}";
    }

    private static Marked cube(String program) {
        return Marked.of(spec("cube", 3), "lp:\n" + program.replace("; ", "\n"));
    }

    private static Marked path(String vertices, int pivots, int value) {
        return Marked.of(spec("path", 3), "vertices: " + vertices + "\npivots: " + pivots + "\nvalue: " + value);
    }

    private static Marked all(String program, String vertices, int value) {
        return Marked.of(
                spec("all", 3),
                "lp: " + program + "\nvertices: " + vertices + "\npivots: 7\nvalue: " + value + "\nentering: x1");
    }

    @ParameterizedTest
    @CsvSource({"3, 7, 10000", "5, 31, 100000000"})
    void theRuleVisitsEveryVertex(int dimension, String pivots, String value) {
        assertThat(Marked.problem(spec("path", dimension)).modelAnswer())
                .contains(new ModelEntry("pivots", pivots), new ModelEntry("value", value));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CUBE,
                "max 100x3 + x1 + 10x2; 1 >= x3; x2/20 + x3 <= 5; x1 + 20x2 + 200x3 <= 10^4; x >= 0; x2 <= 100",
                "min -x1 - 10x2 - 100x3; x1 + 2(10x2 + 100x3) <= 100^2; x2 + 20x3 <= 100; 0 <= x3 <= 1; x1, x2 >= 0",
                "max x1 + 10x2 + 100x3; x1 + 20x2 + 200x3 + w1 = 10000; x2 + 20x3 + w2 = 100; x3 + w3 = 1; "
                        + "x1, x2, x3, w1, w2, w3 >= 0"
            })
    void everyWayToWriteTheCubeIsRight(String program) {
        cube(program).earnsFullMarks();
    }

    @Test
    void mistakesInTheCubeAreNamed() {
        cube(CUBE.replace("200x3", "20x3")).losesOnceFor("miscopied").says("line 4");
        cube(CUBE.replace("<= 100;", "<= 1000;")).losesOnceFor("miscopied").says("line 5");
        cube(CUBE.replace("max x1 + 10x2 + 100x3", "max 100x1 + 10x2 + x3")).losesOnceFor("objective");
        cube(CUBE.replace("x3 <= 1; ", "")).losesOnceFor("missing-constraint");
        cube(CUBE.replace("; x1, x2, x3 >= 0", "")).losesOnceFor("missing-sign");
        cube(CUBE + "; x1 <= 9000").losesOnceFor("miscopied");
        cube(CUBE.replace("x3 <= 1", "x3 + y <= 1")).goesToReview();
    }

    @Test
    void theOriginMayBeListedOrNot() {
        path(PATH, 7, 10_000).earnsFullMarks();
        path("(0, 0, 0) -> " + PATH.replace("), ", ") -> "), 7, 10_000).earnsFullMarks();
        all(CUBE, PATH, 10_000).earnsFullMarks();
    }

    @Test
    void aSlipInACoordinateCostsOnceWhereverItIsCarried() {
        Marked once = path(PATH.replace("9800", "9900"), 7, 10_000).losesOnceFor("arithmetic");
        Marked carried = path(PATH.replace("(0, 80", "(0, 90").replace("8200, 80", "8000, 90"), 7, 10_000);
        assertThat(carried.losesOnceFor("arithmetic").share()).isEqualTo(once.share());
    }

    @Test
    void aSlipInTheCubeIsCarriedIntoThePath() {
        String own =
                "(0, 0, 1), (0, 80, 1), (0, 100, 0), (98000, 100, 0), (98200, 80, 1), (99800, 0, 1), (100000, 0, 0)";
        all(CUBE.replace("10000", "100000"), own, 100_000)
                .losesOnceFor("miscopied")
                .carries("vertices", "value");
    }

    @Test
    void aWrongTurnOrAnEarlyStopIsNamed() {
        path(PATH.replace("(0, 80, 1), ", ""), 6, 10_000)
                .losesOnceFor("wrong-turn")
                .carries("pivots");
        path(PATH.replace(", (10000, 0, 0)", ""), 6, 9900)
                .losesOnceFor("stopped-early")
                .carries("pivots", "value");
    }

    @Test
    void inventedOrPaddedPathsEarnLittle() {
        path("(0, 0, 2), (0, 2, 2), (0, 2, 0), (2, 2, 0), (2, 2, 2), (2, 0, 2), (2, 0, 0)", 7, 2)
                .earnsAtMost(0.2);
        path(PATH + ", " + PATH, 14, 10_000).earnsAtMost(0.2);
        path("(10000, 0, 0)", 1, 10_000).earnsAtMost(0.3);
    }

    @Test
    void theShortWayIsOnePivot() {
        String spec = spec("shortcut", 3);
        Marked.of(spec, "entering: x1 enters, w1 leaves\nx: x1 = 10^4\nvalue: 10000")
                .earnsFullMarks();
        Marked.of(spec, "entering: x3\nx: (10000, 0, 0)\nvalue: 10000").losesOnceFor("not-shortest");
        Marked.of(spec, "entering: x1\nx: (1000, 0, 0)\nvalue: 1000")
                .losesOnceFor("not-optimal")
                .carries("value");
        Marked.of(spec, "entering: x1").earnsAtMost(0.2);
        Marked.of(spec, "entering: x1 or x2").goesToReview();
    }

    @Test
    void aFlatCubeIsRefused() {
        assertThatThrownBy(() -> Marked.problem("type: klee-minty\ngiven: {dimension: 3, base: 2, growth: 4}"))
                .hasMessageContaining("at least 5");
    }

    @Test
    void aSeparatorOfThousandsIsNeverMarkedWrong() {
        Marked.of(
                        spec("cube", 3).replace("3}", "3, growth: 111}"),
                        "lp: " + CUBE.replace("10000", "12,321").replace("100;", "111;"))
                .earnsFullMarks();
        Marked.of(spec("shortcut", 3).replace("3}", "3, growth: 111}"), "entering: x1\nx: (12,321, 0, 0)\nvalue: 12321")
                .earnsFullMarks();
        assertThat(cube(CUBE.replace("10000", "10.000"))
                        .goesToReview()
                        .says("could be")
                        .findings(Finding.Verdict.WRONG))
                .isEmpty();
        cube(CUBE.replace("10000", "12,321")).losesOnceFor("miscopied");
    }

    @Test
    void oneMisreadingOfTheFormulaCostsOnce() {
        double once = cube(CUBE.replace("200x3", "20x3")).share();
        String noFactor = CUBE.replace("20x", "10x").replace("200x", "100x");
        String shifted =
                CUBE.replace("10000", "1000000").replace("100;", "10000;").replace("<= 1;", "<= 100;");
        assertThat(cube(noFactor).losesOnceFor("miscopied").says("factor").share())
                .isEqualTo(once);
        assertThat(cube(shifted).losesOnceFor("miscopied").says("exponent").share())
                .isEqualTo(once);
        assertThat(cube(noFactor.replace("<= 1;", "<= 7;")).says("line 6").share())
                .isLessThan(once);
    }
}
