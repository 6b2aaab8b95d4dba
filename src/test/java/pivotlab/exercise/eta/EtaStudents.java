package pivotlab.exercise.eta;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Printer;
import pivotlab.testing.Given;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who get one eta matrix wrong, or all of them in one way, and go on from their own matrices. */
public final class EtaStudents implements Students {
    /** What a student writes for pivot k, from the entering column that their own work gives. */
    private interface Way {
        Matrix eta(int k, Vector column, int row);
    }

    @Override
    public List<Invented> slips(Problem problem) {
        EtaProblem eta = (EtaProblem) problem;
        List<Optional<Invented>> slips = new ArrayList<>();
        int size = eta.program().height();
        for (int pivot = 0; pivot < eta.path().length(); pivot++) {
            for (int place = 0; place < size; place++) {
                int at = pivot;
                Vector error = Vector.unit(size, place).scale(Rational.of(7));
                slips.add(work(eta, "E" + (at + 1), (k, d, row) -> right(eta, k == at ? d.add(error) : d, row)));
            }
        }
        slips.add(work(eta, "E1", (k, d, row) -> right(eta, d.negate().with(row, d.get(row)), row)));
        slips.add(work(eta, "E1", (k, d, row) -> right(eta, d, row).withColumn(row, undivided(eta, d, row))));
        Matrix inverse = eta.solution().inverse();
        slips.add(Optional.of(rewritten(eta, Matrix::transpose, inverse)));
        slips.add(Optional.of(rewritten(eta, matrix -> matrix.inverse().orElseThrow(), inverse)));
        Matrix backwards = eta.solution().steps().stream()
                .map(EtaProblem.Step::rowOperations)
                .reduce(Matrix::times)
                .orElseThrow();
        Matrix slipped =
                inverse.withRow(0, inverse.row(0).add(Vector.unit(size, 1).scale(Rational.of(7))));
        Stream.of(slipped, backwards, inverse.transpose(), eta.solution().basisMatrix())
                .filter(wrong -> !wrong.equals(inverse))
                .forEach(wrong -> slips.add(Optional.of(Invented.changing(eta, "inverse", Printer.matrix(wrong)))));
        return slips.stream()
                .flatMap(Optional::stream)
                .filter(slip -> !slip.entries().equals(eta.modelAnswer()))
                .toList();
    }

    @Override
    public List<Invented> wrongMethods(Problem problem) {
        EtaProblem eta = (EtaProblem) problem;
        List<EtaProblem.Step> steps = eta.solution().steps();
        return steps.stream()
                        .anyMatch(step -> step.original().get(step.row() - 1).isZero())
                ? List.of()
                : work(eta, "E2", (k, d, row) -> right(eta, steps.get(k).original(), row)).stream()
                        .toList();
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        EtaProblem eta = (EtaProblem) problem;
        Matrix identity = Matrix.identity(eta.program().height());
        Vector madeUp = Vector.of(identity.height(), i -> Rational.of(41 + 6 * i * i));
        List<EtaProblem.Step> steps = eta.solution().steps();
        return List.of(
                rewritten(eta, any -> identity, identity).earningAtMost(Rational.ZERO),
                rewritten(eta, any -> identity.withColumn(0, madeUp), identity.withColumn(0, madeUp))
                        .earningAtMost(Rational.ZERO),
                Invented.at("inverse", "inverse", eta.solution().basisMatrix()).earningAtMost(Rational.ZERO),
                Invented.at("inverse", "inverse", eta.solution().inverse()).earningAtMost(Rational.of(3, 10)),
                Invented.changing(eta, "inverse", steps.get(steps.size() - 1).rowOperations())
                        .earningAtMost(Rational.of(7, 10)));
    }

    /** The sheet, unless the student's own work runs into a pivot entry of 0. */
    private static Optional<Invented> work(EtaProblem problem, String key, Way way) {
        List<ModelEntry> entries = new ArrayList<>();
        Matrix inverse = Matrix.identity(problem.program().height());
        for (EtaProblem.Step step : problem.solution().steps()) {
            Vector column = inverse.times(step.original());
            if (column.get(step.row() - 1).isZero()
                    || column.get(step.row() - 1).equals(Rational.of(-7))) {
                return Optional.empty();
            }
            Matrix eta = way.eta(entries.size(), column, step.row() - 1);
            entries.add(new ModelEntry("E" + (entries.size() + 1), Printer.matrix(eta)));
            inverse = (isBasis(problem) ? eta.inverse().orElseThrow() : eta).times(inverse);
        }
        entries.add(new ModelEntry("inverse", Printer.matrix(inverse)));
        return Optional.of(Invented.of(key, entries));
    }

    private static Invented rewritten(EtaProblem problem, UnaryOperator<Matrix> change, Matrix inverse) {
        return Invented.of(
                "E1",
                problem.modelAnswer().stream()
                        .map(entry -> entry.key().equals("inverse")
                                ? new ModelEntry(entry.key(), Printer.matrix(inverse))
                                : new ModelEntry(entry.key(), Printer.matrix(change.apply(Given.matrix(entry.text())))))
                        .toList());
    }

    private static Matrix right(EtaProblem problem, Vector column, int row) {
        Matrix exchange = Matrix.identity(column.size()).withColumn(row, column);
        return isBasis(problem) ? exchange : exchange.inverse().orElseThrow();
    }

    private static Vector undivided(EtaProblem problem, Vector column, int row) {
        return isBasis(problem)
                ? column
                : column.negate().with(row, column.get(row).reciprocal());
    }

    private static boolean isBasis(EtaProblem problem) {
        return problem.convention() == EtaConvention.BASIS;
    }
}
