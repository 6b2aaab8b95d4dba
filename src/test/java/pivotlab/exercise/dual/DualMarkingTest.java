package pivotlab.exercise.dual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.testing.Given;
import pivotlab.testing.Marked;

class DualMarkingTest {
    private static final String MIXED =
            "max 3x1 + 2x2 - x3; x1 + x2 + x3 <= 4; x1 - x2 >= 1; x2 + 2x3 = 3; x1, x2 >= 0";
    private static final String DUAL =
            "min 4y1 + y2 + 3y3; y1 + y2 >= 3; y1 - y2 + y3 >= 2; y1 + 2y3 = -1; y1 >= 0; y2 <= 0";

    private static Marked mark(String program, String dual) {
        return Marked.of("type: dual\ngiven:\n  lp: " + program, "lp:\n" + dual.replace("; ", "\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                DUAL,
                "min 4y1 - y2 + 3y3; -2y1 - 4y3 = 2; 3 <= y1 - y2; y1 + y2 + y3 >= 2; y1, y2 >= 0; y3 free",
                "max 4y1 + y2 + 3y3; y1 + y2 <= -3; y1 - y2 + y3 <= -2; y1 + 2y3 = 1; y1 <= 0; y2 >= 0",
                "min 4y1 + y2 + 3y3; y1 + y2 >= 3; y1 - y2 + y3 >= 2; "
                        + "y1 + 2y3 <= -1; y1 + 2y3 >= -1; y1 >= 0; -y2 >= 0",
                "min 4u1 + u2 + 3u3; u1 + u2 >= 3; u1 - u2 + u3 >= 2; u1 + 2u3 = -1; u1 >= 0; u2 <= 0",
                "min 4y1 + y2 + 3y3; y1 + y2 - s1 = 3; y1 - y2 + y3 - s2 = 2; y1 + 2y3 = -1; y1, s1, s2 >= 0; y2 <= 0"
            })
    void everyWayToWriteTheDualIsRight(String dual) {
        mark(MIXED, dual).earnsFullMarks();
    }

    @ParameterizedTest
    @CsvSource({
        "min, max, direction, maximum is a minimum, 17/20",
        "4y1, 5y1, miscopied, objective, 17/20",
        "y3 >= 2, y3 <= 2, sense, sign of x2, 53/60",
        "y2 >= 3, y2 = 3, sense, free variable, 53/60",
        "= -1, >= -1, one-sided, sign of x3, 53/60",
        "= -1, = 1, sign, column of x3, 53/60",
        "2y3, 3y3, miscopied, line 6, 53/60",
        "y2 <= 0, y2 >= 0, sign, constraint 2, 53/60",
        "; y2 <= 0, '', missing-sign, y2, 53/60",
        "y1 >= 0, 'y1, y3 >= 0', extra-sign, y3, 53/60",
        "y1 + y2 >= 3;, '', missing-constraint, column of x1, 23/30",
        "y1 + y2 >= 3, 5y1 + 7y3 >= 30, constraint, column of x1, 23/30",
        "y1 >= 0, y1 >= 0; y1 + y3 <= 9, extra-constraint, line 8, 23/30",
        "4y1 + y2 + 3y3, 7y1, objective, right sides, 7/10"
    })
    void oneSlipIsNamedAndCostsOnce(String right, String wrong, String code, String words, String share) {
        mark(MIXED, DUAL.replace(right, wrong)).losesOnceFor(code, share).says(words);
    }

    @Test
    void aMisunderstandingCarriedThroughEveryRowCostsOnce() {
        String dual = "min 5y1 + 8y2 + 8y3; y1 + y2 + 2y3 >= 4; y1 + 2y2 + y3 >= 5; y >= 0";
        mark(Given.S, dual).earnsFullMarks();
        double once = mark(Given.S, dual.replace(">= 4", "<= 4"))
                .losesOnceFor("sense", "33/40")
                .share();
        assertThat(mark(Given.S, dual.replace(">= 4", "<= 4").replace(">= 5", "<= 5"))
                        .share())
                .isEqualTo(once);
        mark(Given.S, dual.replace("; y >= 0", "")).losesOnceFor("missing-sign", "33/40");
    }

    @Test
    void theRulesForTheOtherGoalAreOneMistake() {
        mark(Given.S, "min 5y1 + 8y2 + 8y3; y1 + y2 + 2y3 <= 4; y1 + 2y2 + y3 <= 5; y <= 0")
                .losesOnceFor("sense", "33/40")
                .says("rules for a maximum");
        mark(Given.S, "max 5y1 + 8y2 + 8y3; y1 + y2 + 2y3 <= 4; y1 + 2y2 + y3 <= 5; y <= 0")
                .losesOnceFor("direction", "33/40")
                .says("Check whether");
    }

    @Test
    void aNamedMistakeIsSeenBesideAnotherSlip() {
        String square = "max 4x1 + 5x2 + 9x3; x1 + 3x2 + 7x3 <= 6; 2x1 + x2 + 4x3 <= 8; 5x1 + 6x2 + x3 <= 7; x >= 0";
        mark(square, "min 6y1 + 8y2 + 7y3; y1 + 3y2 + 7y3 >= 4; 2y1 + y2 + 4y3 >= 5; 5y1 + 6y2 + y3 >= 9")
                .losesOnceFor("transposed", "71/120")
                .says("needs a sign");
    }

    @Test
    void confusionsOfTheWholeLayoutAreNamed() {
        String square = "max 4x1 + 5x2; x1 + 3x2 <= 6; 2x1 + x2 <= 8; x >= 0";
        mark(square, "min 6y1 + 8y2; y1 + 3y2 >= 4; 2y1 + y2 >= 5; y >= 0").losesOnceFor("transposed", "13/20");
        mark(square, "min 4y1 + 5y2; y1 + 2y2 >= 6; 3y1 + y2 >= 8; y >= 0").losesOnceFor("swapped", "1/2");
        mark(Given.S, "min 4y1 + 5y2; y1 + y2 >= 5; y1 + 2y2 >= 8; 2y1 + y2 >= 8; y >= 0")
                .hasOneWrong("dual-size")
                .earns("0");
    }

    @Test
    void anInfeasibleDualMustStillBeTheDual() {
        String unbounded = "max 2x1 + x2; -x1 + x2 <= 1; x1 - 2x2 <= 2; x >= 0";
        mark(unbounded, "min y1 + 2y2; -y1 + y2 >= 2; y1 - 2y2 >= 1; y >= 0").earnsFullMarks();
        mark(unbounded, "min y1 + 2y2; 3y1 + 7y2 <= -1; y >= 0").earns("3/10");
    }

    @Test
    void decimalsFollowTheCoursesRule() {
        String thirds = "max x1 + x2; 2/3 x1 + x2 <= 2; 2x1 + x2 <= 4; x >= 0";
        String dual = "min 2y1 + 4y2; 0.667y1 + 2y2 >= 1; y1 + y2 >= 1; y >= 0";
        mark(thirds, dual).earnsFullMarks();
        mark(thirds, dual.replace("0.667", "0.67")).losesOnceFor("rounded", "33/40");
    }

    @Test
    void inventionAndPaddingEarnNothing() {
        mark(MIXED, "min 9y1 + 9y2 + 9y3; 7y1 + 5y2 + 3y3 >= 11; y1 >= 0; y2 <= 0")
                .earns("0");
        String slipped = DUAL.replace("2y3", "3y3");
        mark(MIXED, slipped + "; y1 + y2 >= 3; y1 + y2 >= 2").earns("53/60");
        mark(MIXED, DUAL.replace("y1 + 2y3", "x1 + 2y3")).goesToReview();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"y3'|y3''", "y3|y4", "y4|y5", "u|v", "y3p|y3m"})
    void aFreeVariableMayBeSplit(String plus, String minus) {
        String dual =
                "min 4y1 - y2 + 3P - 3M; y1 - y2 >= 3; y1 + y2 + P - M >= 2; y1 + 2P - 2M = -1; y1, y2, P, M >= 0";
        UnaryOperator<String> named = text -> text.replace("P", plus).replace("M", minus);
        mark(MIXED, named.apply(dual)).earnsFullMarks();
        mark(MIXED, named.apply(dual.replace(">= 2", "<= 2"))).losesOnceFor("sense", "53/60");
        mark(MIXED, named.apply(dual.replace("2M", "5M"))).goesToReview();
    }

    @Test
    void aSplitMayPushTheNumbersAlongButDoesNotFreeASignedVariable() {
        String dual = "min 3y1 - 3y2 + 4y3; y1 - y2 + y3 >= 1; y1 - y2 + 2y3 >= 2; y1, y2, y3 >= 0";
        mark("max x1 + 2x2; x1 + x2 = 3; x1 + 2x2 <= 4; x1, x2 >= 0", dual).earnsFullMarks();
        mark("max x1 + 2x2; x1 + x2 <= 3; x1 + 2x2 <= 4; x1, x2 >= 0", dual).losesOnceFor("missing-sign", "33/40");
    }

    @Test
    void anOverlookedConstraintIsOneMistake() {
        mark(Given.S, "min 5y1 + 8y2; y1 + y2 >= 4; y1 + 2y2 >= 5; y1, y2 >= 0")
                .losesOnceFor("dual-size", "1/2")
                .says("constraint 3");
    }

    @Test
    void negatedCostsAreNotCalledTheWrongGoal() {
        mark(Given.S, "min 5y1 + 8y2 + 8y3; y1 + y2 + 2y3 >= -4; y1 + 2y2 + y3 >= -5; y >= 0")
                .losesOnceFor("sign", "33/40")
                .says("Every right side");
    }

    @Test
    void aRowThatForbidsNothingIsWrongAndNotMissing() {
        mark(Given.S, "min 5y1 + 8y2 + 8y3; 9y1 + 7y2 + 8y3 >= 4; y1 + 2y2 + y3 >= 5; y >= 0")
                .losesOnceFor("constraint", "13/20");
        mark(MIXED, DUAL.replace("y1 + y2 >= 3", "9y1 + 7y3 >= 3")).losesOnceFor("constraint", "23/30");
    }
}
