package pivotlab.exercise.pivoting.tableau;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.pivoting.Board;
import pivotlab.lp.Pivot;
import pivotlab.lp.Tableau;
import pivotlab.syntax.Decimals;

/** Tells a state that shows a pivot part of the way, with only some rows changed, from a faulty result. */
record HalfDonePivot(Board board, Tableau from, Pivot pivot, Decimals decimals) {
    /** One slip in a row that is then used can spoil another entry. */
    private static final int MOST_SLIPS = 2;

    /** Whether each row is the one before the pivot or the one after it. */
    boolean isExact(WrittenTableau written) {
        return Collections.disjoint(before(written).wrongRows(), after(written).wrongRows());
    }

    /** Whether, a slip apart, it is such a state. */
    boolean isNear(WrittenTableau written) {
        if (written.mayHaveBasic(pivot.entering())) {
            return false;
        }
        List<TableauCheck.Cell> neither = new ArrayList<>(before(written).differences());
        neither.retainAll(after(written).differences());
        return neither.size() <= MOST_SLIPS;
    }

    /** Whether the state that follows is still about this pivot, and not about the next. */
    boolean goesOnIn(WrittenTableau next) {
        Optional<List<Integer>> basis = next.basis(from.width());
        return isNear(next)
                || basis.filter(from.pivot(pivot).basis()::containsAll).isPresent();
    }

    private TableauCheck before(WrittenTableau written) {
        return new TableauCheck(board, from, written, decimals);
    }

    private TableauCheck after(WrittenTableau written) {
        return new TableauCheck(board, from.pivot(pivot), written, decimals);
    }
}
