package pivotlab.syntax;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * The course's rule on rounding: a decimal is read exactly, and with enough places it also stands for a value that it
 * rounds or truncates.
 */
public record Decimals(int leastPlaces) {
    public static final Decimals USUAL = new Decimals(3);
    public static final Decimals EXACT = new Decimals(Integer.MAX_VALUE);

    /** Any rounding at all: what passes only under this rule is the mistake called "rounded". */
    public static final Decimals ANY = new Decimals(1);

    private static final int MOST_MIXED = 6;
    private static final int NOISE_PLACES = 8;

    /** Reads the setting {@code decimals}: a number of places, or {@code exact}. */
    public static Decimals read(Field field) {
        if (field.text().equalsIgnoreCase("exact")) {
            return EXACT;
        }
        if (!field.text().matches("[1-9]|1\\d")) {
            throw field.error("`decimals` is the places that a rounded decimal needs, 1 to 19, or `exact`");
        }
        return new Decimals(Integer.parseInt(field.text()));
    }

    public Node toNode() {
        return equals(EXACT) ? Node.of("exact") : Node.of(leastPlaces);
    }

    public boolean accepts(Numeral numeral, Rational truth) {
        if (numeral.value().equals(truth)) {
            return true;
        }
        if (numeral.places() == 0 || numeral.places() > Limits.DIGITS) {
            return false;
        }
        if (numeral.places() < leastPlaces) {
            return numeral.style() == Numeral.Style.CONTINUED
                    && recurring(numeral).contains(truth);
        }
        return Stream.of(RoundingMode.HALF_UP, RoundingMode.DOWN)
                .anyMatch(mode ->
                        Rational.of(truth.toDecimal(numeral.places(), mode)).equals(numeral.value()));
    }

    public boolean accepts(List<Numeral> numerals, Vector truth) {
        boolean accepted = numerals.size() == truth.size();
        for (int i = 0; accepted && i < truth.size(); i++) {
            accepted = accepts(numerals.get(i), truth.get(i));
        }
        return accepted;
    }

    /** The simplest fraction that a numeral stands for. */
    public Rational simplest(Numeral numeral) {
        if (numeral.places() == 0 || numeral.value().isZero()) {
            return numeral.value();
        }
        if (numeral.places() < leastPlaces) {
            return numeral.style() == Numeral.Style.CONTINUED
                    ? recurring(numeral).get(0)
                    : numeral.value();
        }
        Rational size = numeral.value().abs();
        Rational unit = unit(numeral);
        Rational lowest = size.subtract(unit.multiply(Rational.HALF));
        Rational inside = Rational.simplestBetween(lowest, size.add(unit));
        Rational simplest = lowest.denominator().compareTo(inside.denominator()) < 0 ? lowest : inside;
        return numeral.value().signum() < 0 ? simplest.negate() : simplest;
    }

    /**
     * A reading of the numerals that passes a test. Each is read exactly, or as the simplest fraction that it stands
     * for; a solution that the marker knows counts too if they round it.
     */
    public Optional<Vector> find(List<Numeral> numerals, Predicate<Vector> valid, List<Vector> known) {
        Vector exact = Numeral.values(numerals);
        if (valid.test(exact)) {
            return Optional.of(exact);
        }
        Vector simplest = Vector.of(numerals.size(), i -> simplest(numerals.get(i)));
        Set<Vector> readings = new LinkedHashSet<>(List.of(exact, simplest));
        known.stream().filter(solution -> accepts(numerals, solution)).forEach(readings::add);
        List<Integer> doubtful = simplest.subtract(exact).support();
        if (doubtful.size() <= MOST_MIXED) {
            for (int position : doubtful) {
                List.copyOf(readings).forEach(reading -> readings.add(reading.with(position, simplest.get(position))));
            }
        }
        return readings.stream().skip(1).filter(valid).findFirst();
    }

    /** Whether a decimal is off by no more than rounding, too early or too coarse, would explain. */
    public static boolean isRough(Numeral numeral, Rational truth) {
        Rational drift = unit(numeral).multiply(Rational.of(3));
        boolean drifted =
                numeral.places() >= 2 && numeral.value().subtract(truth).abs().compareTo(drift) <= 0;
        // What floating point leaves behind, as in 23.000000000000004.
        boolean noise = numeral.places() > NOISE_PLACES
                && Rational.of(numeral.value().toDecimal(NOISE_PLACES, RoundingMode.HALF_UP))
                        .equals(Rational.of(truth.toDecimal(NOISE_PLACES, RoundingMode.HALF_UP)));
        return drifted || noise || ANY.accepts(numeral, truth);
    }

    /** What to do instead of rounding too coarsely. */
    public String advice() {
        return equals(EXACT)
                ? "Write exact fractions."
                : "Work in fractions, and round only the final figure, to at least " + leastPlaces + " places.";
    }

    private static Rational unit(Numeral numeral) {
        return Rational.of(BigInteger.ONE, BigInteger.TEN.pow(numeral.places()));
    }

    /** The values of a decimal whose last digits recur: the last alone, or a block that it shows twice. */
    private static List<Rational> recurring(Numeral numeral) {
        BigInteger digits = numeral.value().divide(unit(numeral)).numerator();
        List<Rational> values = new ArrayList<>();
        for (int period = 1; period == 1 || 2 * period <= numeral.places(); period++) {
            BigInteger shift = BigInteger.TEN.pow(period);
            BigInteger block = digits.remainder(shift);
            if (period == 1 || digits.divide(shift).remainder(shift).equals(block)) {
                values.add(numeral.value()
                        .add(Rational.of(block, shift.subtract(BigInteger.ONE)).multiply(unit(numeral))));
            }
        }
        return values;
    }
}
