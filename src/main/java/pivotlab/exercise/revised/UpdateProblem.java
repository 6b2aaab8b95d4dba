package pivotlab.exercise.revised;

import java.util.List;
import pivotlab.answer.Grid;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Field;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;
import pivotlab.syntax.Section;

/**
 * A basis matrix with its inverse, and a column that replaces one of its own.
 *
 * @param position the column that is replaced, from 0
 */
record UpdateProblem(Matrix matrix, Matrix inverse, int position, Vector column) implements Problem {
    static final int LARGEST = 6;
    static final Key U = Key.line("u");
    static final Key V = Key.line("v");
    static final Key P = Key.line("p");
    static final Key Q = Key.line("q");
    static final Key DENOMINATOR = Key.line("denominator");
    static final Key INVERSE = Key.matrix("inverse", "new inverse", "B^-1");

    /** {@code position} counts from 1. */
    record Statement(Task task, Matrix matrix, Matrix inverse, int position, Vector column) {}

    /** {@code outer} is the column p times the row q. */
    record Solution(
            Vector old,
            Vector u,
            Vector v,
            Vector p,
            Vector q,
            Rational denominator,
            Matrix outer,
            Matrix inverse,
            Matrix matrix) {}

    static UpdateProblem read(Section given) {
        Field field = given.get("matrix", "[[1, 2], [1, 3]]");
        Matrix matrix = field.matrix();
        int size = matrix.height();
        if (size != matrix.width() || size < 2 || size > LARGEST) {
            throw field.error("give a square matrix with from 2 to " + LARGEST + " rows");
        }
        Matrix inverse =
                matrix.inverse().orElseThrow(() -> field.error("this matrix is singular; give a basis matrix"));
        int position = given.get("position", "1").integer(1, size) - 1;
        Field replacement = given.get("column", "[2, 1]");
        Vector column = replacement.vector();
        if (column.size() != size) {
            throw replacement.error(
                    "`column` has " + column.size() + " entries; give one for each of the " + size + " rows");
        }
        if (column.equals(matrix.column(position))) {
            throw replacement.error("the matrix already has this column there; give another");
        }
        if (inverse.times(column).get(position).isZero()) {
            throw replacement.error("with this column the matrix is singular; change it, or `position`");
        }
        return new UpdateProblem(matrix, inverse, position, column);
    }

    static Matrix outer(Vector p, Vector q) {
        return Matrix.of(p.size(), i -> q.scale(p.get(i)));
    }

    /** The Sherman-Morrison formula, for a denominator that is not zero. */
    Matrix updated(Vector p, Vector q, Rational denominator) {
        return inverse.addMultiple(denominator.reciprocal().negate(), outer(p, q));
    }

    @Override
    public Node.Mapping options() {
        return Task.UPDATE.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping()
                .with("matrix", Node.of(matrix))
                .with("position", Node.of(position + 1))
                .with("column", Node.of(column));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(vector(U), vector(V), vector(P), vector(Q), Slot.number(DENOMINATOR), newInverse());
    }

    @Override
    public Statement statement() {
        return new Statement(Task.UPDATE, matrix, inverse, position + 1, column);
    }

    @Override
    public Solution solution() {
        Vector u = column.subtract(matrix.column(position));
        Vector p = inverse.times(u);
        Vector q = inverse.row(position);
        Rational denominator = Rational.ONE.add(p.get(position));
        return new Solution(
                matrix.column(position),
                u,
                Vector.unit(u.size(), position),
                p,
                q,
                denominator,
                outer(p, q),
                updated(p, q, denominator),
                matrix.withColumn(position, column));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        Solution key = solution();
        return List.of(
                ModelEntry.of(U, key.u()),
                ModelEntry.of(V, key.v()),
                ModelEntry.of(P, key.p()),
                ModelEntry.of(Q, key.q()),
                ModelEntry.of(DENOMINATOR, key.denominator()),
                ModelEntry.of(INVERSE, Printer.matrix(key.inverse())));
    }

    @Override
    public Marks mark(Marking marking) {
        return new UpdateMarker(this, solution(), marking).mark();
    }

    Slot<List<Numeral>> vector(Key key) {
        return Slot.vector(key, Variable.numbered(key.name(), column.size()));
    }

    Slot<Grid> newInverse() {
        return new Slot<>(INVERSE, Shapes.matrix(column.size(), column.size()));
    }
}
