package pivotlab.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pivotlab.document.Block.Unread;
import pivotlab.document.OdtStyles.Look;

/** Reads an OpenDocument text or spreadsheet. */
final class OdtFile {
    /** A spreadsheet ends each row and each sheet with thousands of repeats of an empty one. */
    private static final int MOST_EMPTY_REPEATS = 64;

    private final Archive archive;
    private final OdtStyles styles = new OdtStyles();
    /** The last number of a list, under its id and under its style. */
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    private final Map<Integer, Integer> headingCounts = new HashMap<>();
    private String listStyle = "";
    private int listDepth;

    private OdtFile(Archive archive) {
        this.archive = archive;
    }

    static Document read(Archive archive) {
        OdtFile file = new OdtFile(archive);
        Xml content = archive.xml("content.xml");
        Blocks out = new Blocks(archive.budget());
        if (content.is("math")) {
            out.math(MathMl.latex(content));
        } else {
            file.styles.add(archive.xml("styles.xml").child("styles"));
            file.styles.add(content.child("automatic-styles"));
            file.blocks(content.child("body").exists() ? content.child("body") : content, Look.PLAIN, out);
        }
        return out.document();
    }

    private void blocks(Xml node, Look look, Blocks out) {
        for (Xml child : node.children()) {
            switch (child.name()) {
                case "tracked-changes", "table-of-content", "forms" -> {}
                case "p", "h" -> paragraph(child, look, out);
                case "list" -> list(child, look, out);
                case "table" -> table(child, out);
                default -> {
                    if (floating(child, out)) {
                        out.endLine();
                    } else {
                        blocks(child, look, out);
                    }
                }
            }
        }
    }

    private void paragraph(Xml paragraph, Look look, Blocks out) {
        if (paragraph.is("h")) {
            int depth = paragraph.number("outline-level", 1);
            headingCounts.keySet().removeIf(deeper -> deeper > depth);
            if (listDepth == 0 && !paragraph.attribute("is-list-header").equals("true")) {
                int count = headingCounts.merge(depth, 1, Integer::sum);
                out.label(OdtStyles.label(styles.outlineLevel(depth), count), depth == 1);
            }
            out.markHeading();
        }
        inline(paragraph, styles.look("paragraph", paragraph, look), out);
        out.endLine();
    }

    private void inline(Xml node, Look look, Blocks out) {
        for (Xml child : node.children()) {
            switch (child.name()) {
                case "line-break" -> out.text("\n");
                case "span" -> inline(child, styles.look("text", child, look), out);
                case "a", "meta", "ruby", "ruby-base" -> inline(child, look, out);
                default -> {
                    if (!look.isWithdrawn()) {
                        shown(child, look, out);
                    }
                }
            }
        }
    }

    private void shown(Xml node, Look look, Blocks out) {
        switch (node.name()) {
            case "" -> out.text(node.characters().replace('\n', ' '), look.shift());
            case "s" -> out.text(" ".repeat(Math.min(node.number("c", 1), MOST_EMPTY_REPEATS)));
            case "tab" -> out.text("\t");
            case "note" -> {
                Blocks note = out.inner();
                blocks(node.child("note-body"), Look.PLAIN, note);
                out.footnote(note);
            }
            default -> {
                if (!floating(node, out)) {
                    inline(node, look, out);
                }
            }
        }
    }

    /** Reads a frame, a shape or a comment, and says whether the element was one. */
    private boolean floating(Xml node, Blocks out) {
        switch (node.name()) {
            case "frame" -> frame(node, out);
            case "annotation" -> out.unread(Unread.COMMENT);
            case "custom-shape", "rect", "ellipse", "circle", "line", "path", "polygon", "polyline", "connector" -> {
                Blocks box = out.inner();
                blocks(node, Look.PLAIN, box);
                if (box.isEmpty()) {
                    out.unread(Unread.DRAWING);
                }
                out.textBox(box);
            }
            case "control" -> out.unread(Unread.OBJECT);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A frame's first child is its content, and a picture after that is only a preview. */
    private void frame(Xml frame, Blocks out) {
        Xml content = frame.elements().stream().findFirst().orElse(Xml.NONE);
        if (content.is("text-box")) {
            Blocks box = out.inner();
            blocks(content, Look.PLAIN, box);
            out.textBox(box);
        } else if (content.is("object")) {
            Xml object = content.attribute("href").isEmpty()
                    ? content.child("math")
                    : archive.xml(Archive.resolve("", content.attribute("href") + "/content.xml"));
            String latex = object.is("math") ? MathMl.latex(object) : "";
            if (latex.isBlank()) {
                out.unread(Unread.OBJECT);
            }
            out.math(latex);
        } else {
            out.unread(content.is("image") ? Unread.PICTURE : Unread.OBJECT);
        }
    }

    private void list(Xml list, Look look, Blocks out) {
        String outerStyle = listStyle;
        listStyle = list.attributes().getOrDefault("style-name", outerStyle);
        listDepth++;
        Xml level = styles.listLevel(listStyle, listDepth);
        String byStyle = listStyle + " " + listDepth;
        String continued = list.attribute("continue-numbering").equals("true") ? byStyle : "";
        int count = lastNumbers.getOrDefault(
                list.attributes().getOrDefault("continue-list", continued), level.number("start-value", 1) - 1);
        for (Xml item : list.elements()) {
            boolean onlyHoldsList =
                    !item.elements().isEmpty() && item.elements().get(0).is("list");
            if (item.is("list-item") && !onlyHoldsList) {
                count = item.number("start-value", count + 1);
                out.label(OdtStyles.label(level, count), listDepth == 1);
            }
            blocks(item, look, out);
        }
        lastNumbers.put(byStyle, count);
        lastNumbers.put(list.attributes().getOrDefault("id", byStyle), count);
        listDepth--;
        listStyle = outerStyle;
    }

    private void table(Xml table, Blocks out) {
        blocks(table.child("shapes"), Look.PLAIN, out);
        List<List<Blocks>> rows = new ArrayList<>();
        for (Xml row : table.find("table-row")) {
            List<Blocks> cells = cells(row, out);
            int repeats = cells.isEmpty() ? 0 : row.number("number-rows-repeated", 1);
            archive.budget().keep((long) repeats * cells.size());
            for (int i = 0; i < repeats; i++) {
                rows.add(cells);
            }
        }
        out.table(rows);
    }

    private List<Blocks> cells(Xml row, Blocks out) {
        List<Blocks> cells = new ArrayList<>();
        int filled = 0;
        for (Xml cell : row.elements()) {
            Blocks inner = out.inner();
            Look look = styles.look("table-cell", cell, Look.PLAIN);
            // A spreadsheet may show a number rounded, and keeps all of it here.
            if (cell.attribute("value-type").equals("float") && !look.isWithdrawn()) {
                inner.text(CellNumbers.text(cell.attribute("value")));
            } else {
                blocks(cell, look, inner);
            }
            int repeats = cell.number("number-columns-repeated", 1);
            repeats = inner.isEmpty() ? Math.min(repeats, MOST_EMPTY_REPEATS) : repeats;
            archive.budget().keep(repeats);
            for (int i = 0; i < repeats; i++) {
                cells.add(inner);
            }
            filled = inner.isEmpty() ? filled : cells.size();
        }
        return cells.subList(0, filled);
    }
}
