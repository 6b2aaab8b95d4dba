package pivotlab.exercise.game;

import pivotlab.syntax.Node;

/** What a game exercise asks for. */
enum Task {
    SOLVE,
    LP,
    DOMINANCE,
    FAMILY,
    POKER;

    Node.Mapping asOptions() {
        return Node.mapping().with("task", Node.of(this));
    }
}
