package pivotlab.exercise.assignment;

import pivotlab.syntax.Node;

/** What an assignment exercise asks for. */
enum Task {
    SOLVE,
    BASIS,
    THREE_INDEX;

    Node.Mapping asOptions() {
        return Node.mapping().with("task", Node.of(this));
    }
}
