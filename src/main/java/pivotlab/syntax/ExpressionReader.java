package pivotlab.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pivotlab.math.Rational;

/** Reads a linear expression. Products and quotients go left to right, so {@code 3/4x1} is three quarters of x1. */
final class ExpressionReader {
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");

    private final String text;
    private final Names names;
    private final List<Token> tokens;
    private int position;
    private int depth;

    private ExpressionReader(String text, Names names) {
        this.text = text;
        this.names = names;
        this.tokens = Lexer.tokens(text, names);
    }

    static LinearForm read(String text, Names names) {
        Optional<LinearForm> plain = PlainForms.sum(text, names);
        return plain.isPresent() ? plain.get() : readAny(text, names);
    }

    static LinearForm readAny(String text, Names names) {
        ExpressionReader reader = new ExpressionReader(text, names);
        LinearForm form = reader.sum();
        if (!reader.peek().text().isEmpty()) {
            throw reader.unexpected();
        }
        return form;
    }

    static Numeral number(String text) {
        return read(text, Names.of(List.of())).constant();
    }

    private LinearForm sum() {
        LinearForm total = product();
        while (true) {
            if (accept("+")) {
                total = total.add(product());
            } else if (accept("-")) {
                total = total.subtract(product());
            } else {
                return total;
            }
        }
    }

    private LinearForm product() {
        LinearForm result = signed(true);
        while (true) {
            if (accept("*")) {
                result = multiply(result, signed(false));
            } else if (accept("/")) {
                result = divide(result, signed(false));
            } else if (peek() instanceof Token.Name || CLOSERS.containsKey(peek().text())) {
                Token next = peek();
                LinearForm factor = power(false);
                // "7/3 (2.33)" is a gloss, or two numbers: anything but a product.
                if (next.spaced() && result.isConstant() && factor.isConstant()) {
                    throw fault("two numbers stand side by side; put a sign or a comma between them");
                }
                result = multiply(result, factor);
            } else {
                return result;
            }
        }
    }

    private LinearForm signed(boolean mayBeMixed) {
        boolean negative = false;
        while (peek().text().equals("-") || peek().text().equals("+")) {
            negative ^= tokens.get(position++).text().equals("-");
        }
        LinearForm value = power(mayBeMixed);
        return negative ? value.scale(Numeral.ONE.negate()) : value;
    }

    private LinearForm power(boolean mayBeMixed) {
        LinearForm base = atom(mayBeMixed);
        if (accept("%")) {
            Numeral share = base.constant();
            Rational value = share.value().divide(Rational.of(100));
            return base.isConstant()
                    ? LinearForm.of(new Numeral(value, share.places() + 2, share.style()))
                    : base.divide(Rational.of(100));
        }
        if (!accept("^")) {
            return base;
        }
        boolean negative = accept("-");
        LinearForm exponent = atom(false);
        Rational times = negative
                ? exponent.constant().value().negate()
                : exponent.constant().value();
        if (!base.isConstant() || !exponent.isConstant() || !times.isInteger()) {
            throw fault("only a number can have a power, and only a whole one");
        }
        if (Rational.of(Limits.EXPONENT).isLessThan(times.abs())) {
            throw new Unreadable("an exponent is larger than " + Limits.EXPONENT);
        }
        LinearForm result = LinearForm.of(Numeral.ONE);
        for (int i = times.abs().numerator().intValue(); i > 0; i--) {
            result = times.signum() < 0 ? divide(result, base) : multiply(result, base);
        }
        return result;
    }

    private LinearForm atom(boolean mayBeMixed) {
        Token token = peek();
        if (token instanceof Token.Digits digits) {
            position++;
            Numeral value = digits.numeral();
            return LinearForm.of(mayBeMixed && digits.isWhole() ? value.add(properFraction(value)) : value);
        }
        if (token instanceof Token.Name name) {
            position++;
            return LinearForm.of(names.resolve(name.text()));
        }
        String closer = CLOSERS.get(token.text());
        if (closer == null) {
            throw unexpected();
        }
        if (++depth > Limits.NESTING) {
            throw new Unreadable("brackets are nested more than " + Limits.NESTING + " deep");
        }
        position++;
        LinearForm inside = sum();
        if (!accept(closer)) {
            throw peek().text().isEmpty() ? fault("a `" + closer + "` is missing") : unexpected();
        }
        depth--;
        return inside;
    }

    /** The second half of a mixed number such as {@code 2 1/3}, or zero if none follows. */
    private Numeral properFraction(Numeral whole) {
        if (!whole.value().isZero()
                && peek() instanceof Token.Digits top
                && tokens.get(position + 1).text().equals("/")
                && tokens.get(position + 2) instanceof Token.Digits bottom
                && top.isWhole()
                && bottom.isWhole()
                && top.numeral().value().isLessThan(bottom.numeral().value())) {
            position += 3;
            return Numeral.exact(top.numeral().value().divide(bottom.numeral().value()));
        }
        return Numeral.ZERO;
    }

    private LinearForm multiply(LinearForm left, LinearForm right) {
        if (!left.isConstant() && !right.isConstant()) {
            throw fault("two variables are multiplied; is a `+` or `-` missing between them?");
        }
        return left.isConstant() ? right.scale(left.constant()) : left.scale(right.constant());
    }

    private LinearForm divide(LinearForm left, LinearForm right) {
        if (!right.isConstant()) {
            throw fault("dividing by a variable is not linear");
        }
        if (right.constant().value().isZero()) {
            throw fault("it divides by zero");
        }
        return left.divide(right.constant().value());
    }

    private Token peek() {
        return tokens.get(position);
    }

    private boolean accept(String symbol) {
        boolean found = peek().text().equals(symbol);
        position += found ? 1 : 0;
        return found;
    }

    private Unreadable unexpected() {
        if (text.isBlank()) {
            return new Unreadable("a number is missing");
        }
        if (peek().text().isEmpty()) {
            return fault("it stops short; a number is missing at the end");
        }
        if (peek().text().equals("|")) {
            return fault("an absolute value is not linear; write two inequalities instead");
        }
        if (peek() instanceof Token.Digits) {
            return fault("a sign is missing before " + Unreadable.quote(peek().text()));
        }
        return fault(Unreadable.quote(peek().text()) + " is out of place");
    }

    private Unreadable fault(String cause) {
        return new Unreadable("cannot read " + Unreadable.quote(text) + ": " + cause);
    }
}
