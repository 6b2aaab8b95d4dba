package pivotlab.marking;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import pivotlab.math.Rational;

/**
 * The running account of a job that moves from place to place, such as from basis to basis. The unit is one step of the
 * worked solution, and a place counts only the first time that it is reached. So a longer path costs nothing, padding
 * gains nothing, and the steps that a slip saves earn nothing.
 */
public final class Ledger {
    private final int due;
    private final Prices prices;
    private final Set<Object> visited = new HashSet<>();
    private int done;
    private int astray;
    private int spare;
    private boolean hasEnded;
    private Rational lost = Rational.ZERO;

    /** The most that was earned short of the true end: going on and failing is no worse than stopping. */
    private Rational best = Rational.ZERO;

    private Optional<Arrival> arrival = Optional.empty();

    /** The steps that it took to reach the true end, and what had been lost by then. */
    private record Arrival(int steps, Rational lost) {}

    /** For a job that the worked solution does in so many steps. */
    public Ledger(int due, Prices prices) {
        this.due = Math.max(1, due);
        this.prices = prices;
    }

    /** Takes over from an earlier stage. Steps beyond its length make up for those that a slip saves here. */
    public void follow(Ledger earlier) {
        spare = Math.max(0, earlier.done - earlier.due);
    }

    /** Leaves out the places that an earlier stage has been paid for. */
    public void exclude(Ledger earlier) {
        visited.addAll(earlier.visited);
    }

    public void lose(Rational steps) {
        lost = lost.add(steps);
    }

    /** Setting up is worth something until the steps from it earn the rest. */
    public void setUp() {
        best = best.max(Rational.HALF.subtract(lost));
    }

    /** Whether so many more steps come back to a place after going all the way round. */
    public boolean closesCycle(Object place, int steps) {
        return visited.contains(place) && done + steps >= due;
    }

    /** Notes steps that were carried out, but that bring the end no nearer. Call it before {@link #reach}. */
    public void stray(Object place, int steps) {
        astray += visited.contains(place) ? 0 : steps;
    }

    /** Notes arrival at a place by so many steps that count. What they lose must have been noted first. */
    public void reach(Object place, int steps, Steps.End end) {
        // A cycle ends where it has been before, and so may work that a slip has turned round.
        boolean isFirstEnd = !hasEnded && end != Steps.End.NOT_REACHED;
        hasEnded |= isFirstEnd;
        if (visited.add(place) || isFirstEnd) {
            done += steps;
        }
        if (end != Steps.End.REACHED) {
            best = best.max(paidFor(done, end == Steps.End.BY_OWN_WORK).subtract(lost));
        } else if (arrival.isEmpty()) {
            arrival = Optional.of(new Arrival(done == 0 ? due : Math.min(due, done), lost));
        }
    }

    public boolean hasReachedTrueEnd() {
        return arrival.isPresent();
    }

    /** The share of the marks for work. Whatever goes wrong after the true end is one slip. */
    public Rational share() {
        Rational unfinished = best.divide(Rational.of(due));
        return arrival.map(end -> {
                    Rational later = lost.subtract(end.lost()).min(prices.of(Price.PIVOT_SLIP));
                    return Rational.ONE.subtract(end.lost().add(later).divide(Rational.of(end.steps())));
                })
                .orElse(Rational.ZERO)
                .max(unfinished);
    }

    /**
     * How much of the job was carried out, rightly or not. What follows from the work is paid in this proportion.
     *
     * @param ends whether the last step leads, by the student's own numbers, to an end
     */
    public Rational extent(boolean ends) {
        return hasReachedTrueEnd() ? Rational.ONE : paidFor(done + astray, ends).divide(Rational.of(due));
    }

    /** Work that has not ended always has something left to do, however long it is. */
    private Rational paidFor(int steps, boolean ends) {
        return ends
                ? Rational.of(Math.min(steps + spare, due))
                : Rational.of(steps).min(Rational.of(due).subtract(Rational.HALF));
    }
}
