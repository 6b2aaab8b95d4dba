package pivotlab.lp;

import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** One row of a program, with a coefficient for each of the program's variables. */
public record Constraint(Vector coefficients, Relation relation, Rational rightSide) {
    public boolean holdsAt(Vector point) {
        return relation.holds(coefficients.dot(point), rightSide);
    }

    /** The right side less the left, whatever the sense. */
    public Rational slackAt(Vector point) {
        return rightSide.subtract(coefficients.dot(point));
    }

    /** The same constraint, multiplied through by -1. */
    public Constraint negate() {
        return new Constraint(coefficients.negate(), relation.reversed(), rightSide.negate());
    }
}
