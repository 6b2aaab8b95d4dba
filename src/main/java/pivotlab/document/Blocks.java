package pivotlab.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pivotlab.document.Characters.Shift;
import pivotlab.syntax.Limits;

/** Gathers the blocks of a document, or of one cell or note, as a reader walks through it. */
final class Blocks {
    private final Budget budget;
    private final List<Block> blocks = new ArrayList<>();
    /** Pictures, notes and text boxes wait for the end of the line that they hang on. */
    private final List<Block> waiting = new ArrayList<>();

    private final StringBuilder line = new StringBuilder();
    private final StringBuilder run = new StringBuilder();
    private Shift shift = Shift.NONE;
    private boolean heading;
    private boolean endsInMath;

    Blocks(Budget budget) {
        this.budget = budget;
    }

    /** For a cell, a note or a text box. */
    Blocks inner() {
        budget.keep(4);
        return new Blocks(budget);
    }

    void text(String text) {
        text(text, Shift.NONE);
    }

    void text(String text, Shift position) {
        budget.write(text.length());
        if (position != shift) {
            endRun();
            shift = position;
        }
        String plain = Characters.plain(text);
        int start = 0;
        for (int end = plain.indexOf('\n'); end >= 0; end = plain.indexOf('\n', start)) {
            run.append(plain, start, end);
            endLine();
            start = end + 1;
        }
        run.append(plain, start, plain.length());
    }

    /** An equation in LaTeX, with a line feed between the rows of a stack. */
    void math(String latex) {
        budget.write(latex.length());
        List<String> rows =
                latex.lines().map(String::strip).filter(row -> !row.isEmpty()).toList();
        for (String row : rows) {
            endRun();
            if (rows.size() > 1) {
                endLine();
            }
            // Two equations that touch would otherwise meet in "$$".
            line.append(endsInMath ? " $" : "$").append(row).append('$');
            endsInMath = true;
        }
        if (rows.size() > 1) {
            endLine();
        }
    }

    /** The label that a list puts before the coming paragraph. Bullets say nothing, and are left out. */
    void label(String label, boolean outermost) {
        String text = Characters.plain(label).replace("#", "").strip();
        int number = ListLabels.bareNumber(text);
        if (ListLabels.namesProblem(text)) {
            add(new Block.Heading(0, text));
        } else if (number >= 0 && outermost) {
            add(new Block.Heading(ListLabels.UNSETTLED, number + "."));
        } else if (text.length() > 1 && text.chars().anyMatch(Character::isLetter)) {
            text(text + " ");
        }
    }

    void markHeading() {
        heading = true;
    }

    void unread(String what) {
        Block unread = new Block.Unread(0, what);
        if (waiting.isEmpty() || !waiting.get(waiting.size() - 1).equals(unread)) {
            waiting.add(unread);
        }
    }

    void footnote(Blocks note) {
        boolean first = true;
        for (Block block : note.finish()) {
            boolean labelled = first && block instanceof Block.Paragraph;
            waiting.add(
                    labelled
                            ? new Block.Paragraph(0, "Footnote: " + block.text().strip())
                            : block);
            first = false;
        }
    }

    void textBox(Blocks box) {
        waiting.addAll(box.finish());
    }

    void append(Blocks other) {
        endLine();
        other.finish().forEach(this::add);
    }

    void endLine() {
        endRun();
        String text = line.toString().stripTrailing();
        if (heading && !text.replace("#", "").isBlank()) {
            add(new Block.Heading(0, text.replace("#", "").strip()));
        } else if (endsInMath && text.startsWith("$") && Strings.count(text, '$') == 2) {
            add(new Block.Formula(0, text.substring(1, text.length() - 1)));
        } else if (!text.isEmpty()) {
            add(new Block.Paragraph(0, Characters.withoutNumberSigns(text)));
        }
        waiting.forEach(this::add);
        waiting.clear();
        line.setLength(0);
        heading = false;
        endsInMath = false;
    }

    private void endRun() {
        endsInMath &= run.isEmpty();
        line.append(Characters.shifted(run.toString(), shift));
        run.setLength(0);
    }

    /** A row that only arranges longer things on the page is read cell by cell. */
    void table(List<List<Blocks>> table) {
        endLine();
        List<List<String>> rows = new ArrayList<>();
        List<Block> after = new ArrayList<>();
        for (List<Blocks> row : table) {
            List<List<Block>> cells = row.stream().map(Blocks::finish).toList();
            budget.work(cells.size());
            if (cells.stream().anyMatch(Blocks::isLayout) || startsWithProblem(cells)) {
                endTable(rows, after);
                cells.forEach(cell -> cell.forEach(this::add));
                continue;
            }
            List<String> texts = cells.stream().map(Blocks::cellText).toList();
            if (texts.stream().anyMatch(text -> !text.isEmpty())) {
                budget.write(texts.stream().mapToInt(text -> text.length() + 1).sum());
                rows.add(texts);
            }
            cells.forEach(cell -> cell.stream().filter(Blocks::hangsOn).forEach(after::add));
        }
        endTable(rows, after);
    }

    private void endTable(List<List<String>> rows, List<Block> after) {
        if (!rows.isEmpty()) {
            add(new Block.Table(0, List.copyOf(rows)));
        }
        after.forEach(this::add);
        rows.clear();
        after.clear();
    }

    private static boolean startsWithProblem(List<List<Block>> cells) {
        return !cells.isEmpty() && ListLabels.namesProblem(cellText(cells.get(0)));
    }

    private static boolean isLayout(List<Block> cell) {
        List<Block> lines = cell.stream().filter(block -> !hangsOn(block)).toList();
        return lines.stream().anyMatch(block -> block instanceof Block.Table || block.line() == ListLabels.UNSETTLED)
                || lines.stream()
                                .filter(block -> Strings.hasAny(block.text(), "0123456789:"))
                                .count()
                        > 1;
    }

    private static boolean hangsOn(Block block) {
        return block instanceof Block.Unread
                || (block instanceof Block.Paragraph && block.text().startsWith("Footnote: "));
    }

    private static String cellText(List<Block> cell) {
        String text = cell.stream()
                .filter(block -> !hangsOn(block))
                .map(block -> block.text().replace('\t', ' ').replace('\n', ' ').strip())
                .collect(Collectors.joining(" "));
        // As the heading of a column, it would hide the other headings.
        return text.equals("#") ? "No." : text;
    }

    private void add(Block block) {
        budget.keep(1);
        boolean repeated = block instanceof Block.Unread
                && !blocks.isEmpty()
                && blocks.get(blocks.size() - 1).equals(block);
        if (!repeated) {
            blocks.add(block);
        }
    }

    private List<Block> finish() {
        endLine();
        return blocks;
    }

    boolean isEmpty() {
        return finish().isEmpty();
    }

    /** Numbers the blocks, one line after another. */
    Document document() {
        List<Block> numbered = new ArrayList<>();
        int next = 1;
        long length = 0;
        for (Block block : ListLabels.settle(finish())) {
            numbered.add(at(next, block));
            next += block instanceof Block.Table table ? table.rows().size() : 1;
            length += block.text().length();
            if (length > Limits.TEXT_BYTES) {
                throw Budget.tooLong();
            }
        }
        return new Document(List.copyOf(numbered));
    }

    static Block at(int line, Block block) {
        if (block instanceof Block.Table table) {
            return new Block.Table(line, table.rows());
        }
        if (block instanceof Block.Formula formula) {
            return new Block.Formula(line, formula.latex());
        }
        if (block instanceof Block.Unread unread) {
            return new Block.Unread(line, unread.what());
        }
        return block instanceof Block.Heading
                ? new Block.Heading(line, block.text())
                : new Block.Paragraph(line, block.text());
    }
}
