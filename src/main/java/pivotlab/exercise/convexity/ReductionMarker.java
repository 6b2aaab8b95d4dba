package pivotlab.exercise.convexity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Numeral;

/** Marks the dependencies and the new weights as the work. The weights are the conclusion too. */
final class ReductionMarker {
    static final Mistake NOT_A_DEPENDENCY = new Mistake("not-a-dependency");
    static final Mistake NOT_AFFINE = new Mistake("not-affine");
    static final Mistake TOO_MANY_POINTS = new Mistake("too-many-points");

    private final ReductionProblem problem;
    private final Points points;
    private final Marking marking;
    private final Decimals decimals;
    private final PointNumbers numbers;
    /** By how much each of the student's near misses fails to be a dependency. */
    private final List<Vector> ownErrors = new ArrayList<>();

    ReductionMarker(ReductionProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        points = problem.points();
        numbers = new PointNumbers(points);
        decimals = marking.decimals();
    }

    Marks mark() {
        Rational forDependencies = markDependencies();
        Rational forWeights = marking.credit(numbers.weights(), this::judgeWeights);
        return new Marks(Marks.mean(List.of(forDependencies, forWeights)), forWeights);
    }

    /** One is enough, so the worst counts: more of them can neither raise the mark nor, if right, lower it. */
    private Rational markDependencies() {
        List<Rational> credits = new ArrayList<>();
        for (Entry entry : marking.entries(ReductionProblem.DEPENDENCY)) {
            marking.read(entry, numbers.dependency().shape())
                    .ifPresent(answer -> credits.add(marking.record(entry, judgeDependency(answer.value()))
                            .credit()));
        }
        if (!marking.has(ReductionProblem.DEPENDENCY)) {
            marking.absent(ReductionProblem.DEPENDENCY);
        }
        return credits.isEmpty() ? Rational.ZERO : Collections.min(credits);
    }

    private boolean isDependency(Vector weights) {
        return !weights.isZero() && points.combineWithTotal(weights).isZero();
    }

    private Judgement judgeDependency(List<Numeral> typed) {
        if (decimals.find(typed, this::isDependency, List.of()).isPresent()) {
            return Judgement.correct("These numbers add up to 0, and combine the points to 0.");
        }
        String correction = "One dependency is " + problem.steps().get(0).dependency() + ".";
        if (Decimals.ANY.find(typed, this::isDependency, List.of()).isPresent()) {
            return Judgement.rounded("The dependency is", decimals).withCorrection(correction);
        }
        Vector own = NearVectors.meant(typed, decimals);
        Judgement judgement = diagnoseDependency(own);
        if (judgement.isNear()) {
            ownErrors.add(points.combineWithTotal(own));
        }
        return judgement.withCorrection(correction);
    }

    private Judgement diagnoseDependency(Vector own) {
        if (own.isZero()) {
            return Judgement.wrong(NOT_A_DEPENDENCY, "The numbers of a dependency are not all 0.");
        }
        boolean worked = own.support().size() > 2;
        if (points.combine(own).isZero()) {
            String message = "These numbers combine the points to 0, but must also add up to 0, or the weights will no "
                    + "longer add up to 1.";
            return Judgement.fault(worked, NOT_AFFINE, message);
        }
        String message = "These numbers combine the points to " + points.combine(own) + ", not to 0.";
        boolean oneNumber = points.indices().stream()
                .anyMatch(i -> isDependency(own.with(i, own.get(i).subtract(own.sum()))));
        boolean oneEquation = points.combineWithTotal(own).support().size() == 1;
        return Judgement.fault(worked && (oneNumber || oneEquation), NOT_A_DEPENDENCY, message);
    }

    private Judgement judgeWeights(List<Numeral> typed) {
        Combination combination = new Combination(points, problem.target());
        List<Vector> known = List.of(problem.reduced());
        Vector own = combination.mixtures(known, decimals).meant(typed);
        int used = own.support().size();
        Judgement judgement = combination.judge(typed, known, decimals);
        if (used > problem.most()) {
            String message = "These weights use " + used + " points, and at most " + problem.most() + " are allowed.";
            boolean progress =
                    !judgement.isWrong() && used < problem.weights().support().size();
            judgement = Judgement.fault(progress, TOO_MANY_POINTS, message);
        } else if (judgement.isWrong() && followsOwnDependency(own)) {
            judgement = Judgement.followThrough("These weights follow from your own dependency.");
        }
        return judgement.verdict() == Finding.Verdict.CORRECT
                ? judgement
                : judgement.withCorrection("One answer is " + problem.reduced() + ".");
    }

    /** Moving along a faulty dependency shifts the point and the total in proportion to that dependency's error. */
    private boolean followsOwnDependency(Vector weights) {
        Vector drift = points.combineWithTotal(weights.subtract(problem.weights()));
        return weights.isNonnegative()
                && weights.support().size() > 1
                && ownErrors.stream().anyMatch(error -> drift.ratioTo(error).isPresent());
    }
}
