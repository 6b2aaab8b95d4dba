package pivotlab.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pivotlab.document.Block.Unread;

/** Reads an Excel workbook: each sheet in turn, row by row. */
final class XlsxFile {
    private record Style(boolean struck, boolean date) {}

    private static final Style PLAIN = new Style(false, false);

    private final Archive archive;
    private final Blocks out;
    private final List<Xml> strings;
    private final List<Style> styles = new ArrayList<>();

    private XlsxFile(Archive archive) {
        this.archive = archive;
        out = new Blocks(archive.budget());
        strings = archive.xml("xl/sharedStrings.xml").all("si");
        Xml part = archive.xml("xl/styles.xml");
        List<Boolean> struck = part.child("fonts").all("font").stream()
                .map(font -> font.child("strike").isOn())
                .toList();
        Map<Integer, Boolean> dates = new HashMap<>();
        part.child("numFmts")
                .all("numFmt")
                .forEach(format -> dates.put(format.number("numFmtId", 0), isDate(format.attribute("formatCode"))));
        for (Xml style : part.child("cellXfs").all("xf")) {
            int font = style.number("fontId", 0);
            int format = style.number("numFmtId", 0);
            styles.add(new Style(
                    font < struck.size() && struck.get(font),
                    dates.getOrDefault(format, format >= 14 && format <= 22)));
        }
    }

    static Document read(Archive archive, String main) {
        XlsxFile file = new XlsxFile(archive);
        Map<String, Archive.Link> links = archive.links(main);
        for (Xml sheet : archive.xml(main).child("sheets").all("sheet")) {
            Archive.Link link = links.get(sheet.attribute("id"));
            if (link == null || !archive.has(link.part())) {
                throw Budget.damaged();
            }
            if (sheet.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden")) {
                file.out.unread("a hidden sheet");
            } else {
                file.out.label(ListLabels.namesProblem(sheet.attribute("name")) ? sheet.attribute("name") : "", true);
                file.sheet(link.part());
            }
            file.out.endLine();
        }
        return file.out.document();
    }

    private static boolean isDate(String format) {
        return format.length() < 100 && Strings.hasAny(format.replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", ""), "dDmMyY");
    }

    private void sheet(String part) {
        NavigableMap<Integer, NavigableMap<Integer, Blocks>> rows = new TreeMap<>();
        int number = 0;
        for (Xml row : archive.xml(part).child("sheetData").all("row")) {
            number = row.number("r", number + 1);
            int column = 0;
            for (Xml cell : row.all("c")) {
                column = column(cell.attribute("r"), column + 1);
                if (cell.children().isEmpty()) {
                    continue;
                }
                Blocks content = cell(cell);
                if (!content.isEmpty()) {
                    rows.computeIfAbsent(number, any -> new TreeMap<>()).put(column, content);
                }
            }
        }
        NavigableMap<Integer, Blocks> floating = floating(part);
        List<NavigableMap<Integer, Blocks>> table = new ArrayList<>();
        int previous = 0;
        for (Map.Entry<Integer, NavigableMap<Integer, Blocks>> row : rows.entrySet()) {
            // An empty row ends a table, and so does a problem's heading: a picture stays with its problem.
            if (row.getKey() > previous + 1 || row.getValue().size() == 1) {
                endTable(table, floating.headMap(row.getKey(), false));
            }
            table.add(row.getValue());
            previous = row.getKey();
        }
        endTable(table, floating);
    }

    private void endTable(List<NavigableMap<Integer, Blocks>> table, Map<Integer, Blocks> floating) {
        int first = table.stream().mapToInt(NavigableMap::firstKey).min().orElse(0);
        Blocks empty = out.inner();
        List<List<Blocks>> rows = new ArrayList<>();
        for (NavigableMap<Integer, Blocks> row : table) {
            archive.budget().keep(row.lastKey() - first + 1L);
            List<Blocks> cells = new ArrayList<>();
            for (int column = first; column <= row.lastKey(); column++) {
                cells.add(row.getOrDefault(column, empty));
            }
            rows.add(cells);
        }
        out.table(rows);
        floating.values().forEach(out::append);
        floating.clear();
        table.clear();
    }

    /** Pictures, charts, text boxes and comments, by the row where each starts. */
    private NavigableMap<Integer, Blocks> floating(String sheet) {
        NavigableMap<Integer, Blocks> floating = new TreeMap<>();
        for (Archive.Link link : archive.links(sheet).values()) {
            if (link.type().equals("drawing")) {
                for (Xml anchor : archive.xml(link.part()).elements()) {
                    int row = anchor.find("row").stream()
                            .map(first -> Strings.number(first.text(), 0) + 1)
                            .findFirst()
                            .orElse(Integer.MAX_VALUE);
                    shape(anchor, floating.computeIfAbsent(row, any -> out.inner()));
                }
            } else if (link.type().equals("comments")) {
                for (Xml comment : archive.xml(link.part()).find("comment")) {
                    String cell = comment.attribute("ref");
                    int row = Strings.number(cell.substring(Strings.skipLetters(cell, 0)), 0);
                    floating.computeIfAbsent(row, any -> out.inner()).unread(Unread.COMMENT);
                }
            } else if (link.type().equals("oleObject") || link.type().equals("package")) {
                floating.computeIfAbsent(Integer.MAX_VALUE, any -> out.inner()).unread(Unread.OBJECT);
            }
        }
        return floating;
    }

    private static void shape(Xml anchor, Blocks out) {
        Xml box = anchor.child("sp").child("txBody");
        if (box.text().isBlank()) {
            out.unread(anchor.find("pic").isEmpty() ? Unread.DRAWING : Unread.PICTURE);
        }
        for (Xml paragraph : box.all("p")) {
            for (Xml run : paragraph.elements()) {
                boolean struck = run.child("rPr").attribute("strike").matches("(?:sng|dbl)Strike");
                out.text(run.is("br") ? "\n" : struck ? "" : run.child("t").text());
            }
            out.endLine();
        }
    }

    private static int column(String reference, int fallback) {
        int column = 0;
        for (int i = 0; i < Math.min(3, Strings.skipLetters(reference, 0)); i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column == 0 ? fallback : column;
    }

    private Blocks cell(Xml cell) {
        Blocks content = out.inner();
        int index = cell.number("s", 0);
        Style style = index < styles.size() ? styles.get(index) : PLAIN;
        String value = cell.child("v").text();
        String type = cell.attribute("t");
        if (type.equals("inlineStr")) {
            string(cell.child("is"), style, content);
        } else if (type.equals("s")) {
            int shared = Strings.number(value, Integer.MAX_VALUE);
            if (shared >= strings.size()) {
                throw Budget.damaged();
            }
            string(strings.get(shared), style, content);
        } else if (!style.struck()) {
            value(cell, value, style, content);
        }
        return content;
    }

    private static void value(Xml cell, String value, Style style, Blocks content) {
        String type = cell.attribute("t");
        if (!cell.attribute("vm").isEmpty()) {
            content.unread(Unread.PICTURE);
        } else if (type.equals("str") || type.equals("e")) {
            content.text(type.equals("e") ? value.replace("#", "") : value);
        } else if (value.isEmpty()) {
            if (cell.child("f").exists()) {
                content.text(String.valueOf(Characters.UNKNOWN));
                content.unread("a formula that was saved without its value");
            }
        } else if (type.equals("b")) {
            content.text(value.equals("1") ? "true" : "false");
        } else if (style.date() || type.equals("d")) {
            // A spreadsheet turns a typed 1/2 into the second of January or the first of February.
            content.text(String.valueOf(Characters.UNKNOWN));
            content.unread("a date, which may have been typed as a fraction");
        } else {
            content.text(CellNumbers.text(value));
        }
    }

    private void string(Xml string, Style style, Blocks content) {
        archive.budget().work(20L * string.children().size());
        content.text(style.struck() ? "" : string.child("t").text());
        for (Xml run : string.all("r")) {
            Xml font = run.child("rPr");
            if (!(font.exists() ? font.child("strike").isOn() : style.struck())) {
                content.text(run.child("t").text(), Characters.Shift.named(font.setting("vertAlign")));
            }
        }
    }
}
