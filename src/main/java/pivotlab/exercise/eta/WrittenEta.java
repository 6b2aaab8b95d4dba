package pivotlab.exercise.eta;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pivotlab.marking.Written;
import pivotlab.marking.WrittenMatrix;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.Matrix;
import pivotlab.syntax.Numeral;

/** An eta matrix as written. Anyone can copy the identity, so only the eta column can show that it is near. */
record WrittenEta(WrittenMatrix matrix, int row) implements Written<Matrix> {
    @Override
    public Optional<Matrix> find(Predicate<Matrix> test, List<Matrix> known) {
        return matrix.find(test, known);
    }

    @Override
    public Matrix meant() {
        return matrix.meant();
    }

    @Override
    public Optional<Matrix> findRoughly(Predicate<Matrix> test, List<Matrix> known) {
        return matrix.findRoughly(test, known);
    }

    @Override
    public boolean isTrivial() {
        return matrix.isTrivial();
    }

    @Override
    public Optional<Slip<Matrix>> slipFrom(Matrix right, boolean worked) {
        List<Numeral> column = matrix.rows().stream().map(each -> each.get(row)).toList();
        boolean isNear = matrix.decimals().accepts(column, right.column(row))
                || WrittenNumbers.of(column, matrix.decimals())
                        .slipFrom(right.column(row), worked)
                        .isPresent();
        return isNear ? matrix.slipFrom(right, worked) : Optional.empty();
    }
}
