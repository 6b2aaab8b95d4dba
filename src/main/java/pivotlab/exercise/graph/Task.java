package pivotlab.exercise.graph;

import pivotlab.syntax.Node;

/** What a {@code graph} spec asks. */
enum Task {
    ADJACENCY,
    BREADTH_FIRST,
    COLOURING,
    CYCLES,
    TRIANGLE;

    Node.Mapping asOptions() {
        return Node.mapping().with("task", Node.of(this));
    }
}
