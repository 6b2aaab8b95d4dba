package pivotlab.exercise.dual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.formulation.Discrepancy;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.exercise.formulation.ProgramProjection;
import pivotlab.exercise.formulation.TypedProgram;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/** Marks the dual's constraints and signs as the work, and its objective as the conclusion. */
final class DualMarker {
    static final Mistake DUAL_SIZE = new Mistake("dual-size");

    private static final Marks NOTHING = new Marks(Rational.ZERO, Rational.ZERO);

    private record Result(Judgement judgement, Marks marks) {}

    private final LinearProgram primal;
    private final ProgramComparison.Due dual;
    private final List<Variable> multipliers;
    private final Marking marking;

    DualMarker(LinearProgram primal, Marking marking) {
        this.primal = primal;
        this.marking = marking;
        dual = ProgramComparison.Due.of(primal.dual());
        multipliers = dual.program().variables();
    }

    Marks mark() {
        Optional<Answer<TypedProgram>> answer =
                marking.single(TypedProgram.slot(multipliers, primal, marking.decimals()));
        if (answer.isEmpty()) {
            return NOTHING;
        }
        try {
            Result result = judge(answer.get().value());
            Judgement judgement = result.judgement();
            marking.record(
                    answer.get().entry(),
                    judgement.isWrong()
                            ? judgement.withCorrection(ProgramComparison.correction(dual.program()))
                            : judgement);
            return result.marks();
        } catch (Unreadable e) {
            marking.unreadable(answer.get().entry(), Marking.sentence(e.reason()));
            return NOTHING;
        }
    }

    private Result judge(TypedProgram typed) {
        if (hasOneVariableForEachColumn(renamed(typed.exact()).program())) {
            String message = "The dual has a variable for each constraint of the program, and a constraint for each "
                    + "of its variables. Yours has them the other way round.";
            return new Result(Judgement.wrong(DUAL_SIZE, message), NOTHING);
        }
        ProgramComparison comparison = ProgramComparison.best(
                typed.readings().stream().map(this::compare).toList());
        if (comparison.isRight()) {
            return new Result(Judgement.correct("This is the dual."), comparison.marks());
        }
        if (typed.rough().filter(rough -> compare(rough).isRight()).isPresent()) {
            return new Result(
                    Judgement.rounded("A number is", marking.decimals()), new Marks(Rational.HALF, Rational.ONE));
        }
        refuseFurtherMultipliers(inMultipliers(typed.exact()).program());
        if (primal.width() == primal.height() && comparison.discrepancies().size() > 1) {
            Optional<Result> confusion = confusion(comparison);
            if (confusion.isPresent()) {
                return confusion.get();
            }
        }
        return new Result(comparison.judgement(each -> explain(each, comparison.reading()), ""), comparison.marks());
    }

    private ProgramComparison compare(ProgramReader.Reading reading) {
        return Negations.compare(dual, TypedProgram.within(multipliers, inMultipliers(reading)));
    }

    private ProgramReader.Reading inMultipliers(ProgramReader.Reading reading) {
        return renamed(Splits.joined(reading, multipliers));
    }

    /** Taking out a variable that is no slack mixes the rows, so the faults found would not be the student's. */
    private void refuseFurtherMultipliers(LinearProgram written) {
        boolean oneIsAbsent = !ProgramProjection.usedIn(written).containsAll(multipliers);
        for (int j = 0; j < written.width(); j++) {
            Variable variable = written.variables().get(j);
            if (!multipliers.contains(variable)
                    && written.column(j).append(written.costs().get(j)).countNonzero() > 1
                    && (oneIsAbsent || written.signs().get(j) != Sign.FREE)) {
                throw new Unreadable("it is not clear what is meant by " + Unreadable.quote(variable.name()) + "; use "
                        + multipliers.stream().map(Variable::name).collect(Collectors.joining(", "))
                        + ", one for each constraint, and do not split one that is free");
            }
        }
    }

    private boolean hasOneVariableForEachColumn(LinearProgram written) {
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

    /** With a square matrix, one confusion can spoil every row and still give a program of the right size. */
    private Optional<Result> confusion(ProgramComparison comparison) {
        LinearProgram right = dual.program();
        List<Constraint> untransposed = new ArrayList<>();
        List<Constraint> exchanged = new ArrayList<>();
        for (int i = 0; i < primal.height(); i++) {
            Constraint row = right.constraints().get(i);
            untransposed.add(
                    new Constraint(primal.constraints().get(i).coefficients(), row.relation(), row.rightSide()));
            exchanged.add(new Constraint(
                    row.coefficients(), row.relation(), primal.rightSides().get(i)));
        }
        if (isLiterally(right.withConstraints(untransposed), comparison.reading())) {
            String message = "The matrix is not transposed. Each dual constraint takes its coefficients from a "
                    + "column of the program.";
            return Optional.of(new Result(
                    Judgement.slip(Mistake.TRANSPOSED, message),
                    new Marks(comparison.constraints().max(ProgramComparison.SLIP), Rational.ONE)));
        }
        LinearProgram swapped = right.withConstraints(exchanged)
                .withObjective(right.goal(), primal.costs(), right.objective().constant());
        if (isLiterally(swapped, comparison.reading())) {
            String message = "The costs and the right sides must change places: the right sides of the program make "
                    + "the dual's objective.";
            return Optional.of(
                    new Result(Judgement.slip(Mistake.SWAPPED, message), new Marks(Rational.HALF, Rational.HALF)));
        }
        return Optional.empty();
    }

    private static boolean isLiterally(LinearProgram mistaken, ProgramReader.Reading reading) {
        return Negations.compare(new ProgramComparison.Due(mistaken, false), reading)
                .isRight();
    }

    private String explain(Discrepancy discrepancy, ProgramReader.Reading reading) {
        int due = discrepancy.due();
        String hint =
                switch (discrepancy.kind()) {
                    case DIRECTION -> "The dual of a maximum is a minimum, and the other way round.";
                    case OBJECTIVE, OBJECTIVE_NUMBER ->
                        "It is made from the right sides of the program, and keeps any constant.";
                    case REVERSED, ONE_SIDED ->
                        "Its sense comes from the sign of " + primal.variables().get(due) + ".";
                    case TOO_TIGHT -> "Only a free variable gives an equation.";
                    case NUMBER, NEGATED_NUMBER, REPEATED ->
                        "Compare it with the column of " + primal.variables().get(due) + ".";
                    case WRONG_ROW, MISSING_ROW ->
                        "Nothing matches the column of " + primal.variables().get(due) + ".";
                    case EXTRA_ROW -> "The dual has one constraint for each variable of the program.";
                    case WRONG_SIGN, MISSING_SIGN, EXTRA_SIGN -> "Look at the sense of constraint " + (due + 1) + ".";
                };
        return discrepancy.describe(reading) + " " + hint;
    }
}
