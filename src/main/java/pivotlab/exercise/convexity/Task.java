package pivotlab.exercise.convexity;

import pivotlab.syntax.Node;

/** What a convexity exercise asks for. */
enum Task {
    CARATHEODORY,
    MEMBERSHIP,
    EXTREME,
    GAUSS_LUCAS;

    Node.Mapping asOptions() {
        return Node.mapping().with("task", Node.of(this));
    }
}
