package pivotlab.exercise.dual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.formulation.Discrepancy;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.exercise.formulation.ProgramExaminer;
import pivotlab.exercise.formulation.ProgramProjection;
import pivotlab.exercise.formulation.TypedProgram;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.marking.Fault;
import pivotlab.marking.Price;
import pivotlab.marking.Prices;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/** Marks the dual's constraints and signs as the work, and its objective as the conclusion. */
final class DualMarker {
    static final Mistake DUAL_SIZE = new Mistake("dual-size");

    private final LinearProgram primal;
    private final LinearProgram dual;
    private final List<Variable> multipliers;
    private final Marking marking;

    DualMarker(LinearProgram primal, Marking marking) {
        this.primal = primal;
        this.marking = marking;
        dual = primal.dual();
        multipliers = dual.variables();
    }

    Marks mark() {
        Optional<Answer<TypedProgram>> answer =
                marking.single(TypedProgram.slot(multipliers, primal, marking.decimals()));
        if (answer.isPresent() && hasSizeOfPrimal(answer.get().value().exact().program())) {
            marking.record(
                    answer.get().entry(),
                    Judgement.wrong(DUAL_SIZE, Message.of("dual.size"))
                            .withCorrection(ProgramComparison.rightProgram(dual)));
            return new Marks(Rational.ZERO, Rational.ZERO);
        }
        ProgramExaminer examiner = new ProgramExaminer(dual, marking)
                .comparing(this::compare)
                .praise(Message.of("dual.right"))
                .hint(this::hint)
                .slip(otherGoalFault(answer), forOtherGoal())
                .slip(Fault.of(Discrepancy.Kind.REVERSED.mistake(), "dual.other-rules"), byOtherRules());
        // With a square matrix, one confusion can spoil every row and still give a program of the right size.
        if (primal.width() == primal.height()) {
            examiner.mistake(Fault.of(Mistake.TRANSPOSED, "dual.transposed"), Price.SLIP, untransposed())
                    .mistake(Fault.of(Mistake.SWAPPED, "dual.swapped"), Price.SLIP, swapped());
        }
        for (int i = 0; i < multipliers.size() && multipliers.size() > 2; i++) {
            examiner.mistake(Fault.of(DUAL_SIZE, "dual.left-out", i + 1), Price.SLIP, without(i));
        }
        return examiner.mark(answer).marks();
    }

    /** With every variable negated, the dual for the other goal is the true one with its right sides negated. */
    private Fault otherGoalFault(Optional<Answer<TypedProgram>> answer) {
        return answer.filter(typed -> typed.value().exact().program().goal() == dual.goal())
                        .isPresent()
                ? Fault.of(Mistake.SIGN, "dual.costs-negated")
                : Fault.of(Discrepancy.Kind.DIRECTION.mistake(), "dual.other-goal");
    }

    private ProgramComparison compare(ProgramComparison.Due due, ProgramReader.Reading reading, Prices prices) {
        ProgramReader.Reading own = renamed(Splits.joined(reading, multipliers));
        ProgramComparison comparison = Negations.compare(due, TypedProgram.within(multipliers, own), prices);
        if (!comparison.isRight() && due.program().equals(dual)) {
            refuseFurtherMultipliers(own.program());
        }
        return comparison;
    }

    /** Taking out a variable that is no slack mixes the rows, so the faults found would not be the student's. */
    private void refuseFurtherMultipliers(LinearProgram written) {
        boolean oneIsAbsent = !ProgramProjection.usedIn(written).containsAll(multipliers);
        for (int j = 0; j < written.width(); j++) {
            Variable variable = written.variables().get(j);
            if (!multipliers.contains(variable)
                    && written.column(j).append(written.costs().get(j)).countNonzero() > 1
                    && (oneIsAbsent || written.signs().get(j) != Sign.FREE)) {
                throw new Unreadable(Message.of(
                        "dual.unknown-variable", Unreadable.quote(variable.name()), Message.joined(multipliers, ", ")));
            }
        }
    }

    private boolean hasSizeOfPrimal(LinearProgram written) {
        int used = ProgramProjection.usedIn(written).size();
        return primal.width() != primal.height() && used == primal.width() && written.height() == primal.height();
    }

    /** A dual in u1, u2, ... is as clear as one in y1, y2, ... */
    private ProgramReader.Reading renamed(ProgramReader.Reading reading) {
        List<Variable> used = ProgramProjection.usedIn(reading.program());
        if (used.isEmpty() || !used.equals(Variable.numbered(used.get(0).stem(), multipliers.size()))) {
            return reading;
        }
        ProgramReader.Reading own = ProgramProjection.onto(used, reading).orElse(reading);
        LinearProgram program = own.program();
        Expression objective =
                new Expression(multipliers, program.costs(), program.objective().constant());
        return new ProgramReader.Reading(
                new LinearProgram(program.goal(), objective, program.constraints(), program.signs()),
                own.lines(),
                List.of());
    }

    /** The dual of a minimum for that of a maximum, or the other way round. */
    private LinearProgram forOtherGoal() {
        return primal.withObjective(
                        dual.goal(), primal.costs(), primal.objective().constant())
                .dual();
    }

    /** The same senses and signs, under the right objective. */
    private LinearProgram byOtherRules() {
        return forOtherGoal()
                .withObjective(dual.goal(), dual.costs(), dual.objective().constant());
    }

    /** The dual of the program with one constraint overlooked. */
    private LinearProgram without(int constraint) {
        List<Constraint> rows = new ArrayList<>(primal.constraints());
        rows.set(constraint, new Constraint(Vector.zero(primal.width()), Relation.EQUAL, Rational.ZERO));
        return primal.withConstraints(rows).dual();
    }

    private LinearProgram untransposed() {
        return withRows(i -> primal.constraints().get(i).coefficients(), primal.costs());
    }

    private LinearProgram swapped() {
        return withRows(primal::column, primal.rightSides())
                .withObjective(dual.goal(), primal.costs(), dual.objective().constant());
    }

    private LinearProgram withRows(IntFunction<Vector> coefficients, Vector rightSides) {
        return dual.withConstraints(IntStream.range(0, dual.height())
                .mapToObj(i -> new Constraint(
                        coefficients.apply(i), dual.constraints().get(i).relation(), rightSides.get(i)))
                .toList());
    }

    private Message hint(Discrepancy discrepancy) {
        int due = discrepancy.due();
        return switch (discrepancy.kind()) {
            case DIRECTION -> Message.of("dual.direction");
            case OBJECTIVE, OBJECTIVE_NUMBER -> Message.of("dual.objective");
            case REVERSED, ONE_SIDED ->
                Message.of("dual.sense", primal.variables().get(due));
            case TOO_TIGHT -> Message.of("dual.equation");
            case NUMBER, NEGATED_NUMBER, REPEATED ->
                Message.of("dual.column", primal.variables().get(due));
            case WRONG_ROW, MISSING_ROW ->
                Message.of("dual.no-match", primal.variables().get(due));
            case EXTRA_ROW -> Message.of("dual.extra-row");
            case WRONG_SIGN, MISSING_SIGN, EXTRA_SIGN -> Message.of("dual.sign", due + 1);
        };
    }
}
