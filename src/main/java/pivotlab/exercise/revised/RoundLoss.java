package pivotlab.exercise.revised;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.Judgement;
import pivotlab.marking.Checked;
import pivotlab.marking.Price;
import pivotlab.marking.Prices;
import pivotlab.math.Rational;

/**
 * What one iteration loses, counted in iterations. Its figures and its pivot have equal shares, and a wrong basis costs
 * as a figure would. But a share may be tiny, so the worst fault costs what it would in a tableau.
 *
 * @param due the number of figures and pivots that the iteration should have
 */
record RoundLoss(Optional<Judgement> basis, List<Checked<?>> figures, Optional<Judgement> pivot, int due) {
    Rational at(Prices prices) {
        if (figures.stream().noneMatch(Checked::isEvidence)) {
            return Rational.ONE;
        }
        List<Judgement> given = Stream.concat(figures.stream().map(Checked::judgement), Stream.of(pivot))
                .flatMap(Optional::stream)
                .toList();
        List<Judgement> all = Stream.concat(basis.stream(), given.stream()).toList();
        Rational shares = all.stream().map(this::shareLost).reduce(Rational.ZERO, Rational::add);
        Rational extra = all.stream()
                .filter(Judgement::isWrong)
                .map(fault -> prices.of(priceOf(fault)).subtract(shareLost(fault)))
                .reduce(Rational.ZERO, Rational::max);
        Rational lost = shares.add(extra);
        if (given.size() < due) {
            // Leaving an entry out must not be cheaper than getting it wrong.
            lost = lost.max(shares.add(Rational.of(due - given.size(), due))).max(prices.of(Price.WRONG_PIVOT));
        }
        return lost.min(Rational.ONE);
    }

    private Rational shareLost(Judgement judgement) {
        return Rational.ONE.subtract(judgement.credit()).divide(Rational.of(due));
    }

    private static Price priceOf(Judgement fault) {
        return fault.price().equals(Optional.of(Price.SLIP)) ? Price.PIVOT_SLIP : Price.WRONG_PIVOT;
    }
}
