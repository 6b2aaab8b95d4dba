package pivotlab.exercise.convexity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import pivotlab.answer.Slot;
import pivotlab.answer.TypedVector;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.MixtureJudge;
import pivotlab.exercise.NearVectors;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Numeral;

/** Marks the list of extreme points, and for each other point the best combination that was given for it. */
final class ExtremeMarker {
    static final Mistake NOT_EXTREME = new Mistake("not-extreme");
    static final Mistake CORNER_LEFT_OUT = new Mistake("corner-left-out");
    static final Mistake ITSELF = new Mistake("itself");

    private final ExtremeProblem problem;
    private final Points points;
    private final Marking marking;
    private final List<ExtremeProblem.Inner> inner;
    /** The credit earned for each point that is not extreme, by its number. */
    private final Map<Integer, Rational> earned = new HashMap<>();
    /** Wrong entries that are no point's best, which must cost something or guessing would pay. */
    private int strays;

    ExtremeMarker(ExtremeProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        points = problem.points();
        inner = problem.inner();
    }

    Marks mark() {
        Optional<Answer<SortedSet<Integer>>> list = marking.single(problem.corners());
        Rational forList = list.map(answer -> marking.record(answer.entry(), judgeList(answer.value()))
                        .credit())
                .orElse(Rational.ZERO);
        int unread = 0;
        Slot<TypedVector> slot = new PointNumbers(points)
                .weightsAmong(list.map(answer -> List.copyOf(answer.value())).orElse(List.of()));
        for (Entry entry : marking.entries(slot.key())) {
            Optional<Answer<TypedVector>> weights = marking.read(entry, slot.shape());
            weights.ifPresent(this::markWeights);
            unread += weights.isEmpty() ? 1 : 0;
        }
        // A point that was taken for extreme has cost its marks in the list.
        Set<Integer> excused = forList.isZero() ? Set.of() : list.orElseThrow().value();
        int due = (int) inner.stream()
                .filter(each -> earned.containsKey(each.number()) || !excused.contains(each.number() - 1))
                .count();
        if (earned.size() + strays + unread < due) {
            marking.missing(
                    ExtremeProblem.WEIGHTS,
                    Optional.empty(),
                    "Each point that is not extreme needs a `weights:` entry.");
        }
        int parts = Math.max(due, earned.size() + strays);
        Rational forWeights = parts == 0
                ? forList
                : new Vector(List.copyOf(earned.values())).sum().divide(Rational.of(parts));
        Rational work = Marks.mean(List.of(forList, forWeights));
        return new Marks(work, forList);
    }

    private Judgement judgeList(SortedSet<Integer> named) {
        List<Integer> extra = named.stream()
                .filter(index -> !problem.extreme().contains(index))
                .toList();
        long lacking = problem.extreme().stream()
                .filter(index -> !named.contains(index))
                .count();
        if (extra.isEmpty() && lacking == 0) {
            return Judgement.correct("These are the extreme points.");
        }
        Mistake mistake = extra.isEmpty() ? CORNER_LEFT_OUT : NOT_EXTREME;
        String message = extra.isEmpty()
                ? "These points do not span the whole hull: another is no convex combination of the rest."
                : "P" + (extra.get(0) + 1) + " is a convex combination of other points. Even one on an edge is not "
                        + "extreme.";
        // Naming every point takes no work, and one point may be exchanged for another by a single slip of the pen.
        boolean near = extra.size() <= 1 && lacking <= 1 && named.size() < points.count();
        return Judgement.fault(near, mistake, message)
                .withCorrection("The extreme points are " + problem.extremeNumbers() + ".");
    }

    private void markWeights(Answer<TypedVector> answer) {
        List<Numeral> typed = answer.value().entries();
        Optional<Integer> named = answer.value().subject().map(index -> index + 1);
        Optional<Integer> point = Optional.empty();
        Judgement best = judgeStray(typed);
        for (ExtremeProblem.Inner each : inner) {
            Judgement judgement = judgeFor(each, typed);
            if (named.isPresent() && named.get() != each.number()) {
                if (judgement.isWrong()) {
                    continue;
                }
                judgement = Judgement.slip(
                                Combination.OTHER_POINT,
                                "These weights give P" + each.number() + ", not P" + named.get() + ".")
                        .asHabit("misnamed points");
            }
            boolean fillsGap = judgement.isNear()
                    && judgement.credit().equals(best.credit())
                    && !earned.containsKey(each.number());
            if (best.credit().isLessThan(judgement.credit()) || fillsGap) {
                best = judgement;
                point = Optional.of(each.number());
            }
        }
        Judgement standing = marking.record(answer.entry(), best);
        if (point.isEmpty()) {
            strays++;
            return;
        }
        Rational earlier = earned.get(point.get());
        if (earlier != null && !earlier.min(standing.credit()).equals(Rational.ONE)) {
            strays++;
        }
        earned.merge(point.get(), standing.credit(), Rational::max);
    }

    private Judgement judgeFor(ExtremeProblem.Inner point, List<Numeral> typed) {
        int index = point.number() - 1;
        if (Numeral.values(typed).support().equals(List.of(index))) {
            return judgeStray(typed);
        }
        Judgement judgement =
                new Combination(points, points.get(index)).judge(typed, List.of(point.weights()), marking.decimals());
        return judgement.isWrong()
                ? judgement.withCorrection("The weights " + point.weights() + " give P" + point.number() + ".")
                : Judgement.correct("This shows that P" + point.number() + " is not extreme.");
    }

    private Judgement judgeStray(List<Numeral> typed) {
        Vector weights = NearVectors.meant(typed, marking.decimals());
        if (weights.support().size() == 1) {
            return Judgement.wrong(ITSELF, "Every point is a combination of itself. Use the other points.");
        }
        return new MixtureJudge("weights", any -> false, List.of(), marking.decimals())
                .judge(
                        typed,
                        "",
                        mixture -> Judgement.wrong(
                                Combination.OTHER_POINT,
                                "These weights give " + points.combine(mixture) + ", which is none of the points."));
    }
}
