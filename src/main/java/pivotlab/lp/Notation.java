package pivotlab.lp;

import java.util.ArrayList;
import java.util.List;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * The four ways that textbooks write one {@link Tableau}.
 *
 * <pre>
 *   DICTIONARY   z = 20 + 3/2 x1 - 5/2 w2     each basic variable in terms of the nonbasic ones
 *   TABLEAU      3/2 0 0 -5/2 0 | -20         last row: reduced costs and minus the value
 *   Z_ROW        1 -3/2 0 0 5/2 0 | 20        first row and column: z - c x = 0
 *   INTEGER      -3 0 0 5 0 2 | 40            last row: z - c x = 0; every row times |det B|
 * </pre>
 */
public enum Notation {
    DICTIONARY,
    TABLEAU,
    Z_ROW,
    INTEGER;

    public boolean hasObjectiveFirst() {
        return this == DICTIONARY || this == Z_ROW;
    }

    public boolean hasZColumn() {
        return this == Z_ROW || this == INTEGER;
    }

    /** What a cell of the tableau is multiplied by before this notation shows it. */
    public Rational factor(Tableau tableau, int row, int column) {
        boolean objective = row == tableau.height();
        boolean negated =
                switch (this) {
                    case DICTIONARY -> objective == (column == tableau.width());
                    case TABLEAU -> false;
                    case Z_ROW, INTEGER -> objective;
                };
        Rational size = this == INTEGER ? tableau.determinant() : Rational.ONE;
        return negated ? size.negate() : size;
    }

    public Rational shown(Tableau tableau, int row, int column) {
        return tableau.entry(row, column).multiply(factor(tableau, row, column));
    }

    /** Every cell as shown, but in the tableau's own order and with no column for z. */
    public Matrix shown(Tableau tableau) {
        if (this == TABLEAU) {
            return tableau.cells();
        }
        return Matrix.of(tableau.height() + 1, i -> Vector.of(tableau.width() + 1, j -> shown(tableau, i, j)));
    }

    /** The entry in z's column of a row. */
    public Rational zEntry(Tableau tableau, int row) {
        return row == tableau.height() ? factor(tableau, row, 0).abs() : Rational.ZERO;
    }

    /** The tableau's rows from top to bottom. */
    public List<Integer> rowOrder(Tableau tableau) {
        List<Integer> rows = new ArrayList<>();
        for (int row = 0; row < tableau.height(); row++) {
            rows.add(row);
        }
        rows.add(hasObjectiveFirst() ? 0 : rows.size(), tableau.height());
        return rows;
    }

    /** Where z's column stands among this many variables, if there is one. */
    public int zPosition(int variables) {
        return this == Z_ROW ? 0 : variables;
    }

    /** The numbers of a tableau just as they stand on the page. */
    public Matrix page(Tableau tableau) {
        Matrix shown = shown(tableau);
        List<Vector> rows = new ArrayList<>();
        for (int row : rowOrder(tableau)) {
            List<Rational> cells = new ArrayList<>(shown.row(row).entries());
            if (hasZColumn()) {
                cells.add(zPosition(tableau.width()), zEntry(tableau, row));
            }
            rows.add(new Vector(cells));
        }
        return new Matrix(rows);
    }

    /** The right side of a row's equation in a dictionary. */
    public static Expression dictionaryRow(Tableau tableau, int row) {
        Vector terms =
                Vector.of(tableau.width(), j -> tableau.isBasic(j) ? Rational.ZERO : DICTIONARY.shown(tableau, row, j));
        return new Expression(tableau.variables(), terms, DICTIONARY.shown(tableau, row, tableau.width()));
    }
}
