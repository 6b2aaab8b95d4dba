package pivotlab.exercise.vertices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.HalfSpaces;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.exercise.Pairs;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Numeral;

/** Counts the work in dimensions given up on the way to a vertex, so that the number of moves does not matter. */
final class WalkMarker {
    private final WalkProblem problem;
    private final LinearProgram program;
    private final Marking marking;
    private final Decimals decimals;
    private final List<Vector> visited = new ArrayList<>();
    private List<Stop> stops;
    /** In entries, of which a move has two. */
    private Rational loss = Rational.ZERO;

    private boolean lost;

    WalkMarker(WalkProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        program = problem.program();
        decimals = marking.decimals();
        stops = List.of(Stop.at(program, problem.start()));
        visited.add(problem.start());
    }

    Marks mark() {
        int needed = stops.get(0).freedom();
        List<Pairs.Pair> moves = Pairs.inOrder(marking, WalkProblem.DIRECTION, WalkProblem.POINT);
        Optional<Answer<List<Numeral>>> vertex = marking.single(new Slot<>(WalkProblem.VERTEX, problem.vector()));
        boolean readable = true;
        Optional<Vector> mistaken = vertex.map(Answer::value).flatMap(typed -> falseVertex(typed, moves));
        // With no move to spare, a walk that ends too soon has stopped short of some wall by mistake.
        boolean allForWalls =
                moves.size() == needed && mistaken.filter(program::isFeasible).isPresent();
        for (int k = 0; k < moves.size() && readable; k++) {
            boolean last = k == moves.size() - 1;
            readable = markMove(
                    moves.get(k),
                    last ? vertex.map(Answer::value) : Optional.empty(),
                    allForWalls || (last && mistaken.isPresent()));
        }
        int left = stops.stream().mapToInt(Stop::freedom).min().orElseThrow();
        if (left > 0 && readable && !lost) {
            marking.missing(
                    WalkProblem.POINT,
                    Optional.of(GraphicalMarker.NOT_A_VERTEX),
                    moves.isEmpty()
                            ? "There is no `direction:` and no `point:`. Show each move."
                            : "The moves end before a vertex: some direction "
                                    + "still keeps every tight constraint tight.");
        }
        Rational progress = Rational.of(needed - left).subtract(loss.multiply(Rational.HALF));
        Rational work = progress.divide(Rational.of(needed)).max(Rational.ZERO);
        return new Marks(work, conclusions(vertex, left, readable && !lost));
    }

    /** The last move's point, if the student gives it as the vertex too and it is none. */
    private Optional<Vector> falseVertex(List<Numeral> vertex, List<Pairs.Pair> moves) {
        Optional<Entry> last =
                moves.isEmpty() ? Optional.empty() : moves.get(moves.size() - 1).second();
        if (last.isEmpty()
                || decimals.find(vertex, this::isGoodVertex, List.of()).isPresent()) {
            return Optional.empty();
        }
        return problem.vector()
                .peek(last.get())
                .map(point -> NearVectors.meant(point, decimals))
                .filter(NearVectors.meant(vertex, decimals)::equals);
    }

    /** Marks a move, unless it cannot be read; then nothing after it can be judged. The last may end at `vertex`. */
    private boolean markMove(Pairs.Pair move, Optional<List<Numeral>> finalPoint, boolean forWall) {
        Optional<Answer<List<Numeral>>> direction =
                move.first().flatMap(entry -> marking.read(entry, problem.vector()));
        Optional<Answer<List<Numeral>>> point = move.second().flatMap(entry -> marking.read(entry, problem.vector()));
        if (direction.isPresent() != move.first().isPresent()
                || point.isPresent() != move.second().isPresent()) {
            return false;
        }
        if (point.isPresent()
                && visited.stream()
                        .anyMatch(seen -> decimals.accepts(point.get().value(), seen))) {
            marking.note(move.line(), "This point was reached before, so the move was not marked.");
            return true;
        }
        MoveJudge.Ruling ruling = best(direction.map(Answer::value), point.map(Answer::value), forWall);
        boolean shown = point.isPresent();
        if (!shown && finalPoint.isPresent()) {
            MoveJudge.Ruling toVertex = best(direction.map(Answer::value), finalPoint, false);
            shown = toVertex.loss().isZero();
            ruling = shown ? toVertex : ruling;
        }
        Rational credit = direction.isEmpty()
                ? Rational.ONE
                : marking.record(direction.get().entry(), ruling.direction()).credit();
        if (point.isPresent()) {
            credit = credit.add(
                    marking.record(point.get().entry(), ruling.point()).credit());
        } else if (shown) {
            credit = credit.add(Rational.ONE);
        } else {
            marking.missing(
                    WalkProblem.POINT, move.line(), Optional.empty(), "Give the point that this direction leads to.");
        }
        // A move that leads nowhere earns no share either, so it need cost no more than one entry.
        lost |= ruling.next().isEmpty();
        loss = loss.add(Rational.of(2).subtract(credit).min(Rational.ONE));
        if (!ruling.next().isEmpty()) {
            stops = ruling.next();
            if (!ruling.point().isWrong()) {
                visited.add(stops.get(0).point());
            }
        }
        return true;
    }

    private MoveJudge.Ruling best(Optional<List<Numeral>> direction, Optional<List<Numeral>> point, boolean forWall) {
        List<MoveJudge.Ruling> rulings = new ArrayList<>();
        for (Stop stop : stops) {
            MoveJudge judge = new MoveJudge(stop, decimals);
            if (point.isEmpty()) {
                rulings.add(judge.judgeDirection(direction.orElseThrow()));
                continue;
            }
            MoveJudge.Ruling ruling =
                    direction.isEmpty() ? judge.judge(point.get()) : judge.judge(direction.get(), point.get());
            rulings.add(forWall ? judge.meantForWall(ruling, point.get()) : ruling);
        }
        return Collections.min(rulings, Comparator.comparing(MoveJudge.Ruling::loss));
    }

    private Rational conclusions(Optional<Answer<List<Numeral>>> typed, int left, boolean traced) {
        List<Vector> ends = stops.stream()
                .filter(stop -> stop.freedom() == 0)
                .map(Stop::point)
                .toList();
        List<Vector> meant = new ArrayList<>(ends);
        Rational vertex = Rational.ZERO;
        Vector valued = ends.isEmpty() ? problem.vertex() : ends.get(0);
        if (typed.isPresent()) {
            Optional<Vector> right = decimals.find(typed.get().value(), this::isGoodVertex, ends);
            Judgement judgement =
                    marking.record(typed.get().entry(), judgeVertex(typed.get().value(), ends, left == 0 && traced));
            vertex = judgement.credit();
            boolean reached = visited.stream()
                    .skip(1)
                    .anyMatch(point -> decimals.accepts(typed.get().value(), point));
            if (judgement.isNear() || reached) {
                meant.add(NearVectors.meant(typed.get().value(), decimals));
            }
            valued = right.isPresent() && !judgement.isWrong() ? right.get() : valued;
        }
        Expression objective = program.objective();
        List<Rational> carried = meant.stream().map(objective::valueAt).toList();
        Rational value = marking.number(WalkProblem.VALUE, "The vertex's value", objective.valueAt(valued), carried);
        return Marks.mean(List.of(vertex, value));
    }

    private Judgement judgeVertex(List<Numeral> typed, List<Vector> ends, boolean arrived) {
        boolean isEnd = ends.stream().anyMatch(end -> decimals.accepts(typed, end));
        boolean good = decimals.find(typed, this::isGoodVertex, ends).isPresent();
        if (good && (isEnd || !arrived || loss.signum() > 0)) {
            return Judgement.correct("This is a vertex, and it is no worse than the start.");
        }
        Vector known = ends.stream().filter(this::isGoodVertex).findFirst().orElseGet(problem::vertex);
        String correction = "One such vertex is " + known + ".";
        if (isEnd) {
            return Judgement.followThrough("This is where your own moves end.").withCorrection(correction);
        }
        if (NearVectors.isRough(typed, this::isGoodVertex, known) && !good) {
            return Judgement.rounded("The vertex is", decimals).withCorrection(correction);
        }
        Vector point = NearVectors.meant(typed, decimals);
        if (arrived) {
            boolean near = good
                    || ends.stream()
                            .anyMatch(end -> point.subtract(end).support().size() == 1);
            return Judgement.fault(near, Mistake.MISCOPIED, "This is not where your moves end.")
                    .withCorrection(correction);
        }
        Optional<String> broken = HalfSpaces.brokenBy(program, point);
        Judgement fault = Judgement.wrong(MoveJudge.WORSE_POINT, "This vertex is worse than the start.");
        if (broken.isPresent()) {
            fault = Judgement.wrong(Mistake.INFEASIBLE, "This point breaks " + broken.get() + ".");
        } else if (Stop.at(program, point).freedom() > 0) {
            fault = Judgement.wrong(
                    GraphicalMarker.NOT_A_VERTEX,
                    "This is no vertex: fewer than " + program.width()
                            + " independent constraints and signs are tight.");
        }
        return fault.withCorrection(correction);
    }

    private boolean isGoodVertex(Vector point) {
        return program.isFeasible(point)
                && Stop.at(program, point).freedom() == 0
                && !Stop.at(program, problem.start()).isWorse(point);
    }
}
