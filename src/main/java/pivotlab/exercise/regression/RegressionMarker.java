package pivotlab.exercise.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.answer.WrittenProgram;
import pivotlab.exercise.Answer;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.lp.Outcome;
import pivotlab.lp.Solver;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Numeral;

/** Marks the program as the work, and the line, its error and its support as the conclusions. */
final class RegressionMarker {
    static final Mistake LEAST_SQUARES = new Mistake("least-squares");
    static final Mistake NOT_A_SUPPORT = new Mistake("not-a-support");

    private final Fit fit;
    private final Marking marking;
    private final Decimals decimals;
    private final List<Vector> best;
    private final Rational least;
    /** The student's program, if it is a near miss. */
    private Optional<ModelCheck> ownModel = Optional.empty();
    /** The student's line, if it is right or a near miss. */
    private Optional<Vector> ownLine = Optional.empty();

    RegressionMarker(Fit fit, Marking marking) {
        this.fit = fit;
        this.marking = marking;
        decimals = marking.decimals();
        best = new ErrorSurface(fit).bestCorners();
        least = fit.error(best.get(0));
    }

    Marks mark() {
        Rational work = marking.single(RegressionProblem.model(fit))
                .map(this::markProgram)
                .orElse(Rational.ZERO);
        List<Rational> credits = new ArrayList<>(markLine());
        List<Rational> carried = new ArrayList<>();
        ownLine.map(fit::error).ifPresent(carried::add);
        ownOptimum().map(Outcome.Optimal::value).ifPresent(carried::add);
        credits.add(marking.number(RegressionProblem.ERROR, "The least error", least, carried));
        if (fit.norm() == Fit.Norm.MAX) {
            credits.add(marking.credit(RegressionProblem.support(fit), this::judgeSupport));
        }
        return new Marks(work, Marks.mean(credits));
    }

    /** Its decimals are taken at their word, and then as the simplest fractions that they stand for. */
    private Rational markProgram(Answer<WrittenProgram> answer) {
        ModelJudge judge = new ModelJudge(fit, answer.value().exact());
        Judgement judgement = judge.judge();
        if (judgement.isWrong() && answer.value().hasDecimals()) {
            judge = new ModelJudge(fit, answer.value().reading(decimals::simplest));
            judgement = judge.judge();
        }
        if (judgement.isWrong() && judgement.isNear()) {
            ownModel = Optional.of(new ModelCheck(fit, judge.model()));
        }
        return marking.record(answer.entry(), judgement).credit();
    }

    private Optional<Outcome.Optimal> ownOptimum() {
        return ownModel.map(check -> Solver.solve(check.model()))
                .filter(Outcome.Optimal.class::isInstance)
                .map(Outcome.Optimal.class::cast);
    }

    /** The credits of a and of b. */
    private List<Rational> markLine() {
        if (marking.has(RegressionProblem.LINE)
                && !marking.has(RegressionProblem.INTERCEPT)
                && !marking.has(RegressionProblem.SLOPE)) {
            return marking.single(RegressionProblem.EQUATION)
                    .map(this::markEquation)
                    .orElse(List.of(Rational.ZERO, Rational.ZERO));
        }
        for (Entry line : marking.entries(RegressionProblem.LINE)) {
            if (marking.has(RegressionProblem.INTERCEPT) && marking.has(RegressionProblem.SLOPE)) {
                marking.note(line.line(), "`line:` was not marked, since `a:` and `b:` give the line.");
            } else {
                marking.unreadable(line, "Give the line's intercept as `a:` and its slope as `b:`.");
            }
        }
        Optional<Answer<Numeral>> a = marking.single(Slot.number(RegressionProblem.INTERCEPT));
        Optional<Answer<Numeral>> b = marking.single(Slot.number(RegressionProblem.SLOPE));
        if (a.isPresent() && b.isPresent()) {
            List<Judgement> judgements =
                    judgeLine(List.of(a.get().value(), b.get().value()));
            return List.of(
                    marking.record(a.get().entry(), judgements.get(0)).credit(),
                    marking.record(b.get().entry(), judgements.get(1)).credit());
        }
        return List.of(
                a.map(answer -> marking.record(answer.entry(), judgeAlone(0, answer.value()))
                                .credit())
                        .orElse(Rational.ZERO),
                b.map(answer -> marking.record(answer.entry(), judgeAlone(1, answer.value()))
                                .credit())
                        .orElse(Rational.ZERO));
    }

    /** One entry holds both numbers, so it gets one finding: that of the first which is wrong. */
    private List<Rational> markEquation(Answer<List<Numeral>> line) {
        List<Judgement> both = judgeLine(line.value());
        int shown = both.get(1).isWrong() && !both.get(0).isWrong() ? 1 : 0;
        Rational credit = marking.record(line.entry(), both.get(shown)).credit();
        Judgement other = both.get(1 - shown);
        return List.of(credit, marking.hasHabit(other.habit()) ? Rational.ONE : other.credit());
    }

    private boolean isBest(Vector line) {
        return fit.allows(line) && fit.error(line).equals(least);
    }

    private List<Judgement> judgeLine(List<Numeral> typed) {
        ownLine = decimals.find(typed, this::isBest, best);
        if (ownLine.isPresent()) {
            return List.of(
                    Judgement.correct("The intercept of a best line."), Judgement.correct("The slope of that line."));
        }
        Optional<Outcome.Optimal> own = ownOptimum();
        ownLine = own.flatMap(optimum -> decimals.find(
                typed,
                line -> ownModel.orElseThrow().valueAt(line) instanceof Outcome.Optimal at
                        && at.value().equals(optimum.value()),
                List.of(optimum.x().slice(0, 2))));
        if (ownLine.isPresent()) {
            Judgement carried = Judgement.followThrough("This is optimal for your own program.");
            return List.of(carried.withCorrection(correction()), carried);
        }
        Optional<Judgement> named = namedMistake(typed);
        if (named.isPresent()) {
            return List.of(
                    named.get().withCorrection(correction()),
                    Judgement.followThrough("This goes with your value of a."));
        }
        Judgement onA = judgeAlone(0, typed.get(0));
        Judgement onB = judgeAlone(1, typed.get(1));
        if (!onA.isWrong() && !onB.isWrong()) {
            onB = Judgement.wrong(
                            Mistake.NOT_OPTIMAL, "Some best line has this slope, but not together with your intercept.")
                    .withCorrection(correction());
        }
        Vector line = NearVectors.meant(typed, decimals);
        ownLine = onA.isNear() || onB.isNear() ? Optional.of(line) : Optional.empty();
        return List.of(onA, onB);
    }

    private Optional<Judgement> namedMistake(List<Numeral> typed) {
        Vector squares = fit.leastSquares();
        if (!isBest(squares)
                && Decimals.ANY.accepts(typed, squares)
                && Decimals.ANY.find(typed, this::isBest, best).isEmpty()) {
            ownLine = Optional.of(squares);
            return Optional.of(Judgement.wrong(
                    LEAST_SQUARES,
                    "This is the least-squares line, which minimises the sum of the squared distances. "
                            + "The problem asks for "
                            + (fit.norm() == Fit.Norm.MAX ? "the largest distance." : "the sum of the distances.")));
        }
        ownLine = decimals.find(List.of(typed.get(1), typed.get(0)), this::isBest, best);
        if (ownLine.isPresent()) {
            return Optional.of(Judgement.slip(
                    Mistake.SWAPPED,
                    "a and b are the wrong way round: in y = a + b x the intercept is a and the slope is b."));
        }
        return Optional.empty();
    }

    /** Whether some best line has this intercept, or this slope. */
    private Judgement judgeAlone(int coordinate, Numeral typed) {
        String name = coordinate == 0 ? "intercept" : "slope";
        List<Rational> values = best.stream().map(line -> line.get(coordinate)).toList();
        Predicate<Rational> attained = value -> !value.isLessThan(Collections.min(values))
                && !Collections.max(values).isLessThan(value);
        if (attained.test(typed.value()) || values.stream().anyMatch(value -> decimals.accepts(typed, value))) {
            return Judgement.correct("The " + name + " of a best line.");
        }
        if (values.stream().anyMatch(value -> Decimals.isRough(typed, value))) {
            return Judgement.rounded("The " + name + " is", decimals).withCorrection(correction());
        }
        if (attained.test(typed.value().negate())) {
            return Judgement.slip(Mistake.SIGN, "The " + name + " has the wrong sign.")
                    .withCorrection(correction());
        }
        return Judgement.wrong(Mistake.NOT_OPTIMAL, "No best line has this " + name + ".")
                .withCorrection(correction());
    }

    private String correction() {
        return (best.size() > 1 ? "One" : "The") + " best line has a = "
                + best.get(0).get(0) + " and b = " + best.get(0).get(1) + ".";
    }

    private Judgement judgeSupport(Set<Integer> points) {
        List<Vector> lines = Stream.concat(ownLine.filter(this::isBest).stream(), best.stream())
                .toList();
        boolean furthest = lines.stream().anyMatch(line -> fit.furthest(line).containsAll(points));
        if (furthest && fit.on(List.copyOf(points)).optimum().value().equals(least)) {
            return Judgement.correct("No line does better even on these points alone.");
        }
        String correction = "One support is " + IndexLists.asVector(fit.furthest(best.get(0))) + ".";
        if (ownLine.filter(line -> !isBest(line)
                        && (Set.copyOf(fit.furthest(line)).equals(points) || isTightInOwnModel(line, points)))
                .isPresent()) {
            return Judgement.followThrough("These are the points furthest from your own line.")
                    .withCorrection(correction);
        }
        return Judgement.wrong(
                        NOT_A_SUPPORT,
                        furthest
                                ? "On these points alone another line would do "
                                        + "better, so they do not show that the line is best."
                                : "Not all of these points are at the largest distance from the best line.")
                .withCorrection(correction);
    }

    /** With one point miscopied, the others that the student lists still lie at the student's own error. */
    private boolean isTightInOwnModel(Vector line, Set<Integer> points) {
        Vector residuals = fit.residuals(line);
        return points.size() >= 3
                && ownOptimum()
                        .filter(own -> points.stream()
                                        .filter(point ->
                                                !residuals.get(point).abs().equals(own.value()))
                                        .count()
                                <= 1)
                        .isPresent();
    }
}
