package pivotlab.exercise.unimodular;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.YesOrNo;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;

/** Marks the submatrix, split or order as the work, and the yes or no as the conclusion. */
final class MatrixMarker {
    static final Mistake NOT_SQUARE = new Mistake("not-square");
    static final Mistake ALLOWED_DETERMINANT = new Mistake("allowed-determinant");

    private final Matrix matrix;
    private final boolean unimodular;
    private final Marking marking;
    private final Proofs proofs;

    MatrixMarker(MatrixProblem problem, Marking marking) {
        this.marking = marking;
        matrix = problem.matrix();
        unimodular = problem.witness().isEmpty();
        proofs = new Proofs(marking, matrix, correction(problem));
    }

    Marks mark() {
        List<Arrangement> arrangements = proofs.arrangementsGiven();
        Key forYes =
                arrangements.stream().findFirst().orElse(Arrangement.ROW_SPLIT).key();
        Key forNo = marking.has(MatrixProblem.ROWS) ? MatrixProblem.ROWS : MatrixProblem.COLUMNS;
        YesOrNo question = new YesOrNo(
                MatrixProblem.claim(),
                unimodular,
                unimodular ? Message.of("unimodular.is") : Message.of("unimodular.is-not"),
                new YesOrNo.Proof(forYes, () -> proofs.counted(proofs.markArrangements())),
                new YesOrNo.Proof(forNo, this::markSubmatrix));
        Optional<Answer<Boolean>> claim = marking.single(question.slot());
        Optional<Boolean> said = claim.map(Answer::value);
        Checked<?> proof = marking.has(forYes) || marking.has(forNo)
                ? question.markProof(marking, said)
                : proofs.missing(
                        said.orElse(false) ? forYes : MatrixProblem.ROWS, Message.of("unimodular.proof-missing"));
        proofs.referArgument(proof);
        return Checked.marks(List.of(proof), List.of(question.markClaim(marking, claim, proof)));
    }

    /** A choice of lines is never near: among so few, chance often comes within one line of a right choice. */
    private Checked<Submatrix> markSubmatrix() {
        return marking.check()
                .exact(readSubmatrix())
                .validIf(chosen -> chosen.refutes(matrix))
                .slipIf(Fault.of(Mistake.SWAPPED, "unimodular.swapped"), chosen -> chosen.refutes(matrix.transpose()))
                .slipIf(Fault.of(ArrangementJudge.INDEX, "unimodular.from-zero"), this::isCountedFromZero)
                .doubtfulIf(chosen -> chosen.isIn(matrix))
                .explain(this::explain)
                .praise(Message.of("unimodular.refuted"))
                .correction(proofs.correction())
                .mark();
    }

    /** The two entries are one answer, so there is one finding: on the columns only if they alone are at fault. */
    private Optional<Answer<Submatrix>> readSubmatrix() {
        Optional<Answer<List<Integer>>> rows = marking.single(MatrixProblem.rows(matrix));
        Optional<Answer<List<Integer>>> columns = marking.single(MatrixProblem.columns(matrix));
        if (rows.isEmpty() || columns.isEmpty()) {
            return Optional.empty();
        }
        Submatrix chosen = new Submatrix(rows.get().value(), columns.get().value());
        boolean isColumnsFault = !chosen.isIn(matrix) && new Submatrix(chosen.rows(), List.of()).isIn(matrix);
        return Optional.of(new Answer<>((isColumnsFault ? columns : rows).get().entry(), chosen));
    }

    private boolean isCountedFromZero(Submatrix chosen) {
        return (chosen.rows().contains(-1) || chosen.columns().contains(-1))
                && new Submatrix(IndexLists.fromOne(chosen.rows()), IndexLists.fromOne(chosen.columns()))
                        .refutes(matrix);
    }

    private Fault explain(Submatrix chosen) {
        if (!chosen.isIn(matrix)) {
            return Fault.of(ArrangementJudge.INDEX, "unimodular.no-such-lines", matrix.height(), matrix.width());
        }
        return chosen.isSquare()
                ? Fault.of(ALLOWED_DETERMINANT, "unimodular.allowed-determinant", chosen.determinantIn(matrix))
                : Fault.of(NOT_SQUARE, "unimodular.not-square");
    }

    private static Message correction(MatrixProblem problem) {
        return problem.witness()
                .map(found -> Message.of(
                        "unimodular.one-submatrix",
                        IndexLists.listed(found.rows()),
                        IndexLists.listed(found.columns())))
                .or(() -> Arrangement.find(problem.matrix())
                        .map(found -> Message.of(
                                "unimodular.one-arrangement", found.entry().typed())))
                .orElse(Message.of("unimodular.no-arrangement"));
    }
}
