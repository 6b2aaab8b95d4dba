package pivotlab.exercise.cycling;

import java.util.Comparator;
import java.util.List;
import pivotlab.answer.Shapes;
import pivotlab.exercise.pivoting.Slacks;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.PivotPath;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Vector;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;

/** The published cycles, each as its objective and its two rows with a right side of zero. */
enum Classic {
    BEALE("3/4 -20 1/2 -6", "1/4 -8 -1 9", "1/2 -12 -1/2 3"),
    CHVATAL("10 -57 -9 -24", "1/2 -11/2 -5/2 9", "1/2 -3/2 -1/2 1"),
    KUHN("2 3 -1 -12", "-2 -9 1 9", "1/3 1 -1/3 -2");

    static final int VARIABLES = 4;
    static final int ROWS = 2;

    private final String costs;
    private final String firstRow;
    private final String secondRow;

    Classic(String costs, String firstRow, String secondRow) {
        this.costs = costs;
        this.firstRow = firstRow;
        this.secondRow = secondRow;
    }

    /** The states of its cycle, which all three reach by breaking ties in favour of the upper row. */
    List<Tableau> states() {
        LinearProgram program = LinearProgram.standard(
                numbers(costs), new Matrix(List.of(numbers(firstRow), numbers(secondRow))), Vector.zero(ROWS));
        PivotPath path = PivotPath.follow(
                Tableau.initial(program, Slacks.W.of(program)),
                state -> PivotRule.LARGEST.legalPivots(state).stream()
                        .min(Comparator.comparingInt(pivot -> state.rowOf(pivot.leaving()))));
        return path.tableaux().subList(0, path.length());
    }

    private static Vector numbers(String text) {
        return Numeral.values(Shapes.vector(Variable.numbered("x", VARIABLES)).read(Passage.of(text)));
    }
}
