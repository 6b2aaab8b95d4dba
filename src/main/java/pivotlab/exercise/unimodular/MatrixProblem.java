package pivotlab.exercise.unimodular;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.answer.Indices;
import pivotlab.answer.Shape;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.marking.YesOrNo;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/**
 * A matrix that may be totally unimodular.
 *
 * @param witness a smallest submatrix that shows that it is not
 */
record MatrixProblem(Matrix matrix, Optional<Submatrix> witness) implements Problem {
    static final Key UNIMODULAR = Key.line("unimodular", "totally unimodular", "tu", "answer", "conclusion");
    static final Key ROWS = Key.line("rows", "row");
    static final Key COLUMNS = Key.line("columns", "column", "cols");

    /** What the handout shows. */
    record Statement(Task task, Matrix matrix) {}

    /** A submatrix with a forbidden determinant; rows and columns are numbered from 1. */
    record Refutation(List<Integer> rows, List<Integer> columns, Matrix entries, Rational determinant) {}

    /**
     * A split or an order that works, numbered from 1.
     *
     * @param arranged the matrix with the lines in that order, and without any that cannot matter
     * @param reduced whether some were left out
     */
    record Proof(
            String line,
            String crossLine,
            boolean split,
            List<Integer> lines,
            List<Integer> others,
            Matrix arranged,
            boolean reduced) {}

    /** The worked solution. Neither part is there if the matrix is totally unimodular with no split or order. */
    record Solution(Optional<Refutation> refutation, Optional<Proof> proof) {}

    @Override
    public Node.Mapping options() {
        return Task.MATRIX.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("matrix", Node.of(matrix));
    }

    @Override
    public List<Slot<?>> slots() {
        return Proofs.slotsWith(matrix, claim(), rows(matrix), columns(matrix));
    }

    @Override
    public Statement statement() {
        return new Statement(Task.MATRIX, matrix);
    }

    @Override
    public Solution solution() {
        Optional<Refutation> refutation = witness.map(found -> new Refutation(
                IndexLists.fromOne(found.rows()),
                IndexLists.fromOne(found.columns()),
                found.of(matrix),
                found.determinantIn(matrix)));
        return new Solution(
                refutation,
                witness.isPresent()
                        ? Optional.empty()
                        : Arrangement.find(matrix).map(MatrixProblem::proof));
    }

    private static Proof proof(Arrangement.Found found) {
        Structure structure = found.structure();
        List<Integer> order =
                Stream.concat(found.lines().stream(), found.others().stream()).toList();
        Arrangement kind = found.kind();
        return new Proof(
                kind.line(),
                kind.crossLine(),
                kind.isSplit(),
                IndexLists.fromOne(found.lines()),
                IndexLists.fromOne(found.others()),
                kind.turn(new Submatrix(order, structure.columns()).of(structure.matrix())),
                !structure.isWhole());
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        if (witness.isPresent()) {
            return List.of(
                    ModelEntry.of(UNIMODULAR, "no"),
                    ModelEntry.of(ROWS, IndexLists.listed(witness.get().rows())),
                    ModelEntry.of(COLUMNS, IndexLists.listed(witness.get().columns())));
        }
        ModelEntry proof = Arrangement.find(matrix)
                .map(Arrangement.Found::entry)
                .orElse(ModelEntry.of(Proofs.ARGUMENT, "every square submatrix has the determinant -1, 0 or 1"));
        return List.of(ModelEntry.of(UNIMODULAR, "yes"), proof);
    }

    @Override
    public Marks mark(Marking marking) {
        return new MatrixMarker(this, marking).mark();
    }

    static Slot<Boolean> claim() {
        return YesOrNo.slot(UNIMODULAR, "unimodular");
    }

    static Slot<List<Integer>> rows(Matrix matrix) {
        return new Slot<>(ROWS, sorted(Indices.of("row", matrix.height())));
    }

    static Slot<List<Integer>> columns(Matrix matrix) {
        return new Slot<>(COLUMNS, sorted(Indices.of("column", matrix.width())));
    }

    private static Shape<List<Integer>> sorted(Indices lines) {
        return lines.unchecked().list().map(numbers -> numbers.stream().sorted().toList());
    }
}
