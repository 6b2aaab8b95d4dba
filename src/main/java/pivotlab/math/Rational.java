package pivotlab.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms. It lives in two longs while it fits, and in a {@link BigFraction} beyond. */
public final class Rational implements Comparable<Rational> {
    private static final int MOST_LISTED_TOP = 255;
    private static final int MOST_LISTED_BOTTOM = 127;
    private static final int HAND_BITS = 20;

    /** The small fractions that have been met, by their parts: looking one up is quicker than reducing it. */
    private static final @Nullable Rational[] LISTED = new Rational[(2 * MOST_LISTED_TOP + 1) * MOST_LISTED_BOTTOM];

    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    public static final Rational HALF = of(1, 2);

    // Each value has one form: big is set only when a part needs 63 bits or more, so negating a long is safe.
    private final long numerator;
    private final long denominator;
    private final @Nullable BigFraction big;

    /** Whether both parts are so short that no product of three such parts can overflow. */
    private final boolean handSized;

    private Rational(long numerator, long denominator, @Nullable BigFraction big) {
        handSized = big == null && (Math.abs(numerator) | denominator) >>> HAND_BITS == 0;
        this.numerator = numerator;
        this.denominator = denominator;
        this.big = big;
    }

    public static Rational of(long whole) {
        return of(whole, 1);
    }

    public static Rational of(long numerator, long denominator) {
        if (numerator < -MOST_LISTED_TOP
                || numerator > MOST_LISTED_TOP
                || denominator < 1
                || denominator > MOST_LISTED_BOTTOM) {
            return reduced(numerator, denominator);
        }
        int index = (int) ((denominator - 1) * (2 * MOST_LISTED_TOP + 1) + numerator + MOST_LISTED_TOP);
        Rational listed = LISTED[index];
        if (listed == null) {
            // Threads may race here without harm, since a Rational's fields are final.
            listed = reduced(numerator, denominator);
            LISTED[index] = listed;
        }
        return listed;
    }

    private static Rational reduced(long numerator, long denominator) {
        if (denominator == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (numerator == Long.MIN_VALUE || denominator == Long.MIN_VALUE) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        if (denominator == 1) {
            return new Rational(numerator, 1, null);
        }
        long divisor = gcd(Math.abs(numerator), Math.abs(denominator)) * Long.signum(denominator);
        return new Rational(numerator / divisor, denominator / divisor, null);
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (numerator.bitLength() < Long.SIZE - 1 && denominator.bitLength() < Long.SIZE - 1) {
            return of(numerator.longValue(), denominator.longValue());
        }
        return of(new BigFraction(numerator, denominator));
    }

    public static Rational of(BigDecimal decimal) {
        BigDecimal scaled = decimal.setScale(Math.max(0, decimal.scale()), RoundingMode.UNNECESSARY);
        return of(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
    }

    private static Rational of(BigFraction fraction) {
        BigInteger top = fraction.getNumerator();
        BigInteger bottom = fraction.getDenominator();
        if (top.abs().bitLength() < Long.SIZE && bottom.bitLength() < Long.SIZE) {
            return new Rational(top.longValue(), bottom.longValue(), null);
        }
        return new Rational(0, 1, fraction);
    }

    /** The fraction with the smallest denominator strictly between two bounds. */
    public static Rational simplestBetween(Rational low, Rational high) {
        if (low.signum() < 0) {
            return high.signum() > 0
                    ? ZERO
                    : simplestBetween(high.negate(), low.negate()).negate();
        }
        Rational whole = low.floor();
        if (whole.add(ONE).isLessThan(high)) {
            return whole.add(ONE);
        }
        Rational from = high.subtract(whole).reciprocal();
        Rational rest = low.equals(whole)
                ? from.floor().add(ONE)
                : simplestBetween(from, low.subtract(whole).reciprocal());
        return whole.add(rest.reciprocal());
    }

    public Rational add(Rational other) {
        if (other.isZero()) {
            return this;
        }
        if ((handSized && other.handSized) || (fitsCrosswise(other) && fits(denominator, other.denominator))) {
            return of(numerator * other.denominator + other.numerator * denominator, denominator * other.denominator);
        }
        return of(toBig().add(other.toBig()));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if ((handSized && other.handSized) || fitsStraight(other)) {
            return of(numerator * other.numerator, denominator * other.denominator);
        }
        return of(toBig().multiply(other.toBig()));
    }

    /** This plus a product. Large numbers are reduced once and not twice, and reducing is nearly all their cost. */
    public Rational addProduct(Rational left, Rational right) {
        if (left.isZero() || right.isZero()) {
            return this;
        }
        if (handSized && left.handSized && right.handSized) {
            long below = left.denominator * right.denominator;
            return of(numerator * below + left.numerator * right.numerator * denominator, denominator * below);
        }
        if (left.bitLength() + right.bitLength() < Long.SIZE - 2) {
            return add(left.multiply(right));
        }
        BigInteger top = left.numerator().multiply(right.numerator());
        BigInteger bottom = left.denominator().multiply(right.denominator());
        return of(
                numerator().multiply(bottom).add(top.multiply(denominator())),
                denominator().multiply(bottom));
    }

    public Rational divide(Rational other) {
        return multiply(other.reciprocal());
    }

    public Rational reciprocal() {
        return big == null ? of(numerator < 0 ? -denominator : denominator, Math.abs(numerator)) : of(big.reciprocal());
    }

    public Rational negate() {
        return big == null ? new Rational(-numerator, denominator, null) : of(big.negate());
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational floor() {
        return of(toDecimal(0, RoundingMode.FLOOR));
    }

    public Rational min(Rational other) {
        return other.isLessThan(this) ? other : this;
    }

    public Rational max(Rational other) {
        return isLessThan(other) ? other : this;
    }

    public int signum() {
        return big == null ? Long.signum(numerator) : big.getNumerator().signum();
    }

    public boolean isZero() {
        return big == null && numerator == 0;
    }

    public boolean isInteger() {
        return big == null ? denominator == 1 : big.getDenominator().equals(BigInteger.ONE);
    }

    public boolean isLessThan(Rational other) {
        return compareTo(other) < 0;
    }

    public boolean hasDenominatorAtMost(int limit) {
        return big == null ? denominator <= limit : big.getDenominator().compareTo(BigInteger.valueOf(limit)) <= 0;
    }

    public boolean hasNumeratorAtMost(int size) {
        return big == null
                ? Math.abs(numerator) <= size
                : big.getNumerator().abs().compareTo(BigInteger.valueOf(size)) <= 0;
    }

    public BigInteger numerator() {
        return big == null ? BigInteger.valueOf(numerator) : big.getNumerator();
    }

    public BigInteger denominator() {
        return big == null ? BigInteger.valueOf(denominator) : big.getDenominator();
    }

    /** The bits of the longer part: the measure for limits on number growth. */
    public int bitLength() {
        return big == null
                ? Long.SIZE - Long.numberOfLeadingZeros(Math.abs(numerator) | denominator)
                : Math.max(big.getNumerator().bitLength(), big.getDenominator().bitLength());
    }

    public BigDecimal toDecimal(int places, RoundingMode mode) {
        return new BigDecimal(numerator()).divide(new BigDecimal(denominator()), places, mode);
    }

    /** For drawing only: no mark may depend on it. */
    public double toDouble() {
        return big == null ? (double) numerator / denominator : big.doubleValue();
    }

    @Override
    public int compareTo(Rational other) {
        if ((handSized && other.handSized) || fitsCrosswise(other)) {
            return Long.compare(numerator * other.denominator, other.numerator * denominator);
        }
        return numerator()
                .multiply(other.denominator())
                .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Rational other
                && numerator == other.numerator
                && denominator == other.denominator
                && Objects.equals(big, other.big);
    }

    @Override
    public int hashCode() {
        return big == null ? 1_021 * Long.hashCode(denominator) + Long.hashCode(numerator) : big.hashCode();
    }

    /** As a sheet writes it: {@code 3} or {@code -3/2}. */
    @Override
    public String toString() {
        if (big == null) {
            return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
        }
        return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
    }

    private BigFraction toBig() {
        return big == null ? new BigFraction(numerator, denominator) : big;
    }

    private boolean fitsCrosswise(Rational other) {
        return big == null
                && other.big == null
                && fits(numerator, other.denominator)
                && fits(other.numerator, denominator);
    }

    private boolean fitsStraight(Rational other) {
        return big == null
                && other.big == null
                && fits(numerator, other.numerator)
                && fits(denominator, other.denominator);
    }

    /** Whether the product is below 2^62 in size, so that two such products can be added. */
    private static boolean fits(long left, long right) {
        return Long.numberOfLeadingZeros(Math.abs(left)) + Long.numberOfLeadingZeros(Math.abs(right)) >= 66;
    }

    private static long gcd(long first, long second) {
        long larger = first;
        long smaller = second;
        while (smaller != 0) {
            long remainder = larger % smaller;
            larger = smaller;
            smaller = remainder;
        }
        return larger;
    }
}
