package pivotlab.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;

/**
 * Short cuts for what nearly every answer is made of: whole numbers, fractions, and variables such as x1, with nothing
 * to forgive. Each declines any other text, and otherwise agrees with the reader that it spares; PlainFormsTest checks
 * this.
 */
final class PlainForms {
    private static final int MOST_DIGITS = 9;

    private final String text;
    private int position;

    private PlainForms(String text) {
        this.text = text;
    }

    /** {@code -3/2}. */
    static Optional<Numeral> number(String text) {
        PlainForms scanner = new PlainForms(text);
        Rational value = scanner.signed();
        return value != null && scanner.isAtEnd() ? Optional.of(Numeral.exact(value)) : Optional.empty();
    }

    /** {@code (2, -3/2)}. */
    static Optional<List<Numeral>> tuple(String text) {
        PlainForms scanner = new PlainForms(text);
        List<Numeral> numerals = new ArrayList<>();
        while (scanner.accept(numerals.isEmpty() ? "(" : ", ")) {
            Rational value = scanner.signed();
            if (value == null) {
                return Optional.empty();
            }
            numerals.add(Numeral.exact(value));
        }
        boolean whole = numerals.size() > 1 && scanner.accept(")") && scanner.isAtEnd();
        return whole ? Optional.of(List.copyOf(numerals)) : Optional.empty();
    }

    /** {@code 1 0 -1/2 | 4}, as so many cells as it has numbers. */
    static Optional<List<Numeral>> row(String text) {
        PlainForms scanner = new PlainForms(text);
        List<Numeral> numerals = new ArrayList<>();
        do {
            Rational value = scanner.signed();
            if (value == null) {
                return Optional.empty();
            }
            numerals.add(Numeral.exact(value));
        } while (scanner.skipGap());
        return scanner.isAtEnd() ? Optional.of(List.copyOf(numerals)) : Optional.empty();
    }

    /** {@code 20 + 3/2 x1 - w2}. It brings no new variable into the names unless it reads the whole text. */
    static Optional<LinearForm> sum(String text, Names names) {
        PlainForms scanner = new PlainForms(text);
        List<String> variables = new ArrayList<>();
        List<Rational> coefficients = new ArrayList<>();
        Rational constant = Rational.ZERO;
        do {
            scanner.skipSpaces();
            boolean negative = scanner.accept("-");
            boolean signed = negative || scanner.accept("+");
            scanner.skipSpaces();
            boolean counted = scanner.isAtDigit();
            Rational size = counted ? scanner.unsigned() : Rational.ONE;
            scanner.skipSpaces();
            String variable = scanner.variable();
            if (size == null || (variable.isEmpty() && !counted) || (signed && scanner.isAtDigit())) {
                return Optional.empty();
            }
            if (variable.isEmpty()) {
                constant = negative ? constant.subtract(size) : constant.add(size);
            } else {
                variables.add(variable);
                coefficients.add(negative ? size.negate() : size);
            }
            scanner.skipSpaces();
        } while (scanner.isAt('+') || scanner.isAt('-'));
        return scanner.isAtEnd() ? Optional.of(form(variables, coefficients, constant, names)) : Optional.empty();
    }

    private static LinearForm form(
            List<String> variables, List<Rational> coefficients, Rational constant, Names names) {
        Map<Variable, Numeral> terms = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            terms.merge(names.resolve(variables.get(i)), Numeral.exact(coefficients.get(i)), Numeral::add);
        }
        return new LinearForm(terms, Numeral.exact(constant));
    }

    /** Whether a line is one whole objective, constraint or equation, with no word but a leading max or min. */
    static boolean isStatement(String text) {
        PlainForms scanner = new PlainForms(text);
        boolean complete = scanner.accept("max ") || scanner.accept("min ");
        if (scanner.isAt('=') || scanner.isAt('<') || scanner.isAt('>') || scanner.isAt(',') || text.startsWith("- ")) {
            return false;
        }
        boolean endsInTerm = false;
        while (!scanner.isAtEnd()) {
            endsInTerm = scanner.isAtDigit()
                    ? scanner.unsigned() != null
                    : !scanner.variable().isEmpty();
            if (endsInTerm) {
                continue;
            }
            if (scanner.accept("=") || scanner.accept("<=") || scanner.accept(">=")) {
                complete = true;
            } else if (!scanner.accept(" ") && !scanner.accept("+") && !scanner.accept("-")) {
                if (complete || !scanner.accept(", ")) {
                    return false;
                }
            }
        }
        return complete && endsInTerm;
    }

    private @Nullable Rational signed() {
        boolean negative = accept("-");
        Rational size = unsigned();
        return size != null && negative ? size.negate() : size;
    }

    private @Nullable Rational unsigned() {
        long top = whole();
        long bottom = accept("/") ? whole() : 1;
        return top < 0 || bottom <= 0 ? null : Rational.of(top, bottom);
    }

    /** -1 if there is none, or it is long. */
    private long whole() {
        int start = position;
        long value = 0;
        while (isAtDigit()) {
            value = 10 * value + text.charAt(position++) - '0';
        }
        return position == start || position - start > MOST_DIGITS ? -1 : value;
    }

    /** A letter and its digits, or nothing. The letter e may be an exponent's, and i, j and k may be indices. */
    private String variable() {
        if (!isLetter(position) || "eijk".indexOf(text.charAt(position)) >= 0) {
            return "";
        }
        int end = position + 1;
        while (isDigit(end)) {
            end++;
        }
        if (isLetter(end)) {
            return "";
        }
        String name = text.substring(position, end);
        position = end;
        return name;
    }

    /** Spaces, perhaps round a bar. */
    private boolean skipGap() {
        int start = position;
        skipSpaces();
        if (position > start && accept("| ")) {
            skipSpaces();
        }
        return position > start;
    }

    private void skipSpaces() {
        while (isAt(' ')) {
            position++;
        }
    }

    private boolean accept(String symbol) {
        boolean found = isAt(symbol.charAt(0)) && (symbol.length() == 1 || text.startsWith(symbol, position));
        position += found ? symbol.length() : 0;
        return found;
    }

    private boolean isAtEnd() {
        return position == text.length();
    }

    private boolean isAt(char character) {
        return peek(position) == character;
    }

    private boolean isAtDigit() {
        return isDigit(position);
    }

    private boolean isDigit(int index) {
        char character = peek(index);
        return character >= '0' && character <= '9';
    }

    private boolean isLetter(int index) {
        char character = peek(index);
        return character >= 'a' && character <= 'z';
    }

    private char peek(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }
}
