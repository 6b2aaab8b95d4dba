package pivotlab.exercise.vertices;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import pivotlab.exercise.Answer;
import pivotlab.exercise.HalfSpaces;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.ListedPoint;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Numeral;

/** Marks the list of vertices as the work, and the optimal point and its value as the conclusions. */
final class GraphicalMarker {
    static final Mistake NOT_A_VERTEX = new Mistake("not-a-vertex");

    private final GraphicalProblem problem;
    private final LinearProgram program;
    private final Marking marking;
    private final Decimals decimals;
    private final PointTally tally;
    private final List<Vector> ownVertices = new ArrayList<>();

    GraphicalMarker(GraphicalProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        program = problem.program();
        decimals = marking.decimals();
        tally = new PointTally(problem.vertices(), decimals);
    }

    Marks mark() {
        markVertices();
        Rational work = tally.share(0);
        boolean nearList = Rational.HALF.isLessThan(work);
        List<Rational> carried = new ArrayList<>();
        Rational point = Rational.ZERO;
        Optional<Answer<List<Numeral>>> x = marking.single(
                problem.point(), typed -> !judgePoint(typed, false).isWrong());
        if (x.isPresent()) {
            Judgement judgement =
                    marking.record(x.get().entry(), judgePoint(x.get().value(), nearList));
            point = judgement.credit();
            if (judgement.isNear()) {
                carried.add(
                        program.objective().valueAt(NearVectors.meant(x.get().value(), decimals)));
            }
        }
        Rational value = marking.number(GraphicalProblem.VALUE, "The optimal value", problem.optimum(), carried);
        return new Marks(work, Marks.mean(List.of(point, value)));
    }

    private void markVertices() {
        List<Entry> entries = marking.entries(GraphicalProblem.VERTICES);
        if (entries.isEmpty()) {
            marking.absent(GraphicalProblem.VERTICES);
        }
        Map<Entry, List<ListedPoint>> extras = new LinkedHashMap<>();
        for (Entry entry : entries) {
            marking.read(entry, problem.corners().shape())
                    .ifPresent(answer -> extras.put(entry, count(answer.value())));
        }
        String correction = "The vertices are " + PointTally.listed(problem.vertices()) + ".";
        boolean explained = marking.hasUnreadable() || extras.values().stream().anyMatch(list -> !list.isEmpty());
        extras.forEach((entry, wrong) -> {
            Judgement judgement = Judgement.correct("Each of these points is a vertex.");
            if (!wrong.isEmpty()) {
                judgement = diagnose(wrong).withCorrection(correction);
            } else if (!explained && tally.faults() > 0 && entry.equals(entries.get(entries.size() - 1))) {
                judgement = Judgement.partly(
                                tally.share(0),
                                PointTally.INCOMPLETE,
                                "The region has more vertices than these. Follow its boundary all the way round.")
                        .withCorrection(correction);
            }
            marking.record(entry, judgement);
        });
    }

    /** Counts the points, and returns those that are not vertices. */
    private List<ListedPoint> count(List<ListedPoint> points) {
        List<ListedPoint> wrong = new ArrayList<>();
        for (ListedPoint point : points) {
            Optional<Vector> vertex = tally.add(point);
            ownVertices.add(vertex.orElseGet(() -> point.meant(decimals)));
            if (vertex.isEmpty()) {
                wrong.add(point);
            }
        }
        return wrong;
    }

    private Judgement diagnose(List<ListedPoint> wrong) {
        ListedPoint first = wrong.get(0);
        String more = wrong.size() > 1 ? " It is not the only point here that is no vertex." : "";
        if (tally.isRoughlyWanted(first)) {
            return Judgement.partly(
                    tally.share(0), Mistake.ROUNDED, first + " is rounded too far. " + decimals.advice() + more);
        }
        Optional<String> broken = HalfSpaces.brokenBy(program, first.meant(decimals));
        if (broken.isPresent()) {
            return Judgement.partly(tally.share(0), Mistake.INFEASIBLE, first + " breaks " + broken.get() + "." + more);
        }
        return Judgement.partly(
                tally.share(0), NOT_A_VERTEX, first + " is feasible, but no two boundary lines cross there." + more);
    }

    private Judgement judgePoint(List<Numeral> typed, boolean nearList) {
        Predicate<Vector> optimal =
                x -> program.isFeasible(x) && program.objective().valueAt(x).equals(problem.optimum());
        if (decimals.find(typed, optimal, problem.vertices()).isPresent()) {
            return Judgement.correct("This point is optimal.");
        }
        String correction = "An optimal point is " + problem.best() + ".";
        Vector x = NearVectors.meant(typed, decimals);
        if (nearList && problem.bestOf(ownVertices).contains(x)) {
            return Judgement.followThrough("This is the best of your own vertices.")
                    .withCorrection(correction);
        }
        if (NearVectors.isRough(typed, optimal, problem.best())) {
            return Judgement.rounded("The point is", decimals).withCorrection(correction);
        }
        boolean near = NearVectors.differsInOne(x, problem.best()) || (nearList && ownVertices.contains(x));
        Optional<String> broken = HalfSpaces.brokenBy(program, x);
        Judgement fault = broken.isPresent()
                ? Judgement.fault(near, Mistake.INFEASIBLE, "This point breaks " + broken.get() + ".")
                : Judgement.fault(
                        near,
                        Mistake.NOT_OPTIMAL,
                        "This point is feasible, but another has a "
                                + (program.goal() == Goal.MAX ? "larger" : "smaller")
                                + " value. Compare the objective at every vertex.");
        return fault.withCorrection(correction);
    }
}
