package pivotlab.exercise.regression;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.exercise.ModelEntry;
import pivotlab.testing.Given;
import pivotlab.testing.Marked;

class RegressionMarkingTest {
    private static final String MAX = "type: regression\ngiven:\n  points: [[0, 4], [1, 6], [2, 7], [3, 10]]\n";
    private static final String SUM =
            "type: regression\nnorm: sum\ngiven:\n  points: [[0, 4], [1, 6], [2, 8], [3, 11], [4, 13]]\n";
    private static final String BAND =
            "lp:\nmin d\n-d <= a - 4 <= d\n-d <= a + b - 6 <= d\n-d <= a + 2b - 7 <= d\n-d <= a + 3b - 10 <= d\n";
    private static final String LINE = "a = 7/2, b = 2\nerror: 1/2\nsupport: 1, 2, 3, 4\n";
    private static final String SPLIT = """
            lp: minimize u1+v1+u2+v2+u3+v3+u4+v4+u5+v5
            a = 4 - u1 + v1
            a + b + u2 - v2 = 6
            a + 2b + u3 - v3 = 8
            a + 3b + u4 - v4 = 11
            a + 4b + u5 - v5 = 13
            u, v >= 0
            """;

    @Test
    void theKeysHaveTheWorkedValues() {
        assertThat(Marked.problem(MAX).modelAnswer().subList(1, 5))
                .extracting(ModelEntry::text)
                .containsExactly("7/2", "2", "1/2", "(1, 2, 3, 4)");
        assertThat(((RegressionProblem) Marked.problem(SUM)).fit().bestLines())
                .containsExactly(Given.vector("11/3 7/3"), Given.vector("4 9/4"));
    }

    @ParameterizedTest
    @CsvSource({"11/3, 7/3", "4, 9/4", "23/6, 55/24", "3.667, 2.333"})
    void everyBestLineIsRight(String a, String b) {
        Marked.of(SUM, SPLIT + "a: " + a + "\nb: " + b + "\nerror: 1").earnsFullMarks();
    }

    @Test
    void everyProgramWithTheSameEpigraphIsRight() {
        Marked.of(MAX, BAND + LINE).earnsFullMarks();
        Marked.of(MAX, BAND.replace("min d", "max -d") + "d >= 1/4\n" + LINE).earnsFullMarks();
        Marked.of(MAX, BAND.replace("min d", "min 2t\nd = 2t") + LINE).earnsFullMarks();
    }

    @Test
    void aProgramWithTheRightOptimumMayStillBeWrong() {
        Marked.of(MAX, BAND + "b <= 1000\n" + LINE).losesOnceFor("miscopied", "33/40");
        Marked.of(MAX, BAND.replace("-d <= a - 4 <= d\n", "") + LINE)
                .losesOnceFor("one-sided", "33/40")
                .says("Point 1");
        Marked.of(MAX, "lp:\nmin d\nd >= 1/2\na + 0b >= 7/2\n" + LINE)
                .hasOneWrong("model")
                .earns("13/20");
    }

    @Test
    void namesTheMistakeInAProgram() {
        Marked.of(MAX, BAND + "a, b, d >= 0\n" + LINE).losesOnceFor("extra-sign", "33/40");
        Marked.of(MAX + "signs: positive", BAND + LINE).losesOnceFor("missing-sign", "33/40");
        Marked.of(MAX + "signs: positive", BAND + "a, b >= 0\n" + LINE).earnsFullMarks();
        Marked.of(SUM, SPLIT.replace("u, v >= 0\n", "") + "a: 4\nb: 9/4\nerror: 1")
                .losesOnceFor("missing-sign", "33/40");
        Marked.of(MAX, BAND.replace("min", "max") + LINE).losesOnceFor("direction", "33/40");
        Marked.of(MAX, BAND.replace("-d <= ", "") + LINE).losesOnceFor("one-sided", "33/40");
        Marked.of(MAX + "norm: sum", BAND + "a: 4\nb: 2\nerror: 1").losesOnceFor("other-norm", "33/40");
    }

    @Test
    void aMiscopiedPointIsCarried() {
        // With (3, 13) for the last point, the residuals at points 1, 3 and 4 are 3/2, -3/2 and 3/2.
        Marked.of(MAX, BAND.replace("10", "13") + "a: 5/2\nb: 3\nerror: 3/2\nsupport: 1, 3, 4")
                .losesOnceFor("miscopied", "33/40")
                .carries("a", "b", "error");
    }

    @Test
    void aConstraintInWordsIsNotSilentlyDropped() {
        Marked.of(MAX + "signs: positive", BAND + "Both coefficients must be >= 0\n" + LINE)
                .goesToReview();
        Marked.of(MAX, BAND + "This makes d >= every distance\n" + LINE).earnsFullMarks();
        Marked.of(MAX, BAND + "line: y = 3.5 + 2x\na: 3.5\nerror: 1/2")
                .goesToReview()
                .says("`a:`");
    }

    @Test
    void leastSquaresIsOneMistake() {
        Marked.of(MAX, BAND + "a: 3.9\nb: 1.9\nerror: 0.7\nsupport: 3")
                .losesOnceFor("least-squares", "1/2")
                .carries("b", "error", "support");
    }

    @Test
    void aLineDrawnByEyeEarnsLittle() {
        Marked.of(MAX, BAND + "a: 6\nb: 1\nerror: 2\nsupport: 1").earns("7/20");
        Marked.of(MAX, BAND + "a: 4\nb: 2\nerror: 1\nsupport: 3").losesOnceFor("not-optimal", "1/2");
        Marked.of(MAX, "a: 4\nb: 2\nerror: 1\nsupport: 3").earns("0");
    }

    @Test
    void aSlipInTheLineCostsOnce() {
        Marked.of(MAX, BAND + LINE.replace("7/2", "3")).losesOnceFor("not-optimal", "33/40");
        Marked.of(MAX, BAND + "a: 9/2\nb: 2\nerror: 3/2\nsupport: 3")
                .losesOnceFor("not-optimal", "33/40")
                .carries("error", "support");
        Marked.of(MAX, BAND + LINE.replace("a = 7/2, b = 2", "a = 7/2")).earns("29/40");
    }

    @Test
    void aSolverThatKeepsTheLineNonnegativeIsNamed() {
        String spec = "type: regression\ngiven:\n  points: [[0, 9], [1, 5], [2, 4]]\n";
        String program = "lp:\nmin d\n-d <= a - 9 <= d\n-d <= a + b - 5 <= d\n-d <= a + 2b - 4 <= d\n";
        Marked.of(spec, program + "a: 13/2\nb: 0\nerror: 5/2\nsupport: 1, 3")
                .losesOnceFor("extra-sign", "33/40")
                .says("solver");
    }

    @Test
    void theErrorInTheOtherNormIsNamed() {
        Marked.of(MAX, BAND + LINE.replace("error: 1/2", "error: 2")).losesOnceFor("other-norm", "37/40");
    }

    @Test
    void aSupportMustCertifyTheLine() {
        Marked.of(MAX, BAND + LINE.replace("1, 2, 3, 4", "{2, 3, 4}")).earnsFullMarks();
        Marked.of(MAX, BAND + LINE.replace("1, 2, 3, 4", "points 1, 3 and 4")).earnsFullMarks();
        Marked.of(MAX, BAND + LINE.replace("1, 2, 3, 4", "1, 2, 3")).losesOnceFor("not-a-support", "17/20");
        Marked.of(MAX, BAND + LINE.replace("1, 2, 3, 4", "(0, 4), (2, 7), (3, 10)"))
                .earnsFullMarks();
        Marked.of(MAX, BAND + LINE.replace("1, 2, 3, 4", "(1,6), (2,7), (3,10)"))
                .earnsFullMarks();
        Marked.of(MAX, BAND + LINE.replace("1, 2, 3, 4", "x = 1, 2, 3")).earnsFullMarks();
        Marked.of(MAX, BAND + LINE.replace("1, 2, 3, 4", "(0,4), (1,6), (2,7)")).losesOnceFor("not-a-support", "17/20");
        Marked.of(MAX, BAND + LINE.replace("1, 2, 3, 4", "(1,6), (2,8), (3,10)"))
                .goesToReview()
                .says("Cannot tell which point");
    }

    @Test
    void twoHalvesOfDifferentBestLinesAreNoLine() {
        Marked.of(SUM, SPLIT + "a: 4\nb: 7/3\nerror: 1").losesOnceFor("not-optimal", "33/40");
    }

    @Test
    void theLineMayBeGivenAsAnEquation() {
        Marked.of(MAX, BAND + LINE.replace("a = 7/2, b = 2", "line: y = 2x + 3.5"))
                .earnsFullMarks();
        Marked equation = Marked.of(MAX, BAND + "line: y = 3.9 + 1.9x\nerror: 0.7\nsupport: 3");
        assertThat(equation.losesOnceFor("least-squares", "1/2").share())
                .isEqualTo(Marked.of(MAX, BAND + "a: 3.9\nb: 1.9\nerror: 0.7\nsupport: 3")
                        .share());
    }

    @Test
    void aSlipInEveryRowIsCarriedIntoTheLine() {
        String turned = BAND.replace("a + ", "a - ");
        Marked.of(MAX, turned + LINE.replace("b = 2", "b = -2"))
                .losesOnceFor("sign", "33/40")
                .carries("b", "a");
        assertThat(Marked.of(MAX, turned + LINE.replace("b = 2", "b = -3")).codes())
                .containsExactly("sign", "arithmetic");
        String swapped =
                "lp:\nmin d\n-d <= b - 4 <= d\n-d <= a + b - 6 <= d\n-d <= 2a + b - 7 <= d\n-d <= 3a + b - 10 <= d\n";
        Marked.of(MAX, swapped + LINE.replace("7/2, b = 2", "2, b = 7/2"))
                .losesOnceFor("swapped", "33/40")
                .carries("a", "b");
    }

    @Test
    void aDecimalThatIsReadOffAGraphIsDoubtful() {
        Marked.of(MAX, BAND + "a: 3.7\nb: 2\nerror: 0.7\nsupport: 3").losesOnceFor("not-optimal", "1/2");
        Marked.of(MAX, BAND + "a: 4.5\nb: 2\nerror: 1.5\nsupport: 3").losesOnceFor("not-optimal", "33/40");
    }

    @Test
    void exchangingXAndYIsOneMistake() {
        String mirrored =
                "lp:\nmin d\n-d <= a + 4b <= d\n-d <= a + 6b - 1 <= d\n-d <= a + 7b - 2 <= d\n-d <= a + 10b - 3 <= d\n";

        Marked.of(MAX, mirrored + "a: -7/4\nb: 1/2\nerror: 1/4\nsupport: 1, 2, 3, 4")
                .losesOnceFor("swapped", "33/40")
                .says("changed places");
    }

    @Test
    void rightSidesThatWereNotNegatedAreNotCalledMissing() {
        String rows = "a + d >= 4; a + b + d >= 6; a + 2b + d >= 7; a + 3b + d >= 10; ";

        Marked.of(
                        MAX,
                        "lp: min d; " + rows
                                + rows.replace("a + d", "d - a")
                                        .replace("a + b + d", "d - a - b")
                                        .replace("a + 2b + d", "d - a - 2b")
                                        .replace("a + 3b + d", "d - a - 3b")
                                + "d >= 0\n" + LINE)
                .losesOnceFor("miscopied", "33/40");
    }
}
