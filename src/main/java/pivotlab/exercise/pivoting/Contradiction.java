package pivotlab.exercise.pivoting;

import java.math.BigInteger;
import java.util.Optional;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Solver;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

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
        Vector farkas = proof.farkas();
        Vector whole = farkas.scale(farkas.get(farkas.support().get(0)).abs().reciprocal());
        for (int i = 0; i < whole.size(); i++) {
            whole = whole.scale(Rational.of(whole.get(i).denominator(), BigInteger.ONE));
        }
        Vector multipliers = whole;
        Vector sum = Vector.of(program.width(), j -> program.column(j).dot(multipliers));
        return Optional.of(new Contradiction(
                multipliers,
                new Expression(program.variables(), sum),
                program.rightSides().dot(multipliers)));
    }
}
