package pivotlab.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A formula in the part of TeX that every output can set. docs/templates.md lists that part. */
public sealed interface Formula {
    /** How an atom is set and spaced. */
    enum Role {
        NUMBER,
        NAME,
        WORDS,
        OPERATOR,
        RELATION,
        BRACKET,
        COMMA,
        SPACE
    }

    /** One symbol, with its plain spelling for text. */
    record Atom(Role role, String symbol, String plain) implements Formula {}

    /** Formulas side by side. */
    record Row(List<Formula> parts) implements Formula {}

    /** One formula over another. */
    record Fraction(Formula top, Formula bottom) implements Formula {}

    /** A base with a subscript, a superscript or both. */
    record Scripts(Formula base, Optional<Formula> below, Optional<Formula> above) implements Formula {}

    /** A matrix in square brackets. */
    record Table(List<List<Formula>> rows) implements Formula {}

    /** A formula in a frame, such as a pivot. */
    record Boxed(Formula inside) implements Formula {}

    static Formula parse(String tex) {
        return new FormulaParser(tex).parse();
    }

    /** As a sheet would write it: {@code 3/2 x1 <= 4}. */
    default String text() {
        if (this instanceof Atom atom) {
            return atom.plain();
        }
        if (this instanceof Fraction fraction) {
            return operand(fraction.top()) + "/" + operand(fraction.bottom());
        }
        if (this instanceof Scripts scripts) {
            return scripts.base().text()
                    + scripts.below()
                            .map(below -> below.text().matches("\\d+") ? below.text() : "_" + operand(below))
                            .orElse("")
                    + scripts.above().map(above -> "^" + operand(above)).orElse("");
        }
        if (this instanceof Table table) {
            return table.rows().stream()
                    .map(row -> row.stream().map(Formula::text).collect(Collectors.joining(" ")))
                    .collect(Collectors.joining("; ", "[", "]"));
        }
        return this instanceof Boxed boxed ? "[" + boxed.inside().text() + "]" : rowText(((Row) this).parts());
    }

    /** Whether an operator at this place in a row is a sign, as in {@code = -3}. */
    static boolean isSign(List<Formula> parts, int index) {
        return index == 0
                || (parts.get(index - 1) instanceof Atom before
                        && switch (before.role()) {
                            case OPERATOR, RELATION, COMMA, SPACE -> true;
                            case BRACKET -> "([{".contains(before.symbol());
                            case NUMBER, NAME, WORDS -> false;
                        });
    }

    private static String rowText(List<Formula> parts) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            Formula part = parts.get(i);
            Role role = part instanceof Atom atom ? atom.role() : Role.NAME;
            if (role == Role.RELATION || (role == Role.OPERATOR && !isSign(parts, i))) {
                text.append(' ').append(part.text()).append(' ');
            } else if (role == Role.COMMA) {
                text.append(part.text()).append(' ');
            } else {
                boolean product = role != Role.BRACKET
                        && !isSign(parts, i)
                        && !(parts.get(i - 1) instanceof Atom before && before.role() == Role.BRACKET);
                boolean divided = part instanceof Fraction && (isDivision(parts, i - 1) || isDivision(parts, i + 1));
                text.append(product ? " " : "").append(divided ? "(" + part.text() + ")" : part.text());
            }
        }
        return text.toString().replaceAll(" +", " ").strip();
    }

    private static boolean isDivision(List<Formula> parts, int index) {
        return index >= 0
                && index < parts.size()
                && parts.get(index) instanceof Atom atom
                && atom.symbol().equals("÷");
    }

    private static String operand(Formula formula) {
        String text = formula.text();
        return text.matches("-?[\\w*]+") ? text : "(" + text + ")";
    }
}
