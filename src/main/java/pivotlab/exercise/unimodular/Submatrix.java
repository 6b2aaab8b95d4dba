package pivotlab.exercise.unimodular;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;

/** Some rows and as many columns of a matrix, counted from 0. */
record Submatrix(List<Integer> rows, List<Integer> columns) {
    /** A smallest square submatrix whose determinant is not -1, 0 or 1; empty if the matrix is totally unimodular. */
    static Optional<Submatrix> smallestWitness(Matrix matrix) {
        int[][] entries = new int[matrix.height()][matrix.width()];
        for (int i = 0; i < matrix.height(); i++) {
            for (int j = 0; j < matrix.width(); j++) {
                if (!isAllowed(matrix.get(i, j))) {
                    return Optional.of(new Submatrix(List.of(i), List.of(j)));
                }
                entries[i][j] = matrix.get(i, j).signum();
            }
        }
        // Each determinant is expanded into smaller ones, which are all -1, 0 or 1 until the search ends.
        byte[][] minors = new byte[1 << matrix.height()][1 << matrix.width()];
        minors[0][0] = 1;
        for (int size = 1; size <= Math.min(matrix.height(), matrix.width()); size++) {
            List<Integer> columnSets = bitSets(size, matrix.width());
            for (int rows : bitSets(size, matrix.height())) {
                for (int columns : columnSets) {
                    int determinant =
                            expand(entries[Integer.numberOfTrailingZeros(rows)], minors[rows & (rows - 1)], columns);
                    if (Math.abs(determinant) > 1) {
                        return Optional.of(new Submatrix(linesOf(rows), linesOf(columns)));
                    }
                    minors[rows][columns] = (byte) determinant;
                }
            }
        }
        return Optional.empty();
    }

    /** Every choice of some lines, as the bits of a number, which indexes the table of minors. */
    private static List<Integer> bitSets(int size, int count) {
        return Subsets.of(IndexLists.all(count), size).stream()
                .map(lines -> lines.stream().mapToInt(line -> 1 << line).sum())
                .toList();
    }

    /** The positions of the bits that are set. */
    static List<Integer> linesOf(int bits) {
        return IndexLists.where(Integer.SIZE - Integer.numberOfLeadingZeros(bits), line -> ((bits >> line) & 1) == 1);
    }

    private static int expand(int[] firstRow, byte[] minorsBelow, int columns) {
        int determinant = 0;
        int sign = 1;
        for (int column : linesOf(columns)) {
            determinant += sign * firstRow[column] * minorsBelow[columns ^ (1 << column)];
            sign = -sign;
        }
        return determinant;
    }

    static boolean isAllowed(Rational determinant) {
        return determinant.isZero() || determinant.abs().equals(Rational.ONE);
    }

    /** Whether the matrix has these rows and columns, and none is repeated. */
    boolean isIn(Matrix matrix) {
        return areDifferent(rows, matrix.height()) && areDifferent(columns, matrix.width());
    }

    private static boolean areDifferent(List<Integer> lines, int count) {
        return Set.copyOf(lines).size() == lines.size() && IndexLists.all(count).containsAll(lines);
    }

    boolean isSquare() {
        return rows.size() == columns.size();
    }

    /** Whether it shows that the matrix is not totally unimodular. */
    boolean refutes(Matrix matrix) {
        return isIn(matrix) && isSquare() && !isAllowed(determinantIn(matrix));
    }

    Matrix of(Matrix matrix) {
        return Matrix.of(rows.size(), i -> Vector.of(columns.size(), j -> matrix.get(rows.get(i), columns.get(j))));
    }

    Rational determinantIn(Matrix matrix) {
        Matrix reduced = of(matrix);
        Rational determinant = Rational.ONE;
        for (int k = 0; k < rows.size(); k++) {
            int pivot = k;
            while (pivot < rows.size() && reduced.get(pivot, k).isZero()) {
                pivot++;
            }
            if (pivot == rows.size()) {
                return Rational.ZERO;
            }
            determinant = determinant.multiply(
                    pivot == k ? reduced.get(k, k) : reduced.get(pivot, k).negate());
            reduced = reduced.withRow(k, reduced.row(pivot))
                    .withRow(pivot, reduced.row(k))
                    .pivot(k, k);
        }
        return determinant;
    }
}
