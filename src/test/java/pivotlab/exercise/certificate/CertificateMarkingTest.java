package pivotlab.exercise.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.exercise.Finding;
import pivotlab.testing.Given;
import pivotlab.testing.Marked;

class CertificateMarkingTest {
    /** Twice the first row and three times the second give x2 <= -1. */
    private static final String EMPTY = "max x1 + x2; 3x1 - x2 <= -5; -2x1 + x2 <= 3; x1 + x2 <= 9; x1, x2 >= 0";

    private static final String OPEN = "max 2x1 + x2; -x1 + x2 <= 1; x1 - 2x2 <= 2; x1, x2 >= 0";

    private static Marked mark(String program, String answers) {
        return Marked.of("type: certificate\ngiven:\n  lp: " + program, answers.replace("; ", "\n"));
    }

    @Test
    void everyOptimalPairIsRight() {
        mark(Given.S, "status: optimal; x: (2, 3); y: (3, 1, 0); value: 23").earnsFullMarks();
        String edge = "max x1 + x2/2; 2x1 + x2 <= 4; x1 + 2x2 <= 3; x1, x2 >= 0";
        for (String x : List.of("(2, 0)", "(1.667, 0.667)", "(7/4, 1/2)")) {
            mark(edge, "status: optimal; x: " + x + "; y: (0.5, 0); value: 2").earnsFullMarks();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"(2, 3, 0)", "(1, 1, 0)", "(0.4, 0.6, 0)", "(-2, -3, 0)", "y1 = 20, y2 = 21, y3 = 1"})
    void everyFarkasVectorIsRight(String y) {
        mark(EMPTY, "status: not feasible; y: " + y).earnsFullMarks();
    }

    @Test
    void everyPointAndRayIsRight() {
        mark(OPEN, "status: unbounded; x: (2, 0); ray: (2, 1)").earnsFullMarks();
        mark(OPEN, "status: unbounded; x: (1/2, 1); ray: (3, 2)").earnsFullMarks();
    }

    @Test
    void multipliersFollowTheSenseOfTheirRows() {
        String program = "min x1 + x2; x1 + 2x2 >= 6; 3x1 + 6x2 <= 12; x1 >= 0; x2 free";
        mark(program, "status: infeasible; y: (-3, 1)").earnsFullMarks();
        mark(program, "status: infeasible; y: (3, -1)").earnsFullMarks();
        mark(program, "status: infeasible; y: (3, 1)").losesOnceFor("sign", "13/20");
    }

    @Test
    void aSlipCostsOnce() {
        mark(Given.S, "status: optimal; x: (2, 1); y: (3, 1, 0); value: 13")
                .losesOnceFor("not-optimal", "33/40")
                .carries("value");
        mark(Given.S, "status: optimal; x: (2, 4); y: (3, 1, 0); value: 23").losesOnceFor("infeasible", "33/40");
        mark(Given.S, "status: optimal; x: (2, 3); y: (2, 1, 0); value: 23").losesOnceFor("not-dual-feasible", "33/40");
        mark(Given.S, "status: optimal; x: (2, 3); y: (3, 2, 0); value: 23").losesOnceFor("duality-gap", "33/40");
        mark(Given.S, "status: optimal; x: (2, 3); y: (6, 2, 0); value: 23").losesOnceFor("undivided", "33/40");
        mark(EMPTY, "status: infeasible; y: (2, 4, 0)")
                .losesOnceFor("no-contradiction", "1/2")
                .says("-2 x1 + 2 x2 <= 2");
        mark(OPEN, "status: unbounded; x: (2, 0); ray: (3, 1)").losesOnceFor("not-a-ray", "1/2");
        mark(OPEN, "status: unbounded; x: (2, 0); ray: (-2, -1)").losesOnceFor("sign", "33/40");
    }

    @Test
    void stoppingAtTheWrongVertexIsOneWrongMethod() {
        mark(Given.S, "status: optimal; x: (0, 4); y: (0, 5/2, 0); value: 20")
                .losesOnceFor("not-optimal", "13/30")
                .carries("y", "value");
        mark(Given.S, "status: optimal; x: (0, 4); y: (3, 1, 0); value: 20").losesOnceFor("not-optimal", "2/3");
    }

    @Test
    void aCornerOutsideTheRegionIsOneWrongMethod() {
        mark(Given.S, "status: optimal; x: (8/3, 8/3); y: (0, 2, 1); value: 24")
                .losesOnceFor("infeasible", "13/30")
                .carries("y", "value");
        mark(Given.S, "status: optimal; x: (8/3, 8/3); y: (0, 5, 2); value: 24").earns("1/10");
    }

    @Test
    void theSignsOfTheOppositeGoalCostOnce() {
        mark(Given.S, "status: optimal; x: (2, 3); y: (-3, -1, 0); value: -23")
                .losesOnceFor("sign", "33/40")
                .carries("value");
    }

    @Test
    void aSlipInAnotherMultipleOfTheProofIsNear() {
        mark(EMPTY, "status: infeasible; y: (20, 31, 0)").losesOnceFor("no-contradiction", "13/20");
    }

    @Test
    void smallNumbersAreNearOnlyBesideARightPart() {
        mark(Given.S, "status: optimal; x: (2, 1); y: (3, 2, 0); value: 13").earns("1/10");
        mark(Given.S, "status: optimal; x: (2, 5/2); y: (1, 1, 1); value: 41/2").earns("1/10");
        mark(OPEN, "status: unbounded; x: (5, 0); ray: (3, 1)").earns("1/5");
    }

    @Test
    void whatIsMissingDoesNotGiveTheStatusAway() {
        assertThat(mark(OPEN, "x: (9, 1)").findings(Finding.Verdict.MISSING))
                .extracting(Finding::key)
                .doesNotContain("ray");
    }

    @Test
    void aSoundProofUnderTheWrongNameKeepsItsMarks() {
        mark(EMPTY, "status: unbounded; y: (2, 3, 0)").losesOnceFor("conclusion", "7/10");
    }

    @Test
    void aGuessEarnsLittle() {
        mark(EMPTY, "status: infeasible").earns("1/5");
        mark(EMPTY, "status: infeasible; y: (1, 1, 1)").earns("1/5");
        mark(EMPTY, "status: infeasible; y: (0, 0, 0)").earns("1/5");
        mark(OPEN, "status: unbounded; x: (0, 0); ray: (1, 0)").earns("1/5");
        mark(Given.S, "status: unbounded; x: (0, 0); ray: (2, 1)").earns("1/5");
        mark(OPEN, "status: optimal; x: (2, 0); y: (0, 2); value: 4").earns("0");
    }

    @Test
    void aVariableCannotShareTheMultipliersName() {
        assertThatThrownBy(() -> mark("max x + y; x + y <= 1", "")).hasMessageContaining("call the variables x1, x2");
    }

    @Test
    void aWordThatSettlesNothingGoesToReview() {
        mark(EMPTY, "status: feasible; y: (2, 3, 0)").goesToReview();
        mark(EMPTY, "status: it is feasible; y: (2, 3, 0)").goesToReview();
    }
}
