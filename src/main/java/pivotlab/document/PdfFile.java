package pivotlab.document;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import pivotlab.document.PdfPage.Mark;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/** Reads a typed PDF, page by page and from the top down. */
final class PdfFile {
    /** A page's lines, and what could not be read on it. */
    record Page(int number, double height, List<TextLine> lines, List<Mark> marks) {}

    private static final int MOST_PAGES = 200;
    /** Held here, because a logger that nothing refers to forgets its level. */
    private static final List<Logger> LOGGERS =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    private PdfFile() {}

    static Document read(byte[] bytes) {
        LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
        FontMappers.set(new PdfFonts());
        PdfStreams.refuseIfTooLarge(bytes);
        Budget budget = new Budget();
        List<Page> pages = pages(bytes, budget);
        Blocks out = new Blocks(budget);
        List<String> heads = PdfMargins.strip(pages);
        if (pages.stream().flatMap(page -> page.lines().stream()).noneMatch(PdfFile::isLegible)) {
            throw new Unreadable(Message.of("sheet.scanned-pdf"));
        }
        heads.forEach(head -> out.text(head + "\n"));
        pages.forEach(page -> write(page, out));
        return out.document();
    }

    private static boolean isLegible(TextLine line) {
        return line.text().chars().anyMatch(Character::isLetterOrDigit);
    }

    private static List<Page> pages(byte[] bytes, Budget budget) {
        List<Page> pages = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            for (PDPage page : pdf.getPages()) {
                if (pages.size() == MOST_PAGES) {
                    throw new Unreadable(Message.of("sheet.too-many-pages", MOST_PAGES));
                }
                pages.add(page(pages.size() + 1, page, budget));
            }
        } catch (InvalidPasswordException e) {
            throw new Unreadable(Message.of("sheet.locked-pdf"));
        } catch (IOException e) {
            throw new Unreadable(Message.of("sheet.damaged-pdf"));
        }
        return pages;
    }

    private static Page page(int number, PDPage source, Budget budget) {
        PdfPage page = new PdfPage(source, budget);
        try {
            page.read(source);
        } catch (Unreadable e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // PDFBox fails in many ways on a damaged page, and the other pages may still be read.
            return new Page(number, page.height(), new ArrayList<>(), List.of(new Mark(0, "a damaged page")));
        }
        List<TextLine> lines = new ArrayList<>(new Layout(page.glyphs, page.rules, budget).lines());
        raiseLabels(lines);
        PdfMargins.labelFootnotes(lines, page.marks);
        return new Page(number, page.height(), lines, page.marks);
    }

    /** A label such as "tableau:" that is centred beside a table belongs before its first row. */
    private static void raiseLabels(List<TextLine> lines) {
        for (int i = 1; i + 1 < lines.size(); i++) {
            TextLine line = lines.get(i);
            TextLine.Cell label = line.cells().get(0);
            int reach = 0;
            while (reach < Math.min(i, Math.min(lines.size() - i - 1, 50))
                    && isBeside(lines.get(i - reach - 1), lines.get(i - reach), label)
                    && isBeside(lines.get(i + reach + 1), lines.get(i + reach), label)) {
                reach++;
            }
            boolean between = lines.get(i + 1).baseline() - lines.get(i - 1).baseline() < 2 * line.size();
            if (reach > 0
                    && label.text().matches(".*[:=]")
                    && (between || line.cells().size() > 1)) {
                lines.remove(i);
                if (line.cells().size() > 1) {
                    List<TextLine.Cell> rest =
                            line.cells().subList(1, line.cells().size());
                    lines.add(i, new TextLine(line.baseline(), line.size(), rest));
                }
                lines.add(i - reach, new TextLine(lines.get(i - reach).baseline(), line.size(), List.of(label)));
            }
        }
    }

    private static boolean isBeside(TextLine row, TextLine neighbour, TextLine.Cell label) {
        return row.cells().size() > 1
                && row.left() > label.right()
                && Math.abs(row.baseline() - neighbour.baseline()) < 2.5 * row.size();
    }

    private static void write(Page page, Blocks out) {
        Deque<Mark> marks = new ArrayDeque<>(page.marks().stream()
                .sorted(Comparator.comparingDouble(Mark::y))
                .toList());
        List<TextLine> table = new ArrayList<>();
        for (TextLine line : page.lines()) {
            String words = withoutSectionNumber(line.text());
            boolean inTable = line.cells().size() > 1 && !ListLabels.namesProblem(words);
            // A mark, such as a ring around a pivot, never splits a table.
            if (!inTable || table.isEmpty()) {
                endTable(table, out);
                while (!marks.isEmpty() && marks.peek().y() < line.baseline() - line.size()) {
                    out.unread(marks.remove().what());
                }
                out.endLine();
            }
            if (inTable) {
                table.add(line);
            } else {
                out.text(words + "\n");
            }
        }
        endTable(table, out);
        for (Mark mark : marks) {
            boolean scan = page.lines().isEmpty() && mark.what().equals(Block.Unread.PICTURE);
            out.unread(scan ? "a scanned page" : mark.what());
        }
        out.endLine();
    }

    /** LaTeX numbers a section even when its title does, as in "2 Problem 2". */
    private static String withoutSectionNumber(String line) {
        int space = line.indexOf(' ');
        boolean numbered = space > 0 && line.substring(0, space).matches("\\d[\\d.]*");
        return numbered && ListLabels.namesProblem(line.substring(space + 1)) ? line.substring(space + 1) : line;
    }

    /** One line with a wide space in it is not a table. */
    private static void endTable(List<TextLine> lines, Blocks out) {
        if (lines.size() == 1) {
            out.text(lines.get(0).text() + "\n");
        } else {
            List<List<Blocks>> rows = new ArrayList<>();
            for (List<String> row : Columns.of(lines, TextLine.Cell::text)) {
                rows.add(row.stream().map(text -> cell(text, out)).toList());
            }
            out.table(rows);
        }
        lines.clear();
    }

    private static Blocks cell(String text, Blocks out) {
        Blocks cell = out.inner();
        cell.text(text);
        return cell;
    }
}
