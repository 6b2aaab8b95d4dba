package pivotlab.exercise.eta;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.answer.Grid;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.lp.LinearProgram;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.WrittenMatrix;
import pivotlab.math.Matrix;
import pivotlab.messages.Message;

/** Marks the eta matrices as the work and the inverse as the conclusion. */
record EtaMarker(EtaProblem problem, EtaProblem.Solution key, Marking marking) {
    static final Mistake CUMULATIVE = new Mistake("cumulative");
    static final Mistake ORDER = new Mistake("order");
    static final Mistake STALE_COLUMN = new Mistake("stale-column");
    static final Mistake NOT_INVERTED = new Mistake("not-inverted");

    Marks mark() {
        List<Optional<Answer<Grid>>> answers = IntStream.rangeClosed(
                        1, key.steps().size())
                .mapToObj(number -> marking.single(problem.matrix(EtaProblem.etaKey(number))))
                .toList();
        // With a pivot entry of 1 or -1, two habits give the same matrix. The rest of the sheet shows which it is.
        List<Habit> habits = Habit.under(problem.convention());
        List<Habit> likeliestFirst = habits.stream()
                .map(first -> Stream.concat(Stream.of(first), habits.stream())
                        .distinct()
                        .toList())
                .min(Comparator.comparingLong(
                        order -> follow(answers, order, Check::judge).countMistakes()))
                .orElseThrow();
        EtaFile file = follow(answers, likeliestFirst, Check::mark);
        return Checked.marks(file.entries(), List.of(markInverse(file)));
    }

    private EtaFile follow(
            List<Optional<Answer<Grid>>> answers, List<Habit> habits, Function<Check<Matrix>, Checked<Matrix>> judge) {
        EtaFile file = EtaFile.empty(problem.convention(), key.inverse().height());
        for (int k = 0; k < answers.size(); k++) {
            EtaProblem.Step step = key.steps().get(k);
            Check<Matrix> check = checkEta(answers.get(k), step, file, habits);
            Matrix due = file.etasFor(step.original(), step.row() - 1).stream()
                    .findFirst()
                    .orElse(step.eta());
            file = file.then(judge.apply(check), due);
        }
        return file;
    }

    private Check<Matrix> checkEta(
            Optional<Answer<Grid>> answer, EtaProblem.Step step, EtaFile file, List<Habit> habits) {
        EtaConvention convention = problem.convention();
        int row = step.row() - 1;
        Predicate<Matrix> slipInColumn = eta -> file.isOneSlipFrom(eta, step.original(), row);
        Check<Matrix> check = marking.check()
                .of(answer, grid -> new WrittenEta(new WrittenMatrix(grid.rows(), marking.decimals()), row))
                .is(step.eta())
                // The inverse holds the last eta column, and could come from a solver.
                .trivialIf(eta -> !file.showsWork() && eta.equals(key.inverse()))
                .nearIf(slipInColumn)
                .explain(eta -> slipInColumn.test(eta)
                        ? Fault.of(Mistake.ARITHMETIC, "eta.slip-in-column", step.entering())
                        : Fault.of(Mistake.UNEXPLAINED, "eta.how-eta", step.entering()))
                .correction(Message.of("eta.should-be", step.row(), step.eta().column(row)));
        file.etasFor(step.original(), row).forEach(check::carried);
        habits.forEach(habit -> habit.replay(check, convention, row, file.size()));
        convention
                .tryEta(step.original(), row)
                .ifPresent(stale -> check.wrongMethod(Fault.of(STALE_COLUMN, "eta.stale-column"), stale));
        Fault cumulative = Fault.of(CUMULATIVE, "eta.cumulative");
        file.inverses().forEach(earlier -> check.miswritten(cumulative, eta -> convention.after(earlier, eta)));
        LinearProgram program = problem.program();
        for (int j = 0; j < program.width(); j++) {
            Fault other = Fault.of(
                    Mistake.MISCOPIED, "eta.other-variable", program.variables().get(j), step.entering());
            if (program.column(j).countNonzero() > 1) {
                file.etasFor(program.column(j), row).forEach(eta -> check.slip(other, eta));
            }
        }
        return check;
    }

    private Checked<Matrix> markInverse(EtaFile file) {
        Check<Matrix> check = marking.check()
                .matrix(problem.matrix(EtaProblem.INVERSE))
                .is(key.inverse())
                .trivialIf(file::hasFactor)
                .slipBy(Habit.TRANSPOSED.fault(problem.convention()), Matrix::transpose);
        file.inverses().forEach(check::carried);
        if (!file.showsWork()) {
            check.trivialIf(key.basisMatrix()::equals)
                    .otherwise(Mistake.UNSUPPORTED)
                    .hint(Message.of("eta.unsupported"));
        } else {
            check.hint(Message.of("eta.how-inverse"));
            file.reversed().inverses().forEach(product -> check.slip(Fault.of(ORDER, "eta.order"), product));
            file.inverses().stream()
                    .flatMap(inverse -> inverse.inverse().stream())
                    .forEach(basis -> check.slip(Fault.of(NOT_INVERTED, "eta.not-inverted"), basis));
            if (problem.convention() == EtaConvention.BASIS) {
                file.under(EtaConvention.INVERSE)
                        .inverses()
                        .forEach(product -> check.slip(Fault.of(NOT_INVERTED, "eta.factors-not-inverted"), product));
            }
        }
        return check.mark();
    }
}
