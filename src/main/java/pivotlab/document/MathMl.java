package pivotlab.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** MathML as LaTeX. Web pages and OpenDocument's formula objects both hold it. */
final class MathMl {
    private static final Set<String> OPENING = Set.of("(", "[", "{");
    private static final Set<String> CLOSING = Set.of(")", "]", "}");

    private MathMl() {}

    static String latex(Xml node) {
        List<Xml> parts = node.elements();
        String text = parts.isEmpty() ? node.text() : "";
        return switch (node.name()) {
            case "annotation", "annotation-xml", "none", "mprescripts" -> "";
            case "mphantom" -> " ";
            case "mspace" -> node.attribute("linebreak").equals("newline") ? "\n" : " ";
            case "mi", "mo" -> isWord(text.strip()) ? " " + text.strip() + " " : Latex.symbols(text.strip());
            case "mn" -> Latex.symbols(text.strip());
            case "mtext", "ms" -> Latex.words(node.text());
            case "semantics", "maction" -> part(parts, 0);
            case "mfrac" ->
                Set.of("0", "0pt", "0px", "0em").contains(node.attribute("linethickness"))
                        ? part(parts, 0) + "\n" + part(parts, 1)
                        : Latex.fraction(part(parts, 0), part(parts, 1));
            case "msub" -> Latex.scripts(part(parts, 0), part(parts, 1), "");
            case "munder" -> under(part(parts, 0), part(parts, 1));
            case "msup" -> Latex.scripts(part(parts, 0), "", part(parts, 1));
            case "mover" -> Latex.accent(part(parts, 1), part(parts, 0));
            case "msubsup", "munderover" -> Latex.scripts(part(parts, 0), part(parts, 1), part(parts, 2));
            case "msqrt" -> Latex.root("", row(parts));
            case "mroot" -> Latex.root(part(parts, 1), part(parts, 0));
            case "menclose" -> node.attribute("notation").contains("strike") ? "" : row(parts);
            case "mfenced" ->
                Latex.fenced(
                        node.attributes().getOrDefault("open", "("),
                        String.join(node.attributes().getOrDefault("separators", ",") + " ", each(parts)),
                        node.attributes().getOrDefault("close", ")"));
            case "mtable" ->
                Latex.table(parts.stream().map(row -> each(row.elements())).toList());
            default -> parts.isEmpty() ? Latex.symbols(text.strip()) : row(parts);
        };
    }

    private static String under(String base, String mark) {
        return Set.of("_", "\u0332", "¯").contains(mark) ? base : Latex.scripts(base, mark, "") + " ";
    }

    /** Brackets are only signs in a row, so those around a table are paired here. */
    private static String row(List<Xml> parts) {
        List<String> pieces = new ArrayList<>(each(parts));
        for (int i = 1; i < parts.size(); i++) {
            String piece = pieces.get(i);
            String open = sign(parts, i - 1, OPENING);
            if (!open.isEmpty() && (piece.contains("\n") || piece.startsWith("\\begin{matrix}"))) {
                String close = sign(parts, i + 1, CLOSING);
                pieces.set(i - 1, "");
                pieces.set(i, Latex.fenced(open, piece, close));
                if (!close.isEmpty()) {
                    pieces.set(i + 1, "");
                }
            } else if (parts.get(i).is("mn") && parts.get(i - 1).is("mn")) {
                // Two numbers side by side are not one longer number.
                pieces.set(i, " " + piece);
            }
        }
        return String.join("", pieces);
    }

    private static String sign(List<Xml> parts, int index, Set<String> wanted) {
        String sign = index < parts.size() && parts.get(index).is("mo")
                ? parts.get(index).text().strip()
                : "";
        return wanted.contains(sign) ? sign : "";
    }

    private static boolean isWord(String text) {
        return text.length() > 1 && Strings.skipLetters(text, 0) == text.length();
    }

    private static List<String> each(List<Xml> parts) {
        List<String> each = new ArrayList<>();
        for (Xml part : parts) {
            each.add(latex(part));
        }
        return each;
    }

    private static String part(List<Xml> parts, int index) {
        return index < parts.size() ? latex(parts.get(index)) : "";
    }
}
