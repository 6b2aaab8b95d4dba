package pivotlab.exercise.revised;

import java.util.Optional;
import java.util.function.Predicate;
import pivotlab.lp.Tableau;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Limits;

/**
 * What an iteration starts from: the true state, and what follows from the student's own earlier figures.
 *
 * @param values the basic values that the last step leads to, divided by no scale
 */
record IterationStart(Tableau truth, Rational scale, Matrix inverse, Optional<Vector> values) {
    static IterationStart at(Tableau truth, Algebra algebra) {
        return new IterationStart(truth, algebra.scale(truth), algebra.inverse(truth), Optional.empty());
    }

    /** Whether slips have made its numbers too long to follow. */
    boolean isOvergrown() {
        Predicate<Rational> small = number -> number.bitLength() <= Limits.NUMBER_BITS;
        return !inverse.all(small)
                || values.filter(vector -> !vector.all(small)).isPresent();
    }
}
