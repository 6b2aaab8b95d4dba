package pivotlab.lp;

import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** How a program ends, with the evidence that {@link Certificates} checks. */
public sealed interface Outcome {
    /** "optimal", "infeasible" or "unbounded". */
    default String status() {
        return this instanceof Optimal ? "optimal" : this instanceof Infeasible ? "infeasible" : "unbounded";
    }

    /** A primal and a dual point of equal value. Each y is the optimum's rate of change with its right side. */
    record Optimal(Vector x, Vector y, Rational value) implements Outcome {}

    /**
     * Multipliers, nonnegative on "at most" rows and nonpositive on "at least" rows, that add the constraints up to
     * one which no point with the right signs can meet.
     */
    record Infeasible(Vector farkas) implements Outcome {}

    /** A feasible point, and a direction that stays feasible and improves the objective for ever. */
    record Unbounded(Vector x, Vector ray) implements Outcome {}
}
