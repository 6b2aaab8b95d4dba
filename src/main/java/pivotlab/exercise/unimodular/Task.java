package pivotlab.exercise.unimodular;

import pivotlab.syntax.Node;

/** What a {@code unimodular} spec asks. */
enum Task {
    MATRIX,
    POLYHEDRON;

    Node.Mapping asOptions() {
        return Node.mapping().with("task", Node.of(this));
    }
}
