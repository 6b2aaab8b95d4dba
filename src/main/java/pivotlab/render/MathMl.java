package pivotlab.render;

import java.util.List;
import java.util.stream.Collectors;
import pivotlab.syntax.Formula;

/** Sets a formula in MathML Core, which browsers draw with no script and no network. */
final class MathMl {
    private MathMl() {}

    static String of(Formula formula) {
        return element("math", markup(formula));
    }

    private static String markup(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            return atom(atom);
        }
        if (formula instanceof Formula.Fraction fraction) {
            return element("mfrac", markup(fraction.top()) + markup(fraction.bottom()));
        }
        if (formula instanceof Formula.Scripts scripts) {
            String name = scripts.below().isEmpty() ? "msup" : scripts.above().isEmpty() ? "msub" : "msubsup";
            return element(
                    name,
                    markup(scripts.base())
                            + scripts.below().map(MathMl::markup).orElse("")
                            + scripts.above().map(MathMl::markup).orElse(""));
        }
        if (formula instanceof Formula.Table table) {
            // The style sheet draws the brackets, since stretchy ones need a font that the reader may not have.
            String rows = table.rows().stream()
                    .map(row -> element(
                            "mtr",
                            row.stream()
                                    .map(cell -> element("mtd", markup(cell)))
                                    .collect(Collectors.joining())))
                    .collect(Collectors.joining());
            return "<mrow class=\"matrix\">" + element("mtable", rows) + "</mrow>";
        }
        if (formula instanceof Formula.Boxed boxed) {
            return "<mrow class=\"boxed\">" + markup(boxed.inside()) + "</mrow>";
        }
        return row(((Formula.Row) formula).parts());
    }

    private static String row(List<Formula> parts) {
        StringBuilder row = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof Formula.Atom atom
                    && atom.role() == Formula.Role.OPERATOR
                    && Formula.isSign(parts, i)) {
                row.append("<mo lspace=\"0\" rspace=\"0\">")
                        .append(atom.symbol())
                        .append("</mo>");
            } else {
                row.append(markup(parts.get(i)));
            }
        }
        return parts.size() == 1 ? row.toString() : element("mrow", row.toString());
    }

    private static String atom(Formula.Atom atom) {
        String symbol = Output.HTML.escape(atom.symbol());
        return switch (atom.role()) {
            case NUMBER -> element("mn", symbol);
            case NAME -> element("mi", symbol);
            case WORDS -> element("mtext", symbol.replace(' ', '\u00A0'));
            case OPERATOR, RELATION, COMMA -> element("mo", symbol);
            case BRACKET -> "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">" + symbol + "</mo>";
            case SPACE -> "<mspace width=\"" + symbol + "\"></mspace>";
        };
    }

    private static String element(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
