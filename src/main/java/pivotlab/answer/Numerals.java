package pivotlab.answer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Texts;
import pivotlab.syntax.Unreadable;

/** Turns the digits of a number into its exact value. */
final class Numerals {
    private static final int MOST_IN_A_LONG = 18;
    private static final int ROOT_PLACES = 12;

    private Numerals() {}

    /** Digits with at most one point, and perhaps with {@code (6)} or dots after them, times a power of ten. */
    static Numeral of(String text, int exponent) {
        if (exponent == 0 && text.length() <= MOST_IN_A_LONG && Words.isDigits(text)) {
            return Numeral.exact(Rational.of(Long.parseLong(text)));
        }
        if (text.chars().filter(Character::isDigit).count() > Limits.DIGITS) {
            throw new Unreadable(Message.of("reading.too-many-digits", Limits.DIGITS));
        }
        int dots = text.indexOf("..");
        int bracket = text.indexOf('(');
        String digits = text.substring(0, bracket >= 0 ? bracket : dots >= 0 ? dots : text.length());
        if (digits.indexOf('.') != digits.lastIndexOf('.')) {
            throw new Misfit(Message.of("reading.two-decimal-marks", Unreadable.quote(text)));
        }
        BigDecimal decimal = withoutNoise(new BigDecimal("0" + digits)).scaleByPowerOfTen(exponent);
        if (bracket >= 0) {
            String period = text.substring(bracket + 1, text.indexOf(')'));
            BigInteger nines = BigInteger.TEN.pow(period.length()).subtract(BigInteger.ONE);
            Rational tail = Rational.of(new BigInteger(period), nines).multiply(Rational.of(decimal.ulp()));
            return Numeral.exact(Rational.of(decimal).add(tail));
        }
        int places = places(digits) == 0 ? 0 : Math.max(0, decimal.scale());
        return new Numeral(Rational.of(decimal), places, dots >= 0 ? Numeral.Style.CONTINUED : Numeral.Style.PLAIN);
    }

    /** A square root that is no fraction is taken as a long decimal, and so is never an exact answer. */
    static Numeral root(Rational square) {
        Rational whole =
                Rational.of(square.numerator().sqrt(), square.denominator().sqrt());
        if (whole.multiply(whole).equals(square)) {
            return Numeral.exact(whole);
        }
        BigInteger scale = BigInteger.TEN.pow(ROOT_PLACES);
        BigInteger digits = square.numerator()
                .multiply(scale.pow(2))
                .divide(square.denominator())
                .sqrt();
        return new Numeral(Rational.of(digits, scale), ROOT_PLACES, Numeral.Style.PLAIN);
    }

    /** The most decimal places that any number of a phrase has. */
    static int placesIn(Phrase phrase) {
        int most = 0;
        for (int i = 0; i < phrase.size(); i++) {
            if (phrase.get(i).isNumber()) {
                String text = phrase.get(i).text();
                most = Math.max(most, places(phrase.isTightComma(i - 1) ? "." + text : text));
            }
        }
        return most;
    }

    /** Of two ways to write one number, the one that the other rounds; nothing if they differ. */
    static Optional<Numeral> moreExact(Numeral first, Numeral second) {
        if (Decimals.ANY.accepts(second, first.value())) {
            return Optional.of(first);
        }
        return Decimals.ANY.accepts(first, second.value()) ? Optional.of(second) : Optional.empty();
    }

    static String inBrackets(List<Numeral> numerals) {
        return numerals.stream().map(Numeral::toString).collect(Collectors.joining(", ", "(", ")"));
    }

    private static int places(String text) {
        int point = text.indexOf('.');
        int end = point + 1;
        while (point >= 0 && end < text.length() && Texts.isDigit(text.charAt(end))) {
            end++;
        }
        return end - point - 1;
    }

    /** A computer prints 83 as 82.99999999999999: its arithmetic leaves noise in the last of 16 or 17 digits. */
    private static BigDecimal withoutNoise(BigDecimal decimal) {
        boolean isPrinted = decimal.precision() >= 15 && decimal.precision() <= 17 && decimal.scale() >= 10;
        return isPrinted ? decimal.round(new MathContext(13)) : decimal;
    }
}
