package pivotlab.marking;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pivotlab.exercise.Mistake;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/**
 * A number or a vector as written, and the one rule for when numbers are near.
 *
 * @param place names an entry within a sentence, from its position
 */
public record WrittenNumbers(List<Numeral> numerals, Decimals decimals, IntFunction<Message> place)
        implements Written<Vector> {

    /** Entries that are known by their positions. */
    public static WrittenNumbers of(List<Numeral> numerals, Decimals decimals) {
        return new WrittenNumbers(numerals, decimals, i -> Message.of("shared.entry", i + 1));
    }

    /** Entries that are known by their variables, nodes or other names. */
    public static WrittenNumbers of(List<Numeral> numerals, Decimals decimals, List<?> names) {
        return new WrittenNumbers(numerals, decimals, i -> Message.of("shared.entry-for", names.get(i)));
    }

    public static Written<Rational> of(Numeral numeral, Decimals decimals) {
        return of(List.of(numeral), decimals).as(one -> one.get(0), number -> Optional.of(Vector.of(number)));
    }

    @Override
    public Optional<Vector> find(Predicate<Vector> test, List<Vector> known) {
        return decimals.find(numerals, test, known);
    }

    @Override
    public Vector meant() {
        return Vector.of(numerals.size(), i -> decimals.simplest(numerals.get(i)));
    }

    @Override
    public Optional<Vector> findRoughly(Predicate<Vector> test, List<Vector> known) {
        return known.stream()
                .filter(value -> value.size() == numerals.size()
                        && misses(value, Decimals::isRough).isEmpty())
                .filter(test)
                .findFirst()
                .or(() -> Decimals.ANY.find(numerals, test, known));
    }

    @Override
    public boolean isTrivial() {
        return isTrivial(meant()) && areZerosAndOnes(meant());
    }

    /** A slip can turn (1, 2) into (2, 2), but so can a guess. */
    @Override
    public boolean isDoubtful() {
        return isTrivial(meant());
    }

    /** One whole number all the way along. A draw with such an answer could be guessed. */
    public static boolean isTrivial(Vector numbers) {
        return numbers.size() > 1 && numbers.get(0).isInteger() && numbers.all(numbers.get(0)::equals);
    }

    @Override
    public boolean isEasyToHit() {
        return numerals.size() == 1 && areSmall(meant());
    }

    /** Whether all are whole numbers of one digit, as a guesser's are. */
    public static boolean areSmall(Vector numbers) {
        return numbers.all(number -> number.isInteger() && number.abs().isLessThan(Rational.of(10)));
    }

    @Override
    public Optional<Slip<Vector>> slipFrom(Vector right, boolean worked) {
        if (right.size() != numerals.size()) {
            return Optional.empty();
        }
        List<Integer> wrong = misses(right, decimals::accepts);
        Vector meant = meant();
        Vector own = Vector.of(right.size(), i -> wrong.contains(i) ? meant.get(i) : right.get(i));
        return faultIn(own, right, wrong, worked).map(fault -> new Slip<>(fault.asSlip(), own));
    }

    private Optional<Fault> faultIn(Vector own, Vector right, List<Integer> wrong, boolean worked) {
        boolean onlySigns =
                wrong.stream().allMatch(i -> own.get(i).equals(right.get(i).negate()));
        if (right.size() == 1) {
            return faultInNumber(own.get(0), right.get(0), worked);
        }
        Message places = Message.places(wrong.stream().map(place::apply).toList());
        boolean allReversed = wrong.size() > 1 && own.equals(right.negate());
        if (onlySigns && (wrong.size() == 1 || allReversed || !areZerosAndOnes(right))) {
            return Optional.of(
                    allReversed
                            ? Fault.of(Mistake.SIGN, "shared.every-sign")
                            : Fault.of(Mistake.SIGN, "shared.sign-in", places));
        }
        // Zeros that were due anyway are little sign of work.
        long agreeing = right.support().stream().filter(i -> !wrong.contains(i)).count();
        boolean isOneOff = wrong.size() == 1 && (agreeing > 0 || worked || right.size() > 2);
        if (wrong.size() == 2 && !areZerosAndOnes(right) && areExchanged(own, right, wrong)) {
            return Optional.of(Fault.of(
                    Mistake.SWAPPED, "shared.exchanged", place.apply(wrong.get(0)), place.apply(wrong.get(1))));
        }
        if (isOneOff || agreeing > wrong.size()) {
            return Optional.of(Fault.of(Mistake.ARITHMETIC, "shared.arithmetic-in", places));
        }
        return !areZerosAndOnes(right) && sorted(own).equals(sorted(right))
                ? Optional.of(Fault.of(Mistake.SWAPPED, "shared.out-of-order"))
                : Optional.empty();
    }

    /** A lone number shows no work of its own, so it is near only after right work. A 0 or a 1 may be a guess. */
    private static Optional<Fault> faultInNumber(Rational own, Rational right, boolean worked) {
        if (own.equals(right.negate())) {
            return Optional.of(Fault.of(Mistake.SIGN, "shared.sign"));
        }
        boolean isGuess = (own.isZero() || own.equals(Rational.ONE))
                && Rational.ONE.isLessThan(own.subtract(right).abs());
        return worked && !isGuess ? Optional.of(Fault.of(Mistake.ARITHMETIC, "shared.arithmetic")) : Optional.empty();
    }

    /** Whether there is nothing but zeros and ones, of either sign. Such numbers are right by chance too easily. */
    public static boolean areZerosAndOnes(Vector numbers) {
        return numbers.all(entry -> entry.isZero() || entry.abs().equals(Rational.ONE));
    }

    private static boolean areExchanged(Vector own, Vector right, List<Integer> two) {
        return own.get(two.get(0)).equals(right.get(two.get(1)))
                && own.get(two.get(1)).equals(right.get(two.get(0)));
    }

    private static List<Rational> sorted(Vector vector) {
        return vector.entries().stream().sorted().toList();
    }

    private List<Integer> misses(Vector right, BiPredicate<Numeral, Rational> agrees) {
        return IntStream.range(0, right.size())
                .filter(i -> !agrees.test(numerals.get(i), right.get(i)))
                .boxed()
                .toList();
    }
}
