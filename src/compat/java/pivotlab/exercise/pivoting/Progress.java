package pivotlab.exercise.pivoting;

import java.util.List;
import java.util.Set;
import pivotlab.marking.Ledger;
import pivotlab.marking.Prices;
import pivotlab.marking.Steps;
import pivotlab.math.Rational;

/**
 * Turns steps into a share of the marks for work, at the usual prices.
 *
 * @deprecated it knows neither a course's prices nor an end that only a slip has made; use {@link StepMarker}
 */
@Deprecated
public final class Progress {
    private final Ledger ledger;

    /** For work that the worked solution does in so many steps. */
    public Progress(int steps) {
        ledger = new Ledger(steps, Prices.USUAL);
    }

    public void lose(Rational pivots) {
        ledger.lose(pivots);
    }

    /** Notes arrival at a basis by so many pivots that count. */
    public void reach(List<Integer> basis, int pivots, boolean finished) {
        ledger.reach(Set.copyOf(basis), pivots, finished ? Steps.End.REACHED : Steps.End.NOT_REACHED);
    }

    public boolean isFinished() {
        return ledger.hasReachedTrueEnd();
    }

    public Rational share() {
        return ledger.share();
    }
}
