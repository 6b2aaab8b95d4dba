package pivotlab.exercise.unimodular;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pivotlab.exercise.Answer;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ProvedClaim;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;

/** Marks the submatrix, split or order as the work, and the yes or no as the conclusion. */
final class MatrixMarker {
    static final Mistake NOT_SQUARE = new Mistake("not-square");
    static final Mistake ALLOWED_DETERMINANT = new Mistake("allowed-determinant");

    private final Matrix matrix;
    private final boolean unimodular;
    private final Marking marking;
    private final Proofs proofs;
    private final String correction;

    MatrixMarker(MatrixProblem problem, Marking marking) {
        this.marking = marking;
        matrix = problem.matrix();
        unimodular = problem.witness().isEmpty();
        proofs = new Proofs(marking);
        correction = problem.modelAnswer().stream()
                .map(entry -> entry.key() + ": " + entry.text())
                .collect(Collectors.joining("; ", "One answer is ", "."));
    }

    Marks mark() {
        Optional<Answer<Boolean>> claim = marking.single(ProvedClaim.claim(MatrixProblem.UNIMODULAR, "unimodular"));
        boolean saysYes = claim.map(Answer::value).orElse(false);
        if (proofs.has(MatrixProblem.ROWS) || proofs.has(MatrixProblem.COLUMNS)) {
            markSubmatrix();
        }
        proofs.markArrangements(matrix, judgement -> judgement, correction);
        Rational conclusion = claim.map(answer -> marking.record(answer.entry(), judgeClaim(answer.value()))
                        .credit())
                .orElse(Rational.ZERO);
        return saysYes
                ? proofs.marks(
                        conclusion, Arrangement.ROW_SPLIT.key(), "Give a split or an order of the rows or columns.")
                : proofs.marks(conclusion, MatrixProblem.ROWS, "Give the rows and columns of a submatrix.");
    }

    private Judgement judgeClaim(boolean claimed) {
        String truth = "The matrix is " + (unimodular ? "" : "not ") + "totally unimodular.";
        if (claimed == unimodular) {
            return Judgement.correct(truth);
        }
        return Judgement.wrong(
                        Mistake.CONCLUSION,
                        "A matrix is totally unimodular exactly when every square "
                                + "submatrix, of every size, has the determinant -1, 0 or 1.")
                .withCorrection(truth);
    }

    private void markSubmatrix() {
        Optional<Answer<List<Integer>>> rows = marking.single(MatrixProblem.rows(matrix));
        Optional<Answer<List<Integer>>> columns = marking.single(MatrixProblem.columns(matrix));
        if (rows.isEmpty() || columns.isEmpty()) {
            return;
        }
        // The two entries are one answer, so there is one finding: on the columns only if they alone are amiss.
        Submatrix chosen = new Submatrix(rows.get().value(), columns.get().value());
        boolean columnsAmiss = areLines(chosen.rows(), matrix.height()) && !areLines(chosen.columns(), matrix.width());
        proofs.record(columnsAmiss ? columns.get().entry() : rows.get().entry(), judge(chosen), correction);
    }

    private static boolean areLines(List<Integer> positions, int count) {
        return Set.copyOf(positions).size() == positions.size()
                && IndexLists.all(count).containsAll(positions);
    }

    private Judgement judge(Submatrix chosen) {
        boolean square = chosen.rows().size() == chosen.columns().size();
        if (!areLines(chosen.rows(), matrix.height()) || !areLines(chosen.columns(), matrix.width())) {
            Submatrix swapped = new Submatrix(/* rows= */ chosen.columns(), /* columns= */ chosen.rows());
            if (square
                    && areLines(swapped.rows(), matrix.height())
                    && areLines(swapped.columns(), matrix.width())
                    && !Submatrix.isAllowed(swapped.determinantIn(matrix))) {
                return Judgement.slip(
                        Mistake.SWAPPED, "The rows and the columns have changed places. Rows run across.");
            }
            return Judgement.wrong(
                    ArrangementJudge.INDEX,
                    "Choose different rows from 1 to " + matrix.height() + ", and different columns from 1 to "
                            + matrix.width() + ".");
        }
        if (!square) {
            return Judgement.wrong(
                    NOT_SQUARE, "Only a square submatrix has a determinant. Choose as many rows as columns.");
        }
        Rational determinant = chosen.determinantIn(matrix);
        if (Submatrix.isAllowed(determinant)) {
            return Judgement.wrong(
                    ALLOWED_DETERMINANT,
                    "This submatrix has the determinant " + determinant
                            + ", which a totally unimodular matrix may have.");
        }
        return Judgement.correct("These rows and columns have the determinant " + determinant + ".");
    }
}
