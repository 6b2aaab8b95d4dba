package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import pivotlab.answer.Slot;
import pivotlab.answer.TypedVector;
import pivotlab.answer.Vectors;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Certificates;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Tableau;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Key;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;

/** Marks the status, the point, and the value or ray: each is verified, or else read off the student's last state. */
public final class ConclusionMarker {
    public static final Key STATUS = Key.line("status", "outcome", "result", "conclusion");
    public static final Key POINT =
            Key.line("x", "solution", "point", "optimal solution", "optimal point", "optimal x");
    public static final Key VALUE = Key.line(
            "value",
            "z",
            "zeta",
            "optimal value",
            "objective",
            "objective value",
            "max",
            "maximum",
            "max z",
            "min",
            "minimum");
    public static final Key RAY = Key.line("ray", "direction");
    public static final Mistake STOPPED_EARLY = new Mistake("stopped-early");
    static final Mistake NOT_A_RAY = new Mistake("not-a-ray");

    private final Ending ending;
    private final LinearProgram program;
    private final Evidence evidence;
    private final Names names;
    private final Voice voice;
    private final Marking marking;
    private final Decimals decimals;
    private final List<Tableau> own;

    /** {@code names} are the program's variables and then its slacks. */
    public ConclusionMarker(Ending ending, Evidence evidence, Names names, Voice voice, Marking marking) {
        this.ending = ending;
        this.evidence = evidence;
        this.names = names;
        this.voice = voice;
        this.marking = marking;
        program = ending.program();
        decimals = marking.decimals();
        own = evidence.own();
    }

    /** The keys of the work, followed by those of the conclusions. */
    public static List<Key> keysAfter(Key... work) {
        return Stream.concat(Stream.of(work), Stream.of(STATUS, POINT, VALUE, RAY))
                .toList();
    }

    /** The entries of the work, followed by the conclusions. {@code names} are the variables and then the slacks. */
    @API(status = API.Status.INTERNAL)
    public static List<Slot<?>> slotsAfter(LinearProgram program, Names names, List<Slot<?>> work) {
        Stream<Slot<?>> conclusions =
                Stream.of(status(program), point(program, names), Slot.number(VALUE), ray(program, names));
        return Stream.concat(work.stream(), conclusions).toList();
    }

    private static Slot<Status> status(LinearProgram program) {
        return new Slot<>(STATUS, Status.shape(program));
    }

    private static Slot<TypedVector> point(LinearProgram program, Names names) {
        return new Slot<>(POINT, Vectors.of(names, program.width()).shape());
    }

    private static Slot<TypedVector> ray(LinearProgram program, Names names) {
        return new Slot<>(RAY, Vectors.of(names, program.width()).orLine().shape());
    }

    /** The share of the marks for conclusions. */
    public Rational mark() {
        Optional<Answer<Status>> status = marking.single(status(program));
        boolean saysInfeasible =
                status.filter(answer -> answer.value() == Status.INFEASIBLE).isPresent();
        if (ending.status() == Status.INFEASIBLE && status.isEmpty() && !marking.has(POINT)) {
            reportUnfinished();
            return Rational.ZERO;
        }
        if (saysInfeasible && (ending.status() == Status.INFEASIBLE || evidence.shows(Status.INFEASIBLE))) {
            return markInfeasible(status.orElseThrow());
        }
        Optional<Answer<TypedVector>> point =
                marking.single(point(program, names), typed -> judgePoint(typed).verdict() == Finding.Verdict.CORRECT);
        Optional<Judgement> onPoint = point.map(answer -> judgePoint(answer.value()));
        boolean pointIsTrue = onPoint.filter(judgement -> judgement.verdict() == Finding.Verdict.CORRECT)
                .isPresent();
        Optional<Judgement> onStatus =
                status.map(answer -> marking.record(answer.entry(), judgeStatus(answer.value(), pointIsTrue)));
        Rational pointCredit = onPoint.map(judgement ->
                        marking.record(point.orElseThrow().entry(), judgement).credit())
                .orElse(Rational.ZERO);
        Rational lastCredit = asksForRay(status.map(Answer::value)) ? markRay() : markValue(point);
        if (onStatus.flatMap(Judgement::mistake).filter(STOPPED_EARLY::equals).isEmpty()) {
            reportUnfinished();
        }
        // A status that is right only by luck, beside invented work, is read off that work.
        boolean unfounded = evidence.invented() && pointCredit.isZero() && lastCredit.isZero();
        Rational statusCredit =
                unfounded ? Rational.ZERO : onStatus.map(Judgement::credit).orElse(Rational.ZERO);
        return Marks.mean(List.of(statusCredit, pointCredit, lastCredit));
    }

    /** With no point or value to give, the work is the proof. Without it, the word is one conclusion of three. */
    private Rational markInfeasible(Answer<Status> status) {
        Rational credit = marking.record(status.entry(), judgeStatus(status.value(), false))
                .credit();
        reportUnfinished();
        if (evidence.shows(Status.INFEASIBLE)) {
            return credit;
        }
        return evidence.invented() ? Rational.ZERO : credit.divide(Rational.of(3));
    }

    private void reportUnfinished() {
        if (evidence.finished()) {
            return;
        }
        if (!evidence.attempted()) {
            marking.missing(
                    Board.PIVOT,
                    Optional.empty(),
                    "No work is shown. Give each pivot and the " + voice.noun() + " after it.");
        } else if (evidence.sound() && !marking.hasUnreadable()) {
            marking.missing(
                    Board.PIVOT, Optional.of(STOPPED_EARLY), "The work stops while " + evidence.remaining() + ".");
        }
    }

    /** The true ending decides, unless the student has answered for the other one. */
    private boolean asksForRay(Optional<Status> claimed) {
        boolean unbounded = ending.status() == Status.UNBOUNDED;

        boolean answered = unbounded ? isAnswered(ray(program, names)) : isAnswered(Slot.number(VALUE));
        boolean carried = claimed.filter(status -> evidence.shows(status)).isPresent();
        return (answered && !carried)
                ? unbounded
                : claimed.map(status -> status == Status.UNBOUNDED).orElse(unbounded);
    }

    private boolean isAnswered(Slot<?> slot) {
        return marking.peek(slot).isPresent();
    }

    private Judgement judgeStatus(Status claimed, boolean pointIsTrue) {
        boolean shown = evidence.shows(claimed);
        boolean solved = pointIsTrue && ending.status() == claimed;
        if (claimed == Status.OPTIMAL && !own.isEmpty() && !shown && !solved && !evidence.finished()) {
            return Judgement.wrong(
                    STOPPED_EARLY,
                    "Your last " + voice.state() + " is not optimal: " + evidence.remaining() + ". Carry on pivoting.");
        }
        String correction = ending.status().sentence();
        if (claimed == ending.status()) {
            return Judgement.correct(correction);
        }
        if (shown) {
            return Judgement.followThrough("This is what your own last " + voice.noun() + " shows.")
                    .withCorrection(correction);
        }
        boolean origin = program.isFeasible(Vector.zero(program.width()));
        String reason =
                switch (claimed) {
                    case OPTIMAL ->
                        "A state is optimal only when " + (origin ? "" : "it is feasible and ") + "no variable can "
                                + voice.verb() + " the objective.";
                    case UNBOUNDED ->
                        "A program is unbounded only when some variable " + voice.verb()
                                + "s the objective and no row limits it.";
                    case INFEASIBLE ->
                        origin
                                ? "The origin meets every constraint, so the program is feasible."
                                : "Your work does not prove that no point meets the constraints.";
                };
        return Judgement.wrong(Mistake.CONCLUSION, reason).withCorrection(correction);
    }

    private Judgement judgePoint(TypedVector typed) {
        boolean unbounded = ending.status() == Status.UNBOUNDED;

        Predicate<Vector> valid = x -> program.isFeasible(x)
                && (unbounded || program.objective().valueAt(x).equals(ending.valueOf(ending.last())));
        List<Vector> known = Stream.concat(ending.point().stream(), own.stream().map(ending::vertex))
                .toList();
        List<Vector> carried = own.stream().map(Tableau::point).toList();
        Optional<Vector> found = decimals.find(typed.entries(), valid, known);
        if (found.filter(x -> extrasAgree(typed, x.append(SlackForm.slacksAt(program, x))))
                .isPresent()) {
            return Judgement.correct(unbounded ? "A feasible point." : "An optimal point.");
        }
        String correction = ending.point()
                .map(key -> (unbounded ? "One feasible point is " : "An optimal point is ") + key + ".")
                .orElse("No point is feasible.");
        if (carried.stream().anyMatch(point -> isAccepted(typed, point))) {
            return Judgement.followThrough("This is the basic solution of your own last " + voice.noun() + ".")
                    .withCorrection(correction);
        }
        if (found.isPresent()) {
            return Judgement.slip(Mistake.ARITHMETIC, "The point is right, but its slacks are not.")
                    .withCorrection("They are " + SlackForm.slacksAt(program, found.get()) + ".");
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

    private Rational markValue(Optional<Answer<TypedVector>> point) {
        List<Rational> carried =
                new ArrayList<>(own.stream().map(ending::valueOf).toList());
        if (!own.isEmpty()) {
            point.map(answer -> answer.value().entries())
                    .map(x -> Vector.of(x.size(), j -> decimals.simplest(x.get(j))))
                    .ifPresent(x -> carried.add(program.objective().valueAt(x)));
        }
        if (ending.status() == Status.OPTIMAL) {
            return marking.number(VALUE, "The optimal value", ending.valueOf(ending.last()), carried);
        }
        return marking.single(Slot.number(VALUE))
                .map(answer -> marking.record(
                                answer.entry(),
                                carried.stream().anyMatch(value -> decimals.accepts(answer.value(), value))
                                        ? Judgement.followThrough(
                                                "This is the value of your own last " + voice.noun() + ".")
                                        : Judgement.wrong(
                                                Mistake.UNSUPPORTED,
                                                "Your work does not show this to be the optimal value."))
                        .credit())
                .orElse(Rational.ZERO);
    }

    private Rational markRay() {
        return marking.credit(ray(program, names), this::judgeRay);
    }

    private Judgement judgeRay(TypedVector typed) {
        Predicate<Vector> valid = ray -> Certificates.isImprovingRay(program, ray);
        List<Vector> known = ending.ray().stream().toList();
        Optional<Vector> found = decimals.find(typed.entries(), valid, known);
        if (found.filter(ray -> extrasAgree(typed, ray.append(SlackForm.slacksAt(program.homogeneous(), ray))))
                .isPresent()) {
            return Judgement.correct("This direction stays feasible and " + voice.verb() + "s the objective for ever.");
        }
        String correction = ending.ray().map(ray -> "One ray is " + ray + ".").orElse("There is no such ray.");
        Vector ray = Vector.of(
                program.width(), j -> decimals.simplest(typed.entries().get(j)));
        for (Tableau state : own) {
            for (int column : state.unboundedColumns()) {
                Vector direction = state.direction(column);
                Optional<Rational> scale =
                        ray.ratioTo(direction.slice(0, program.width())).filter(k -> k.signum() > 0);
                if (scale.filter(k -> extrasAgree(typed, direction.scale(k))).isPresent()) {
                    return Judgement.followThrough("This is the ray of your own last " + voice.noun() + ".")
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
            if (!row.relation().holds(row.coefficients().dot(ray), Rational.ZERO)) {
                return "Going far enough in this direction breaks the constraint "
                        + Printer.constraint(program.variables(), row) + ".";
            }
        }
        return ray.isNonnegative()
                ? "This direction does not " + voice.verb() + " the objective."
                : "Going far enough in this direction makes a variable negative.";
    }

    private boolean isAccepted(TypedVector typed, Vector whole) {
        return decimals.accepts(typed.entries(), whole.slice(0, program.width())) && extrasAgree(typed, whole);
    }

    private boolean extrasAgree(TypedVector typed, Vector whole) {
        return typed.extras().entrySet().stream()
                .allMatch(extra -> decimals.accepts(extra.getValue(), whole.get(extra.getKey())));
    }
}
