package pivotlab.marking;

import pivotlab.exercise.Weights;
import pivotlab.math.Rational;
import pivotlab.syntax.Decimals;

/** How one problem is marked: the spec's weights, and the course's rule on decimals and its prices. */
public record Scheme(Weights weights, Decimals decimals, Prices prices) {
    public static Scheme usual(Decimals decimals) {
        return new Scheme(Weights.USUAL, decimals, Prices.USUAL);
    }

    /** The credit that keeps a conclusion within the price of a bare answer, even if it is the only conclusion. */
    public Rational bareCredit() {
        Rational conclusions = Rational.ONE.subtract(weights.work());
        Rational most = prices.of(Price.BARE_ANSWER);
        return most.isLessThan(conclusions) ? most.divide(conclusions) : Rational.ONE;
    }
}
