package pivotlab.exercise.game;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.syntax.InputException;
import pivotlab.testing.Marked;

class GameMarkingTest {
    private static final String SMALL = "[[2, -5], [-4, 3]]";
    /** Over q1 the rows pay 4 q1, 3 - 2 q1 and 4 - 5 q1; the first two cross lowest, at 2. */
    private static final String TALL = "[[4, 0], [1, 3], [-1, 4]]";

    private static final String RIGHT_PROGRAM = "max v; v <= 2p1 - 4p2; v <= -5p1 + 3p2; p1 + p2 = 1; p1, p2 >= 0";
    private static final String CONVEX = "[[1, 0, 0], [1, -14, 49]]";
    private static final String CONCAVE = "[[-1, 0, 0], [-1, 14, -49]]";

    private static String spec(String task, String given) {
        return "type: game\ntask: " + task + "\ngiven: {" + given + "}";
    }

    private static String play(String p, String q, String value) {
        return "p: " + p + "\nq: " + q + "\nvalue: " + value;
    }

    private static Marked solve(String matrix, String p, String q, String value) {
        return Marked.of(spec("solve", "matrix: " + matrix), play(p, q, value));
    }

    private static Marked program(String lp, String p, String value) {
        return Marked.of(spec("lp", "matrix: " + SMALL), "lp: " + lp + "\np: " + p + "\nvalue: " + value);
    }

    private static Marked dominance(String row, String mix, String p) {
        return Marked.of(
                spec("dominance", "matrix: [[6, 0], [2, 1], [0, 3]]"),
                "row: " + row + "\nmix: " + mix + "\n" + play(p, "(1/3, 2/3)", "2"));
    }

    private static Marked family(String columns, String rows, String p, String q, String value) {
        return Marked.of(spec("family", "rows: 6, columns: " + columns), "rows: " + rows + "\n" + play(p, q, value));
    }

    private static Marked poker(int cards, String call, String fold, String b, String value) {
        return Marked.of(
                spec("poker", "trial: 2, cards: " + cards),
                "call: " + call + "\nfold: " + fold + "\nb: " + b + "\nvalue: " + value);
    }

    @Test
    void everyOptimalStrategyIsRight() {
        solve(SMALL, "(1/2, 1/2)", "(4/7, 3/7)", "-1").earnsFullMarks();
        solve(SMALL, "p1 = 0.5, p2 = 0.5", "0.571 0.429", "v = -1").earnsFullMarks();
        for (String q : List.of("(0, 0, 1)", "(1/2, 1/2, 0)", "(0.333, 0.333, 0.333)")) {
            solve("[[3, 1, 2], [1, 3, 2]]", "(1/2, 1/2)", q, "2").earnsFullMarks();
        }
    }

    @Test
    void slipsInAStrategyAreNamed() {
        solve(SMALL, "(1/2, 1/2)", "(0.57, 0.43)", "-1").losesOnceFor("rounded", "33/40");
        solve(SMALL, "(1/2, 1/2)", "(4, 3)", "-1").losesOnceFor("wrong-total", "33/40");
        solve(SMALL, "(1/2, 1/2)", "(4/7, -3/7)", "-1").losesOnceFor("sign", "33/40");
        solve(SMALL, "(1/2, 1/2)", "(3/7, 4/7)", "-1").losesOnceFor("misplaced", "33/40");
        solve(SMALL, "(4/7, 3/7)", "(1/2, 1/2)", "-1")
                .losesOnceFor("swapped", "33/40")
                .carries("q");
        solve(SMALL, "(1/2, 1/2)", "(1, 0)", "-1")
                .losesOnceFor("pure-strategy", "13/20")
                .says("row 1");
        solve(SMALL, "(1/2, 1/2)", "(1/9, 8/9)", "-1").losesOnceFor("arithmetic", "33/40");
        // 2 q1 - 5 q2 = -4 q1 - 3 q2, with the sign of the 3 lost.
        solve(SMALL, "(1/2, 1/2)", "(1/4, 3/4)", "-13/4")
                .losesOnceFor("sign", "33/40")
                .carries("value");
        solve(SMALL, "(1/2, 1/2)", "(3/5, 2/5)", "-4/5")
                .losesOnceFor("arithmetic", "33/40")
                .carries("value");
    }

    @Test
    void takingEachPlayerForTheOtherCostsOnce() {
        String matrix = "[[1, 4], [4, 3], [8, 2]]";
        solve(matrix, "(2/9, 7/9)", "(2/3, 0, 1/3)", "10/3").losesOnceFor("swapped", "33/40");
        solve(matrix, "(2/9, 0, 7/9)", "(2/3, 1/3)", "10/3").losesOnceFor("swapped", "33/40");
        solve(matrix, "(1/9, 8/9)", "(2/3, 0, 1/3)", "10/3").goesToReview();
    }

    @Test
    void aShortListMayNameItsLines() {
        solve(TALL, "(1/3, 2/3) on rows 1 and 2", "(1/2, 1/2)", "2").earnsFullMarks();
        solve(TALL, "(2/3, 1/3) on rows 2 and 1", "(1/2, 1/2)", "2").earnsFullMarks();
        solve(TALL, "(1/3, 2/3) on rows 1 and 3", "(1/2, 1/2)", "2").goesToReview();
    }

    @Test
    void aRightProgramMayBeSolvedWithASlip() {
        program(RIGHT_PROGRAM, "(7/11, 4/11)", "-2/11")
                .losesOnceFor("not-optimal", "37/40")
                .carries("value");
        program(RIGHT_PROGRAM, "(1/4, 3/4)", "-5/2").earns("7/10");
    }

    @Test
    void aWrongCrossingCostsOnce() {
        solve(TALL, "(1/3, 2/3, 0)", "(1/2, 1/2)", "2").earnsFullMarks();
        solve(TALL, "(5/9, 0, 4/9)", "(4/9, 5/9)", "16/9")
                .losesOnceFor("wrong-crossing", "1/3")
                .carries("q", "value");
        solve("[[4, 0], [1, 3], [-1, 4], [0, -1]]", "(5/9, 0, 4/9, 0)", "(4/9, 5/9)", "16/9")
                .losesOnceFor("wrong-crossing", "1/3")
                .carries("q", "value");
    }

    @Test
    void oneStrategyAtTheWrongCrossingKeepsTheOthersMarks() {
        solve(TALL, "(1/3, 2/3, 0)", "(4/9, 5/9)", "2").losesOnceFor("wrong-crossing", "23/30");
        solve(TALL, "(1/3, 2/3, 0)", "(4/9, 5/9)", "16/9").losesOnceFor("wrong-crossing", "17/30");
    }

    @Test
    void aWrongCrossingInDecimalsIsNoRounding() {
        solve("[[1, 4], [4, 3], [8, 2]]", "(0.25, 0.75, 0)", "(0.25, 0.75)", "3.25")
                .losesOnceFor("wrong-crossing", "1/3")
                .says("if the row player paid");
    }

    @Test
    void theLowerEnvelopeIsTheWrongDirection() {
        solve("[[9, 4], [4, 8], [3, -1], [-2, 2]]", "(0, 0, 1/2, 1/2)", "(3/8, 5/8)", "1/2")
                .losesOnceFor("direction", "1/3");
    }

    @Test
    void twoStrategiesThatAreNotScaledCostOnce() {
        solve("[[1, 4], [4, 3], [8, 2]]", "(6, 0, 3)", "(2, 7)", "10/3").losesOnceFor("wrong-total", "33/40");
    }

    @Test
    void aProgramOfAWideGameMayGoTheWrongWayOrUseTheRows() {
        String spec = spec("lp", "matrix: [[-7, 4, -2], [0, -3, -4]]");
        Marked.of(
                        spec,
                        "lp: min v; -7p1 <= v; 4p1 - 3p2 <= v; -2p1 - 4p2 <= v; p1 + p2 = 1; p >= 0\n"
                                + "p: (3/14, 11/14)\nvalue: -3/2")
                .losesOnceFor("direction", "13/20")
                .carries("p", "value");
        Marked.of(spec, "lp: max v; -7p1 + 4p2 - 2p3 >= v; -3p2 - 4p3 >= v; p1 + p2 + p3 = 1; p >= 0")
                .losesOnceFor("transposed", "7/30");
        Marked.of(spec, "lp: max v; -7p1 >= v; p1 + p2 = 1; p >= 0\np: (0, 1)\nvalue: 0")
                .earns("7/30");
    }

    @Test
    void aMiscalculatedValueCostsLittle() {
        solve(SMALL, "(1/2, 1/2)", "(4/7, 3/7)", "1").losesOnceFor("sign", "17/20");
        solve(TALL, "(1/3, 2/3, 0)", "(1/2, 1/2)", "0").losesOnceFor("arithmetic", "17/20");
        solve(TALL, "(1/3, 2/3, 0)", "(1/2, 1/2)", "7/3").losesOnceFor("arithmetic", "17/20");
    }

    @Test
    void theValueTellsWhichEntryWasMiscopied() {
        // Two different entries could give these strategies.
        solve("[[-4, -3], [5, -5], [6, -4]]", "(5/6, 0, 1/6)", "(1/6, 5/6)", "-7/3")
                .losesOnceFor("miscopied", "33/40")
                .says("row 1, column 2");
    }

    @Test
    void aStrategyMayBeFoundFromTheOtherOnesSlip() {
        // 4 q1 - 2 q2 = -3 q1 + 6 q2 with 3 for -3 gives 10/3, which column 1 must then pay.
        solve("[[4, -2], [-3, 6]]", "(19/21, 2/21)", "(8/9, 1/9)", "10/3")
                .losesOnceFor("sign", "33/40")
                .carries("p", "value");
    }

    @Test
    void aListWithoutItsZerosIsOneSlip() {
        solve(TALL, "(1/3, 2/3)", "(1/2, 1/2)", "2").losesOnceFor("zeros-left-out", "33/40");
        solve(TALL, "0.33 0.67", "(1/2, 1/2)", "2").losesOnceFor("zeros-left-out", "33/40");
        solve("[[2, 9, -5], [-9, 0, -9], [-5, 9, 3]]", "(8/15, 7/15)", "(8/15, 7/15)", "-19/15")
                .losesOnceFor("zeros-left-out", "33/40")
                .carries("q");
        solve(TALL, "(1/5, 4/5)", "(1/2, 1/2)", "2").losesOnceFor("not-optimal", "13/20");
        solve(TALL, "(5/9, 4/9)", "(4/9, 5/9)", "16/9").losesOnceFor("wrong-crossing", "1/3");
        solve(TALL, "(1/3, 2/3, 0, 0)", "(1/2, 1/2)", "2").goesToReview();
    }

    @Test
    void nothingFollowsFromInventedStrategies() {
        solve(SMALL, "(1/9, 8/9)", "(9/10, 1/10)", "-10/3").earns("0");
        solve(TALL, "(1/3, 1/3, 1/3)", "(0, 0)", "4/3").earns("0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                RIGHT_PROGRAM,
                "min -t; 2t - 4x1 + 8x2 <= 0; t + 5x1 - 3x2 <= 0; x1 + x2 <= 1; x1 + x2 >= 1; x >= 0; t <= 9",
                "max a - b; a - b + s = 2p1 - 4p2; a - b <= 3p2 - 5p1; p1 + p2 = 1; p1, p2, a, b, s >= 0",
                "max v; v <= 2p1 - 4(1 - p1); v <= -5p1 + 3(1 - p1); 0 <= p1 <= 1"
            })
    void everyFormOfTheProgramIsRight(String lp) {
        program(lp, "(1/2, 1/2)", "-1").earnsFullMarks();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p1, p2 >= 0 | p1, p2, v >= 0 | extra-sign",
                "p1, p2 >= 0 | p1 >= 0 | missing-sign",
                "p2 = 1 | p2 <= 1 | wrong-total",
                "max | min | direction",
                "v <= | v >= | direction",
                "4p2; v <= -5p1 | 5p2; v <= -4p1 | transposed",
                "3p2 | 8p2 | miscopied",
                "v <= 2p1 - 4p2; | '' | model"
            })
    void slipsInTheProgramAreNamed(String right, String wrong, String code) {
        program(RIGHT_PROGRAM.replace(right, wrong), "(1/2, 1/2)", "-1").losesOnceFor(code, "13/20");
    }

    @Test
    void onlyANearProgramIsFollowed() {
        program(RIGHT_PROGRAM.replace("3p2", "8p2"), "(12/19, 7/19)", "-4/19")
                .losesOnceFor("miscopied", "13/20")
                .carries("p", "value");
        program("max v; v <= 2p1 - 4p2; p1 + p2 = 1; p >= 0", "(1, 0)", "2").earns("7/20");
        program("max v; v <= 2p1 - 4p2; v <= -5p1 + 3p2; p1 + p2 = 1; v >= 0", "(1/2, 1/2)", "-1")
                .losesOnceFor("model", "8/15");
        program("max v; v <= 7p1; p1 + p2 = 1; p >= 0", "(1, 0)", "7").earns("0");
        program("max v; v <= 2a - 4b; a + b = 1", "(1/2, 1/2)", "-1").goesToReview();
    }

    @Test
    void everyDominatingMixIsRight() {
        dominance("2", "(1/2, 0, 1/2)", "(1/3, 0, 2/3)").earnsFullMarks();
        dominance("row 2", "(2/3, 1/3)", "(1/3, 2/3)").earnsFullMarks();
    }

    @Test
    void slipsInDominanceAreNamed() {
        dominance("1", "(1/2, 0, 1/2)", "(1/3, 0, 2/3)").losesOnceFor("not-dominated", "33/40");
        dominance("2", "(1/4, 0, 3/4)", "(1/3, 0, 2/3)")
                .losesOnceFor("falls-short", "73/80")
                .says("column 1");
        dominance("2", "(0, 1, 0)", "(1/3, 0, 2/3)").losesOnceFor("own-row", "33/40");
    }

    @Test
    void convexRowsLeaveTheEndsAndConcaveRowsTwoNeighbours() {
        family(CONVEX, "1 and 6", "(1/2, 0, 0, 0, 0, 1/2)", "(1/2, 1/2)", "37/2")
                .earnsFullMarks();
        family(CONCAVE, "(4, 3)", "(1/2, 1/2)", "(1/2, 1/2)", "-12.5").earnsFullMarks();
        family(CONCAVE, "(1, 6)", "p3 = 1/2, p4 = 1/2", "(1/2, 1/2)", "-25/2").losesOnceFor("other-shape", "23/30");
        family(CONVEX, "1..6", "p1 = 1/2, p6 = 1/2", "(1/2, 1/2)", "37/2").losesOnceFor("wrong-rows", "23/30");
        // Rows 4 and 5 are (-16, -9) and (-25, -4), with a saddle point in the corner.
        family(CONCAVE, "(4, 5)", "(1, 0)", "(1, 0)", "-16").earns("0");
        family(CONVEX, "1", "(1, 0, 0, 0, 0, 0)", "(1, 0)", "1").earns("0");
    }

    @Test
    void aWrongPairOfRowsIsOneWrongMethodOnceItsGameIsSolved() {
        // Rows 1 and 5 are (1, 36) and (25, 4).
        family(CONVEX, "(1, 5)", "(3/8, 5/8)", "(4/7, 3/7)", "16")
                .losesOnceFor("wrong-rows", "1/3")
                .carries("p", "q", "value");
        family(CONVEX, "(1, 5)", "(1/2, 1/2)", "(1/3, 2/3)", "16").earns("0");
    }

    @Test
    void aMiscalculatedPaymentOfAFamilyCostsOnce() {
        // With 35 for f(6).
        family(CONVEX, "(1, 6)", "(34/69, 35/69)", "(35/69, 34/69)", "1259/69").losesOnceFor("miscopied", "53/60");
    }

    @Test
    void pokerHasItsKnownValues() {
        poker(52, "-1175/1326", "-12/13", "39", "9/68").earnsFullMarks();
        poker(6, "-2/15", "-1/3", "4", "1/5").earnsFullMarks();
    }

    @Test
    void aMisreadingOfPokerCostsOnce() {
        poker(6, "-2/9", "-1/3", "4", "1/9")
                .losesOnceFor("replacement", "53/60")
                .carries("value");
        poker(6, "-2/5", "-1/3", "6", "0").losesOnceFor("stake", "53/60").carries("b", "value");
        poker(6, "8/15", "1/3", "4", "8/15").losesOnceFor("lost-ante", "53/60").carries("fold", "value");
        poker(6, "-2/15", "-1/3", "5", "1/6")
                .losesOnceFor("not-optimal", "53/60")
                .carries("value");
        poker(52, "1175/1326", "12/13", "39", "-9/68")
                .losesOnceFor("sign", "53/60")
                .carries("fold", "value");
        poker(6, "-1/3", "-2/15", "4", "1/5").losesOnceFor("swapped", "53/60");
        poker(52, "7", "9", "38", "1/8").earns("0");
        poker(52, "-1175/1326", "-12/13", "13", "9/68").losesOnceFor("other-end", "53/60");
        poker(52, "7", "9", "52", "0").earns("0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve | matrix: [[1, 2]] | from 2 to 12 rows",
                "dominance | matrix: [[3, 0], [2, 2], [0, 3]] | no row is dominated",
                "family | rows: 6, columns: [[1, 0, 0], [-1, 0, 0]] | curve one way",
                "poker | cards: 52, bet: 9 | lower `bet`"
            })
    void badDataIsRefusedWithItsMend(String task, String given, String mend) {
        assertThatThrownBy(() -> Marked.problem(spec(task, given)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(mend);
    }

    @Test
    void aMixMayWriteOutItsRows() {
        dominance("2", "1/2 (6,0) + 1/2 (0,3)", "(1/3, 0, 2/3)").earnsFullMarks();
        dominance("2", "0.5*(0, 3) + 0.5*(6, 0) = (3, 1.5) >= (2, 1)", "(1/3, 0, 2/3)")
                .earnsFullMarks();
        dominance("2", "1/2 R1 + 1/2 R3 = (3, 3/2)", "(1/3, 0, 2/3)").earnsFullMarks();
        dominance("2", "1/4 (6,0) + 3/4 (0,3)", "(1/3, 0, 2/3)").losesOnceFor("falls-short", "73/80");
        dominance("2", "1/2 (6,0) + 1/2 (0,4)", "(1/3, 0, 2/3)").goesToReview().says("which row");
        dominance("2", "(1/2, 0, 1/2)", "1/3 (6,0) + 2/3 (0,3)").goesToReview().says("there should be 3");
    }

    @Test
    void oneLetterMayStandForEitherOfTwoProbabilities() {
        String lp = "max v; v <= 2p - 4(1-p); v <= -5p + 3(1-p); 0 <= p <= 1";
        program(lp, "(1/2, 1/2)", "-1").earnsFullMarks();
        program("max v; v <= 2(1-x) - 4x; v <= -5(1-x) + 3x; 0 <= x <= 1", "(1/2, 1/2)", "-1")
                .earnsFullMarks();
        program(lp.replace("0 <= p <= 1", "p >= 0"), "(1/2, 1/2)", "-1").losesOnceFor("missing-sign", "13/20");
        program(lp.replace("2p", "3p"), "(1/2, 1/2)", "-1").losesOnceFor("miscopied", "13/20");
        program("max v; v <= 2a - 4b; v <= -5a + 3b; a + b = 1; a, b >= 0", "(1/2, 1/2)", "-1")
                .goesToReview()
                .says("call them p1, p2");
    }
}
