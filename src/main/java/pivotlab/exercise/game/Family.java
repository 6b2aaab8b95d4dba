package pivotlab.exercise.game;

import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * The rows b = 1, 2, ... of a game with two columns, each a quadratic in b.
 *
 * @param columns for each column, the coefficients of b squared, b and 1
 */
record Family(Matrix columns, int rows) {
    /** With {@code either}, a fair coin decides for each student. */
    enum Shape {
        EITHER,
        CONVEX,
        CONCAVE
    }

    /** Whether both columns curve the same way, or one is straight. */
    boolean hasOneShape() {
        Vector curvature = columns.column(0);
        return !curvature.isZero()
                && (curvature.isNonnegative() || curvature.negate().isNonnegative());
    }

    Shape shape() {
        return columns.column(0).isNonnegative() ? Shape.CONVEX : Shape.CONCAVE;
    }

    Matrix matrix() {
        return Matrix.of(rows, i -> {
            Rational b = Rational.of(i + 1L);
            return columns.times(Vector.of(b.multiply(b), b, Rational.ONE));
        });
    }
}
