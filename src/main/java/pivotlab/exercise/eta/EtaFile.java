package pivotlab.exercise.eta;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.Judgement;
import pivotlab.marking.Checked;
import pivotlab.math.Matrix;
import pivotlab.math.Vector;
import pivotlab.syntax.Limits;

/**
 * A student's eta matrices so far. One that is missing or shows no work is replaced by the one that was due.
 *
 * @param meant the matrices, with any that is transposed or in the other convention put straight
 * @param written the matrices as they stand, since a student may go on from either
 */
record EtaFile(
        EtaConvention convention, int size, List<Checked<Matrix>> entries, List<Matrix> meant, List<Matrix> written) {
    static EtaFile empty(EtaConvention convention, int size) {
        return new EtaFile(convention, size, List.of(), List.of(), List.of());
    }

    EtaFile then(Checked<Matrix> entry, Matrix due) {
        Matrix own = entry.ownOr(due);
        Matrix literal = entry.written()
                .filter(any -> entry.isEvidence() && !entry.isRight())
                .orElse(own);
        return new EtaFile(convention, size, plus(entries, entry), plus(meant, own), plus(written, literal));
    }

    EtaFile reversed() {
        return new EtaFile(convention, size, entries, backwards(meant), backwards(written));
    }

    EtaFile under(EtaConvention other) {
        return new EtaFile(other, size, entries, meant, written);
    }

    boolean showsWork() {
        return entries.stream().allMatch(Checked::isEvidence);
    }

    long countMistakes() {
        return entries.stream()
                .flatMap(entry -> entry.judgement().flatMap(Judgement::mistake).stream())
                .distinct()
                .count();
    }

    /** The inverse of the basis matrix that these lead to, by each reading of them that has one. */
    List<Matrix> inverses() {
        return Stream.of(meant, written)
                .distinct()
                .flatMap(etas -> product(etas).stream())
                .toList();
    }

    /** The next eta matrix, for a column of the program that enters in a row. */
    List<Matrix> etasFor(Vector original, int row) {
        return inverses().stream()
                .flatMap(inverse -> convention.tryEta(inverse.times(original), row).stream())
                .toList();
    }

    /** One wrong number in the entering column, before or after it is brought up to date, can spoil several entries. */
    boolean isOneSlipFrom(Matrix eta, Vector original, int row) {
        Optional<Vector> column = convention.enteringColumn(eta, row);
        return column.isPresent()
                && inverses().stream()
                        .anyMatch(inverse -> isOneOff(column.get(), inverse.times(original))
                                || inverse.solve(column.get())
                                        .filter(copied -> isOneOff(copied, original))
                                        .isPresent());
    }

    /** Whether a matrix is just one of the factors. */
    boolean hasFactor(Matrix matrix) {
        return meant.size() > 1
                && meant.stream()
                        .anyMatch(eta -> eta.equals(matrix) || eta.inverse().equals(Optional.of(matrix)));
    }

    private Optional<Matrix> product(List<Matrix> etas) {
        Optional<Matrix> inverse = Optional.of(Matrix.identity(size));
        for (Matrix eta : etas) {
            inverse = inverse.flatMap(earlier -> convention.rowOperations(eta).map(next -> next.times(earlier)))
                    .filter(matrix -> matrix.all(number -> number.bitLength() <= Limits.NUMBER_BITS));
        }
        return inverse;
    }

    private static boolean isOneOff(Vector own, Vector right) {
        return own.subtract(right).countNonzero() == 1
                && right.support().stream().anyMatch(i -> own.get(i).equals(right.get(i)));
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    private static List<Matrix> backwards(List<Matrix> etas) {
        List<Matrix> reversed = new ArrayList<>(etas);
        Collections.reverse(reversed);
        return reversed;
    }
}
