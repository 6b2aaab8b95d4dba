package pivotlab.exercise.pivoting;

import java.util.Optional;
import pivotlab.lp.Notation;
import pivotlab.lp.Pivot;
import pivotlab.lp.Tableau;

/** A state for a document to set, with the entering column and the leaving row to mark, if any. */
public record ShownState(Tableau tableau, Notation notation, Optional<Integer> column, Optional<Integer> row) {
    public static ShownState plain(Tableau tableau, Notation notation) {
        return new ShownState(tableau, notation, Optional.empty(), Optional.empty());
    }

    public static ShownState before(Pivot pivot, Tableau tableau, Notation notation) {
        return new ShownState(
                tableau, notation, Optional.of(pivot.entering()), Optional.of(tableau.rowOf(pivot.leaving())));
    }
}
