package pivotlab.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import pivotlab.document.Block.Unread;
import pivotlab.document.Characters.Shift;

/** Reads an LMS's text box or a saved web page. */
final class HtmlFile {
    private static final Set<String> LINES = Set.of(
            "p",
            "div",
            "pre",
            "li",
            "blockquote",
            "section",
            "article",
            "header",
            "footer",
            "dt",
            "dd",
            "hr",
            "figure",
            "caption",
            "center",
            "summary",
            "textarea");
    /** Links to notes and headings. A note's number would read as a power. */
    private static final Set<String> POINTERS = Set.of("anchor-link", "footnote-ref", "footnote-back", "sdfootnoteanc");

    private static final int WIDEST_SPAN = 64;

    private final Budget budget;
    private final Set<String> struckClasses = new HashSet<>();
    private int depth;
    private int openLists;
    private int openPreformatted;

    private HtmlFile(Budget budget) {
        this.budget = budget;
    }

    static Document read(String html) {
        Budget budget = new Budget();
        Blocks out = new Blocks(budget);
        read(html, budget, out);
        return out.document();
    }

    static void read(String html, Budget budget, Blocks out) {
        budget.keep(Strings.count(html, '<') + (long) Strings.count(html, '='));
        Element page;
        // Tags that are left open are copied into each later paragraph, so elements are counted as they are made.
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(html, "")) {
            parser.stream().forEach(element -> budget.keep(2L + element.attributesSize()));
            page = parser.document();
        }
        HtmlFile file = new HtmlFile(budget);
        page.select("style").forEach(style -> file.findStruckClasses(style.data()));
        file.children(page.expectFirst("body, frameset"), Shift.NONE, out);
        out.endLine();
    }

    /** Google Docs and others strike text through a class. */
    private void findStruckClasses(String css) {
        for (String rule : css.split("}", -1)) {
            int open = rule.indexOf('{');
            if (open > 0 && rule.indexOf("line-through", open) > 0) {
                for (String selector : rule.substring(0, open).split(",", -1)) {
                    if (selector.strip().matches("\\w*+\\.[\\w-]++")) {
                        struckClasses.add(
                                selector.substring(selector.indexOf('.') + 1).strip());
                    }
                }
            }
        }
    }

    private void children(Element parent, Shift shift, Blocks out) {
        if (++depth > Budget.DEEPEST) {
            throw Budget.tooIntricate();
        }
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode words) {
                // With no markup for line breaks anywhere, the source's own are the only ones that there are.
                boolean keepLines = openPreformatted > 0 || isSoleText(words);
                out.text(keepLines ? words.getWholeText() : words.getWholeText().replace('\n', ' '), shift);
            } else if (node instanceof Element element && !isWithdrawn(element) && !equation(element, out)) {
                element(element, shift, out);
            }
        }
        depth--;
    }

    private void element(Element element, Shift shift, Blocks out) {
        String name = element.normalName();
        switch (name) {
            case "script", "style", "template", "noscript", "title" -> {}
            case "br" -> out.text("\n");
            case "sup" -> children(element, Shift.RAISED, out);
            case "sub" -> children(element, Shift.LOWERED, out);
            case "img", "canvas" -> out.unread(Unread.PICTURE);
            case "svg" -> out.unread(Unread.DRAWING);
            case "object", "embed", "iframe", "video", "audio", "frame" -> out.unread(Unread.OBJECT);
            case "input" -> out.text(element.attr("type").matches("|text|number") ? element.attr("value") : "");
            case "table" -> table(element, out);
            case "ol", "ul" -> list(element, out);
            case "h1", "h2", "h3", "h4", "h5", "h6" -> {
                out.endLine();
                out.markHeading();
                children(element, shift, out);
                out.endLine();
            }
            default -> {
                int preformatted = name.equals("pre") || name.equals("textarea") ? 1 : 0;
                String edge = LINES.contains(name) ? "\n" : "";
                openPreformatted += preformatted;
                out.text(edge, shift);
                children(element, shift, out);
                out.text(edge, shift);
                openPreformatted -= preformatted;
            }
        }
    }

    private boolean isWithdrawn(Element element) {
        return Set.of("del", "s", "strike").contains(element.normalName())
                || element.attr("style").toLowerCase(Locale.ROOT).contains("line-through")
                || element.classNames().stream().anyMatch(struckClasses::contains)
                || element.classNames().stream().anyMatch(POINTERS::contains);
    }

    /** Reads an equation, and says whether the element was one. Those who typeset them leave several copies. */
    private boolean equation(Element element, Blocks out) {
        if (element.nameIs("script") && element.attr("type").startsWith("math/tex")) {
            source(element.data(), out);
        } else if (element.nameIs("img") && !imageSource(element).isBlank()) {
            source(imageSource(element), out);
        } else if (element.nameIs("math") || element.hasClass("katex") || element.nameIs("mjx-container")) {
            Element math = element.selectFirst("math");
            if (math == null) {
                out.unread("an equation that was saved without its source");
            } else {
                String edge = math.attr("display").equals("block") ? "\n" : "";
                out.text(edge);
                out.math(MathMl.latex(xml(math, depth)));
                out.text(edge);
            }
        } else if (element.className().startsWith("MathJax")) {
            return isBeforeSource(element);
        } else {
            return element.hasClass("hidden-readable");
        }
        return true;
    }

    /** MathJax 2 puts a preview and the typeset form before the source. */
    private static boolean isBeforeSource(Element element) {
        Element next = element.nextElementSibling();
        if (next != null && next.className().startsWith("MathJax")) {
            next = next.nextElementSibling();
        }
        return next != null && next.nameIs("script") && next.attr("type").startsWith("math/tex");
    }

    /** The equation editors of Canvas and Moodle save a picture, with its LaTeX beside it. */
    private static String imageSource(Element image) {
        if (image.hasAttr("data-equation-content")) {
            return image.attr("data-equation-content");
        }
        return image.hasClass("texrender") || image.hasClass("math") ? image.attr("alt") : "";
    }

    private static void source(String latex, Blocks out) {
        out.math(latex.replace('\n', ' '));
    }

    private static Xml xml(Element element, int depth) {
        if (depth > Budget.DEEPEST) {
            throw Budget.tooIntricate();
        }
        List<Xml> children = new ArrayList<>();
        for (Node node : element.childNodes()) {
            if (node instanceof Element child) {
                children.add(xml(child, depth + 1));
            } else if (node instanceof TextNode words) {
                children.add(Xml.ofText(words.getWholeText()));
            }
        }
        Map<String, String> attributes = new HashMap<>();
        element.attributes().forEach(attribute -> attributes.put(attribute.getKey(), attribute.getValue()));
        return Xml.element(element.normalName(), attributes, children);
    }

    private void list(Element list, Blocks out) {
        out.endLine();
        openLists++;
        int count = Strings.number(list.attr("start"), 1) - 1;
        for (Element item : list.children()) {
            if (item.nameIs("li") && list.nameIs("ol")) {
                count = Strings.number(item.attr("value"), count + 1);
                out.label(ListLabels.format(count, list.attr("type")) + ".", openLists == 1);
            }
            if (!isWithdrawn(item)) {
                element(item, Shift.NONE, out);
            }
        }
        out.text(list.ownText());
        out.endLine();
        openLists--;
    }

    private void table(Element table, Blocks out) {
        List<List<Blocks>> rows = new ArrayList<>();
        for (Element part : table.children()) {
            if (part.nameIs("caption")) {
                element(part, Shift.NONE, out);
                continue;
            }
            for (Element row : part.nameIs("tr") ? List.of(part) : part.children()) {
                if (!isWithdrawn(row)) {
                    rows.add(cells(row, out));
                }
            }
        }
        out.table(rows);
    }

    private List<Blocks> cells(Element row, Blocks out) {
        List<Blocks> cells = new ArrayList<>();
        for (Element cell : row.children()) {
            Blocks inner = out.inner();
            if (!isWithdrawn(cell)) {
                children(cell, Shift.NONE, inner);
            }
            cells.add(inner);
            int span = Math.min(Strings.number(cell.attr("colspan"), 1), WIDEST_SPAN);
            budget.work(span);
            for (int i = 1; i < span; i++) {
                cells.add(out.inner());
            }
        }
        return cells;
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
