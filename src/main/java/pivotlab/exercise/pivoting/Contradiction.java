package pivotlab.exercise.pivoting;

import java.util.Optional;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Solver;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.math.WholeDirections;

/**
 * Why a program in nonnegative variables is infeasible, in a form that a student can check by eye: these multiples of
 * its constraints add up to {@code left <= right}, where no coefficient is negative and {@code right} is.
 */
public record Contradiction(Vector multipliers, Expression left, Rational right) {
    /** The contradiction in whole multipliers, if the program is infeasible. */
    public static Optional<Contradiction> of(LinearProgram program) {
        if (!(Solver.solve(program) instanceof Outcome.Infeasible proof)) {
            return Optional.empty();
        }
        Vector multipliers = WholeDirections.of(proof.farkas());
        Vector sum = Vector.of(program.width(), j -> program.column(j).dot(multipliers));
        return Optional.of(new Contradiction(
                multipliers,
                new Expression(program.variables(), sum),
                program.rightSides().dot(multipliers)));
    }
}
