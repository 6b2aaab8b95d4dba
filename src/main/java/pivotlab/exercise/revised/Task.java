package pivotlab.exercise.revised;

import pivotlab.syntax.Node;

/** What a {@code revised} spec asks. */
enum Task {
    /** Iterations from a basis to the end. */
    ITERATE,
    /** A Sherman-Morrison update of an inverse. */
    UPDATE,
    /** The best number of iterations between factorisations. */
    PERIOD;

    Node.Mapping asOptions() {
        return Node.mapping().with("task", Node.of(this));
    }
}
