package pivotlab.syntax;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.math.Rational;

/** Reads one number, which may come with a name and its working: {@code z = 4*2 + 5*3 = 23}. */
public final class NumberReader {
    private static final Pattern EQUALS = Pattern.compile("(?i)[=~]++|\\b(?:approx(?:imately|\\.)?|about)");
    private static final Pattern LABEL =
            Pattern.compile("(?:\\p{L}|\\|[^\\dzZ|]\\*?\\|$|\\d*+\\s*+\\*?\\s*+[a-df-zA-DF-Z])[^\\n]*");
    private static final Pattern GLOSS = Pattern.compile("(?<=[\\d)]) +\\(([=~ ]*+-?[\\d.,/]++)\\)$");
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?<=[\\d)]) +(?:pivot|step|iteration|unit|euro|dollar)s?$");
    private static final Pattern AGAINST_ZERO = Pattern.compile("([^<>]*[\\d)])\\s*+([<>])(=?)\\s*+0");
    private static final Pattern PLACES = Pattern.compile("[.,](\\d++)");

    /** Working with shorter decimals is taken at its word. */
    private static final int ROUNDED_PLACES = 3;

    /** How far rounded working may drift: in units of its last place, for each unit of its result. */
    private static final int DRIFT = 3;

    private NumberReader() {}

    public static Numeral read(Passage passage) {
        return read(passage.text());
    }

    static Numeral read(String typed) {
        Optional<Numeral> plain = PlainForms.number(typed);
        return plain.isPresent() ? plain.get() : readAny(typed);
    }

    static Numeral readAny(String typed) {
        String text = UNIT.matcher(Remarks.strip(typed)).replaceFirst("");
        Matcher compared = AGAINST_ZERO.matcher(text);
        if (!compared.matches()) {
            return chain(text);
        }
        Numeral value = chain(compared.group(1));
        int sign = value.value().signum();
        boolean holds = sign == 0
                ? !compared.group(3).isEmpty()
                : (sign < 0) == compared.group(2).equals("<");
        if (!holds) {
            throw new Unreadable(
                    Unreadable.quote(text) + " is not true, so its sign is in doubt; give the number alone");
        }
        return value;
    }

    private static Numeral chain(String typed) {
        String text = GLOSS.matcher(typed)
                .replaceFirst("=$1")
                .replaceFirst("^([-+]?),(?=\\d)", "$1\\0,")
                .replaceFirst("(?<=\\d) and (?=\\d++/)", " ")
                .replaceFirst("(?<=\\d) ?[xX] ?(?=10\\^)", "*");
        if (text.contains("\n") && !text.contains("=") && !Brackets.isEnclosed(text)) {
            throw new Unreadable("one number is expected, but " + Unreadable.quote(text) + " runs over several lines");
        }
        List<String> sides = EQUALS.splitAsStream(text)
                .map(String::strip)
                .filter(side -> !side.isEmpty())
                .toList();
        int first = 0;
        while (first < sides.size() - 1 && LABEL.matcher(sides.get(first)).matches()) {
            first++;
        }
        String working = sides.isEmpty() ? "" : sides.get(first);
        Numeral result = worked(working);
        for (String side : sides.subList(Math.min(first + 1, sides.size()), sides.size())) {
            Numeral next = worked(side);
            result = driftsTo(working, result, next) ? next : moreExact(result, next);
            working = side;
        }
        return result;
    }

    /** Arithmetic on decimals gives a decimal, just as if that had been typed. */
    private static Numeral worked(String text) {
        Numeral result = ExpressionReader.number(text);
        int places = placesIn(text);
        boolean fits =
                Rational.of(result.value().toDecimal(places, RoundingMode.DOWN)).equals(result.value());
        return result.places() == 0 && fits ? new Numeral(result.value(), places, result.style()) : result;
    }

    /** Whether working with rounded numbers explains a small gap to the stated result: 3 * 0.333 = 1. */
    private static boolean driftsTo(String working, Numeral result, Numeral stated) {
        int places = placesIn(working);
        if (places < ROUNDED_PLACES || !working.matches("(?s).*[\\d)]\\s*[-+*/(].*")) {
            return false;
        }
        Rational unit = Rational.of(BigInteger.valueOf(DRIFT), BigInteger.TEN.pow(places));
        Rational drift = unit.multiply(result.value().abs().add(Rational.ONE));
        boolean coarser = stated.places() < places && Decimals.ANY.accepts(stated, result.value());
        return !coarser
                && !drift.isLessThan(result.value().subtract(stated.value()).abs());
    }

    private static int placesIn(String text) {
        return PLACES.matcher(text)
                .results()
                .mapToInt(digits -> digits.group(1).length())
                .max()
                .orElse(0);
    }

    static Numeral moreExact(Numeral first, Numeral second) {
        if (Decimals.ANY.accepts(second, first.value())) {
            return first;
        }
        if (Decimals.ANY.accepts(first, second.value())) {
            return second;
        }
        throw new Unreadable("it could be " + first + " or " + second + ", which are not equal; give one value");
    }
}
