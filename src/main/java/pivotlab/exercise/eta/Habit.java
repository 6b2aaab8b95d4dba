package pivotlab.exercise.eta;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Fault;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.messages.Message;

/** The ways to get every eta matrix wrong alike. Each is charged once. */
enum Habit {
    OTHER_CONVENTION,
    TRANSPOSED,
    SIGN,
    WRONG_COLUMN,
    UNDIVIDED,
    DIAGONAL;

    /** Nothing is divided where the eta column is the entering column itself. */
    static List<Habit> under(EtaConvention convention) {
        return convention == EtaConvention.INVERSE
                ? List.of(values())
                : List.of(OTHER_CONVENTION, TRANSPOSED, SIGN, WRONG_COLUMN);
    }

    Fault fault(EtaConvention convention) {
        return switch (this) {
            case OTHER_CONVENTION ->
                new Fault(
                        new Mistake("other-convention"),
                        convention == EtaConvention.INVERSE
                                ? Message.of("eta.asked-for-inverse")
                                : Message.of("eta.asked-for-basis"));
            case TRANSPOSED -> Fault.of(Mistake.TRANSPOSED, "eta.transposed");
            case SIGN -> Fault.of(Mistake.SIGN, "eta.signs");
            case WRONG_COLUMN -> Fault.of(new Mistake("wrong-column"), "eta.wrong-column");
            case UNDIVIDED -> Fault.of(Mistake.UNDIVIDED, "eta.undivided");
            case DIAGONAL -> Fault.of(new Mistake("diagonal"), "eta.diagonal");
        };
    }

    /** Tells the check of the eta matrix of a pivot in this row what the habit would give. */
    void replay(Check<Matrix> check, EtaConvention convention, int row, int size) {
        Fault fault = fault(convention);
        switch (this) {
            case OTHER_CONVENTION ->
                check.miswritten(fault, eta -> eta.inverse().orElseThrow());
            case TRANSPOSED -> check.miswritten(fault, Matrix::transpose);
            case SIGN -> check.slipBy(fault, eta -> scaleOffDiagonal(eta, row, Rational.ONE.negate()));
            case UNDIVIDED ->
                check.slipBy(
                        fault,
                        eta -> scaleOffDiagonal(eta, row, eta.get(row, row).reciprocal()));
            case DIAGONAL ->
                Stream.<UnaryOperator<Rational>>of(Rational::reciprocal, Rational::negate, any -> Rational.ONE)
                        .forEach(change -> check.slipBy(
                                fault,
                                eta -> eta.withRow(row, eta.row(row).with(row, change.apply(eta.get(row, row))))));
            case WRONG_COLUMN ->
                IntStream.range(0, size)
                        .forEach(other -> check.slipBy(
                                        fault, eta -> Matrix.identity(size).withColumn(other, eta.column(row)))
                                .slipBy(
                                        fault,
                                        eta -> convention
                                                .enteringColumn(eta, row)
                                                .flatMap(column -> convention.tryEta(column, other))
                                                .orElse(eta)));
        }
    }

    private static Matrix scaleOffDiagonal(Matrix eta, int row, Rational factor) {
        return eta.withColumn(row, eta.column(row).scale(factor).with(row, eta.get(row, row)));
    }
}
