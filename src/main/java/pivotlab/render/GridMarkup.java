package pivotlab.render;

import java.util.List;
import java.util.StringJoiner;

/** A grid's cells in each output. A class's documents have millions, which a loop in a template sets too slowly. */
final class GridMarkup {
    private static final int USUAL_LENGTH = 4_000;

    private GridMarkup() {}

    /** The rows of a table, one a line. */
    static String html(Grid grid) {
        StringBuilder html = new StringBuilder(USUAL_LENGTH);
        for (Grid.Row row : grid.rows()) {
            html.append(row.ruleAbove() ? "<tr class=\"rule\">" : "<tr>");
            int index = 0;
            for (Grid.Cell cell : row.cells()) {
                appendHtml(html, cell, grid.columns().get(index));
                index += cell.span();
            }
            html.append("</tr>\n");
        }
        return html.toString();
    }

    private static void appendHtml(StringBuilder html, Grid.Cell cell, Grid.Column column) {
        html.append("<td class=\"").append(cell.span() > 1 ? "r" : column.align());
        if (column.ruleBefore()) {
            html.append(" rule");
        }
        if (cell.shaded()) {
            html.append(" shaded");
        }
        if (cell.span() > 1) {
            html.append("\" colspan=\"").append(cell.span());
        }
        html.append("\">").append(Output.HTML.math(cell.formula())).append("</td>");
    }

    /** A whole {@code tabular}. */
    static String latex(Grid grid) {
        StringBuilder latex = new StringBuilder(USUAL_LENGTH / 4).append("\\begin{tabular}{");
        for (Grid.Column column : grid.columns()) {
            latex.append(column.ruleBefore() ? "|" : "").append(column.align());
        }
        latex.append("}\n");
        for (Grid.Row row : grid.rows()) {
            String separator = row.ruleAbove() ? "\\hline\n" : "";
            for (Grid.Cell cell : row.cells()) {
                latex.append(separator).append(latex(cell));
                separator = " & ";
            }
            latex.append(" \\\\\n");
        }
        return latex.append("\\end{tabular}").toString();
    }

    private static String latex(Grid.Cell cell) {
        String math = Output.LATEX.math(cell.formula());
        String content = cell.shaded() ? "\\cellcolor{shade}" + math : math;
        return cell.span() > 1 ? "\\multicolumn{" + cell.span() + "}{r}{" + content + "}" : content;
    }

    /** In columns of fixed width. */
    static String text(Grid grid) {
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
