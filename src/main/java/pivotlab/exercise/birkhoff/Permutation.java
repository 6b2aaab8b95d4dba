package pivotlab.exercise.birkhoff;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.answer.Shape;
import pivotlab.answer.Shapes;
import pivotlab.exercise.IndexLists;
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

    Matrix matrix() {
        return Matrix.of(columns.size(), row -> Vector.unit(columns.size(), columns.get(row)));
    }

    /** The row, from 0, of the smallest of the entries that it picks from a matrix. */
    int scarcestRow(Matrix matrix) {
        return IntStream.range(0, columns.size())
                .boxed()
                .min(Comparator.comparing(row -> matrix.get(row, columns.get(row))))
                .orElseThrow();
    }

    /** The largest weight with which it can be taken from a matrix. */
    Rational roomIn(Matrix matrix) {
        int row = scarcestRow(matrix);
        return matrix.get(row, columns.get(row));
    }

    /** As a sheet writes it, counting from 1. */
    Vector numbers() {
        return IndexLists.asVector(columns);
    }
}
