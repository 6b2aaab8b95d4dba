package pivotlab.marking;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import pivotlab.math.Rational;

/**
 * An answer made of items, such as a list of points or the rows of a program. Items that anyone could guess, or copy
 * from the statement, are not counted as right or as due.
 *
 * @param due how many a right answer has
 * @param right how many of those were given
 * @param wrong how many were given that do not belong
 */
public record Tally(int due, int right, int wrong) {
    public static <T> Tally of(Collection<T> due, Collection<T> given) {
        Set<T> right = new HashSet<>(given);
        int different = right.size();
        right.retainAll(due);
        return new Tally(Set.copyOf(due).size(), right.size(), different - right.size());
    }

    /** A wrong item in the place of a right one is one fault, not two. */
    public int faults() {
        return Math.max(due - right, wrong);
    }

    /**
     * Each fault costs one item, and each wrong item after the first costs a further one, so that listing everything
     * never pays. A single fault beside some right items is a slip, and costs no more than one.
     */
    public Rational credit(Prices prices) {
        if (faults() == 0) {
            return Rational.ONE;
        }
        if (right == 0) {
            return Rational.ZERO;
        }
        Rational kept = Rational.of(Math.max(0, due - faults() - Math.max(0, wrong - 1)), due);
        return faults() == 1 ? kept.max(prices.of(Price.SLIP)) : kept;
    }
}
