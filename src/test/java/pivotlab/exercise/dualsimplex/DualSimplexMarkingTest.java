package pivotlab.exercise.dualsimplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pivotlab.exercise.pivoting.PivotChecks.optimal;
import static pivotlab.exercise.pivoting.PivotChecks.state;
import static pivotlab.exercise.pivoting.PivotChecks.step;

import org.junit.jupiter.api.Test;
import pivotlab.testing.Given;
import pivotlab.testing.Marked;

/** A covering program with the optimum -7 at (2, 1), and problem S with a bound on x2. */
class DualSimplexMarkingTest {
    private static final String COVER = "type: dual-simplex\nnotation: tableau\ngiven:\n  lp: "
            + "max -2 x1 - 3 x2; x1 + x2 >= 3; -x1 - 3 x2 <= -5; x >= 0";
    private static final String LAST = "1 0 -3/2 1/2 2; 0 1 1/2 -1/2 1; 0 0 -3/2 -1/2 7";
    private static final String FIRST =
            step("w2 leaves, x2 enters", "-2/3 0 1 -1/3 -4/3; 1/3 1 0 -1/3 5/3; -1 0 0 -1 5");
    private static final String SECOND = step("w1 leaves, x1 enters", LAST);
    private static final String OTHER_WAY =
            step("w1 leaves, x1 enters", "1 1 -1 0 3; 0 -2 -1 1 -2; 0 -1 -2 0 6") + step("w2 leaves, x2 enters", LAST);
    private static final String END = optimal("(2, 1)", "-7");

    private static final String CUT =
            "type: dual-simplex\ntask: add-row\nnotation: tableau\ngiven:\n  lp: " + Given.S + "\n  row: x2 <= 2";
    private static final String START =
            state("start", "1 0 2 -1 0 0 2; 0 1 -1 1 0 0 3; 0 0 -3 1 1 0 1; 0 0 1 -1 0 1 -1; 0 0 -3 -1 0 0 -23");
    private static final String MENDED = step(
                    "w4 leaves, w2 enters",
                    "1 0 1 0 0 -1 3; 0 1 0 0 0 1 2; 0 0 -2 0 1 1 0; 0 0 -1 1 0 -1 1; 0 0 -4 0 0 -1 -22")
            + optimal("(3, 2)", "22");

    @Test
    void anyNegativeVariableMayLeaveUnlessTheRuleSaysWhich() {
        Marked.of(COVER, FIRST + SECOND + END).earnsFullMarks();
        Marked.of(COVER, OTHER_WAY + END).earnsFullMarks();
        Marked.of("rule: largest\n" + COVER, OTHER_WAY + END).losesOnceFor("rule", "33/40");
        Marked.of("rule: bland\n" + COVER, FIRST + SECOND + END).losesOnceFor("rule", "33/40");
    }

    @Test
    void aSlipIsCarriedToTheEnd() {
        String next = step("w1 leaves, x1 enters", "1 0 -3/2 1/2 1; 0 1 1/2 -1/2 4/3; 0 0 -3/2 -1/2 6");
        Marked.of(COVER, FIRST.replace("-4/3", "-2/3") + next + optimal("(1, 4/3)", "-6"))
                .losesOnceFor("arithmetic", "53/60")
                .carries("tableau", "x", "value");
    }

    @Test
    void namesTheMistakeInAPivot() {
        Marked.of(COVER, step("w2 leaves, x1 enters", "0 2 1 -1 2; 1 3 0 -1 5; 0 3 0 -2 10") + optimal("(5, 0)", "-10"))
                .hasOneWrong("ratio-test")
                .earns("11/40");
        Marked.of(COVER, FIRST + "pivot: x2 leaves, x1 enters").hasOneWrong("leaving");
        Marked.of(CUT, START + "pivot: w4 leaves, w1 enters").hasOneWrong("entering");
        Marked.of(COVER, FIRST + optimal("(0, 5/3)", "-5"))
                .hasOneWrong("stopped-early")
                .says("still negative");
    }

    @Test
    void theNewRowIsWrittenInTheNonbasicVariables() {
        Marked.of(CUT, START + MENDED).earnsFullMarks();
        Marked.of(CUT, START.replace("start", "tableau") + MENDED).earnsFullMarks();
        String raw = START.replace("0 0 1 -1 0 1 -1", "0 1 0 0 0 1 2");
        Marked.of(CUT, raw + START.replace("start", "tableau") + MENDED).earnsFullMarks();
        Marked.of(CUT, START.replace("0 0 1 -1 0 1 -1", "0 0 1 -1 0 1 1") + optimal("(2, 3)", "23"))
                .hasOneWrong("sign")
                .carries("status", "x", "value")
                .earns("1/3");
        Marked.of(CUT, raw + MENDED).losesOnceFor("not-eliminated", "53/60");
        Marked.of(CUT, raw + optimal("(2, 3)", "23")).earns("7/60");
    }

    @Test
    void theNewRowHasAShareOfItsOwn() {
        Marked.of(CUT, MENDED).earns("13/20").says("`start:`");
        Marked.of(CUT, START).earns("7/20");
        Marked.of(CUT, START.replace("0 0 1 -1 0 1 -1", "0 1 0 0 0 1 2")).earns("0");
        Marked.of(CUT, START.replace("0 0 1 -1 0 1 -1", "0 0 0 0 0 1 0")).earns("0");
    }

    @Test
    void aWrongMultipleInTheNewRowIsOneSlip() {
        Marked.of(CUT, START.replace("0 0 1 -1 0 1 -1", "0 0 3 -3 0 1 -7") + MENDED)
                .losesOnceFor("arithmetic", "53/60");
    }

    @Test
    void aRowThatNothingRaisesProvesInfeasibility() {
        String empty = COVER.replace("-x1 - 3 x2 <= -5", "x1 + 2 x2 <= 2");
        String proof = step("w1 leaves, x1 enters", "1 1 -1 0 3; 0 1 1 1 -1; 0 -1 -2 0 6");
        Marked.of(empty, proof + "pivot: w2 leaves, nothing enters\nstatus: infeasible")
                .earnsFullMarks();
        Marked.of(empty, "status: infeasible").earns("1/5");
        Marked.of(empty, proof.replace("1 1 -1\n", "1 1 1\n") + optimal("(3, 0)", "-6"))
                .losesOnceFor("sign", "23/30")
                .carries("status", "x", "value");
    }

    @Test
    void inventedAndPaddedWorkEarnsNoMore() {
        String invented = step("w2 leaves, x2 enters", "7 0 1 8 9; 5 1 0 6 4; -8 0 0 -9 3");
        Marked.of(COVER, invented + optimal("(0, 4)", "-3")).carries().earns("7/80");
        assertThat(Marked.of(COVER, FIRST.repeat(4)).share())
                .isEqualTo(Marked.of(COVER, FIRST).share());
    }

    @Test
    void refusesAStartThatItCannotSet() {
        assertThatThrownBy(() -> Marked.problem(COVER.replace("-2 x1", "2 x1")))
                .hasMessageContaining("not dual feasible");
        assertThatThrownBy(() -> Marked.problem(CUT.replace("x2 <= 2", "x2 <= 9")))
                .hasMessageContaining("cuts it off");
        assertThatThrownBy(() -> Marked.problem(CUT.replace("x2 <= 2", "x2 = 2")))
                .hasMessageContaining("one inequality");
        assertThatThrownBy(() -> Marked.problem(CUT + "\n  basis: [x2, w1, w3]"))
                .hasMessageContaining("not an optimal basis");
    }
}
