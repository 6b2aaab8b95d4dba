package pivotlab.lp;

import pivotlab.math.Rational;

/** The sign that a variable must have. Any other bound is a constraint. */
public enum Sign {
    NONNEGATIVE,
    NONPOSITIVE,
    FREE;

    public boolean allows(Rational value) {
        return switch (this) {
            case NONNEGATIVE -> value.signum() >= 0;
            case NONPOSITIVE -> value.signum() <= 0;
            case FREE -> true;
        };
    }
}
