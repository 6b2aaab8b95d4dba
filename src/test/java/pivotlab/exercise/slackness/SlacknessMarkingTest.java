package pivotlab.exercise.slackness;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.testing.Given;
import pivotlab.testing.Marked;

class SlacknessMarkingTest {
    private static final String ASSIGNMENT =
            "max 8x1 + 5x2 + 3x3 + 9x4; x1 + x2 <= 1; x3 + x4 <= 1; x1 + x3 <= 1; x2 + x4 <= 1; x >= 0";

    private static Marked mark(String program, String x, String y, String optimal) {
        return Marked.of(
                "type: slackness\ngiven:\n  lp: " + program + "\n  x: [" + x + "]",
                "y: " + y + "\noptimal: " + optimal);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"(8, 9, 0, 0)", "(9/2, 4, 7/2, 5)", "(0, 0, 8, 9)", "y1 = 8, y2 = 9", "(4.333, 4, 3.667, 5)"})
    void everyOptimalDualIsRight(String y) {
        mark(ASSIGNMENT, "1, 0, 0, 1", y, "yes").earnsFullMarks();
    }

    @Test
    void whereNoSolutionIsDualFeasibleAnyIsRight() {
        mark(ASSIGNMENT, "0, 1, 1, 0", "(5, 3, 0, 0)", "no").earnsFullMarks();
        mark(ASSIGNMENT, "0, 1, 1, 0", "(-1, 0, 3, 6)", "No, it is not optimal.")
                .earnsFullMarks();
        mark(ASSIGNMENT, "0, 1, 1, 0", "(5, 3, 0, 0)", "yes").losesOnceFor("conclusion", "7/10");
        mark(ASSIGNMENT, "0, 1, 1, 0", "none", "no").earns("1/5");
    }

    @Test
    void noneIsRightWhenTheEquationsHaveNoSolution() {
        mark(Given.S, "1, 1", "none", "no").earnsFullMarks();
        mark(Given.S, "1, 1", "The equations have no solution.", "no").earnsFullMarks();
        mark(Given.S, "1, 1", "(0, 0, 0)", "no").earns("1/5");
    }

    @Test
    void multipliersAreRatesOfChangeInAMinimumToo() {
        String program = "min 2x + 3y; x + y >= 3; x <= 2; x, y >= 0";
        mark(program, "2, 1", "(3, -1)", "yes").earnsFullMarks();
        mark(program, "2, 1", "(3, 1)", "yes").losesOnceFor("sign", "13/20");
    }

    @Test
    void aConclusionFollowsFromANearMiss() {
        mark(ASSIGNMENT, "1, 0, 0, 1", "(0, 9, 8, 0)", "no")
                .losesOnceFor("not-dual-feasible", "13/20")
                .carries("optimal");
        mark(Given.S, "2, 3", "(2, 1, 0)", "no")
                .losesOnceFor("not-complementary", "1/2")
                .carries("optimal");
        mark(Given.S, "2, 3", "(3, 1, 1)", "yes")
                .losesOnceFor("not-complementary", "1/2")
                .says("y3 must be 0");
    }

    @Test
    void anAnswerTypedIntoACommentGoesToReview() {
        String spec = "type: slackness\ngiven:\n  lp: " + Given.S + "\n  x: [2, 3]";
        Marked.of(spec, "#     y: (3, 1, 0)\n\ny:\noptimal: yes").goesToReview().says("makes it a comment");
        Marked.of(spec, "# y: (3, 1, 1)\ny: (3, 1, 0)\noptimal: yes").earnsFullMarks();
    }

    @Test
    void multipliersWithoutTheirZerosAreASlip() {
        mark(Given.S, "2, 3", "(3, 1)", "yes").losesOnceFor("zeros-left-out", "13/20");
        mark(Given.S, "2, 3", "(3, 2)", "yes").goesToReview();
    }

    @Test
    void aGuessEarnsLittle() {
        mark(Given.S, "2, 3", "", "yes").earns("1/5");
        mark(Given.S, "2, 3", "(1, 1, 0)", "yes").earns("1/5");
        mark(Given.S, "2, 3", "(7, 7, 7)", "yes").earns("1/5");
        mark(Given.S, "2, 3", "(-7, 9, 0)", "no").earns("0");
    }
}
