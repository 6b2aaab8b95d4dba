package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Relation;
import pivotlab.lp.Solver;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * Compares a student's program with a player's problem, exactly. The program maximises, and has the probabilities
 * first. It is right if it allows just the mixed strategies, and its best objective over the other variables is, for
 * each of them, what that strategy guarantees.
 */
final class ProgramCheck {
    private final Side side;
    private final List<Vector> corners;

    ProgramCheck(Side side) {
        this.side = side;
        corners = side.corners();
    }

    boolean accepts(LinearProgram model) {
        return disagreement(model).isEmpty();
    }

    /** Where the program goes wrong, described for the student; empty if it is right. */
    Optional<String> disagreement(LinearProgram model) {
        // The best objective is concave, so it is nowhere below the guarantee if it is not at the corners...
        for (Vector corner : corners) {
            Optional<String> fault = compareAt(model, corner);
            if (fault.isPresent()) {
                return fault;
            }
        }
        Optional<String> stray = strayPoint(model);
        if (stray.isPresent()) {
            return stray;
        }
        // ... and nowhere above it if it never exceeds the gain against a reply.
        for (int reply = 0; reply < side.replies(); reply++) {
            Vector gain = side.gains().column(reply).append(Vector.zero(model.width() - side.choices()));
            Outcome excess = Solver.solve(model.withObjective(
                    Goal.MAX, model.costs().subtract(gain), model.objective().constant()));
            if (excess instanceof Outcome.Optimal most && most.value().signum() > 0) {
                return compareAt(model, most.x().slice(0, side.choices()));
            }
        }
        return Optional.empty();
    }

    /** The program's best objective for one strategy. */
    static Outcome bestFor(LinearProgram model, Vector strategy) {
        LinearProgram fixed = model;
        for (int j = 0; j < strategy.size(); j++) {
            fixed = fixed.fixing(j, strategy.get(j));
        }
        return Solver.solve(fixed);
    }

    private Optional<String> compareAt(LinearProgram model, Vector strategy) {
        Outcome outcome = bestFor(model, strategy);
        String start = "For the strategy " + strategy + ", ";
        if (outcome instanceof Outcome.Infeasible) {
            return Optional.of(start + "your program has no feasible point.");
        }
        if (!(outcome instanceof Outcome.Optimal best)) {
            return Optional.of(start + "nothing in your program limits the objective.");
        }
        if (best.value().equals(side.guarantee(strategy))) {
            return Optional.empty();
        }
        return Optional.of(start + "your program's best objective stands for the payment " + side.payment(best.value())
                + ", which is not what the opponent's best reply gives.");
    }

    private Optional<String> strayPoint(LinearProgram model) {
        for (int j = 0; j < side.choices(); j++) {
            Constraint sign = new Constraint(Vector.unit(model.width(), j), Relation.AT_LEAST, Rational.ZERO);
            if (Equivalence.violation(model, sign).isPresent()) {
                return Optional.of("Your program lets " + model.variables().get(j) + " be negative.");
            }
        }
        Constraint total = new Constraint(side.total(model.width()), Relation.EQUAL, Rational.ONE);
        return Equivalence.violation(model, total)
                .map(point ->
                        "Your program allows " + point.slice(0, side.choices()) + ", which does not add up to 1.");
    }
}
