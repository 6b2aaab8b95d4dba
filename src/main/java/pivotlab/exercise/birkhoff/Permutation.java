package pivotlab.exercise.birkhoff;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.answer.Shape;
import pivotlab.answer.Shapes;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** The column, from 0, of each row's 1. A student's may use a column twice. */
record Permutation(List<Integer> columns) {
    static Shape<Permutation> shape(int size) {
        return Shapes.permutation(size).map(Permutation::new);
    }

    /** The permutation whose matrix is a nonzero multiple of this one, if there is one. */
    static Optional<Permutation> behind(Matrix multiple) {
        if (!multiple.rows().stream()
                .allMatch(row -> row.support().size() == 1
                        && row.sum().equals(multiple.row(0).sum()))) {
            return Optional.empty();
        }
        return Optional.of(new Permutation(multiple.rows().stream()
                        .map(row -> row.support().get(0))
                        .toList()))
                .filter(Permutation::isValid);
    }

    boolean isValid() {
        return Set.copyOf(columns).size() == columns.size();
    }

    /** The one that anyone would guess. */
    boolean isDiagonal() {
        return columns.equals(IndexLists.all(columns.size()));
    }

    Matrix matrix() {
        return Matrix.of(columns.size(), row -> Vector.unit(columns.size(), columns.get(row)));
    }

    /** The row of each column's 1. */
    Permutation inverse() {
        return new Permutation(
                IndexLists.all(columns.size()).stream().map(columns::indexOf).toList());
    }

    /** The entry that it picks from each row of a matrix. */
    List<Rational> entriesIn(Matrix matrix) {
        return Vector.of(columns.size(), row -> matrix.get(row, columns.get(row)))
                .entries();
    }

    /** The largest weight with which it can be taken from a matrix. */
    Rational roomIn(Matrix matrix) {
        return Collections.min(entriesIn(matrix));
    }

    /** The row, from 0, of the smallest of the entries that it picks. */
    int scarcestRow(Matrix matrix) {
        return entriesIn(matrix).indexOf(roomIn(matrix));
    }

    /** As a sheet writes it, counting from 1. */
    Vector numbers() {
        return IndexLists.asVector(columns);
    }
}
