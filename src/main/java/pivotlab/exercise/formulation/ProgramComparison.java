package pivotlab.exercise.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Weights;
import pivotlab.exercise.formulation.Discrepancy.Kind;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Solver;
import pivotlab.marking.Checked;
import pivotlab.marking.Price;
import pivotlab.marking.Prices;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Printer;
import pivotlab.syntax.ProgramReader;

/**
 * How a student's program stands to the one that is due, in the same variables. There is no discrepancy exactly when
 * the two are equivalent. A type marks a program with {@link ProgramExaminer}, which builds on this.
 *
 * @param constraints the credit for the constraints and signs
 * @param objective the credit for the objective
 */
public record ProgramComparison(
        ProgramReader.Reading reading, List<Discrepancy> discrepancies, Rational constraints, Rational objective) {
    /** @deprecated What a slip costs comes from the course's {@link Prices}. */
    @Deprecated
    public static final Rational SLIP = Rational.of(1, 4);

    private static final int MOST_DESCRIBED = 3;

    /** A program that must be feasible to be compared by meaning: all infeasible programs mean the same. */
    public record Due(LinearProgram program, boolean feasible) {
        public static Due of(LinearProgram program) {
            LinearProgram aimless = program.withObjective(Goal.MAX, Vector.zero(program.width()), Rational.ZERO);
            return new Due(program, Solver.solve(aimless) instanceof Outcome.Optimal);
        }
    }

    /** At the usual prices. */
    public static ProgramComparison of(Due due, ProgramReader.Reading reading) {
        return of(due, reading, Prices.USUAL);
    }

    @API(status = API.Status.INTERNAL)
    public static ProgramComparison of(Due due, ProgramReader.Reading reading, Prices prices) {
        List<Discrepancy> all = new ArrayList<>();
        Optional<Kind> aim = objectiveFault(due, reading.program());
        aim.ifPresent(kind -> all.add(new Discrepancy(kind, -1, -1)));
        RowMatcher rows = new RowMatcher(due.program(), reading.program(), !due.feasible());
        all.addAll(rows.discrepancies());
        Rational constraints = new RowCredit(due.program(), prices).of(rows);
        Rational objective = aim.map(kind -> kind == Kind.OBJECTIVE ? Rational.ZERO : prices.of(Price.SLIP))
                .orElse(Rational.ONE);
        // Anyone could write `max v`, so it earns marks only beside constraints that show work.
        boolean isBare = WrittenNumbers.areZerosAndOnes(due.program().costs()) && !Checked.isMostlyRight(constraints);
        return new ProgramComparison(
                reading, List.copyOf(all), constraints, isBare ? objective.min(constraints) : objective);
    }

    /** How many rows, signs and costs two programs share: a quick guide to which is worth comparing. */
    public static int likeness(LinearProgram due, LinearProgram written) {
        Set<Vector> shapes = HalfSpace.of(due).stream().map(HalfSpace::shape).collect(Collectors.toSet());
        long rows = HalfSpace.of(written).stream()
                .filter(half -> shapes.contains(half.shape()))
                .count();
        return (int) rows
                + due.width()
                - Equivalence.merit(due)
                        .subtract(Equivalence.merit(written))
                        .support()
                        .size();
    }

    /** The first of those with the most credit. */
    public static ProgramComparison best(List<ProgramComparison> comparisons) {
        ProgramComparison best = comparisons.get(0);
        for (ProgramComparison other : comparisons) {
            best = best.credit().isLessThan(other.credit()) ? other : best;
        }
        return best;
    }

    /** A right program, on one line, for the feedback after the deadline. */
    @API(status = API.Status.INTERNAL)
    public static Message rightProgram(LinearProgram right) {
        return Message.of(
                "formulation.right-program", Printer.tidyProgram(right).strip().replace("\n", "; "));
    }

    /** @deprecated Words given as text cannot be translated. Use {@link #rightProgram}. */
    @Deprecated
    public static String correction(LinearProgram right) {
        return rightProgram(right).text();
    }

    public boolean isRight() {
        return discrepancies.isEmpty();
    }

    /** A misunderstanding is one fault, however many rows show it. */
    long faults() {
        List<Kind> kinds = discrepancies.stream()
                .map(Discrepancy::kind)
                .filter(kind -> kind != Kind.REPEATED)
                .toList();
        return kinds.stream().filter(Kind::costsOnce).distinct().count()
                + kinds.stream().filter(kind -> !kind.costsOnce()).count();
    }

    /** Whether the objective is neither right nor a slip away. */
    boolean hasOtherObjective() {
        return discrepancies.stream().anyMatch(each -> each.kind() == Kind.OBJECTIVE);
    }

    /** The credit for the whole program. */
    public Rational credit() {
        Rational share = Weights.USUAL.work();
        return constraints.multiply(share).add(objective.multiply(Rational.ONE.subtract(share)));
    }

    /** The constraints are the work, and the objective is the conclusion. */
    public Marks marks() {
        return new Marks(constraints, objective);
    }

    /** One finding for a program that is not right. It takes the code of the first discrepancy. */
    @API(status = API.Status.INTERNAL)
    public Judgement judgement(Function<Discrepancy, Message> wording) {
        List<Message> sentences = discrepancies.stream().map(wording).distinct().toList();
        Message says = sentences.size() > MOST_DESCRIBED
                ? Message.joined(sentences.subList(0, MOST_DESCRIBED), " ").then(Message.of("formulation.more"))
                : Message.joined(sentences, " ");
        return Judgement.wrong(discrepancies.get(0).kind().mistake(), says).worth(credit());
    }

    /** @deprecated Words given as text cannot be translated. Use {@link #judgement(Function)}. */
    @Deprecated
    public Judgement judgement(Function<Discrepancy, String> wording, String closing) {
        Judgement judgement = judgement(wording.andThen(Message::verbatim));
        return judgement.withMessage(judgement.says().then(Message.verbatim(closing)));
    }

    private static Optional<Kind> objectiveFault(Due due, LinearProgram written) {
        Vector right = Equivalence.merit(due.program());
        Vector own = Equivalence.merit(written);
        if (own.equals(right)
                || (due.feasible()
                        && Equivalence.otherValue(due.program(), written).isEmpty())) {
            return Optional.empty();
        }
        if (own.negate().equals(right)) {
            return Optional.of(Kind.DIRECTION);
        }
        List<Integer> changed = own.subtract(right).support();
        boolean near = changed.size() == 1 && !changed.containsAll(right.support());
        return Optional.of(near ? Kind.OBJECTIVE_NUMBER : Kind.OBJECTIVE);
    }
}
