package pivotlab.syntax;

import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** The text of an LMS's text box or a saved web page: a line for each paragraph or table row. */
final class HtmlText implements NodeVisitor {
    private static final Set<String> LINES =
            Set.of("p", "div", "pre", "li", "tr", "table", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6");

    private final StringBuilder text = new StringBuilder();
    private int openCells;
    private int openPreformatted;

    private HtmlText() {}

    static String of(String html) {
        HtmlText visitor = new HtmlText();
        Element body = Jsoup.parse(html).body();
        // What is struck through has been withdrawn.
        body.select("del, s, strike").remove();
        body.select("sup").forEach(raised -> raised.text(shifted(raised.text(), "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵀ")));
        body.select("sub").forEach(lowered -> lowered.text(shifted(lowered.text(), "₀₁₂₃₄₅₆₇₈₉-T")));
        body.traverse(visitor);
        return visitor.text.toString();
    }

    @Override
    public void head(org.jsoup.nodes.Node node, int depth) {
        if (node instanceof TextNode words) {
            // With no markup for line breaks anywhere, the source's own are the only ones that there are.
            boolean keepLines = openPreformatted > 0 || isSoleText(words);
            text.append(keepLines ? words.getWholeText() : words.getWholeText().replace('\n', ' '));
        } else if (node.nameIs("br")) {
            text.append('\n');
        } else {
            edge(node, 1);
        }
    }

    @Override
    public void tail(org.jsoup.nodes.Node node, int depth) {
        edge(node, -1);
    }

    private void edge(org.jsoup.nodes.Node node, int change) {
        if (node.nameIs("pre") || node.nameIs("textarea")) {
            openPreformatted += change;
        }
        if (node.nameIs("td") || node.nameIs("th")) {
            openCells += change;
            text.append(change < 0 ? "\t" : "");
        } else if (LINES.contains(node.normalName())
                && openCells == 0
                && !text.isEmpty()
                && text.charAt(text.length() - 1) != '\n') {
            text.append('\n');
        }
    }

    /** Digits, minus and T as the raised or lowered characters that a reader of plain text knows. */
    private static String shifted(String text, String characters) {
        StringBuilder shifted = new StringBuilder();
        for (char character : text.replace('−', '-').toCharArray()) {
            int index = "0123456789-T".indexOf(character);
            shifted.append(index < 0 ? character : characters.charAt(index));
        }
        return shifted.toString();
    }

    private static boolean isSoleText(TextNode words) {
        return words.previousSibling() == null
                && words.nextSibling() == null
                && words.getWholeText()
                                .lines()
                                .filter(line -> line.contains(":"))
                                .count()
                        > 1;
    }
}
