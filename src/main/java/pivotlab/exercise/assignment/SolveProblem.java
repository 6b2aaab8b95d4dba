package pivotlab.exercise.assignment;

import java.util.List;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.Variable;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;

/** Find a best assignment, and potentials that prove it. */
record SolveProblem(Hungarian solved) implements Problem {
    static final Key ASSIGNMENT = Key.matrix("assignment", "matching", "permutation", "columns");
    static final Key VALUE = Key.line("value", "total", "optimum", "total utility");
    static final Key U = Key.line("u", "row potentials");
    static final Key V = Key.line("v", "column potentials");

    /** What the handout shows. */
    record Statement(Task task, Matrix matrix) {}

    /**
     * The worked solution.
     *
     * @param columns each row's column, from 1
     */
    record Solution(
            List<Hungarian.Round> rounds,
            Potentials potentials,
            Matrix slacks,
            List<Integer> columns,
            Rational value) {}

    @Override
    public Node.Mapping options() {
        return Task.SOLVE.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("matrix", Node.of(solved.utilities()));
    }

    @Override
    public List<Slot<?>> slots() {
        int size = solved.columns().size();
        return List.of(assignment(size), Slot.number(VALUE), potentials(U, size), potentials(V, size));
    }

    @Override
    public Statement statement() {
        return new Statement(Task.SOLVE, solved.utilities());
    }

    @Override
    public Solution solution() {
        return new Solution(
                solved.rounds(),
                solved.potentials(),
                solved.potentials().slacks(solved.utilities()),
                IndexLists.fromOne(solved.columns()),
                solved.value());
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(
                ModelEntry.of(ASSIGNMENT, IndexLists.asVector(solved.columns())),
                ModelEntry.of(VALUE, solved.value()),
                ModelEntry.of(U, solved.potentials().u()),
                ModelEntry.of(V, solved.potentials().v()));
    }

    @Override
    public Marks mark(Marking marking) {
        return new SolveMarker(solved, marking).mark();
    }

    static Slot<List<Integer>> assignment(int size) {
        return new Slot<>(ASSIGNMENT, Shapes.permutation(size));
    }

    static Slot<List<Numeral>> potentials(Key key, int size) {
        return Slot.vector(key, Variable.numbered(key.name(), size));
    }
}
