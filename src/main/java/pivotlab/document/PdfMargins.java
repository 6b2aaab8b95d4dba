package pivotlab.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Takes page numbers and running heads off the pages, where they would land in the middle of an answer. */
final class PdfMargins {
    private static final int MOST_FOOTNOTES = 20;

    private PdfMargins() {}

    /** Returns one copy of each running head, since it may name the student. */
    static List<String> strip(List<PdfFile.Page> pages) {
        Map<String, Integer> counts = new HashMap<>();
        for (PdfFile.Page page : pages) {
            inMargins(page).forEach(line -> counts.merge(key(line, page), 1, Integer::sum));
        }
        List<String> heads = new ArrayList<>();
        for (PdfFile.Page page : pages) {
            for (TextLine line : inMargins(page)) {
                boolean running = counts.getOrDefault(key(line, page), 0) > 1
                        && line.text().chars().filter(Character::isLetter).count() > 3
                        && !ListLabels.namesProblem(line.text())
                        && !Strings.hasAny(line.text(), "=≤≥<>$")
                        && (line.cells().size() > 1 || !line.text().contains(":") || isName(line.text()));
                if (isPageNumber(line, page)) {
                    page.lines().remove(line);
                } else if (running) {
                    page.lines().remove(line);
                    line.cells().stream()
                            .map(TextLine.Cell::text)
                            .filter(text -> !heads.contains(text) && !text.equals(String.valueOf(page.number())))
                            .forEach(heads::add);
                }
            }
        }
        return heads;
    }

    /** A footnote starts with a small raised number. The same number in the text cannot be told from a power. */
    static void labelFootnotes(List<TextLine> lines, List<PdfPage.Mark> marks) {
        Set<String> powers = new HashSet<>();
        for (int i = lines.size() - 2; i > 0 && powers.size() < MOST_FOOTNOTES; i--) {
            TextLine number = lines.get(i);
            TextLine note = lines.get(i + 1);
            if (Strings.number(number.text(), 0) > 0
                    && number.size() < 0.9 * note.size()
                    && note.baseline() - number.baseline() < 0.6 * note.size()
                    && number.left() < note.left()
                    && note.text().chars().anyMatch(Character::isLetter)) {
                powers.add("^{" + number.text() + "}");
                TextLine.Cell cell = new TextLine.Cell(note.left(), note.left(), "Footnote: " + note.text(), "");
                lines.set(i, new TextLine(note.baseline(), note.size(), List.of(cell)));
                lines.remove(i + 1);
            }
        }
        lines.stream()
                .filter(line -> powers.stream().anyMatch(line.text()::contains))
                .forEach(line -> marks.add(new PdfPage.Mark(line.baseline(), "a footnote mark or a power")));
    }

    private static boolean isName(String text) {
        return text.toLowerCase(Locale.ROOT).matches("(?:student|name|id|set)\\b.*");
    }

    /** The first and last lines, if they are near an edge and stand apart. */
    private static List<TextLine> inMargins(PdfFile.Page page) {
        List<TextLine> lines = page.lines();
        List<TextLine> found = new ArrayList<>();
        int last = lines.size() - 1;
        if (last > 0 && lines.get(0).baseline() < 0.14 * page.height() && isApart(lines.get(0), lines.get(1))) {
            found.add(lines.get(0));
        }
        if (last >= 0
                && lines.get(last).baseline() > 0.8 * page.height()
                && (last == 0 || isApart(lines.get(last - 1), lines.get(last)))) {
            found.add(lines.get(last));
        }
        return found;
    }

    private static boolean isApart(TextLine upper, TextLine lower) {
        return lower.baseline() - upper.baseline() > 1.7 * Math.min(upper.size(), lower.size());
    }

    private static boolean isPageNumber(TextLine line, PdfFile.Page page) {
        String text = line.text().toLowerCase(Locale.ROOT).replace(" ", "");
        String number = String.valueOf(page.number());
        return Set.of(number, "-" + number + "-", "page" + number).contains(text)
                || text.matches("(?:page)?" + number + "of\\d+|page" + number + "/\\d+");
    }

    private static String key(TextLine line, PdfFile.Page page) {
        String text = line.text();
        String number = " " + page.number();
        return Math.round(line.baseline())
                + (text.endsWith(number) ? text.substring(0, text.length() - number.length()) : text)
                        .replace("Page" + number, "");
    }
}
