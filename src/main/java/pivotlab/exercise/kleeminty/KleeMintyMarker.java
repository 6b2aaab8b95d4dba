package pivotlab.exercise.kleeminty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.answer.Slot;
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
import pivotlab.lp.PivotPath;
import pivotlab.lp.Relation;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.ProgramReader;

/** Marks the parts that a task asks for, carrying a slip in the cube into the path, and one in the path to its end. */
final class KleeMintyMarker {
    static final Mistake NOT_SHORTEST = new Mistake("not-shortest");

    private static final Rational CUBE_SHARE = Rational.of(1, 3);

    private final KleeMintyProblem problem;
    private final LinearProgram cube;
    private final Marking marking;
    private final Decimals decimals;
    private final List<Rational> ownValues = new ArrayList<>();
    private final List<Rational> ownLengths = new ArrayList<>();
    private final List<RunJudge> ownRuns = new ArrayList<>();
    private final List<Integer> ownShortcuts = new ArrayList<>();

    KleeMintyMarker(KleeMintyProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        cube = problem.cube().program();
        decimals = marking.decimals();
    }

    Marks mark() {
        return switch (problem.task()) {
            case ALL -> {
                Rational written = cube();
                Rational path = path();
                yield new Marks(
                        path.add(written.subtract(path).multiply(CUBE_SHARE)),
                        Marks.mean(List.of(pivots(), entering(), value())));
            }
            case CUBE -> {
                Rational written = cube();
                yield new Marks(written, written);
            }
            case PATH -> new Marks(path(), Marks.mean(List.of(pivots(), value())));
            case SHORTCUT -> {
                Rational point = point();
                Marks marks = new Marks(Marks.mean(List.of(entering(), point)), value());
                // The variable's name alone is one guess in a few.
                yield point.isZero() && marks.conclusions().isZero() ? marks.asBareAnswer() : marks;
            }
        };
    }

    private Rational cube() {
        CubeJudge judge = new CubeJudge(problem.cube());
        Optional<Answer<ProgramReader.Reading>> answer = marking.single(new Slot<>(
                KleeMintyProblem.PROGRAM, problem.written().shape().map(typed -> judge.inCube(typed, decimals))));
        if (answer.isEmpty()) {
            return Rational.ZERO;
        }
        Judgement judgement =
                marking.record(answer.get().entry(), judge.judge(answer.get().value()));
        if (judgement.isWrong() && Rational.HALF.isLessThan(judgement.credit())) {
            carry(answer.get().value().program());
        }
        return judgement.credit();
    }

    /** Runs the rule on the student's own program, if the simplex method can start on it. */
    private void carry(LinearProgram own) {
        boolean standard = own.goal() == Goal.MAX
                && own.height() <= cube.height() + 1
                && own.rightSides().isNonnegative()
                && own.constraints().stream().allMatch(row -> row.relation() == Relation.AT_MOST);
        Optional<PivotPath> run = standard ? Cube.run(own) : Optional.empty();
        if (run.isEmpty() || !run.get().last().isOptimal()) {
            return;
        }
        List<Vector> vertices = Cube.vertices(run.get());
        ownValues.add(run.get().last().value());
        ownLengths.add(Rational.of(run.get().length()));
        List<Integer> used = vertices.get(vertices.size() - 1).support();
        if (used.size() == 1) {
            ownShortcuts.addAll(used);
        }
        // A slip that cuts most of the path away leaves too little work to carry.
        List<Vector> visits = vertices.stream().distinct().toList();
        if (2 * visits.size() > problem.run().length() + 1) {
            ownRuns.add(new RunJudge(own, visits, decimals));
        }
    }

    private Rational path() {
        List<Entry> entries = marking.entries(KleeMintyProblem.VERTICES);
        if (entries.isEmpty()) {
            marking.absent(KleeMintyProblem.VERTICES);
            return Rational.ZERO;
        }
        List<ListedPoint> points = new ArrayList<>();
        List<Entry> sources = new ArrayList<>();
        Vector previous = Vector.zero(cube.width());
        for (Entry entry : entries) {
            Optional<Answer<List<ListedPoint>>> answer =
                    marking.read(entry, problem.visits().shape());
            if (answer.isEmpty()) {
                return Rational.ZERO;
            }
            // The origin may be written or not, and a point written twice running is one visit.
            for (ListedPoint point : answer.get().value()) {
                if (!point.meant(decimals).equals(previous)) {
                    points.add(point);
                    sources.add(entry);
                }
                previous = point.meant(decimals);
            }
            if (points.size() > Limits.STEPS) {
                marking.unreadable(entry, "There are more than " + Limits.STEPS + " vertices. Give each visit once.");
                return Rational.ZERO;
            }
        }
        RunJudge.Ruling ruling = rule(points);
        Judgement judgement =
                marking.record(sources.isEmpty() ? entries.get(0) : sources.get(ruling.position()), ruling.judgement());
        if (Rational.HALF.isLessThan(judgement.credit())) {
            ownLengths.add(Rational.of(points.size()));
            ownValues.add(cube.objective().valueAt(previous));
        }
        return judgement.credit();
    }

    private RunJudge.Ruling rule(List<ListedPoint> points) {
        RunJudge.Ruling ruling = new RunJudge(cube, Cube.vertices(problem.run()), decimals).judge(points);
        for (RunJudge judge : ownRuns) {
            RunJudge.Ruling own = judge.judge(points);
            if (ruling.judgement().credit().isLessThan(own.judgement().credit())) {
                Judgement follows = Judgement.followThrough(
                                "These are the vertices that the rule visits on your own program.")
                        .withCorrection(ruling.judgement().correction());
                return own.judgement().isWrong() ? own : new RunJudge.Ruling(follows, 0);
            }
        }
        return ruling;
    }

    private Rational pivots() {
        return marking.number(
                KleeMintyProblem.PIVOTS,
                "The number of pivots",
                Rational.of(problem.run().length()),
                ownLengths);
    }

    private Rational value() {
        return marking.number(
                KleeMintyProblem.VALUE,
                "The optimal value",
                problem.run().last().value(),
                ownValues);
    }

    private Rational entering() {
        Optional<Answer<Integer>> answer = marking.single(problem.entering());
        if (answer.isEmpty()) {
            return Rational.ZERO;
        }
        int column = answer.get().value();
        String correction = "Let " + cube.variables().get(0) + " enter.";
        Judgement judgement = Judgement.wrong(
                        NOT_SHORTEST,
                        "That does not reach the optimum in one pivot. Ask how much each variable would gain in all, "
                                + "and not for each unit.")
                .withCorrection(correction);
        if (column == 0) {
            judgement = Judgement.correct("One pivot on this variable reaches the optimum.");
        } else if (ownShortcuts.contains(column)) {
            judgement = Judgement.followThrough("This is the short way on your own program.")
                    .withCorrection(correction);
        }
        return marking.record(answer.get().entry(), judgement).credit();
    }

    private Rational point() {
        Optional<Answer<List<Numeral>>> answer = marking.single(problem.point());
        if (answer.isEmpty()) {
            return Rational.ZERO;
        }
        Vector x = NearVectors.meant(answer.get().value(), decimals);
        Judgement judgement = Judgement.correct("This point is optimal.");
        if (!x.equals(problem.optimum())) {
            Optional<String> broken = HalfSpaces.brokenBy(cube, x);
            boolean near = NearVectors.differsInOne(x, problem.optimum())
                    || x.support().equals(problem.optimum().support());
            judgement = broken.isPresent()
                    ? Judgement.fault(near, Mistake.INFEASIBLE, "This point breaks " + broken.get() + ".")
                    : Judgement.fault(near, Mistake.NOT_OPTIMAL, "This point is feasible, but another is better.");
            judgement = judgement.withCorrection("It should be " + problem.optimum() + ".");
            if (near) {
                ownValues.add(cube.objective().valueAt(x));
            }
        }
        return marking.record(answer.get().entry(), judgement).credit();
    }
}
