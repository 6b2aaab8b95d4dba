package pivotlab.exercise.convexity;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Mixtures;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/**
 * The weights that combine some points to a target.
 *
 * @param allowed what else the task asks of them
 */
record Combination(Points points, Vector target, Predicate<Vector> allowed) {
    static final Key WEIGHTS = Key.line("weights", "weight", "lambda", "combination");
    static final Mistake OTHER_POINT = new Mistake("other-point");

    Combination(Points points, Vector target) {
        this(points, target, weights -> true);
    }

    /**
     * The marks for weights that are worked out from an earlier entry. That entry is half of the work, and the step
     * from it is the other half. So weights alone earn only the conclusion's share.
     */
    static Marks marks(Checked<Vector> source, Checked<Vector> weights) {
        // A named mistake is one in the step. A slip in the last numbers costs only in the conclusion.
        boolean isNamed =
                weights.judgement().filter(found -> !found.habit().isEmpty()).isPresent();
        boolean isStepRight = weights.isEvidence() && (!isNamed || weights.shows(Mistake.ROUNDED));
        Rational step = isStepRight ? Rational.ONE : weights.credit();
        Rational work = Marks.mean(List.of(source.credit(), source.isEvidence() ? step : Rational.ZERO));
        return new Marks(work, weights.credit());
    }

    /** Whether the weights add up to 1 and give the target, whatever their signs. */
    boolean isAffine(Vector weights) {
        return points.combineWithTotal(weights).equals(target.append(Rational.ONE));
    }

    boolean isRight(Vector weights) {
        return weights.isNonnegative() && isAffine(weights) && allowed.test(weights);
    }

    /** Starts the check of weights for a target that is in the hull, as {@code known} shows. */
    Check<Vector> check(Marking marking, Optional<Answer<List<Numeral>>> answer, Vector known) {
        Check<Vector> check = marking.check()
                .vector(answer)
                .validIf(this::isRight)
                .nearIf(weights -> Mixtures.repaired(weights, this::isRight).isPresent())
                .explain(this::explain)
                .suchAs(known)
                .slipIf(Fault.of(Mixtures.WRONG_TOTAL, "convexity.undivided"), this::isUndivided)
                .trivialIf(weights ->
                        (Mixtures.isEven(weights) && !isUndivided(weights)) || isOnWrongPoints(weights, known));
        // A slip is measured from the answer on the points that the student chose.
        answer.flatMap(read -> onPointsOf(Numeral.values(read.value())))
                .filter(allowed)
                .ifPresent(check::suchAs);
        return check;
    }

    /** The same, for weights that come from solving the equations on some chosen points. */
    Check<Vector> checkSolved(Marking marking, Optional<Answer<List<Numeral>>> answer, Vector known) {
        return check(marking, answer, known)
                .wrongMethodIf(
                        Fault.of(Mixtures.NEGATIVE_WEIGHT, "convexity.negative-weight"),
                        weights -> isAffine(weights) && !weights.isNonnegative());
    }

    /** Weights that meet all of the equations but one, on points that would do, have a single slip behind them. */
    boolean missesOneCoordinate(Vector weights) {
        return Mixtures.isMixture(weights)
                && weights.countNonzero() > 2
                && points.combine(weights).subtract(target).countNonzero() == 1
                && onPointsOf(weights).isPresent();
    }

    Fault explain(Vector weights) {
        return Mixtures.faultIn(weights)
                .orElseGet(() -> Fault.of(OTHER_POINT, "convexity.other-point", points.combine(weights), target));
    }

    private boolean isUndivided(Vector weights) {
        return weights.sum().signum() > 0 && isRight(weights.scale(weights.sum().reciprocal()));
    }

    /** Simple fractions often are the right ones by chance, so of several at most one may be out of place. */
    private boolean isOnWrongPoints(Vector weights, Vector known) {
        boolean isOneMisplaced =
                weights.countNonzero() > 2 && weights.subtract(known).countNonzero() == 2;
        return Mixtures.isMixture(weights)
                && !isAffine(weights)
                && !isOneMisplaced
                && onPointsOf(weights).isEmpty();
    }

    private Optional<Vector> onPointsOf(Vector weights) {
        return points.weights(target, weights.support());
    }
}
