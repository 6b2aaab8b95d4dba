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
import pivotlab.messages.Message;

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
    Optional<Message> disagreement(LinearProgram model) {
        // The best objective is concave, so it is nowhere below the guarantee if it is not at the corners...
        for (Vector corner : corners) {
            Optional<Message> fault = compareAt(model, corner);
            if (fault.isPresent()) {
                return fault;
            }
        }
        Optional<Message> stray = negativeProbability(model).or(() -> wrongTotal(model));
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

    private Optional<Message> compareAt(LinearProgram model, Vector strategy) {
        Outcome outcome = bestFor(model, strategy);

        if (outcome instanceof Outcome.Infeasible) {
            return Optional.of(Message.of("game.no-point", strategy));
        }
        if (!(outcome instanceof Outcome.Optimal best)) {
            return Optional.of(Message.of("game.no-limit", strategy));
        }
        if (best.value().equals(side.guarantee(strategy))) {
            return Optional.empty();
        }
        return Optional.of(Message.of("game.wrong-guarantee", strategy, side.payment(best.value())));
    }

    Optional<Message> negativeProbability(LinearProgram model) {
        for (int j = 0; j < side.choices(); j++) {
            Constraint sign = new Constraint(Vector.unit(model.width(), j), Relation.AT_LEAST, Rational.ZERO);
            if (Equivalence.violation(model, sign).isPresent()) {
                return Optional.of(
                        Message.of("game.allows-negative", model.variables().get(j)));
            }
        }
        return Optional.empty();
    }

    Optional<Message> wrongTotal(LinearProgram model) {

        Constraint total = new Constraint(side.total(model.width()), Relation.EQUAL, Rational.ONE);
        return Equivalence.violation(model, total)
                .map(point -> Message.of("game.allows-total", point.slice(0, side.choices())));
    }
}
