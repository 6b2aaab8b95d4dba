package pivotlab.exercise.eta;

import java.util.Optional;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** The two things that textbooks call the eta matrix of a pivot. Each is the inverse of the other. */
enum EtaConvention {
    /** E turns one tableau into the next. */
    INVERSE,
    /** The new basis matrix is the old one times E. */
    BASIS;

    /** The eta matrix for an entering column, as the current tableau has it, whose entry in the row is not zero. */
    Matrix eta(Vector column, int row) {
        Rational reciprocal = column.get(row).reciprocal();
        Vector eta = this == BASIS ? column : column.scale(reciprocal.negate()).with(row, reciprocal);
        return Matrix.identity(column.size()).withColumn(row, eta);
    }

    /** The same, for a column that may have no pivot in the row. */
    Optional<Matrix> tryEta(Vector column, int row) {
        return column.get(row).isZero() ? Optional.empty() : Optional.of(eta(column, row));
    }

    /** The matrix that carries out an eta matrix's pivot on a tableau, unless it is singular. */
    Optional<Matrix> rowOperations(Matrix eta) {
        return this == INVERSE ? Optional.of(eta) : eta.inverse();
    }

    /** An eta matrix multiplied together with all the earlier ones, which led to this inverse of the basis matrix. */
    Matrix after(Matrix inverse, Matrix eta) {
        return this == INVERSE
                ? eta.times(inverse)
                : inverse.inverse().orElseThrow().times(eta);
    }

    /** The entering column that a matrix comes from, if it is an eta matrix for a pivot in this row. */
    Optional<Vector> enteringColumn(Matrix eta, int row) {
        // Each convention's formula undoes itself.
        return tryEta(eta.column(row), row)
                .map(undone -> undone.column(row))
                .filter(column -> eta(column, row).equals(eta));
    }
}
