package pivotlab.exercise.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.marking.YesOrNo;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/** Decide whether some cells can be basic together. */
record BasisProblem(int size, List<Cell> cells) implements Problem {
    static final Slot<Boolean> BASIC =
            YesOrNo.slot(Key.line("basic", "basis", "forest", "answer", "basic together"), "basic");
    static final Slot<List<Cell>> CYCLE =
            new Slot<>(Key.line("cycle", "loop", "circuit"), Shapes.cycleOfCells(Cell::new));
    static final Slot<List<Cell>> ORDER =
            new Slot<>(Key.line("order", "ordering", "elimination order"), Shapes.cells(Cell::new));

    /**
     * What the handout shows.
     *
     * @param table 1 in the given cells and 0 elsewhere
     */
    record Statement(Task task, int size, List<Vector> cells, Matrix table) {}

    /** A cell that is struck out, and whether it is its row that it has to itself. */
    record Strike(Vector cell, boolean inRow) {}

    /**
     * The worked solution.
     *
     * @param cycle empty if the cells can be basic together
     * @param signs 1 and -1 in turn round the cycle, and 0 elsewhere
     */
    record Solution(List<Strike> strikes, List<Vector> cycle, Matrix signs) {}

    @Override
    public Node.Mapping options() {
        return Task.BASIS.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping()
                .with("size", Node.of(size))
                .with("cells", Node.list(cells, cell -> Node.of(cell.numbers())));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(BASIC, CYCLE, ORDER);
    }

    @Override
    public Statement statement() {
        Matrix table = table(cell -> cells.contains(cell) ? 1 : 0);
        return new Statement(Task.BASIS, size, cells.stream().map(Cell::numbers).toList(), table);
    }

    @Override
    public Solution solution() {
        List<Cell> left = new ArrayList<>(cells);
        List<Strike> strikes = new ArrayList<>();
        for (Cell cell : Forests.peel(cells)) {
            strikes.add(new Strike(cell.numbers(), Forests.isAloneInRow(cell, left)));
            left.remove(cell);
        }
        List<Cell> cycle = Forests.cycle(cells);
        Matrix signs = table(cell -> cycle.contains(cell) ? 1 - 2 * (cycle.indexOf(cell) % 2) : 0);
        return new Solution(strikes, cycle.stream().map(Cell::numbers).toList(), signs);
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        List<Cell> cycle = Forests.cycle(cells);
        return cycle.isEmpty()
                ? List.of(ModelEntry.of(BASIC.key(), "yes"), ModelEntry.of(ORDER.key(), Cell.list(Forests.peel(cells))))
                : List.of(ModelEntry.of(BASIC.key(), "no"), ModelEntry.of(CYCLE.key(), Cell.list(cycle)));
    }

    @Override
    public Marks mark(Marking marking) {
        return new BasisMarker(cells, marking).mark();
    }

    private Matrix table(ToIntFunction<Cell> entry) {
        return Matrix.of(size, i -> Vector.of(size, j -> Rational.of(entry.applyAsInt(new Cell(i, j)))));
    }
}
