package pivotlab.render.typeset;

import java.util.List;
import java.util.StringJoiner;
import pivotlab.render.Output;
import pivotlab.work.Memo;

/** A grid's cells in each output. A class's documents have millions, which a loop in a template sets too slowly. */
public final class GridMarkup {
    private static final int USUAL_LENGTH = 4_000;

    private static final Memo<String, String> RIGHT_CELLS =
            new Memo<>(16_381, formula -> td(Grid.Cell.of(formula), Grid.Column.RIGHT));
    private static final Memo<String, String> CENTRED_CELLS =
            new Memo<>(61, formula -> td(Grid.Cell.of(formula), Grid.Column.CENTRE));

    private GridMarkup() {}

    /** The rows of a table, one a line. */
    public static String html(Grid grid) {
        StringBuilder html = new StringBuilder(USUAL_LENGTH);
        for (Grid.Row row : grid.rows()) {
            html.append(row.ruleAbove() ? "<tr class=\"rule\">" : "<tr>");
            int index = 0;
            for (Grid.Cell cell : row.cells()) {
                html.append(html(cell, grid.columns().get(index)));
                index += cell.span();
            }
            html.append("</tr>\n");
        }
        return html.toString();
    }

    private static String html(Grid.Cell cell, Grid.Column column) {
        boolean plain = cell.span() == 1 && !cell.shaded() && !column.ruleBefore();
        if (plain && column.align().equals("r")) {
            return RIGHT_CELLS.get(cell.formula());
        }
        return plain && column.align().equals("c") ? CENTRED_CELLS.get(cell.formula()) : td(cell, column);
    }

    private static String td(Grid.Cell cell, Grid.Column column) {
        String classes = (cell.span() > 1 ? "r" : column.align())
                + (column.ruleBefore() ? " rule" : "")
                + (cell.shaded() ? " shaded" : "");
        String span = cell.span() > 1 ? " colspan=\"" + cell.span() + "\"" : "";
        return "<td class=\"" + classes + "\"" + span + ">" + Output.HTML.math(cell.formula()) + "</td>";
    }

    /** A whole {@code tabular}. */
    public static String latex(Grid grid) {
        StringBuilder latex = new StringBuilder(USUAL_LENGTH / 4).append("\\begin{tabular}{");
        for (Grid.Column column : grid.columns()) {
            latex.append(column.ruleBefore() ? "|" : "").append(column.align());
        }
        latex.append("}\n");
        for (Grid.Row row : grid.rows()) {
            String separator = row.ruleAbove() ? "\\hline\n" : "";
            for (Grid.Cell cell : row.cells()) {
                appendLatex(latex.append(separator), cell);
                separator = " & ";
            }
            latex.append(" \\\\\n");
        }
        return latex.append("\\end{tabular}").toString();
    }

    private static void appendLatex(StringBuilder latex, Grid.Cell cell) {
        if (cell.span() > 1) {
            latex.append("\\multicolumn{").append(cell.span()).append("}{r}{");
        }
        if (cell.shaded()) {
            latex.append("\\cellcolor{shade}");
        }
        if (!cell.formula().isEmpty()) {
            latex.append('$').append(cell.formula()).append('$');
        }
        if (cell.span() > 1) {
            latex.append('}');
        }
    }

    /** In columns of fixed width. */
    public static String text(Grid grid) {
        int gap = grid.tight() ? 1 : 2;
        int[] widths = new int[grid.columns().size()];
        for (boolean spanning : List.of(false, true)) {
            for (Grid.Row row : grid.rows()) {
                int column = 0;
                for (Grid.Cell cell : row.cells()) {
                    if ((cell.span() > 1) == spanning) {
                        int length = Formulas.plain(cell.formula()).length();
                        widths[column] += Math.max(0, length - room(widths, column, cell.span(), gap));
                    }
                    column += cell.span();
                }
            }
        }
        StringJoiner lines = new StringJoiner("\n");
        for (Grid.Row row : grid.rows()) {
            String line = line(row, grid.columns(), widths, gap);
            if (row.ruleAbove()) {
                lines.add(line.replaceAll("[^|]", "-").replace('|', '+'));
            }
            lines.add(line.stripTrailing());
        }
        return lines.toString();
    }

    private static String line(Grid.Row row, List<Grid.Column> columns, int[] widths, int gap) {
        StringBuilder line = new StringBuilder();
        int index = 0;
        for (Grid.Cell cell : row.cells()) {
            int room = room(widths, index, cell.span(), gap);
            if (room > 0) {
                Grid.Column column = columns.get(index);
                String text = Formulas.plain(cell.formula());
                String padding = " ".repeat(room - text.length());
                boolean left = column.align().equals("l") && cell.span() == 1;
                line.append(line.isEmpty() ? "" : column.ruleBefore() ? " | " : " ".repeat(gap));
                line.append(left ? text : padding).append(left ? padding : text);
            }
            index += cell.span();
        }
        return line.toString();
    }

    /** The width of some columns with the gaps between them; an empty column has no gap. */
    private static int room(int[] widths, int first, int span, int gap) {
        int room = 0;
        for (int column = first; column < first + span; column++) {
            room += widths[column] > 0 ? widths[column] + gap : 0;
        }
        return Math.max(0, room - gap);
    }
}
