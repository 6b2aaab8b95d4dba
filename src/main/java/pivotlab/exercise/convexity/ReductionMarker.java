package pivotlab.exercise.convexity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Mixtures;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Numeral;

/** Marks the dependencies, and the new weights that a step along them gives. */
final class ReductionMarker {
    static final Mistake NOT_A_DEPENDENCY = new Mistake("not-a-dependency");
    static final Mistake NOT_AFFINE = new Mistake("not-affine");
    static final Mistake TOO_MANY_POINTS = new Mistake("too-many-points");

    private final ReductionProblem problem;
    private final Points points;
    private final Marking marking;
    private final Combination combination;

    ReductionMarker(ReductionProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        points = problem.points();
        combination = new Combination(points, problem.target(), this::isShort);
    }

    Marks mark() {
        Slot<List<Numeral>> slot = new PointNumbers(points).dependency();
        if (!marking.has(slot.key())) {
            marking.absent(slot.key());
        }
        List<Checked<Vector>> dependencies = marking.entries(slot.key()).stream()
                .map(entry -> markDependency(marking.read(entry, slot.shape())))
                .toList();
        // One is enough, so the worst counts: more of them can neither raise the mark nor, if right, lower it.
        Checked<Vector> worst =
                dependencies.stream().min(Comparator.comparing(Checked::credit)).orElseGet(Checked::absent);
        Checked<Vector> weights = markWeights(
                dependencies.stream().flatMap(each -> each.own().stream()).toList());
        return Combination.marks(worst, weights);
    }

    private Checked<Vector> markDependency(Optional<Answer<List<Numeral>>> answer) {
        return marking.check()
                .vector(answer)
                .validIf(this::isDependency)
                .suchAs(problem.steps().get(0).dependency())
                .trivialIf(numbers -> numbers.countNonzero() <= 2)
                .nearIf(numbers -> hasOneWrongNumber(numbers)
                        || points.combineWithTotal(numbers).countNonzero() == 1)
                .doubtfulIf(this::couldBeLuck)
                .explain(this::explainDependency)
                .praise(Message.of("convexity.dependency"))
                .mark();
    }

    private boolean isDependency(Vector numbers) {
        return !numbers.isZero() && points.combineWithTotal(numbers).isZero();
    }

    private boolean hasOneWrongNumber(Vector numbers) {
        return points.indices().stream()
                .anyMatch(i -> isDependency(numbers.with(i, numbers.get(i).subtract(numbers.sum()))));
    }

    /** Anyone can make ones and twos add up to 0, and now and then they meet another equation too. */
    private boolean couldBeLuck(Vector numbers) {
        return numbers.sum().isZero() && numbers.all(number -> number.isInteger() && number.hasNumeratorAtMost(2));
    }

    private Fault explainDependency(Vector numbers) {
        if (numbers.isZero()) {
            return Fault.of(NOT_A_DEPENDENCY, "convexity.all-zero");
        }
        return points.combine(numbers).isZero()
                ? Fault.of(NOT_AFFINE, "convexity.not-affine", numbers.sum())
                : Fault.of(NOT_A_DEPENDENCY, "convexity.not-a-dependency", points.combine(numbers));
    }

    private Checked<Vector> markWeights(List<Vector> dependencies) {
        Fault tooMany = Fault.of(TOO_MANY_POINTS, "convexity.too-many-points", problem.most());
        Fault tooLong = Fault.of(Mixtures.NEGATIVE_WEIGHT, "convexity.wrong-ratio");
        Predicate<Vector> overshoots = weights -> combination.isAffine(weights) && !weights.isNonnegative();
        return combination
                .check(marking, marking.single(new PointNumbers(points).weights()), problem.reduced())
                // A true step changes at least three of the given weights.
                .trivialIf(weights -> weights.subtract(problem.weights()).countNonzero() <= 2)
                .carriedIf(weights -> dependencies.stream().anyMatch(own -> follows(weights, own)))
                .slipIf(tooLong, overshoots.and(this::isShorter))
                .slipIf(
                        Fault.of(Mistake.SIGN, "convexity.wrong-way"),
                        weights -> dependencies.stream().anyMatch(own -> goesTheWrongWay(weights, own)))
                .slipIf(tooMany, weights -> combination.isAffine(weights) && isShorter(weights))
                .wrongMethodIf(tooLong, overshoots)
                .wrongMethodIf(tooMany, combination::isAffine)
                .explain(weights -> combination.isAffine(weights) ? tooMany : combination.explain(weights))
                .praise(Message.of("convexity.combination"))
                .mark();
    }

    private boolean isShort(Vector weights) {
        return weights.countNonzero() <= problem.most();
    }

    private boolean isShorter(Vector weights) {
        return weights.countNonzero() < problem.weights().countNonzero();
    }

    private boolean follows(Vector weights, Vector dependency) {
        // Moving along a faulty dependency shifts the point and the total in proportion to that dependency's error.
        Vector drift = points.combineWithTotal(weights.subtract(problem.weights()));
        return weights.isNonnegative()
                && weights.countNonzero() > 1
                && isShort(weights)
                && (drift.ratioTo(points.combineWithTotal(dependency)).isPresent() || isRescaled(weights, dependency));
    }

    /** After a step along a faulty dependency, a student may divide the weights by their total. */
    private boolean isRescaled(Vector weights, Vector dependency) {
        return Mixtures.isMixture(weights)
                && Stream.of(dependency, dependency.negate())
                        .filter(direction -> !direction.negate().isNonnegative())
                        .map(direction -> ReductionProblem.step(problem.weights(), direction)
                                .after())
                        .anyMatch(after -> weights.ratioTo(after).isPresent());
    }

    /** Whether the weights move as far as the least ratio allows, but in the other direction. */
    private boolean goesTheWrongWay(Vector weights, Vector dependency) {
        Vector mirrored = problem.weights().add(problem.weights()).subtract(weights);
        return weights.subtract(problem.weights()).ratioTo(dependency).isPresent()
                && mirrored.isNonnegative()
                && isShorter(mirrored);
    }
}
