package pivotlab.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pivotlab.answer.Shapes;
import pivotlab.math.Matrix;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;

/**
 * A matrix as a student typed it, to be compared under the course's rule on decimals.
 *
 * @deprecated types are marked through {@code pivotlab.marking}
 */
@Deprecated
public record TypedMatrix(List<List<Numeral>> rows, Decimals decimals) {
    private static final int MOST_LISTED = 3;

    /** A place in the matrix, counted from 0. */
    public record Cell(int row, int column) {
        @Override
        public String toString() {
            return "row " + (row + 1) + ", column " + (column + 1);
        }
    }

    public static TypedMatrix read(Passage passage, int height, int width, Decimals decimals) {
        return new TypedMatrix(Shapes.matrix(height, width).read(passage).rows(), decimals);
    }

    public boolean is(Matrix expected) {
        return differences(expected).isEmpty();
    }

    /** Whether nothing but rounding sets it apart. */
    public boolean isRoughly(Matrix expected) {
        return differences(expected).stream()
                .allMatch(cell -> Decimals.isRough(at(cell), expected.get(cell.row(), cell.column())));
    }

    public List<Cell> differences(Matrix expected) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < expected.height(); i++) {
            for (int j = 0; j < expected.width(); j++) {
                if (!decimals.accepts(rows.get(i).get(j), expected.get(i, j))) {
                    cells.add(new Cell(i, j));
                }
            }
        }
        return cells;
    }

    /** The student's numbers, with each rounded one replaced by the expected fraction that it stands for. */
    public Matrix meant(Matrix expected) {
        return Matrix.of(
                expected.height(),
                i -> Vector.of(expected.width(), j -> {
                    Numeral typed = rows.get(i).get(j);
                    return Decimals.isRough(typed, expected.get(i, j)) ? expected.get(i, j) : decimals.simplest(typed);
                }));
    }

    /** Names a near miss as rounding, signs or arithmetic, with its places. */
    public Judgement slipFrom(Matrix expected) {
        return nameSlip(expected).showing(OwnWork.of(this, expected));
    }

    private Judgement nameSlip(Matrix expected) {
        List<Cell> cells = differences(expected);
        String places = cells.stream().limit(MOST_LISTED).map(Cell::toString).collect(Collectors.joining("; "))
                + (cells.size() > MOST_LISTED ? " and elsewhere" : "");
        if (isRoughly(expected)) {
            return Judgement.rounded("The entry in " + cells.get(0) + " is", decimals);
        }
        boolean negated = cells.stream()
                .allMatch(cell -> decimals.accepts(
                        at(cell), expected.get(cell.row(), cell.column()).negate()));
        return negated
                ? Judgement.slip(Mistake.SIGN, "The sign is wrong in " + places + ".")
                : Judgement.slip(Mistake.ARITHMETIC, "There is a slip of arithmetic in " + places + ".");
    }

    private Numeral at(Cell cell) {
        return rows.get(cell.row()).get(cell.column());
    }
}
