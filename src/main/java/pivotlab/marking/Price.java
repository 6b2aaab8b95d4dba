package pivotlab.marking;

import pivotlab.math.Rational;

/** The one table of prices. A course may change each in its config, under {@code prices}. */
public enum Price {
    /** What an entry keeps after one slip. */
    SLIP(1, 2),
    /** What each entry keeps that comes from a wrong method, carried out properly. */
    WRONG_METHOD(1, 3),
    /** The most of a whole problem that a yes or no earns without evidence. */
    BARE_ANSWER(1, 5),
    /** The most of a whole problem after a near miss that a lucky guess could also give. */
    DOUBTFUL_SLIP(1, 2),
    /** What a slip in a tableau costs, in pivots. */
    PIVOT_SLIP(1, 3),
    /** What an illegal pivot costs, in pivots. */
    WRONG_PIVOT(1, 2),
    /** What a missing or invented tableau costs, in pivots. */
    MISSING_TABLEAU(3, 4),
    /** What each pivot costs that is jumped over. */
    SKIPPED_PIVOT(1, 1);

    private final int numerator;
    private final int denominator;

    Price(int numerator, int denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** Whether it is taken off. The others are what is kept. */
    public boolean isCost() {
        return compareTo(PIVOT_SLIP) >= 0;
    }

    public Rational usual() {
        return Rational.of(numerator, denominator);
    }
}
