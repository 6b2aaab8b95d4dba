package pivotlab.exercise.standardform;

import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;

/** The standard form that a task asks for. In both, every variable is nonnegative. */
enum Form {
    INEQUALITIES(Goal.MAX, Relation.AT_MOST),
    EQUALITIES(Goal.MIN, Relation.EQUAL);

    private final Goal goal;
    private final Relation relation;

    Form(Goal goal, Relation relation) {
        this.goal = goal;
        this.relation = relation;
    }

    Goal goal() {
        return goal;
    }

    Relation relation() {
        return relation;
    }

    /** How many kinds of step the goal and the constraints need. Slacks for both senses are one kind. */
    int kindsOfStep(LinearProgram program) {
        long senses = program.constraints().stream()
                .map(Constraint::relation)
                .filter(sense -> sense != relation)
                .distinct()
                .count();
        return (program.goal() == goal ? 0 : 1) + (int) (this == EQUALITIES ? Math.min(1, senses) : senses);
    }

    /** How many of the goal, the constraints and the signs are not yet in this form. */
    long stepsLeft(LinearProgram program) {
        return (program.goal() == goal ? 0 : 1)
                + program.constraints().stream()
                        .filter(row -> row.relation() != relation)
                        .count()
                + program.signs().stream()
                        .filter(sign -> sign != Sign.NONNEGATIVE)
                        .count();
    }
}
