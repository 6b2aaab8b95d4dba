package pivotlab.exercise.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Plot;
import pivotlab.exercise.pivoting.Board;
import pivotlab.exercise.pivoting.ConclusionMarker;
import pivotlab.exercise.pivoting.Conventions;
import pivotlab.exercise.pivoting.Ending;
import pivotlab.exercise.pivoting.Evidence;
import pivotlab.exercise.pivoting.Pivoting;
import pivotlab.exercise.pivoting.PrimalSimplex;
import pivotlab.exercise.pivoting.RegionPlot;
import pivotlab.exercise.pivoting.ShownState;
import pivotlab.exercise.pivoting.Stage;
import pivotlab.exercise.pivoting.StandardPrograms;
import pivotlab.exercise.pivoting.Status;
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
import pivotlab.syntax.Node;

/** A program with the path that its worked solution takes. */
record SimplexProblem(Conventions method, LinearProgram program, PivotPath path) implements Pivoting {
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
        return method.toNode();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("lp", Node.of(program));
    }

    @Override
    public List<Slot<?>> slots() {
        Board board = firstStage().board();
        return ConclusionMarker.slotsAfter(program, board.names(), List.of(board.pivots(), board.states()));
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
        Ending ending = ending();
        Ending.Shown shown = ending.shown(method.notation());
        Vector y = Vector.of(
                program.height(), i -> last.reducedCost(program.width() + i).negate());
        return new Solution(
                WorkedPivot.along(path, method.notation()),
                shown.last(),
                ending.status(),
                ending.vertex(last),
                last.value(),
                shown.unlimited(),
                shown.ray(),
                shown.gain(),
                y,
                otherOptimum(),
                RegionPlot.of(
                        ending,
                        method.slacks(),
                        path.tableaux().stream().map(ending::vertex).toList(),
                        otherOptimum()));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        List<ModelEntry> entries = new ArrayList<>(Board.modelSteps(path, method.notation()));
        entries.addAll(ending().modelEntries());
        return entries;
    }

    @Override
    public Stage firstStage() {
        return new Stage(Stage.Aim.PRIMAL, method.board(program, path, new PrimalSimplex(method.rule())));
    }

    @Override
    public Marks mark(Marking marking) {
        Board board = firstStage().board();
        StepMarker.Work work = StepMarker.mark(board, marking);
        Rational conclusions = new ConclusionMarker(
                        ending(), Evidence.of(board, work, marking), board.names(), board.voice(), marking)
                .mark();
        // Where the first state is already final, reading it rightly is all the work that there is.
        if (board.start().isFinal() && work.pivots() == 0) {
            return new Marks(
                    marking.has(ConclusionMarker.POINT) ? work.share().min(conclusions) : Rational.ZERO, conclusions);
        }
        return new Marks(work.share(), conclusions);
    }

    @Override
    public String fingerprint() {
        return StandardPrograms.fingerprint(program);
    }

    Ending ending() {
        return Ending.of(program, path.last(), new PrimalSimplex(method.rule()));
    }

    Optional<Vector> otherOptimum() {
        Tableau last = path.last();
        return last.nonbasic().stream()
                .filter(column -> last.isOptimal() && last.reducedCost(column).isZero())
                .flatMap(column -> PivotRule.ANY.pivotsIn(last, column).stream())
                .map(pivot -> ending().vertex(last.pivot(pivot)))
                .filter(other -> !other.equals(ending().vertex(last)))
                .findFirst();
    }
}
