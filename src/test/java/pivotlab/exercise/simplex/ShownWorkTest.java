package pivotlab.exercise.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static pivotlab.exercise.simplex.SimplexMarkingTest.END;
import static pivotlab.exercise.simplex.SimplexMarkingTest.FIRST;
import static pivotlab.exercise.simplex.SimplexMarkingTest.SECOND;
import static pivotlab.exercise.simplex.SimplexMarkingTest.TABLEAU;

import org.junit.jupiter.api.Test;
import pivotlab.exercise.Finding;
import pivotlab.testing.Marked;

/** Other ways to lay out the pivots of problem S. */
class ShownWorkTest {
    @Test
    void aPivotMayBeShownHalfDone() {
        String scaled = "tableau: [1 1 1 0 0 5; 1/2 1 0 1/2 0 4; 2 1 0 0 1 8; 4 5 0 0 0 0]\n";
        Marked.of(TABLEAU, FIRST.replace("tableau:", scaled + "tableau:") + SECOND + END)
                .earnsFullMarks();
        Marked.of(TABLEAU, scaled + FIRST.replaceFirst("pivot.*", "") + SECOND + END)
                .earnsFullMarks();
    }

    @Test
    void aPivotMayBeShownRowByRowAndNamedOnTheWay() {
        String scaled = "tableau: [1 1 1 0 0 5; 1/2 1 0 1/2 0 4; 2 1 0 0 1 8; 4 5 0 0 0 0]\n";
        String oneRowOn = scaled.replace("1 1 1 0 0 5", "1/2 0 1 -1/2 0 1");
        Marked.of(TABLEAU, FIRST.replace("tableau:", scaled + oneRowOn + "tableau:") + SECOND + END)
                .earnsFullMarks();
        Marked.of(TABLEAU, scaled + FIRST + SECOND + END).earnsFullMarks();
    }

    @Test
    void aSlipInAHalfDonePivotCostsOnce() {
        String scaled = "tableau: [1 1 1 0 0 5; 1/2 1 0 1/2 0 4; 2 1 0 0 1 9; 4 5 0 0 0 0]\n";
        String first = FIRST.replace("-1/2 1 4", "-1/2 1 5");
        String rest = SECOND.replace("-3 1 1 1", "-3 1 1 2") + END;
        Marked marked = Marked.of(TABLEAU, first.replace("tableau:", scaled + "tableau:") + rest);
        assertThat(marked.losesOnceFor("arithmetic", "53/60").share())
                .isEqualTo(Marked.of(TABLEAU, first + rest).share());
    }

    @Test
    void aHalfDonePivotThatIsNeverCompletedIsAMistake() {
        String stale = FIRST.replace("3/2 0 0 -1/2 1 4", "2 1 0 0 1 8");
        Marked marked = Marked.of(TABLEAU, stale + SECOND.replaceFirst("pivot.*", "") + END);
        marked.losesOnceFor("row-not-updated", "53/60");
    }

    @Test
    void aPivotMayBeNamedBelowItsTableau() {
        String below = (FIRST + SECOND).replaceAll("(pivot.*\n)((?:.*\n){5})", "$2$1");
        assertThat(below).startsWith("tableau").endsWith("w1 leaves\n");
        Marked.of(TABLEAU, below + END).earnsFullMarks();
        assertThat(Marked.of(TABLEAU, below.replace("w2 leaves", "w3 leaves") + END)
                        .findings(Finding.Verdict.WRONG))
                .hasSize(1);
    }
}
