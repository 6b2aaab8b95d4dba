package pivotlab.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pivotlab.syntax.Printer;
import pivotlab.testing.Given;

class PivotTest {
    private static final Tableau S = start(Given.standard("4 5", "1 1; 1 2; 2 1", "5 8 8"));
    private static final Tableau AFTER_X2 = S.pivot(new Pivot(1, 3));

    private static Tableau start(LinearProgram program) {
        return Tableau.initial(program, Variable.numbered("w", program.height()));
    }

    @Test
    void showsOneStateInFourNotations() {
        assertThat(Notation.TABLEAU.page(AFTER_X2))
                .isEqualTo(Given.matrix("1/2 0 1 -1/2 0 1; 1/2 1 0 1/2 0 4; 3/2 0 0 -1/2 1 4; 3/2 0 0 -5/2 0 -20"));
        assertThat(Notation.Z_ROW.page(AFTER_X2))
                .isEqualTo(
                        Given.matrix("1 -3/2 0 0 5/2 0 20; 0 1/2 0 1 -1/2 0 1; 0 1/2 1 0 1/2 0 4; 0 3/2 0 0 -1/2 1 4"));
        assertThat(Notation.INTEGER.page(AFTER_X2))
                .isEqualTo(Given.matrix("1 0 2 -1 0 0 2; 1 2 0 1 0 0 8; 3 0 0 -1 2 0 8; -3 0 0 5 0 2 40"));
        assertThat(Printer.state(AFTER_X2, Notation.DICTIONARY).lines())
                .containsExactly(
                        "z = 20 + 3/2 x1 - 5/2 w2",
                        "w1 = 1 - 1/2 x1 + 1/2 w2",
                        "x2 = 4 - 1/2 x1 - 1/2 w2",
                        "w3 = 4 - 3/2 x1 + 1/2 w2");
    }

    @Test
    void takesTwoPivotsFromX2AndThreeFromX1() {
        assertThat(PivotPath.usual(S, PivotRule.LARGEST).orElseThrow().pivots())
                .containsExactly(new Pivot(1, 3), new Pivot(0, 2));
        assertThat(PivotPath.usual(S, PivotRule.BLAND).orElseThrow().pivots())
                .containsExactly(new Pivot(0, 4), new Pivot(1, 2), new Pivot(4, 3));
        assertThat(PivotPath.shortest(S, PivotRule.ANY).orElseThrow().length()).isEqualTo(2);
    }

    @Test
    void eachRuleSettlesATieItsOwnWay() {
        Tableau tie = start(Given.standard("2 1", "3 1; 1 -1; 0 1", "6 2 3"));
        assertThat(PivotRule.ANY.legalPivots(tie)).containsExactly(new Pivot(0, 2), new Pivot(0, 3), new Pivot(1, 4));
        assertThat(PivotRule.LARGEST.legalPivots(tie)).containsExactly(new Pivot(0, 2), new Pivot(0, 3));
        assertThat(PivotRule.BLAND.legalPivots(tie)).containsExactly(new Pivot(0, 2));
        // The tied rows have the slack columns (1/3, 0, 0) and (0, 1, 0).
        assertThat(PivotRule.LEXICOGRAPHIC.pivotsIn(tie, 0)).containsExactly(new Pivot(0, 3));
    }

    @Test
    void aStateDependsOnItsBasisAlone() {
        assertThat(S.atBasis(List.of(2, 1, 4))).contains(AFTER_X2);
        assertThat(start(Given.standard("1 1", "1 1; 2 2", "1 3")).atBasis(List.of(0, 1)))
                .isEmpty();
    }
}
