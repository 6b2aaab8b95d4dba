package pivotlab.exercise.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.exercise.Dice;
import pivotlab.math.Matrix;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Range;
import pivotlab.testing.Marked;

class AssignmentMarkingTest {
    private static final String SMALL = "[[8, 5], [3, 9]]";
    /** The best is (2, 3, 1), worth 21. The next is (1, 3, 2), worth 19. */
    private static final String LARGER = "[[9, 8, 1], [2, 3, 6], [7, 4, 5]]";

    private static final String HEXAGON = "[[1, 1], [1, 2], [2, 2], [2, 3], [3, 1], [3, 3], [3, 4], [4, 4]]";
    private static final String PATH = "[[1, 1], [1, 2], [2, 2], [2, 3], [3, 3], [3, 4], [4, 4]]";

    /** Whole assignments are worth 7, 8, 7 and 9, and halves on the four large utilities 11. */
    private static final String LAYERS = "[[[5, 1], [2, 6]], [[3, 5], [6, 2]]]";

    private static final String RELAXATION = "max 5x111 + x112 + 2x121 + 6x122 + 3x211 + 5x212 + 6x221 + 2x222; "
            + "x111 + x112 + x121 + x122 = 1; x211 + x212 + x221 + x222 = 1; x111 + x112 + x211 + x212 = 1; "
            + "x121 + x122 + x221 + x222 = 1; x111 + x121 + x211 + x221 = 1; x112 + x122 + x212 + x222 = 1; x >= 0";
    private static final String HALVES = "x111 = x122 = x212 = x221 = 1/2";

    private static String spec(String task, String given) {
        return "type: assignment\ntask: " + task + "\ngiven: {" + given + "}";
    }

    private static Marked solve(String matrix, String assignment, String value, String u, String v) {
        return Marked.of(
                spec("solve", "matrix: " + matrix),
                "assignment: " + assignment + "\nvalue: " + value + "\nu: " + u + "\nv: " + v);
    }

    private static Marked basis(String cells, String sheet) {
        return Marked.of(spec("basis", "size: 4, cells: " + cells), sheet);
    }

    private static Marked triples(String layers, String lp, String x, String value) {
        return Marked.of(spec("three-index", "utilities: " + layers), "lp: " + lp + "\nx: " + x + "\nvalue: " + value);
    }

    @Test
    void theHungarianMethodAgreesWithJGraphTEvenAmongTies() {
        Dice dice = Dice.seededBy("ties");
        for (int draw = 0; draw < 300; draw++) {
            int size = dice.between(2, 9);
            Matrix table = dice.matrix(size, size, new Range(-2, dice.between(0, 30)));
            Hungarian solved = Hungarian.of(table);
            assertThat(solved.worth(solved.columns())).isEqualTo(AssignmentOracle.bestValue(table));
            assertThat(solved.potentials().prove(table, AssignmentOracle.bestValue(table)))
                    .isTrue();
        }
    }

    @Test
    void everyProofIsRight() {
        solve(SMALL, "(1, 2)", "17", "(8, 9)", "(0, 0)").earnsFullMarks();
        solve(SMALL, "(1, 2)", "17", "(10, 11)", "(-2, -2)").earnsFullMarks();
        solve(SMALL, "(1, 2)", "8 + 9 = 17", "u1 = 4.333, u2 = 4", "(3.667, 5)").earnsFullMarks();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 3 1",
                "231",
                "1->2, 3->1, 2->3",
                "(1,2), (2,3), (3,1)",
                "x12, x23, x31",
                "\n0 1 0\n0 0 1\n1 0 0"
            })
    void anAssignmentMayBeTypedInManyWays(String assignment) {
        solve(LARGER, assignment, "21", "(8, 6, 6)", "(1, 0, 0)").earnsFullMarks();
    }

    @Test
    void slipsInThePotentialsAreNamed() {
        solve(SMALL, "(1, 2)", "17", "(0, 9)", "(8, 0)")
                .losesOnceFor("uncovered")
                .says("(1, 2)");
        solve(LARGER, "(2, 3, 1)", "22", "(8, 6, 7)", "(1, 0, 0)")
                .losesOnceFor("gap")
                .carries("value");
        solve(LARGER, "(2, 3, 1)", "21", "(1, 0, 0)", "(8, 6, 6)").losesOnceFor("swapped");
        solve(LARGER, "(2, 3, 1)", "21", "(9, 7, 7)", "(0, 1, 1)").losesOnceFor("sign");
    }

    @Test
    void slipsInTheAssignmentAreNamed() {
        solve(LARGER, "(3, 1, 2)", "21", "(8, 6, 6)", "(1, 0, 0)").losesOnceFor("transposed");
        solve(LARGER, "(1, 3, 1)", "21", "(8, 6, 6)", "(1, 0, 0)").losesOnceFor("column-twice");
        solve(LARGER, "(1, 3, 2)", "19", "(6, 5, 4)", "(3, 0, 1)")
                .losesOnceFor("not-optimal")
                .carries("value", "v");
        solve(SMALL, "(2, 1)", "8", "(5, 3)", "(0, 0)")
                .losesOnceFor("direction")
                .carries("value", "v");
    }

    @Test
    void inventedPotentialsEarnNothing() {
        Marked without = solve(LARGER, "(2, 3, 1)", "21", "", "");
        solve(LARGER, "(2, 3, 1)", "21", "(50, 50, 50)", "(9, 9, 9)").earnsAtMost(without.share());
        solve(LARGER, "(2, 3, 1)", "21", "(7, 7, 7)", "(0, 0, 0)").earnsAtMost(without.share());
        solve(LARGER, "(2, 2, 2)", "177", "(50, 50, 50)", "(9, 9, 9)").earnsAtMost(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(3,3) -> (2,3) -> (2,2) -> (1,2) -> (1,1) -> (3,1) -> (3,3)",
                "x11, x12, x22, x23, x31, x33",
                "r1 - c2 - r2 - c3 - r3 - c1 - r1"
            })
    void everyWayRoundACycleIsRight(String cycle) {
        basis(HEXAGON, "basic: no\norder: none\ncycle: " + cycle).earnsFullMarks();
    }

    @Test
    void everyOrderOfStrikingOutIsRight() {
        basis(PATH, "basic: yes\norder: 44 11 34 12 33 22 23").earnsFullMarks();
        basis(PATH, "basic: yes\norder: 23 22 33 12 34 11 44").earnsFullMarks();
    }

    @Test
    void slipsInAProofAreNamed() {
        basis(HEXAGON, "basic: no\ncycle: 11 12 22 23 33").losesOnceFor("not-a-cycle");
        basis(HEXAGON, "basic: no\ncycle: 11 12 22 23 33 13").losesOnceFor("miscopied");
        basis(HEXAGON, "basic: yes\ncycle: 11 12 22 23 33 31").losesOnceFor("conclusion");
        basis(PATH, "basic: yes\norder: 44 11 34 12 33 22").losesOnceFor("cell-left-out");
        basis(PATH, "basic: yes\norder: 44 12 11 34 33 22 23").losesOnceFor("not-alone");
    }

    @Test
    void aGuessOrAHedgeEarnsLittle() {
        basis(HEXAGON, "basic: no").earnsAtMost(0.2);
        basis(PATH, "basic: no\ncycle: 11 12 22 21").earnsAtMost(0);
        basis(PATH, "basic: no\ncycle: 11 12 22 21\norder: 11 12 22 23 33 34 44")
                .earnsAtMost(0);
    }

    @Test
    void theRelaxationMayLeaveOutAnImpliedRow() {
        triples(LAYERS, RELAXATION, HALVES, "11").earnsFullMarks();
        triples(LAYERS, RELAXATION.replace("x112 + x122 + x212 + x222 = 1", "x111 <= 1"), ".5 0 0 .5 0 .5 .5 0", "11")
                .earnsFullMarks();
    }

    @Test
    void slipsInTheRelaxationAreNamed() {
        triples(LAYERS, RELAXATION.replace("; x >= 0", ""), HALVES, "11").losesOnceFor("missing-sign");
        triples(LAYERS, RELAXATION.replace("= 1", "<= 1"), HALVES, "11").losesOnceFor("not-exact");
        triples(LAYERS, RELAXATION.replace("max", "min"), HALVES, "11").losesOnceFor("direction");
        triples(LAYERS, RELAXATION.replace("5x111", "15x111"), "x111 = 1, x222 = 1", "17")
                .losesOnceFor("miscopied")
                .carries("x", "value");
        triples(LAYERS, RELAXATION.replaceFirst("x111 \\+ x121.*;", ""), HALVES, "11")
                .losesOnceFor("model");
        triples(LAYERS, "max x111; x111 <= 7; x >= 0", "x111 = 7", "7").earnsAtMost(0);
    }

    @Test
    void slipsInTheSolutionAreNamed() {
        triples(LAYERS, RELAXATION, "x122 = 1, x211 = 1", "9")
                .losesOnceFor("whole-only")
                .carries("value");
        triples(LAYERS, RELAXATION, "x111 = 1, x222 = 1", "11").losesOnceFor("not-optimal");
        triples(LAYERS, RELAXATION, "x111 = x122 = x212 = 1/2", "11")
                .losesOnceFor("infeasible")
                .says("worker 2");
        String level = RELAXATION.replaceAll("\\d(?=x)", "");
        triples("[[[1, 1], [1, 1]], [[1, 1], [1, 1]]]", level, "1/4 ".repeat(8), "2")
                .losesOnceFor("too-many-nonzeros");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve | matrix: [[1, 2, 3], [4, 5, 6]] | not square",
                "basis | size: 3, cells: [[1, 2], [1, 2]] | given twice",
                "basis | size: 3, cells: [[1, 2], [1, 4]] | from 1 to 3",
                "three-index | utilities: [[[1, 2], [3, 4]], [[1, 2]]] | 2 by 2"
            })
    void badDataIsRefusedWithItsMend(String task, String given, String mend) {
        assertThatThrownBy(() -> Marked.problem(spec(task, given)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(mend);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x12 = x23 = x31 = 1",
                "x12 = 1, x23 = 1, x31 = 1",
                "x12, x23, x31 = 1, x11 = 0",
                "x_{12} = x_{23} = x_{31} = 1, all others 0"
            })
    void anAssignmentMayGiveItsVariables(String assignment) {
        solve(LARGER, assignment, "21", "(8, 6, 6)", "(1, 0, 0)").earnsFullMarks();
    }

    @Test
    void cellsMayBeSignedNumberedOrExplained() {
        basis("[[1, 1], [1, 2], [2, 2], [2, 1]]", "basic: no\ncycle: +(1,1), -(1,2), +(2,2), -(2,1)")
                .earnsFullMarks();
        String chain = "[[1, 1], [1, 2], [2, 2]]";
        basis(chain, "basic: yes\norder:\n1. (1,1)\n2. (1,2)\n3) (2,2)").earnsFullMarks();
        basis(chain, "basic: yes\norder: (1,1) column, (1,2) row, (2,2) col").earnsFullMarks();
    }

    @Test
    void aRightSumOfAPoorAssignmentIsNoSlipOfArithmetic() {
        String table = "[[14, 5, 13, 4], [11, 5, 5, 4], [9, 11, 14, 7], [5, 4, 2, 7]]";
        solve(table, "(1, 2, 3, 4)", "40", "(10, 7, 11, 7)", "(4, 0, 3, 0)")
                .hasOneWrong("not-optimal")
                .carries("value");
        assertThat(solve(table, "(1, 2, 3, 4)", "40", "(0, 0, 0, 0)", "(0, 0, 0, 0)")
                        .earnsAtMost(0)
                        .codes())
                .contains("unsupported")
                .doesNotContain("arithmetic");
    }
}
