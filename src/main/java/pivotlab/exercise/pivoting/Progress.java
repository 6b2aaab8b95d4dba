package pivotlab.exercise.pivoting;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.math.Rational;

/**
 * Turns steps into a share of the marks for work. The unit is one pivot of the worked solution, so a slip costs the
 * same on a long path as on a short one, and a basis counts only the first time that it is reached.
 */
public final class Progress {
    /** What a fault costs, in pivots. */
    static final Rational SLIP = Rational.of(1, 3);

    static final Rational WRONG_PIVOT = Rational.HALF;
    static final Rational NO_STATE = Rational.of(3, 4);

    private final Rational length;
    private final Set<Set<Integer>> visited = new HashSet<>();
    private Rational done = Rational.ZERO;
    private Rational lost = Rational.ZERO;
    /** The best share at any unfinished point: going on and failing is no worse than stopping. */
    private Rational bestUnfinished = Rational.ZERO;

    private Optional<Rational> lostAtFinish = Optional.empty();

    /** For work that the worked solution does in so many steps. */
    public Progress(int steps) {
        length = Rational.of(Math.max(1, steps));
    }

    public void lose(Rational pivots) {
        lost = lost.add(pivots);
    }

    /** Setting up a first state is worth something until the pivots from it earn the rest. */
    void setUp() {
        bestUnfinished = bestUnfinished.max(Rational.HALF.subtract(lost).divide(length));
    }

    /** Bases that other work has already been paid for. */
    void exclude(Progress earlier) {
        visited.addAll(earlier.visited);
    }

    /** Whether so many more pivots come back to a basis after going all the way round. */
    boolean closesCycle(List<Integer> basis, int pivots) {
        return visited.contains(Set.copyOf(basis))
                && !done.add(Rational.of(pivots)).isLessThan(length);
    }

    /** Notes arrival at a basis by so many pivots that count. */
    public void reach(List<Integer> basis, int pivots, boolean finished) {
        if (visited.add(Set.copyOf(basis))) {
            done = done.add(Rational.of(pivots));
        }
        if (finished && lostAtFinish.isEmpty()) {
            lostAtFinish = Optional.of(lost);
        }
        if (!finished) {
            Rational reached = done.min(length.subtract(Rational.HALF));
            bestUnfinished = bestUnfinished.max(reached.subtract(lost).divide(length));
        }
    }

    public boolean isFinished() {
        return lostAtFinish.isPresent();
    }

    /** Whatever goes wrong after the end was reached is one slip. */
    public Rational share() {
        return lostAtFinish
                .map(before -> Rational.ONE.subtract(
                        before.add(lost.subtract(before).min(SLIP)).divide(length)))
                .orElse(Rational.ZERO)
                .max(bestUnfinished);
    }
}
