package pivotlab.lp;

import pivotlab.math.Rational;

/** Which way the objective is to go. */
public enum Goal {
    MAX,
    MIN;

    /** The factor that turns this goal's objective into one to maximise. */
    public Rational sign() {
        return this == MAX ? Rational.ONE : Rational.ONE.negate();
    }
}
