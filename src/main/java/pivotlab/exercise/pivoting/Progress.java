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
final class Progress {
    /** What a fault costs, in pivots. */
    static final Rational SLIP = Rational.of(1, 3);

    static final Rational WRONG_PIVOT = Rational.HALF;
    static final Rational NO_STATE = Rational.of(3, 4);

    private final Rational length;
    private final Set<Set<Integer>> visited = new HashSet<>();
    private int done;
    private Rational lost = Rational.ZERO;
    /** The best share at any unfinished point: going on and failing is no worse than stopping. */
    private Rational bestUnfinished = Rational.ZERO;

    private Optional<Rational> lostAtFinish = Optional.empty();

    Progress(Board board) {
        length = Rational.of(Math.max(1, board.length()));
        visited.add(board.start().basisSet());
        if (board.start().isFinal()) {
            lostAtFinish = Optional.of(Rational.ZERO);
        }
    }

    void lose(Rational pivots) {
        lost = lost.add(pivots);
    }

    /** Notes arrival at a basis by so many pivots that count. */
    void reach(List<Integer> basis, int pivots, boolean finished) {
        done += visited.add(Set.copyOf(basis)) ? pivots : 0;
        if (finished && lostAtFinish.isEmpty()) {
            lostAtFinish = Optional.of(lost);
        }
        if (!finished) {
            Rational reached = Rational.of(done).min(length.subtract(Rational.HALF));
            bestUnfinished = bestUnfinished.max(reached.subtract(lost).divide(length));
        }
    }

    boolean isFinished() {
        return lostAtFinish.isPresent();
    }

    /** Whatever goes wrong after the end was reached is one slip. */
    Rational share() {
        return lostAtFinish
                .map(before -> Rational.ONE.subtract(
                        before.add(lost.subtract(before).min(SLIP)).divide(length)))
                .orElse(Rational.ZERO)
                .max(bestUnfinished);
    }
}
