package pivotlab.render.typeset;

import java.util.List;

/**
 * Formulas in rows and columns, for each output's {@code grid} macro to set.
 *
 * @param tight whether the cells run together into equations, or stand apart as in a table
 */
public record Grid(boolean tight, List<Column> columns, List<Row> rows) {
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
}
