package pivotlab.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.math.Rational;

/** Splits a formula into tokens. A comma between digits is a decimal mark here: lists are split beforehand. */
final class Lexer {
    private static final Pattern NUMBER = Pattern.compile("(?<whole>\\d*+)"
            + "(?:(?<mark>\\.(?!\\.)|(?<=\\d),(?=\\d))(?<places>\\d*+)(?:\\((?<period>\\d++)\\)|(?<dots>\\.{2,}+))?)?");
    private static final Pattern EXPONENT = Pattern.compile("[eE]([+-]?)(\\d++)");
    private static final Pattern THOUSANDS =
            Pattern.compile("[1-9]\\d{0,2}(?:(?:,\\d{3}){2,20}|,\\d{3}(?=\\.\\d))(?:\\.\\d++)?(?![\\d,])");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*+'*+");

    private final String text;
    private final Names names;
    private int position;

    private Lexer(String text, Names names) {
        this.text = text;
        this.names = names;
    }

    /** The tokens, then an empty symbol. */
    static List<Token> tokens(String text, Names names) {
        Lexer lexer = new Lexer(text, names);
        List<Token> tokens = new ArrayList<>();
        Token token;
        do {
            token = lexer.next();
            tokens.add(token);
        } while (!token.text().isEmpty());
        return tokens;
    }

    private Token next() {
        int from = position;
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        boolean spaced = position > from;
        int start = position;
        if (position == text.length()) {
            return new Token.Symbol("", spaced);
        }
        if (isDigit(position) || (text.charAt(position) == '.' && isDigit(position + 1))) {
            Numeral numeral = number();
            return new Token.Digits(text.substring(start, position), spaced, numeral);
        }
        Matcher name = at(NAME);
        if (name.lookingAt()) {
            position = name.end();
            return new Token.Name(name.group(), spaced);
        }
        position += Character.charCount(text.codePointAt(position));
        return new Token.Symbol(text.substring(start, position), spaced);
    }

    private Numeral number() {
        Matcher grouped = at(THOUSANDS);
        if (grouped.lookingAt() && grouped.group().length() <= Limits.DIGITS) {
            position = grouped.end();
            BigDecimal value = new BigDecimal(grouped.group().replace(",", ""));
            return new Numeral(Rational.of(value), value.scale(), Numeral.Style.PLAIN);
        }
        Matcher number = at(NUMBER);
        if (!number.lookingAt()
                || number.group().chars().filter(Character::isDigit).count() > Limits.DIGITS) {
            throw new Unreadable("a number has more than " + Limits.DIGITS + " digits");
        }
        position = number.end();
        String whole = number.group("whole");
        String places = Objects.requireNonNullElse(number.group("places"), "");
        BigDecimal decimal = new BigDecimal("0" + whole + "." + places).scaleByPowerOfTen(exponent());
        String period = number.group("period");
        if (period != null) {
            BigInteger nines = BigInteger.TEN.pow(period.length()).subtract(BigInteger.ONE);
            Rational tail = Rational.of(new BigInteger(period), nines).multiply(Rational.of(decimal.ulp()));
            return Numeral.exact(Rational.of(decimal).add(tail));
        }
        Numeral.Style style = number.group("dots") == null ? Numeral.Style.PLAIN : Numeral.Style.CONTINUED;
        if (",".equals(number.group("mark"))
                && number.group().matches("[1-9]\\d{0,2},\\d{3}")
                && places.endsWith("00")) {
            throw new Unreadable(Unreadable.quote(number.group()) + " could be "
                    + decimal.stripTrailingZeros().toPlainString() + " or " + whole + places
                    + "; write it with a point, or with no comma");
        }
        return new Numeral(Rational.of(decimal), places.isEmpty() ? 0 : Math.max(0, decimal.scale()), style);
    }

    private int exponent() {
        Matcher exponent = at(EXPONENT);
        if (!exponent.lookingAt() || names.isVariable(exponent.group(1).isEmpty() ? exponent.group() : "e")) {
            return 0;
        }
        if (new BigInteger(exponent.group(2)).compareTo(BigInteger.valueOf(Limits.EXPONENT)) > 0) {
            throw new Unreadable("an exponent is larger than " + Limits.EXPONENT);
        }
        position = exponent.end();
        return Integer.parseInt(exponent.group(1) + exponent.group(2));
    }

    private Matcher at(Pattern pattern) {
        return pattern.matcher(text).region(position, text.length());
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }
}
