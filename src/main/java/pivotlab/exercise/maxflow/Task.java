package pivotlab.exercise.maxflow;

import pivotlab.syntax.Node;

/** What a {@code max-flow} spec asks. */
enum Task {
    AUGMENT,
    LABELLING;

    Node.Mapping asOptions() {
        return Node.mapping().with("task", Node.of(this));
    }
}
