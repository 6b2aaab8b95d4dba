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
 * @param step the student's last step, if there is one to follow
 */
record IterationStart(Tableau truth, Rational scale, Matrix inverse, Optional<Step> step) {
    /** A step along an entering column from some basic values. Neither is multiplied by d. */
    record Step(Vector before, Vector column, int row, Rational length) {
        Vector after() {
            return before.addMultiple(length.negate(), column).with(row, length);
        }

        Vector afterAdding() {
            return before.addMultiple(length, column).with(row, length);
        }

        Vector enteringAlone() {
            return before.with(row, length);
        }
    }

    static IterationStart at(Tableau truth, Algebra algebra) {
        return new IterationStart(truth, algebra.scale(truth), algebra.inverse(truth), Optional.empty());
    }

    /** Whether slips have made its numbers too long to follow. */
    boolean isOvergrown() {
        Predicate<Rational> small = number -> number.bitLength() <= Limits.NUMBER_BITS;
        return !inverse.all(small)
                || step.filter(last -> !last.after().all(small)).isPresent();
    }
}
