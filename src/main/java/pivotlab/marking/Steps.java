package pivotlab.marking;

import java.util.List;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * The share of the work that a job of several steps earns. The unit is one step of the worked solution, so a longer
 * path costs nothing and padding gains nothing. If a slip shortens the job, the steps that it saved earn nothing.
 */
public final class Steps {
    /** Where the student stopped. */
    public enum End {
        /** At a true end of the job. */
        REACHED,
        /** At what is the end only because of a slip. */
        BY_OWN_WORK,
        NOT_REACHED
    }

    private Steps() {}

    /**
     * The share of the work, from 0 to 1.
     *
     * @param credits one for each step that makes progress, judged from the student's own step before it
     * @param due the number of steps in the worked solution
     */
    public static Rational share(List<Rational> credits, int due, End end) {
        if (credits.isEmpty()) {
            return Rational.ZERO;
        }
        int unit = Math.max(1, end == End.REACHED ? Math.min(due, credits.size()) : due);
        Rational most = end == End.NOT_REACHED ? Rational.of(unit).subtract(Rational.HALF) : Rational.of(unit);
        Rational earned = new Vector(credits).sum();
        Rational lost = Rational.of(credits.size()).subtract(earned);
        Rational paid = end == End.NOT_REACHED ? earned.min(most) : earned.min(most.subtract(lost));
        return paid.max(leadingRight(credits, unit)).max(Rational.ZERO).divide(Rational.of(unit));
    }

    /** Going on and failing never earns less than stopping would have. */
    private static Rational leadingRight(List<Rational> credits, int unit) {
        long right = credits.stream().takeWhile(Rational.ONE::equals).count();
        return Rational.of(right).min(Rational.of(unit).subtract(Rational.HALF));
    }
}
