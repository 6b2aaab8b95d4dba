package pivotlab.exercise.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Outcome;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;

/** Marks the program and the line as the work, and the line's error and its support as the conclusions. */
record RegressionMarker(Fit fit, Marking marking) {
    static final Mistake NOT_A_SUPPORT = new Mistake("not-a-support");

    Marks mark() {
        Checked<Model> model = new ModelMarker(fit, marking).mark();
        Optional<Outcome.Optimal> ownOptimum =
                model.own().filter(own -> !model.isRight()).flatMap(own -> own.optimumLike(fit));
        Checked<Vector> line = new LineMarker(fit, marking, model, ownOptimum).mark();
        Optional<Rational> ownError = ownOptimum.map(Outcome.Optimal::value);
        Vector best = fit.bestLines().get(0);
        List<Checked<?>> conclusions = new ArrayList<>(List.of(markError(best, line, ownError)));
        if (fit.norm() == Fit.Norm.MAX) {
            conclusions.add(markSupport(best, line, ownError));
        }
        return Checked.marks(List.of(model, line), conclusions);
    }

    private Checked<Rational> markError(Vector best, Checked<Vector> line, Optional<Rational> ownError) {
        Check<Rational> check = marking.check()
                .number(Slot.number(RegressionProblem.ERROR))
                .is(fit.error(best))
                .restsOn(line)
                .guessable()
                .hint(
                        fit.norm() == Fit.Norm.MAX
                                ? Message.of("regression.how-largest")
                                : Message.of("regression.how-sum"));
        ownError.ifPresent(check::carried);
        if (line.shows(LineMarker.LEAST_SQUARES.mistake())) {
            return check.wrongMethod(LineMarker.LEAST_SQUARES, fit.error(fit.leastSquares()))
                    .wrongMethod(LineMarker.LEAST_SQUARES, fit.error(line.ownOr(best)))
                    .mark();
        }
        line.own()
                .ifPresent(own -> check.slip(
                        Fault.of(ModelMarker.OTHER_NORM, "regression.other-error"),
                        fit.withOtherNorm().error(own)));
        return check.followsFrom(line, fit::error).mark();
    }

    private Checked<SortedSet<Integer>> markSupport(Vector best, Checked<Vector> line, Optional<Rational> ownError) {
        Vector right = line.isRight() ? line.ownOr(best) : best;
        Predicate<SortedSet<Integer>> areFurthest =
                points -> fit.furthest(right).containsAll(points);
        BiPredicate<Vector, SortedSet<Integer>> areOwnFurthest =
                (own, points) -> Set.copyOf(fit.furthest(own)).equals(points);
        Check<SortedSet<Integer>> check = marking.check()
                .exact(RegressionProblem.support(fit))
                .validIf(points -> !points.isEmpty()
                        && areFurthest.test(points)
                        && fit.on(List.copyOf(points)).optimum().value().equals(fit.error(best)))
                .restsOn(line)
                .guessable()
                .explain(points -> areFurthest.test(points)
                        ? Fault.of(NOT_A_SUPPORT, "regression.too-few")
                        : Fault.of(NOT_A_SUPPORT, "regression.not-furthest"))
                .praise(Message.of("regression.support"))
                .correction(Message.of("shared.one-answer", IndexLists.asVector(fit.furthest(best))));
        line.own()
                .ifPresent(own -> ownError.ifPresent(error -> check.carriedIf(points -> areTight(own, points, error))));
        return line.shows(LineMarker.LEAST_SQUARES.mistake())
                ? check.wrongMethodIf(LineMarker.LEAST_SQUARES, points -> areOwnFurthest.test(line.ownOr(best), points))
                        .mark()
                : check.fits(line, areOwnFurthest).mark();
    }

    /** With one point miscopied, the others that the student lists still lie at the student's own error. */
    private boolean areTight(Vector line, Set<Integer> points, Rational error) {
        Vector residuals = fit.residuals(line);
        long loose = points.stream()
                .filter(point -> !residuals.get(point).abs().equals(error))
                .count();
        // A number that its sign condition holds at 0 takes the place of one point.
        return points.size() > line.countNonzero() && loose <= 1;
    }
}
