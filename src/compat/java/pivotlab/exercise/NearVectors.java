package pivotlab.exercise;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/**
 * Tells a vector with one slip in it from an invented one.
 *
 * @deprecated types are marked through {@code pivotlab.marking}
 */
@Deprecated
public final class NearVectors {
    private NearVectors() {}

    /** The student's numbers, with each rounded one read as the simplest fraction that it stands for. */
    public static Vector meant(List<Numeral> typed, Decimals decimals) {
        return WrittenNumbers.of(typed, decimals).meant();
    }

    /** Whether nothing but coarse rounding keeps the numbers from being right. */
    public static boolean isRough(List<Numeral> typed, Predicate<Vector> valid, Vector known) {
        boolean nearKnown =
                IntStream.range(0, typed.size()).allMatch(i -> Decimals.isRough(typed.get(i), known.get(i)));

        return nearKnown || Decimals.ANY.find(typed, valid, List.of()).isPresent();
    }

    /** Whether one entry differs from the right vector, while another that is not zero agrees. */
    public static boolean differsInOne(Vector typed, Vector right) {
        List<Integer> differing = typed.subtract(right).support();
        return differing.size() == 1
                && !typed.isZero()
                && !right.with(differing.get(0), Rational.ZERO).isZero();
    }

    /**
     * Whether one sign, or one entry that is out by 1, is all that is wrong. This is for an answer with many right
     * values, where almost any vector could be mended by some change to one entry. Entries that are all of one size are
     * the first thing that anyone would guess, so they are never near.
     */
    public static boolean isOneStepOff(Vector typed, Predicate<Vector> valid) {
        long sizes =
                typed.support().stream().map(j -> typed.get(j).abs()).distinct().count();
        if (sizes < 2) {
            return false;
        }
        for (int j = 0; j < typed.size(); j++) {
            Rational entry = typed.get(j);
            for (Rational mended : List.of(entry.negate(), entry.add(Rational.ONE), entry.subtract(Rational.ONE))) {
                if (valid.test(typed.with(j, mended))) {
                    return true;
                }
            }
        }
        return false;
    }
}
