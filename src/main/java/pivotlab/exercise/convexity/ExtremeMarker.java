package pivotlab.exercise.convexity;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import pivotlab.answer.Slot;
import pivotlab.answer.TypedVector;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Mixtures;
import pivotlab.marking.Tally;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Numeral;

/** Marks a combination for each point that is not extreme as the work, and the list as the conclusion. */
final class ExtremeMarker {
    static final Mistake NOT_EXTREME = new Mistake("not-extreme");
    static final Mistake CORNER_LEFT_OUT = new Mistake("corner-left-out");
    static final Mistake ITSELF = new Mistake("itself");

    private final ExtremeProblem problem;
    private final Points points;
    private final Marking marking;
    private final List<ExtremeProblem.Inner> inner;

    /** The credit of the worst entry for each point that is not extreme. */
    private final Map<ExtremeProblem.Inner, Rational> earned = new HashMap<>();

    /** Entries that are for no such point. They must cost something, or guessing would pay. */
    private int strays;

    /** A list that leaves out a corner leads to one such entry, which is the same mistake again. */
    private boolean mayHaveSpare;

    ExtremeMarker(ExtremeProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        points = problem.points();
        inner = problem.inner();
    }

    Marks mark() {
        Checked<SortedSet<Integer>> list = markList();
        Set<Integer> corners = list.ownOr(new TreeSet<>(problem.extreme()));
        Slot<TypedVector> slot = new PointNumbers(points)
                .weightsAmong(list.written().map(List::copyOf).orElse(List.of()));
        List<Entry> entries = marking.entries(slot.key());
        mayHaveSpare = entries.size() > inner.size() && !corners.containsAll(problem.extreme());
        for (Entry entry : entries) {
            marking.read(entry, slot.shape()).ifPresentOrElse(this::markWeights, () -> strays++);
        }
        // A point that was taken for extreme earns nothing here, but has had its finding in the list.
        long lacking = inner.stream()
                .filter(each -> !earned.containsKey(each) && !corners.contains(each.number() - 1))
                .count();
        if (lacking > strays) {
            marking.missing(slot.key(), Optional.empty(), Message.of("convexity.weights-missing"));
        }
        int parts = Math.max(inner.size(), earned.size() + strays);
        Rational work = parts == 0
                ? list.credit()
                : new Vector(List.copyOf(earned.values())).sum().divide(Rational.of(parts));
        return new Marks(work, list.credit());
    }

    private Checked<SortedSet<Integer>> markList() {
        return marking.check()
                .exact(problem.corners())
                .is(new TreeSet<>(problem.extreme()))
                .miswritten(
                        Fault.of(Mistake.SWAPPED, "convexity.other-list"),
                        corners -> new TreeSet<>(IndexLists.where(points.count(), index -> !corners.contains(index))))
                .trivialIf(named -> named.isEmpty() || named.size() == points.count())
                .nearIf(named -> Tally.of(problem.extreme(), named).faults() == 1)
                .explain(named -> named.stream()
                        .filter(index -> !problem.extreme().contains(index))
                        .findFirst()
                        .map(index -> Fault.of(NOT_EXTREME, "convexity.not-extreme", index + 1))
                        .orElse(Fault.of(CORNER_LEFT_OUT, "convexity.corner-left-out")))
                .praise(Message.of("convexity.extreme"))
                .correction(Message.of("convexity.extreme-points", problem.extremeNumbers()))
                .mark();
    }

    private void markWeights(Answer<TypedVector> answer) {
        Optional<ExtremeProblem.Inner> point = pointOf(answer);
        if (point.isPresent()) {
            earned.merge(point.get(), check(answer, point.get()).mark().credit(), Rational::min);
        } else if (mayHaveSpare) {
            mayHaveSpare = false;
            marking.note(answer.entry().line(), Message.of("convexity.weights-for-corner"));
        } else {
            strays++;
            marking.check()
                    .vector(numerals(answer))
                    .explain(this::explain)
                    .correction(
                            Message.joined(inner.stream().map(this::correction).toList(), " "))
                    .mark();
        }
    }

    /** The point for which the weights earn most, one that has no entry yet if there is a choice, or else theirs. */
    private Optional<ExtremeProblem.Inner> pointOf(Answer<TypedVector> answer) {
        return inner.stream()
                .filter(each -> check(answer, each).judge().isEvidence() || isFor(answer, each.number() - 1))
                .max(Comparator.comparing((ExtremeProblem.Inner each) ->
                                check(answer, each).judge().credit())
                        .thenComparing(each -> !earned.containsKey(each)));
    }

    /** Whether the entry names the point, or names none and combines to it. */
    private boolean isFor(Answer<TypedVector> answer, int index) {
        Vector weights = Numeral.values(answer.value().entries());
        return answer.value()
                .subject()
                .map(named -> named == index)
                .orElseGet(() -> points.combine(weights).equals(points.get(index)));
    }

    private Check<Vector> check(Answer<TypedVector> answer, ExtremeProblem.Inner point) {
        int index = point.number() - 1;
        Combination combination = new Combination(points, points.get(index), weights -> weights.countNonzero() > 1);
        if (answer.value().subject().filter(named -> named != index).isPresent()) {
            return marking.check()
                    .vector(numerals(answer))
                    .slipIf(Fault.of(Combination.OTHER_POINT, "convexity.misnamed"), combination::isRight)
                    .correction(correction(point));
        }
        return combination
                .checkSolved(marking, numerals(answer), point.weights())
                .nearIf(combination::missesOneCoordinate)
                .explain(weights -> weights.countNonzero() == 1 ? explain(weights) : combination.explain(weights))
                .praise(Message.of("convexity.shows-inner", point.number()))
                .correction(correction(point));
    }

    private static Optional<Answer<List<Numeral>>> numerals(Answer<TypedVector> answer) {
        return Optional.of(new Answer<>(answer.entry(), answer.value().entries()));
    }

    private Fault explain(Vector weights) {
        return weights.countNonzero() == 1
                ? Fault.of(ITSELF, "convexity.itself")
                : Mixtures.faultIn(weights)
                        .orElse(Fault.of(Combination.OTHER_POINT, "convexity.no-point", points.combine(weights)));
    }

    private Message correction(ExtremeProblem.Inner point) {
        return Message.of("convexity.weights-of-point", point.weights(), point.number());
    }
}
