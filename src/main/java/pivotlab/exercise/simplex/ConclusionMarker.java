package pivotlab.exercise.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.pivoting.Board;
import pivotlab.exercise.pivoting.StepMarker;
import pivotlab.lp.Certificates;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Tableau;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Key;
import pivotlab.syntax.NumberReader;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Printer;
import pivotlab.syntax.VectorReader;

/** Marks the status, the point, and the value or ray: each is verified, or else read off the student's last state. */
final class ConclusionMarker {
    static final Mistake STOPPED_EARLY = new Mistake("stopped-early");
    static final Mistake NOT_A_RAY = new Mistake("not-a-ray");

    private final SimplexProblem problem;
    private final LinearProgram program;
    private final Board board;
    private final StepMarker.Work work;
    private final Marking marking;
    private final Decimals decimals;
    /** The states that conclusions may follow from: none until the student has pivoted. */
    private final List<Tableau> own;

    ConclusionMarker(SimplexProblem problem, Board board, StepMarker.Work work, Marking marking) {
        this.problem = problem;
        this.board = board;
        this.work = work;
        this.marking = marking;
        program = problem.program();
        decimals = marking.decimals();
        own = work.pivots() > 0 ? work.end().own() : List.of();
    }

    Rational mark() {
        Optional<Answer<Status>> status = marking.single(SimplexProblem.STATUS, Status::read);
        Optional<Answer<VectorReader.Values>> point = marking.single(SimplexProblem.POINT, this::readVector);
        Optional<Judgement> onPoint = point.map(answer -> judgePoint(answer.value()));
        boolean pointIsTrue = onPoint.filter(judgement -> judgement.verdict() == Finding.Verdict.CORRECT)
                .isPresent();
        Optional<Judgement> onStatus =
                status.map(answer -> marking.record(answer.entry(), judgeStatus(answer.value(), pointIsTrue)));
        Rational pointCredit = onPoint.map(judgement ->
                        marking.record(point.orElseThrow().entry(), judgement).credit())
                .orElse(Rational.ZERO);
        Rational lastCredit = asksForRay(status.map(Answer::value)) ? markRay() : markValue(point);
        if (!work.finished()
                && onStatus.flatMap(Judgement::mistake)
                        .filter(STOPPED_EARLY::equals)
                        .isEmpty()) {
            reportUnfinished();
        }
        // A status that is right only by luck, beside invented work, is read off that work.
        boolean unfounded = work.end().invented().isPresent() && pointCredit.isZero() && lastCredit.isZero();
        Rational statusCredit =
                unfounded ? Rational.ZERO : onStatus.map(Judgement::credit).orElse(Rational.ZERO);
        return Marks.mean(List.of(statusCredit, pointCredit, lastCredit));
    }

    private void reportUnfinished() {
        Key state = Board.stateKey(board.notation());
        if (!marking.has(Board.PIVOT) && !marking.has(state)) {
            marking.missing(
                    Board.PIVOT,
                    Optional.empty(),
                    "No work is shown. Give each pivot and the " + board.noun() + " after it.");
        } else if (work.end().sources().stream().allMatch(Tableau::isFeasible) && !marking.hasUnreadable()) {
            marking.missing(
                    Board.PIVOT, Optional.of(STOPPED_EARLY), "The work stops while the objective can still be raised.");
        }
    }

    /** The true ending decides, unless the student has answered for the other one. */
    private boolean asksForRay(Optional<Status> claimed) {
        boolean unbounded = problem.status() == Status.UNBOUNDED;
        Key due = unbounded ? SimplexProblem.RAY : SimplexProblem.VALUE;
        boolean answered = marking.entries(due).stream()
                .anyMatch(entry -> entry.passage().text().matches("(?s).*\\d.*"));
        boolean carried = claimed.filter(status -> own.stream().anyMatch(status::isShownBy))
                .isPresent();
        return (answered && !carried)
                ? unbounded
                : claimed.map(status -> status == Status.UNBOUNDED).orElse(unbounded);
    }

    private Judgement judgeStatus(Status claimed, boolean pointIsTrue) {
        boolean shown = own.stream().anyMatch(claimed::isShownBy);
        boolean solved = pointIsTrue && problem.status() == claimed;
        if (claimed == Status.OPTIMAL && !own.isEmpty() && !shown && !solved && !work.finished()) {
            return Judgement.wrong(
                    STOPPED_EARLY,
                    "Your last " + board.noun() + " is not optimal: a variable can still "
                            + "enter and raise the objective. Carry on pivoting.");
        }
        if (claimed == problem.status()) {
            return Judgement.correct(
                    "The program " + (claimed == Status.OPTIMAL ? "has an optimum." : "is unbounded."));
        }
        String correction = "The program " + (problem.status() == Status.OPTIMAL ? "has an optimum." : "is unbounded.");
        if (shown) {
            return Judgement.followThrough("This is what your own last " + board.noun() + " shows.")
                    .withCorrection(correction);
        }
        String reason =
                switch (claimed) {
                    case OPTIMAL -> "A state is optimal only when no variable can raise the objective.";
                    case UNBOUNDED ->
                        "A program is unbounded only when some variable raises the objective and no row limits it.";
                    case INFEASIBLE -> "The origin meets every constraint, so the program is feasible.";
                };
        return Judgement.wrong(Mistake.CONCLUSION, reason).withCorrection(correction);
    }

    private VectorReader.Values readVector(Passage passage) {
        return VectorReader.read(passage, board.names(), program.width());
    }

    private Judgement judgePoint(VectorReader.Values typed) {
        boolean unbounded = problem.status() == Status.UNBOUNDED;
        Vector key = problem.vertex(problem.path().last());
        Predicate<Vector> valid = x -> program.isFeasible(x)
                && (unbounded
                        || program.objective()
                                .valueAt(x)
                                .equals(problem.path().last().value()));
        List<Vector> known =
                Stream.concat(Stream.of(key), own.stream().map(problem::vertex)).toList();
        List<Vector> carried = own.stream().map(Tableau::point).toList();
        Optional<Vector> found = decimals.find(typed.entries(), valid, known);
        if (found.filter(x -> extrasAgree(typed, x.append(program.slacksAt(x)))).isPresent()) {
            return Judgement.correct(unbounded ? "A feasible point." : "An optimal point.");
        }
        String correction = (unbounded ? "One feasible point is " : "An optimal point is ") + key + ".";
        if (carried.stream().anyMatch(point -> isAccepted(typed, point))) {
            return Judgement.followThrough("This is the basic solution of your own last " + board.noun() + ".")
                    .withCorrection(correction);
        }
        if (found.isPresent()) {
            return Judgement.slip(Mistake.ARITHMETIC, "The point is right, but its slacks are not.")
                    .withCorrection("They are " + program.slacksAt(found.get()) + ".");
        }
        if (Decimals.ANY.find(typed.entries(), valid, known).isPresent()
                || known.stream().anyMatch(x -> Decimals.ANY.accepts(typed.entries(), x))) {
            return Judgement.rounded("The point is", decimals).withCorrection(correction);
        }
        return misreadPoint(Numeral.values(typed.entries()), known).withCorrection(correction);
    }

    private Judgement misreadPoint(Vector x, List<Vector> known) {
        List<Rational> sorted = x.entries().stream().sorted().toList();
        if (known.stream()
                .anyMatch(other -> other.entries().stream().sorted().toList().equals(sorted))) {
            return Judgement.slip(
                    Mistake.SWAPPED,
                    "These values are in the wrong order. Give "
                            + program.variables().get(0) + " first, whichever row it stands in.");
        }
        for (int i = 0; i < program.height(); i++) {
            Constraint row = program.constraints().get(i);
            if (!row.holdsAt(x)) {
                return Judgement.wrong(
                        Mistake.INFEASIBLE,
                        "This point breaks the constraint " + Printer.constraint(program.variables(), row) + ".");
            }
        }
        return x.isNonnegative()
                ? Judgement.wrong(
                        Mistake.NOT_OPTIMAL,
                        "This point is feasible but not optimal. Each basic variable "
                                + "takes the constant of its row, and the others are 0.")
                : Judgement.wrong(Mistake.INFEASIBLE, "No variable may be negative.");
    }

    private Rational markValue(Optional<Answer<VectorReader.Values>> point) {
        List<Rational> carried =
                new ArrayList<>(own.stream().map(Tableau::value).toList());
        if (!own.isEmpty()) {
            point.map(answer -> answer.value().entries())
                    .map(x -> Vector.of(x.size(), j -> decimals.simplest(x.get(j))))
                    .ifPresent(x -> carried.add(program.objective().valueAt(x)));
        }
        if (problem.status() == Status.OPTIMAL) {
            return marking.number(
                    SimplexProblem.VALUE,
                    "The optimal value",
                    problem.path().last().value(),
                    carried);
        }
        return marking.single(SimplexProblem.VALUE, NumberReader::read)
                .map(answer -> marking.record(
                                answer.entry(),
                                carried.stream().anyMatch(value -> decimals.accepts(answer.value(), value))
                                        ? Judgement.followThrough(
                                                "This is the value of your own last " + board.noun() + ".")
                                        : Judgement.wrong(
                                                Mistake.UNSUPPORTED,
                                                "Your work does not show this to be the optimal value."))
                        .credit())
                .orElse(Rational.ZERO);
    }

    private Rational markRay() {
        return marking.single(SimplexProblem.RAY, this::readVector)
                .map(answer ->
                        marking.record(answer.entry(), judgeRay(answer.value())).credit())
                .orElse(Rational.ZERO);
    }

    private Judgement judgeRay(VectorReader.Values typed) {
        Predicate<Vector> valid = ray -> Certificates.isImprovingRay(program, ray);
        List<Vector> known = problem.ray().stream().toList();
        Optional<Vector> found = decimals.find(typed.entries(), valid, known);
        if (found.filter(ray ->
                        extrasAgree(typed, ray.append(program.homogeneous().slacksAt(ray))))
                .isPresent()) {
            return Judgement.correct("This direction stays feasible and raises the objective for ever.");
        }
        String correction = problem.ray().map(ray -> "One ray is " + ray + ".").orElse("There is no such ray.");
        Vector ray = Vector.of(
                program.width(), j -> decimals.simplest(typed.entries().get(j)));
        for (Tableau state : own) {
            for (int column : state.unboundedColumns()) {
                Vector direction = state.direction(column);
                Optional<Rational> scale =
                        ray.ratioTo(direction.slice(0, program.width())).filter(k -> k.signum() > 0);
                if (scale.filter(k -> extrasAgree(typed, direction.scale(k))).isPresent()) {
                    return Judgement.followThrough("This is the ray of your own last " + board.noun() + ".")
                            .withCorrection(correction);
                }
            }
        }
        if (found.isPresent()) {
            return Judgement.slip(Mistake.ARITHMETIC, "The direction is right, but the changes in its slacks are not.");
        }
        if (Decimals.ANY.find(typed.entries(), valid, known).isPresent()) {
            return Judgement.rounded("The ray is", decimals).withCorrection(correction);
        }
        if (valid.test(Vector.of(ray.size(), j -> ray.get(j).abs()))) {
            return Judgement.slip(Mistake.SIGN, "A sign is wrong: no variable can fall for ever and stay nonnegative.")
                    .withCorrection(correction);
        }
        return Judgement.wrong(NOT_A_RAY, whyNoRay(ray)).withCorrection(correction);
    }

    private String whyNoRay(Vector ray) {
        for (Constraint row : program.constraints()) {
            if (row.coefficients().dot(ray).signum() > 0) {
                return "Going far enough in this direction breaks the constraint "
                        + Printer.constraint(program.variables(), row) + ".";
            }
        }
        return ray.isNonnegative()
                ? "This direction does not raise the objective."
                : "Going far enough in this direction makes a variable negative.";
    }

    private boolean isAccepted(VectorReader.Values typed, Vector whole) {
        return decimals.accepts(typed.entries(), whole.slice(0, program.width())) && extrasAgree(typed, whole);
    }

    private boolean extrasAgree(VectorReader.Values typed, Vector whole) {
        return typed.extras().entrySet().stream()
                .allMatch(extra -> decimals.accepts(extra.getValue(), whole.get(extra.getKey())));
    }
}
