package pivotlab.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable table of rationals, stored by rows. */
public final class Matrix {
    private final Vector[] rows;

    public Matrix(List<Vector> rows) {
        this(rows.toArray(new Vector[0]));
    }

    private Matrix(Vector[] rows) {
        for (Vector row : rows) {
            if (row.size() != rows[0].size()) {
                throw new IllegalArgumentException("rows differ in length");
            }
        }
        this.rows = rows;
    }

    public static Matrix of(int height, IntFunction<Vector> row) {
        Vector[] rows = new Vector[height];
        for (int i = 0; i < height; i++) {
            rows[i] = row.apply(i);
        }
        return new Matrix(rows);
    }

    public static Matrix identity(int size) {
        return of(size, i -> Vector.unit(size, i));
    }

    public List<Vector> rows() {
        return List.of(rows);
    }

    public int height() {
        return rows.length;
    }

    public int width() {
        return rows.length == 0 ? 0 : rows[0].size();
    }

    public Rational get(int row, int column) {
        return rows[row].get(column);
    }

    public Vector row(int row) {
        return rows[row];
    }

    public Vector column(int column) {
        return Vector.of(height(), i -> get(i, column));
    }

    public Matrix withRow(int row, Vector replacement) {
        return of(height(), i -> i == row ? replacement : row(i));
    }

    public Matrix withColumn(int column, Vector replacement) {
        return of(height(), i -> row(i).with(column, replacement.get(i)));
    }

    public Matrix transpose() {
        return of(width(), this::column);
    }

    public Matrix scale(Rational factor) {
        return of(height(), i -> row(i).scale(factor));
    }

    public Matrix addMultiple(Rational factor, Matrix other) {
        return of(height(), i -> row(i).addMultiple(factor, other.row(i)));
    }

    public Vector times(Vector vector) {
        return Vector.of(height(), i -> row(i).dot(vector));
    }

    public Matrix times(Matrix other) {
        Matrix columns = other.transpose();
        return of(height(), i -> columns.times(row(i)));
    }

    public boolean all(Predicate<Rational> test) {
        for (Vector row : rows) {
            if (!row.all(test)) {
                return false;
            }
        }
        return true;
    }

    /** One Gauss-Jordan step: the entry, which must not be zero, becomes 1 and the rest of its column 0. */
    public Matrix pivot(int row, int column) {
        Vector pivotRow = row(row).scale(get(row, column).reciprocal());
        Vector[] next = new Vector[rows.length];
        int changing = 0;
        for (Vector each : rows) {
            changing += each.get(column).isZero() ? 0 : 1;
        }
        Effort.spend(changing, pivotRow);
        for (int i = 0; i < next.length; i++) {
            next[i] = i == row ? pivotRow : rows[i].addMultiple(get(i, column).negate(), pivotRow);
        }
        return new Matrix(next);
    }

    public int rank() {
        return eliminate(width()).pivotColumns().size();
    }

    /** The inverse of a square matrix, unless it is singular. */
    public Optional<Matrix> inverse() {
        int size = height();
        Echelon echelon = of(size, i -> row(i).append(Vector.unit(size, i))).eliminate(size);
        if (echelon.pivotColumns().size() < size) {
            return Optional.empty();
        }
        return Optional.of(of(size, i -> echelon.matrix().row(i).slice(size, 2 * size)));
    }

    /** One solution of {@code this * x = rightSide}, with every unknown that is left free at zero. */
    public Optional<Vector> solve(Vector rightSide) {
        int unknowns = width();
        Echelon echelon = of(height(), i -> row(i).append(rightSide.get(i))).eliminate(unknowns);
        Vector values = echelon.matrix().column(unknowns);
        List<Integer> pivots = echelon.pivotColumns();
        if (!values.slice(pivots.size(), height()).isZero()) {
            return Optional.empty();
        }
        return Optional.of(
                Vector.of(unknowns, j -> pivots.contains(j) ? values.get(pivots.indexOf(j)) : Rational.ZERO));
    }

    private record Echelon(Matrix matrix, List<Integer> pivotColumns) {}

    private Echelon eliminate(int columns) {
        Matrix reduced = this;
        List<Integer> pivots = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            int top = pivots.size();
            int found = top;
            while (found < height() && reduced.get(found, column).isZero()) {
                found++;
            }
            if (found < height()) {
                Matrix swapped = reduced.withRow(top, reduced.row(found)).withRow(found, reduced.row(top));
                reduced = swapped.pivot(top, column);
                pivots.add(column);
            }
        }
        return new Echelon(reduced, pivots);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Matrix other && Arrays.equals(rows, other.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(rows);
    }

    /** On one line, as a sheet may write it: {@code [1 0; -1/2 1]}. */
    @Override
    public String toString() {
        return Arrays.stream(rows)
                .map(row -> row.entries().stream().map(Rational::toString).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; ", "[", "]"));
    }
}
