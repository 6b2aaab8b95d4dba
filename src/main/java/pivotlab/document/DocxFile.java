package pivotlab.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pivotlab.document.Block.Unread;
import pivotlab.document.Characters.Shift;

/** Reads a Word document, as it would be with all tracked changes accepted. */
final class DocxFile {
    private static final int WIDEST_SPAN = 64;

    private final DocxStyles styles;
    private final DocxNumbering numbering;
    private final Map<String, Xml> notes = new HashMap<>();

    private DocxFile(Archive archive) {
        styles = new DocxStyles(archive.xml("word/styles.xml"));
        numbering = new DocxNumbering(archive.xml("word/numbering.xml"));
        for (String kind : List.of("footnote", "endnote")) {
            archive.xml("word/" + kind + "s.xml")
                    .all(kind)
                    .forEach(note -> notes.put(kind + "Reference" + note.attribute("id"), note));
        }
    }

    static Document read(Archive archive, String main) {
        Blocks out = new Blocks(archive.budget());
        new DocxFile(archive).children(archive.xml(main), "", out);
        return out.document();
    }

    /** {@code style} is that of the paragraph. */
    private void children(Xml node, String style, Blocks out) {
        for (Xml child : node.children()) {
            switch (child.name()) {
                case "del", "moveFrom", "pPr", "sdtPr", "sectPr", "Fallback" -> {}
                case "p" -> paragraph(child, out);
                case "tbl" -> table(child, out);
                case "r" -> run(child, style, out);
                case "oMath", "oMathPara", "f" -> equation(child, style, out);
                case "altChunk", "subDoc" -> {
                    out.unread(Unread.OBJECT);
                    out.endLine();
                }
                case "fldSimple" -> {
                    field(child.attribute("instr"), out);
                    children(child, style, out);
                }
                default -> children(child, style, out);
            }
        }
    }

    private void paragraph(Xml paragraph, Blocks out) {
        Xml properties = paragraph.child("pPr");
        Xml list = styles.ofParagraph(properties, "numPr");
        // Deleting the mark that ends a paragraph joins it to the next.
        boolean joined = properties.child("rPr").child("del").exists();
        if (list.exists() && !joined) {
            int depth = list.child("ilvl").number("val", 0);
            out.label(numbering.next(list.setting("numId"), depth), depth == 0);
        }
        String style = properties.setting("pStyle");
        if (style.startsWith("Heading")
                || styles.ofParagraph(properties, "outlineLvl").number("val", 9) < 9) {
            out.markHeading();
        }
        children(paragraph, style, out);
        if (!joined) {
            out.endLine();
        }
    }

    private void equation(Xml equation, String style, Blocks out) {
        boolean displayed = equation.is("oMathPara");
        out.text(displayed ? "\n" : "");
        out.math(new OfficeMath(properties -> styles.isWithdrawn(properties, style)).latex(equation));
        out.text(displayed ? "\n" : "");
    }

    private void run(Xml run, String style, Blocks out) {
        Xml properties = run.child("rPr");
        if (styles.isWithdrawn(properties, style)) {
            out.text(run.child("br").exists() ? "\n" : "");
            return;
        }
        Shift shift = Shift.named(styles.ofRun(properties, style, "vertAlign").attribute("val"));
        for (Xml part : run.children()) {
            switch (part.name()) {
                case "t" -> out.text(part.text(), shift);
                case "br", "cr" -> out.text("\n");
                case "tab", "ptab" -> out.text("\t");
                case "noBreakHyphen" -> out.text("-", shift);
                case "sym" -> out.text(symbol(part), shift);
                case "instrText" -> field(part.text(), out);
                case "footnoteReference", "endnoteReference" -> note(part, out);
                case "commentReference" -> out.unread(Unread.COMMENT);
                case "object" -> out.unread(Unread.OBJECT);
                case "contentPart" -> out.unread(Unread.DRAWING);
                case "drawing", "pict" -> drawing(part, out);
                case "AlternateContent" -> drawing(part.child("Choice"), out);
                default -> {}
            }
        }
    }

    private static String symbol(Xml symbol) {
        String code = symbol.attribute("char");
        boolean known = symbol.attribute("font").equals("Symbol") && code.matches("\\p{XDigit}{2,4}");
        return String.valueOf(known ? Characters.symbol(Integer.parseInt(code, 16) & 0xFF) : Characters.UNKNOWN);
    }

    /** An EQ field draws an equation, and stores no result. */
    static void field(String instruction, Blocks out) {
        if ((instruction.strip().toUpperCase(Locale.ROOT) + " ").startsWith("EQ ")) {
            out.unread("an equation field");
        }
    }

    private void note(Xml reference, Blocks out) {
        // Each note is read once, so notes that refer to each other cannot loop.
        Xml note = notes.remove(reference.name() + reference.attribute("id"));
        if (note != null) {
            Blocks inner = out.inner();
            children(note, "", inner);
            out.footnote(inner);
        }
    }

    private void drawing(Xml drawing, Blocks out) {
        List<Xml> boxes = drawing.find("txbxContent");
        for (Xml box : boxes) {
            Blocks inner = out.inner();
            children(box, "", inner);
            out.textBox(inner);
        }
        boolean rule = drawing.child("rect").attribute("hr").equals("t");
        if (!drawing.find("blip").isEmpty() || !drawing.find("imagedata").isEmpty()) {
            out.unread(Unread.PICTURE);
        } else if (boxes.isEmpty() && !rule) {
            out.unread(Unread.DRAWING);
        }
    }

    private void table(Xml table, Blocks out) {
        List<List<Blocks>> rows = new ArrayList<>();
        for (Xml row : table.find("tr")) {
            if (row.child("trPr").child("del").exists()) {
                continue;
            }
            List<Blocks> cells = new ArrayList<>();
            for (Xml cell : row.find("tc")) {
                Blocks inner = out.inner();
                children(cell, "", inner);
                cells.add(inner);
                int span = cell.child("tcPr").child("gridSpan").number("val", 1);
                for (int i = 1; i < Math.min(span, WIDEST_SPAN); i++) {
                    cells.add(out.inner());
                }
            }
            rows.add(cells);
        }
        out.table(rows);
    }
}
