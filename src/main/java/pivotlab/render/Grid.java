package pivotlab.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pivotlab.syntax.Formula;

/**
 * Formulas in rows and columns, for each output's {@code grid} macro to set.
 *
 * @param tight whether the cells run together into equations, or stand apart as in a table
 */
record Grid(boolean tight, List<Column> columns, List<Row> rows) {
    /** {@code align} is l, c or r. */
    record Column(String align, boolean ruleBefore) {
        static final Column LEFT = new Column("l", false);
        static final Column CENTRE = new Column("c", false);
        static final Column RIGHT = new Column("r", false);

        Column ruled() {
            return new Column(align, true);
        }
    }

    record Row(List<Cell> cells, boolean ruleAbove) {}

    /** A cell that spans several columns takes the first one's place and is set to the right. */
    record Cell(String formula, int span, boolean shaded) {
        static Cell of(String formula) {
            return new Cell(formula, 1, false);
        }
    }

    /** The grid in fixed-width text. */
    String text() {
        int gap = tight ? 1 : 2;
        int[] widths = new int[columns.size()];
        for (boolean spanning : List.of(false, true)) {
            for (Row row : rows) {
                int column = 0;
                for (Cell cell : row.cells()) {
                    if ((cell.span() > 1) == spanning) {
                        widths[column] += Math.max(
                                0,
                                Formula.parse(cell.formula()).text().length() - room(widths, column, cell.span(), gap));
                    }
                    column += cell.span();
                }
            }
        }
        List<String> lines = new ArrayList<>();
        for (Row row : rows) {
            String line = line(row, widths, gap);
            if (row.ruleAbove()) {
                lines.add(line.replaceAll("[^|]", "-").replace('|', '+'));
            }
            lines.add(line.stripTrailing());
        }
        return String.join("\n", lines);
    }

    private String line(Row row, int[] widths, int gap) {
        StringBuilder line = new StringBuilder();
        int column = 0;
        for (Cell cell : row.cells()) {
            int room = room(widths, column, cell.span(), gap);
            if (room > 0) {
                String text = Formula.parse(cell.formula()).text();
                String padding = " ".repeat(room - text.length());
                line.append(line.isEmpty() ? "" : columns.get(column).ruleBefore() ? " | " : " ".repeat(gap));
                line.append(
                        columns.get(column).align().equals("l") && cell.span() == 1 ? text + padding : padding + text);
            }
            column += cell.span();
        }
        return line.toString();
    }

    /** The width of some columns with the gaps between them; an empty column has no gap. */
    private static int room(int[] widths, int first, int span, int gap) {
        return Math.max(
                0,
                Arrays.stream(widths, first, first + span)
                                .filter(width -> width > 0)
                                .map(width -> width + gap)
                                .sum()
                        - gap);
    }
}
