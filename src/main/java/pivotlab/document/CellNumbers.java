package pivotlab.document;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** A spreadsheet's numbers, which it stores in binary floating point, as their author meant them. */
final class CellNumbers {
    private static final MathContext RELIABLE = new MathContext(13);
    private static final int PLACES = 12;
    private static final int LONGEST = 40;
    private static final BigInteger LARGEST_DENOMINATOR = BigInteger.valueOf(10_000);

    private CellNumbers() {}

    /** Gives 3 for 2.9999999999999996, 0 for 1.1E-16, 1/3 for 0.33333333333333331, and 0.333 for 0.333. */
    static String text(String stored) {
        if (stored.length() > LONGEST || !stored.matches("-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d{1,2})?")) {
            return stored;
        }
        BigDecimal exact = new BigDecimal(stored);
        if (exact.stripTrailingZeros().scale() <= 0) {
            return exact.toBigInteger().toString();
        }
        BigDecimal rounded = rounded(exact);
        return rounded.scale() < PLACES - 5 || exact.precision() < 14 ? rounded.toPlainString() : fraction(exact);
    }

    /** The first convergent that agrees in every reliable digit, or else the decimal. */
    private static String fraction(BigDecimal value) {
        BigDecimal size = value.abs();
        BigDecimal tolerance = size.max(BigDecimal.ONE).movePointLeft(RELIABLE.getPrecision());
        BigInteger[] rest = {size.unscaledValue(), BigInteger.TEN.pow(size.scale())};
        BigInteger[] top = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] bottom = {BigInteger.ONE, BigInteger.ZERO};
        while (rest[1].signum() != 0) {
            BigInteger[] step = rest[0].divideAndRemainder(rest[1]);
            rest = new BigInteger[] {rest[1], step[1]};
            top = new BigInteger[] {top[1], step[0].multiply(top[1]).add(top[0])};
            bottom = new BigInteger[] {bottom[1], step[0].multiply(bottom[1]).add(bottom[0])};
            if (bottom[1].compareTo(LARGEST_DENOMINATOR) > 0) {
                break;
            }
            BigDecimal near = new BigDecimal(top[1]).divide(new BigDecimal(bottom[1]), MathContext.DECIMAL128);
            if (near.subtract(size).abs().compareTo(tolerance) < 0) {
                return (value.signum() < 0 ? "-" : "") + top[1] + "/" + bottom[1];
            }
        }
        return rounded(value).toPlainString();
    }

    private static BigDecimal rounded(BigDecimal value) {
        return value.round(RELIABLE).setScale(PLACES, RoundingMode.HALF_EVEN).stripTrailingZeros();
    }
}
