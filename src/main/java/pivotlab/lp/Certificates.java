package pivotlab.lp;

import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Checks an outcome's evidence by substitution alone, so that it shares no reasoning with the solver. */
public final class Certificates {
    private Certificates() {}

    public static boolean proves(LinearProgram program, Outcome outcome) {
        if (outcome instanceof Outcome.Optimal optimal) {
            LinearProgram dual = program.dual();
            return program.isFeasible(optimal.x())
                    && dual.isFeasible(optimal.y())
                    && program.objective().valueAt(optimal.x()).equals(optimal.value())
                    && dual.objective().valueAt(optimal.y()).equals(optimal.value());
        }
        if (outcome instanceof Outcome.Unbounded unbounded) {
            return program.isFeasible(unbounded.x()) && isImprovingRay(program, unbounded.ray());
        }
        return isFarkasVector(program, ((Outcome.Infeasible) outcome).farkas());
    }

    public static boolean isImprovingRay(LinearProgram program, Vector ray) {
        Rational gain = program.costs().dot(ray).multiply(program.goal().sign());
        return gain.signum() > 0 && program.homogeneous().isFeasible(ray);
    }

    /** A Farkas vector is an improving ray of the dual of "maximise 0" under the same constraints. */
    public static boolean isFarkasVector(LinearProgram program, Vector multipliers) {
        LinearProgram aimless = program.withObjective(Goal.MAX, Vector.zero(program.width()), Rational.ZERO);
        return isImprovingRay(aimless.dual(), multipliers);
    }
}
