package pivotlab.exercise.regression;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pivotlab.lp.Expression;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Solver;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;

/**
 * Compares a student's program with a fit, exactly. The program minimises, and its first two variables are a and b.
 * It is right if, for every allowed line, its best objective over the other variables is that line's error.
 */
record ModelCheck(Fit fit, LinearProgram model) {
    /** A line on which the program and the fit disagree, described for the student; empty if there is none. */
    Optional<Message> disagreement() {
        ErrorSurface surface = new ErrorSurface(fit);
        // By convexity, the program is nowhere above the error if it is not at the corners or along the directions...
        for (Vector corner : worstFirst(surface.corners())) {
            Optional<Message> fault = compareAt(corner);
            if (fault.isPresent()) {
                return fault;
            }
        }
        for (Vector direction : surface.directions()) {
            if (!(valueAt(model.homogeneous(), direction) instanceof Outcome.Optimal far)
                    || surface.slope(direction).isLessThan(far.value())) {
                return Optional.of(witnessAlong(surface.corners().get(0), direction));
            }
        }
        // ... and nowhere below it if it is above each linear piece.
        for (Expression piece : surface.pieces()) {
            Vector costs = model.costs().subtract(piece.coefficients().append(Vector.zero(model.width() - 2)));
            Outcome gap = Solver.solve(model.withObjective(
                    Goal.MIN, costs, model.objective().constant().subtract(piece.constant())));
            if (gap instanceof Outcome.Unbounded unbounded) {
                return Optional.of(
                        witnessAlong(unbounded.x().slice(0, 2), unbounded.ray().slice(0, 2)));
            }
            if (gap instanceof Outcome.Optimal least && least.value().signum() < 0) {
                return compareAt(least.x().slice(0, 2));
            }
        }
        return fit.signs() == Fit.Signs.POSITIVE ? allowsNegative() : Optional.empty();
    }

    /** The program's best objective for a line. */
    Outcome valueAt(Vector line) {
        return valueAt(model, line);
    }

    private static Outcome valueAt(LinearProgram program, Vector line) {
        return Solver.solve(program.fixing(0, line.get(0)).fixing(1, line.get(1)));
    }

    private List<Vector> worstFirst(List<Vector> lines) {
        return lines.stream()
                .sorted(Comparator.comparing(fit::error).reversed())
                .toList();
    }

    /** A best line is not shown, since it is the answer to the next part. */
    private Optional<Message> compareAt(Vector line) {
        return faultAt(line)
                .map(fault ->
                        fit.allows(line) && fit.error(line).equals(fit.optimum().value())
                                ? Message.of("regression.some-line")
                                : Message.of("regression.at-line", line.get(0), line.get(1), fault));
    }

    private Optional<Message> faultAt(Vector line) {
        Outcome outcome = valueAt(line);
        if (!fit.allows(line)) {
            return Optional.of(Message.of("regression.allows-line"))
                    .filter(fault -> !(outcome instanceof Outcome.Infeasible));
        }
        if (outcome instanceof Outcome.Optimal best) {
            return Optional.of(fit.error(line))
                    .filter(error -> !error.equals(best.value()))
                    .map(error -> Message.of("regression.other-value", error, best.value()));
        }
        return Optional.of(
                outcome instanceof Outcome.Infeasible
                        ? Message.of("regression.infeasible")
                        : Message.of("regression.unbounded"));
    }

    private Message witnessAlong(Vector from, Vector direction) {
        Rational distance = Rational.ONE;
        for (int doubling = 0; doubling < 12; doubling++) {
            Optional<Message> fault = compareAt(from.addMultiple(distance, direction));
            if (fault.isPresent()) {
                return fault.get();
            }
            distance = distance.multiply(Rational.of(4));
        }
        return Message.of("regression.some-line");
    }

    private Optional<Message> allowsNegative() {
        for (int j = 0; j < 2; j++) {
            Outcome least = Solver.solve(model.withObjective(Goal.MIN, Vector.unit(model.width(), j), Rational.ZERO));
            if (!(least instanceof Outcome.Optimal found) || found.value().signum() < 0) {
                return Optional.of(Message.of("regression.allows-negative", Fit.LINE.get(j)));
            }
        }
        return Optional.empty();
    }
}
