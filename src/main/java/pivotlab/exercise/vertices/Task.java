package pivotlab.exercise.vertices;

import pivotlab.exercise.pivoting.Slacks;
import pivotlab.syntax.Node;

/** What a problem asks about its program's corners. */
enum Task {
    GRAPHICAL,
    BASIC_SOLUTIONS,
    TO_VERTEX,
    DEPENDENCY;

    Node.Mapping options(Slacks slacks) {
        return Node.mapping().with("task", Node.of(this)).with("slacks", Node.of(slacks));
    }
}
