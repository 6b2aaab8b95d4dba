package pivotlab.exercise.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.lp.LinearProgram;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Price;
import pivotlab.marking.Prices;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/**
 * Marks a program, as {@code Check} marks other entries. A type says what is due, and which mistakes to replay:
 *
 * <pre>{@code
 * MarkedProgram marked = new ProgramExaminer(due, marking)
 *         .praise(Message.of("cube.right"))
 *         .hint(discrepancy -> ...)
 *         .slip(Fault.of(...), programThatTheSlipGives)
 *         .mark(marking.single(TypedProgram.slot(due.variables(), due, marking.decimals())));
 * }</pre>
 *
 * <p>There is one finding, however many faults. {@link RowCredit} says what the constraints earn. The objective keeps a
 * slip's price if it has one wrong number or goes the wrong way.
 */
@API(status = API.Status.INTERNAL)
public final class ProgramExaminer {
    private static final Mistake NOT_LINEAR = new Mistake("not-linear");

    /** Sets a reading against a program, which is the one that is due or the one that a mistake gives. */
    public interface Comparer {
        ProgramComparison compare(ProgramComparison.Due due, ProgramReader.Reading reading, Prices prices);
    }

    /** A named mistake, with what the constraints and the objective keep if it spoils them. */
    private record Replay(Fault fault, LinearProgram program, Rational constraints, Rational objective) {}

    private record Result(Judgement judgement, ProgramComparison comparison) {}

    private final ProgramComparison.Due due;
    private final Marking marking;
    private final List<Replay> replays = new ArrayList<>();
    private Comparer comparer = (target, reading, prices) ->
            ProgramComparison.of(target, TypedProgram.within(target.program().variables(), reading), prices);
    private Message praise = Message.of("shared.right");
    private Function<Discrepancy, Message> hint = discrepancy -> Message.none();
    private Function<ProgramComparison, Message> closing = comparison -> Message.none();

    public ProgramExaminer(LinearProgram due, Marking marking) {
        this.due = ProgramComparison.Due.of(due);
        this.marking = marking;
    }

    /** For a type that allows other ways to write the program. It may throw {@link Unreadable}. */
    public ProgramExaminer comparing(Comparer other) {
        comparer = other;
        return this;
    }

    public ProgramExaminer praise(Message message) {
        praise = message;
        return this;
    }

    /** Follows the sentence on each discrepancy. */
    public ProgramExaminer hint(Function<Discrepancy, Message> message) {
        hint = message;
        return this;
    }

    /** Ends the finding on a program whose faults have no name. */
    public ProgramExaminer closing(Function<ProgramComparison, Message> message) {
        closing = message;
        return this;
    }

    /** A named mistake that costs as much as one wrong number, however many rows it changes. */
    public ProgramExaminer slip(Fault fault, LinearProgram replayed) {
        replays.add(new Replay(fault, replayed, afterOneSlip(), marking.price(Price.SLIP)));
        return this;
    }

    /** A named mistake about the whole layout. What it spoils, constraints or objective, keeps this price. */
    public ProgramExaminer mistake(Fault fault, Price price, LinearProgram replayed) {
        replays.add(new Replay(fault, replayed, marking.price(price), marking.price(price)));
        return this;
    }

    /** Judges the entry, and records the finding. */
    public MarkedProgram mark(Optional<Answer<TypedProgram>> answer) {
        if (answer.isEmpty()) {
            return MarkedProgram.ABSENT;
        }
        try {
            MarkedProgram judged = judge(answer.get().value());
            marking.record(answer.get().entry(), judged.entry().judgement().orElseThrow());
            return judged;
        } catch (Unreadable e) {
            marking.unreadable(answer.get().entry(), e.says().asSentence());
            return MarkedProgram.ABSENT;
        }
    }

    /** Records nothing, so that a marker can compare two readings. It may throw {@link Unreadable}. */
    public MarkedProgram judge(TypedProgram typed) {
        ProgramComparison direct = compare(due, typed);
        Result result = direct.isRight()
                ? equivalent(typed, direct)
                : rounded(typed, direct).or(() -> named(typed, direct)).orElseGet(() -> unnamed(direct));
        ProgramComparison found = result.comparison();
        Judgement judgement = !result.judgement().isWrong()
                ? result.judgement()
                : result.judgement()
                        .worth(found.credit())
                        .withCorrection(ProgramComparison.rightProgram(due.program()));
        Optional<LinearProgram> written = Optional.of(found.reading().program());
        return new MarkedProgram(
                new Checked<>(Optional.of(judgement), written, written.filter(own -> mayBeFollowed(found))),
                found.marks());
    }

    /** Another objective, or few of the constraints, would leave an easier problem to solve. */
    private static boolean mayBeFollowed(ProgramComparison found) {
        return !found.hasOtherObjective()
                && (found.faults() <= 1 ? !found.constraints().isZero() : Checked.isMostlyRight(found.constraints()));
    }

    /** It allows the right plans, but is no linear program if it leaves a ratio in a constraint. */
    private Result equivalent(TypedProgram typed, ProgramComparison direct) {
        if (typed.ratioLines().isEmpty()) {
            return new Result(Judgement.correct(praise), direct);
        }
        return new Result(
                Fault.of(
                                NOT_LINEAR,
                                "formulation.not-linear",
                                typed.ratioLines().get(0))
                        .asSlip(),
                new ProgramComparison(direct.reading(), direct.discrepancies(), afterOneSlip(), Rational.ONE));
    }

    private Optional<Result> rounded(TypedProgram typed, ProgramComparison direct) {
        return typed.rough()
                .map(rough -> comparer.compare(due, rough, marking.scheme().prices()))
                .filter(ProgramComparison::isRight)
                .map(meant -> new Result(
                        Judgement.rounded(marking.decimals()),
                        new ProgramComparison(meant.reading(), direct.discrepancies(), afterOneSlip(), Rational.ONE)));
    }

    /** A mistake is named if it gives the student's program, or one that is a single fault away and much nearer. */
    private Optional<Result> named(TypedProgram typed, ProgramComparison direct) {
        Optional<Result> withAnother = Optional.empty();
        for (Replay replay : replays) {
            ProgramComparison rest = compare(new ProgramComparison.Due(replay.program(), false), typed);
            if (rest.isRight()) {
                return Optional.of(replayed(replay, rest, direct));
            }
            boolean explainsObjective =
                    direct.hasOtherObjective() && rest.objective().equals(Rational.ONE);
            if (withAnother.isEmpty() && rest.faults() == 1 && direct.faults() > (explainsObjective ? 1 : 2)) {
                withAnother = Optional.of(replayed(replay, rest, direct));
            }
        }
        return withAnother;
    }

    private Result replayed(Replay replay, ProgramComparison rest, ProgramComparison direct) {
        Rational constraints = replay.constraints().multiply(rest.constraints()).max(direct.constraints());
        Rational objective = replay.objective().multiply(rest.objective()).max(direct.objective());
        Message further =
                rest.isRight() ? Message.none() : rest.discrepancies().get(0).says(rest.reading());
        return new Result(
                Judgement.wrong(
                        replay.fault().mistake(), replay.fault().message().then(further)),
                new ProgramComparison(rest.reading(), rest.discrepancies(), constraints, objective));
    }

    private Result unnamed(ProgramComparison direct) {
        Judgement judgement =
                direct.judgement(each -> each.says(direct.reading()).then(hint.apply(each)));
        return new Result(judgement.withMessage(judgement.says().then(closing.apply(direct))), direct);
    }

    private ProgramComparison compare(ProgramComparison.Due target, TypedProgram typed) {
        return ProgramComparison.best(typed.readings().stream()
                .map(reading ->
                        comparer.compare(target, reading, marking.scheme().prices()))
                .toList());
    }

    private Rational afterOneSlip() {
        return Rational.ONE.subtract(
                new RowCredit(due.program(), marking.scheme().prices()).slip());
    }
}
