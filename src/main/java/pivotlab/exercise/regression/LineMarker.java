package pivotlab.exercise.regression;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Outcome;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Numeral;

/** Marks the intercept and the slope together, as one line. */
final class LineMarker {
    static final Fault LEAST_SQUARES = Fault.of(new Mistake("least-squares"), "regression.least-squares");

    private final Fit fit;
    private final Marking marking;
    private final Checked<Model> model;
    private final Optional<Outcome.Optimal> ownOptimum;
    private final List<Vector> best;
    private final Rational least;

    /** @param ownOptimum of the student's program, if that is a near miss that the line may follow from */
    LineMarker(Fit fit, Marking marking, Checked<Model> model, Optional<Outcome.Optimal> ownOptimum) {
        this.fit = fit;
        this.marking = marking;
        this.model = model;
        this.ownOptimum = ownOptimum;
        best = fit.bestLines();
        least = fit.error(best.get(0));
    }

    Checked<Vector> mark() {
        boolean hasA = marking.has(RegressionProblem.INTERCEPT);
        boolean hasB = marking.has(RegressionProblem.SLOPE);
        if (marking.has(RegressionProblem.LINE) && !hasA && !hasB) {
            return markLine(marking.single(RegressionProblem.EQUATION));
        }
        for (Entry line : marking.entries(RegressionProblem.LINE)) {
            if (hasA && hasB) {
                marking.note(line.line(), Message.of("regression.line-unmarked"));
            } else {
                marking.unreadable(line, Message.of("regression.give-both"));
            }
        }
        Optional<Answer<Numeral>> a = marking.single(Slot.number(RegressionProblem.INTERCEPT));
        Optional<Answer<Numeral>> b = marking.single(Slot.number(RegressionProblem.SLOPE));
        if (a.isPresent() && b.isPresent()) {
            return markPair(List.of(a.get(), b.get()));
        }
        Rational credit = Checked.share(List.of(markAlone(0, a), markAlone(1, b)));
        Judgement half = Judgement.wrong(Mistake.NOT_OPTIMAL, Message.none()).worth(credit);
        return new Checked<>(Optional.of(half), Optional.empty(), Optional.empty());
    }

    /** The finding stands at the first number that is wrong. */
    private Checked<Vector> markPair(List<Answer<Numeral>> pair) {
        List<Numeral> typed = pair.stream().map(Answer::value).toList();
        int first = isOfBestLine(0, typed.get(0)) && !isOfBestLine(1, typed.get(1)) ? 1 : 0;
        Checked<Vector> line = markLine(Optional.of(new Answer<>(pair.get(first).entry(), typed)));
        Judgement other = Judgement.followThrough(
                Message.of("regression.same-line", pair.get(first).entry().key().name()));
        if (line.isSound()) {
            other = line.judgement().orElseThrow().withCorrection(Message.none());
        } else if (isOfBestLine(1 - first, typed.get(1 - first))) {
            other = Judgement.correct(Message.of("regression.of-best-line"));
        }
        marking.record(pair.get(1 - first).entry(), other);
        return line;
    }

    private Checked<Rational> markAlone(int coordinate, Optional<Answer<Numeral>> answer) {
        Check<Rational> check = marking.check().number(answer).validIf(value -> isOfBestLine(coordinate, value));
        best.forEach(line -> check.suchAs(line.get(coordinate)));
        return check.otherwise(Mistake.NOT_OPTIMAL)
                .praise(Message.of("regression.of-best-line"))
                .correction(correction())
                .mark();
    }

    private Checked<Vector> markLine(Optional<Answer<List<Numeral>>> answer) {
        Check<Vector> check = marking.check().vector(answer, Fit.LINE).validIf(this::isBest);
        best.forEach(check::suchAs);
        ownOptimum.ifPresent(own -> check.carried(own.x().slice(0, 2)).carriedIf(this::isBestForOwnProgram));
        Vector squares = fit.leastSquares();
        // A calculator gives that line, to however many places the student copies.
        Predicate<Vector> isSquares = line -> line.equals(squares)
                || (!line.all(Rational::isInteger)
                        && Decimals.ANY.accepts(answer.orElseThrow().value(), squares));
        Map<Vector, Fault> slips = slips();
        slips.forEach((line, fault) -> check.slip(fault, line));
        // A ruler does not give the least error too.
        Predicate<Vector> unproved = line -> !slips.containsKey(line) && !hasLeastError();
        return check.wrongMethod(LEAST_SQUARES, squares)
                .wrongMethodIf(LEAST_SQUARES, isSquares)
                .nearIf(this::isPartlySolved)
                .doubtfulIf(unproved.and(
                                line -> mayBeByEye(line, answer.orElseThrow().value()))
                        .or(isSquares))
                .trivialIf(unproved.and(isSquares.negate()).and(line -> !model.isEvidence()))
                .explain(line -> fit.allows(line)
                        ? Fault.of(Mistake.NOT_OPTIMAL, "regression.not-best")
                        : Fault.of(Mistake.NOT_OPTIMAL, "regression.not-allowed"))
                .praise(Message.of("regression.best-line"))
                .correction(correction())
                .mark();
    }

    private Map<Vector, Fault> slips() {
        Map<Vector, Fault> slips = new LinkedHashMap<>();
        for (Vector line : best) {
            slips.put(Vector.of(line.get(1), line.get(0)), Fault.of(Mistake.SWAPPED, "regression.swapped"));
            for (int j : line.support()) {
                slips.put(
                        line.with(j, line.get(j).negate()), Fault.of(Mistake.SIGN, "shared.sign-in", Fit.LINE.get(j)));
            }
        }
        // Most solvers take every variable to be nonnegative unless they are told otherwise.
        if (fit.signs() == Fit.Signs.FREE && model.isRight() && best.stream().noneMatch(Vector::isNonnegative)) {
            new Fit(fit.norm(), Fit.Signs.POSITIVE, fit.points())
                    .bestLines()
                    .forEach(line ->
                            slips.putIfAbsent(line, Fault.of(ModelMarker.EXTRA_SIGN, "regression.solved-nonnegative")));
        }
        return slips;
    }

    /** A vertex of the program, or a line that meets one of the equations that settle the best line. */
    private boolean isPartlySolved(Vector line) {
        Vector due = fit.residuals(best.get(0));
        return new ErrorSurface(fit).corners().contains(line)
                || fit.decisive(best.get(0)).stream()
                        .anyMatch(point -> fit.residuals(line).get(point).equals(due.get(point)));
    }

    /** A ruler gives round numbers, or a line that only happens to pass through some point. */
    private boolean mayBeByEye(Vector line, List<Numeral> typed) {
        List<Integer> wrong = IndexLists.where(2, j -> !isOfBestLine(j, line.get(j)));
        return line.all(Rational::isInteger)
                || wrong.size() == 2
                || wrong.stream().anyMatch(j -> isEstimate(typed.get(j)));
    }

    /** A slip in exact work keeps the best line's denominators, and a decimal that is read off a graph does not. */
    private boolean isEstimate(Numeral typed) {
        Rational scale = best.get(0).entries().stream()
                .map(number -> Rational.of(number.denominator(), BigInteger.ONE))
                .reduce(Rational.ONE, Rational::multiply);
        return typed.places() > 0
                && !marking.decimals().simplest(typed).multiply(scale).isInteger();
    }

    private boolean hasLeastError() {
        return marking.peek(Slot.number(RegressionProblem.ERROR))
                .filter(error -> marking.decimals().accepts(error, least))
                .isPresent();
    }

    private boolean isBest(Vector line) {
        return fit.allows(line) && fit.error(line).equals(least);
    }

    private boolean isBestForOwnProgram(Vector line) {
        return new ModelCheck(fit, model.own().orElseThrow().program()).valueAt(line) instanceof Outcome.Optimal at
                && at.value().equals(ownOptimum.orElseThrow().value());
    }

    /** Whether some best line has this intercept, or this slope. */
    private boolean isOfBestLine(int coordinate, Rational value) {
        return best.stream().anyMatch(line -> !value.isLessThan(line.get(coordinate)))
                && best.stream().anyMatch(line -> !line.get(coordinate).isLessThan(value));
    }

    private boolean isOfBestLine(int coordinate, Numeral typed) {
        return isOfBestLine(coordinate, typed.value())
                || best.stream().anyMatch(line -> marking.decimals().accepts(typed, line.get(coordinate)));
    }

    private Message correction() {
        Vector line = best.get(0);
        return best.size() > 1
                ? Message.of("regression.one-line", line.get(0), line.get(1))
                : Message.of("regression.the-line", line.get(0), line.get(1));
    }
}
