package pivotlab.exercise.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Plot;
import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.Board;
import pivotlab.exercise.pivoting.ShownState;
import pivotlab.exercise.pivoting.StandardPrograms;
import pivotlab.exercise.pivoting.StepMarker;
import pivotlab.exercise.pivoting.WorkedPivot;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Notation;
import pivotlab.lp.PivotPath;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/** A program with the path that its worked solution takes. */
record SimplexProblem(Method method, LinearProgram program, PivotPath path) implements Problem {
    static final Key STATUS = Key.line("status", "outcome", "result", "conclusion");
    static final Key POINT = Key.line("x", "solution", "point", "optimal solution", "optimal point", "optimal x");
    static final Key VALUE =
            Key.line("value", "z", "zeta", "optimal value", "objective", "objective value", "max", "maximum", "max z");
    static final Key RAY = Key.line("ray", "direction");

    /** {@code order} is every variable in the order of the columns. */
    record Statement(
            LinearProgram program, Notation notation, PivotRule rule, List<Variable> slacks, List<Variable> order) {}

    /**
     * The worked solution.
     *
     * @param unlimited the variable that can grow for ever, if the program is unbounded
     * @param otherOptimum a second optimal vertex, if one is a pivot away
     */
    record Solution(
            List<WorkedPivot> pivots,
            ShownState last,
            Status status,
            Vector x,
            Rational value,
            Optional<Variable> unlimited,
            Optional<Vector> ray,
            Optional<Rational> gain,
            Vector y,
            Optional<Vector> otherOptimum,
            Optional<Plot> figure) {}

    @Override
    public Node.Mapping options() {
        return Node.mapping()
                .with("notation", Node.of(method.notation()))
                .with("slacks", Node.of(method.slacks()))
                .with("rule", Node.of(method.rule()));
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("lp", Node.of(program));
    }

    @Override
    public List<Key> keys() {
        return List.of(Board.PIVOT, Board.stateKey(method.notation()), STATUS, POINT, VALUE, RAY);
    }

    @Override
    public Statement statement() {
        return new Statement(
                program,
                method.notation(),
                method.rule(),
                method.slacks().of(program),
                path.last().variables());
    }

    @Override
    public Solution solution() {
        Tableau last = path.last();
        Optional<Integer> column = unlimitedColumn();
        Vector y = Vector.of(
                program.height(), i -> last.reducedCost(program.width() + i).negate());
        return new Solution(
                WorkedPivot.along(path, method.notation()),
                new ShownState(last, method.notation(), column, Optional.empty()),
                status(),
                vertex(last),
                last.value(),
                column.map(last.variables()::get),
                ray(),
                column.map(last::reducedCost),
                y,
                otherOptimum(),
                program.width() == 2 ? Optional.of(RegionPlot.of(this)) : Optional.empty());
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        List<ModelEntry> entries = new ArrayList<>(Board.modelSteps(path, method.notation()));
        entries.add(ModelEntry.of(STATUS, Node.spelling(status())));
        entries.add(ModelEntry.of(POINT, vertex(path.last())));
        entries.add(ray().map(ray -> ModelEntry.of(RAY, ray))
                .orElseGet(() -> ModelEntry.of(VALUE, path.last().value())));
        return entries;
    }

    @Override
    public Marks mark(Marking marking) {
        Board board = new Board(
                path.tableaux().get(0),
                method.notation(),
                method.rule(),
                method.slacks().names(program),
                path.length());
        StepMarker.Work work = StepMarker.mark(board, marking);
        Rational conclusions = new ConclusionMarker(this, board, work, marking).mark();
        // Where the first state is already final, reading it rightly is all the work that there is.
        boolean nothingToDo = board.start().isFinal() && work.pivots() == 0;
        Marks marks = new Marks(nothingToDo ? work.share().min(conclusions) : work.share(), conclusions);
        boolean bare = work.pivots() == 0 && !marking.has(POINT) && !marking.has(VALUE) && !marking.has(RAY);
        return bare ? marks.asBareAnswer() : marks;
    }

    @Override
    public String fingerprint() {
        return StandardPrograms.fingerprint(program);
    }

    Status status() {
        return Status.at(path.last());
    }

    /** A state's basic solution in the program's own variables. */
    Vector vertex(Tableau state) {
        return state.point().slice(0, program.width());
    }

    Optional<Vector> ray() {
        return unlimitedColumn().map(column -> path.last().direction(column).slice(0, program.width()));
    }

    private Optional<Integer> unlimitedColumn() {
        return path.last().unboundedColumns().stream().findFirst();
    }

    Optional<Vector> otherOptimum() {
        Tableau last = path.last();
        return last.nonbasic().stream()
                .filter(column -> last.isOptimal() && last.reducedCost(column).isZero())
                .flatMap(column -> PivotRule.ANY.pivotsIn(last, column).stream())
                .map(pivot -> vertex(last.pivot(pivot)))
                .filter(other -> !other.equals(vertex(last)))
                .findFirst();
    }
}
