package pivotlab.exercise.vertices;

import pivotlab.math.Vector;
import pivotlab.syntax.Key;

/** What a basic solution is. A degenerate one is feasible too. */
enum Kind {
    FEASIBLE,
    DEGENERATE,
    INFEASIBLE;

    /** The kind of a basic solution, from the values of all its variables. */
    static Kind of(Vector values, int constraints) {
        if (!values.isNonnegative()) {
            return INFEASIBLE;
        }
        return values.support().size() < constraints ? DEGENERATE : FEASIBLE;
    }

    /** The sheet's list of the solutions of this kind. */
    Key key() {
        Key key =
                switch (this) {
                    case FEASIBLE -> Key.matrix("feasible", "nondegenerate");
                    case DEGENERATE -> Key.matrix("degenerate");
                    case INFEASIBLE -> Key.matrix("infeasible", "neither", "not feasible");
                };
        return key.forEachStep();
    }
}
