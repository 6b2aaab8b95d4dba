package pivotlab.render.typeset;

import java.util.List;
import pivotlab.render.Output;
import pivotlab.syntax.Formula;

/** Sets a formula in MathML Core, which browsers draw with no script and no network. */
final class MathMl {
    private final StringBuilder markup = new StringBuilder();

    private MathMl() {}

    static String of(Formula formula) {
        MathMl writer = new MathMl();
        writer.element("math", formula);
        return writer.markup.toString();
    }

    private void write(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            atom(atom);
        } else if (formula instanceof Formula.Row row) {
            row(row.parts());
        } else if (formula instanceof Formula.Fraction fraction) {
            element("mfrac", fraction.top(), fraction.bottom());
        } else if (formula instanceof Formula.Scripts scripts) {
            scripts(scripts);
        } else if (formula instanceof Formula.Table table) {
            table(table);
        } else if (formula instanceof Formula.Boxed boxed) {
            markup.append("<mrow class=\"boxed\">");
            write(boxed.inside());
            markup.append("</mrow>");
        }
    }

    private void scripts(Formula.Scripts scripts) {
        if (scripts.below().isEmpty()) {
            element("msup", scripts.base(), scripts.above().orElseThrow());
        } else if (scripts.above().isEmpty()) {
            element("msub", scripts.base(), scripts.below().get());
        } else {
            element(
                    "msubsup",
                    scripts.base(),
                    scripts.below().get(),
                    scripts.above().get());
        }
    }

    /** The style sheet draws the brackets, since stretchy ones need a font that the reader may not have. */
    private void table(Formula.Table table) {
        markup.append("<mrow class=\"matrix\"><mtable>");
        for (List<Formula> row : table.rows()) {
            markup.append("<mtr>");
            row.forEach(cell -> element("mtd", cell));
            markup.append("</mtr>");
        }
        markup.append("</mtable></mrow>");
    }

    private void row(List<Formula> parts) {
        markup.append(parts.size() == 1 ? "" : "<mrow>");
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof Formula.Atom atom
                    && atom.role() == Formula.Role.OPERATOR
                    && Formula.isSign(parts, i)) {
                token("<mo lspace=\"0\" rspace=\"0\">", atom.symbol(), "</mo>");
            } else {
                write(parts.get(i));
            }
        }
        markup.append(parts.size() == 1 ? "" : "</mrow>");
    }

    private void atom(Formula.Atom atom) {
        String symbol = atom.symbol();
        switch (atom.role()) {
            case NUMBER -> token("<mn>", symbol, "</mn>");
            case NAME -> token("<mi>", symbol, "</mi>");
            case WORDS -> token("<mtext>", symbol.replace(' ', '\u00A0'), "</mtext>");
            case OPERATOR, RELATION, COMMA -> token("<mo>", symbol, "</mo>");
            case BRACKET -> token("<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">", symbol, "</mo>");
            case SPACE -> token("<mspace width=\"", symbol, "\"></mspace>");
        }
    }

    /** Symbols go by their numbers, since Java copies and encodes a page that is all ASCII several times as fast. */
    private void token(String before, String symbol, String after) {
        markup.append(before);
        String escaped = Output.HTML.escape(symbol);
        for (int i = 0; i < escaped.length(); i = escaped.offsetByCodePoints(i, 1)) {
            int code = escaped.codePointAt(i);
            if (code <= '~') {
                markup.append((char) code);
            } else {
                markup.append("&#").append(code).append(';');
            }
        }
        markup.append(after);
    }

    private void element(String name, Formula... children) {
        markup.append('<').append(name).append('>');
        for (Formula child : children) {
            write(child);
        }
        markup.append("</").append(name).append('>');
    }
}
