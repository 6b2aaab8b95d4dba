package pivotlab.exercise.vertices;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pivotlab.answer.Slot;
import pivotlab.exercise.FeasibleRegion;
import pivotlab.exercise.ListedPoint;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Plot;
import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.Slacks;
import pivotlab.exercise.pivoting.StandardPrograms;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Sign;
import pivotlab.lp.Solver;
import pivotlab.lp.Variable;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Field;
import pivotlab.syntax.Key;
import pivotlab.syntax.Names;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Section;

/** A program in two variables that has an optimal vertex. */
record GraphicalProblem(LinearProgram program, Slacks slacks) implements Problem {
    static final Key VERTICES = Key.matrix("vertices", "vertex", "corners", "corner points", "extreme points")
            .forEachStep();
    static final Key POINT = Key.line("x", "solution", "point", "optimal solution", "optimal point", "optimal vertex");
    static final Key VALUE = Key.line("value", "z", "optimal value", "objective", "objective value", "max", "min");

    private static final int MOST_CONSTRAINTS = 10;

    /** What the handout shows. */
    record Statement(Task task, LinearProgram program) {}

    /** A vertex, with the numbers of the constraints and the variables whose lines meet there. */
    record Corner(Vector point, List<Integer> constraints, List<Variable> zeros, Rational value, boolean best) {}

    /** The worked solution; {@code best} is one vertex, or the two ends of an optimal edge. */
    record Solution(List<Corner> corners, List<Vector> best, Rational value, Plot figure) {}

    static GraphicalProblem read(Section given, Slacks slacks) {
        Field lp = given.get("lp", "|");
        LinearProgram program = lp.program();
        if (program.width() != 2 || program.height() > MOST_CONSTRAINTS) {
            throw lp.error("a sketch needs exactly 2 variables, and at most " + MOST_CONSTRAINTS + " constraints");
        }
        Outcome outcome = Solver.solve(program);
        if (!(outcome instanceof Outcome.Optimal)) {
            throw lp.error(
                    "this program is " + outcome.status() + "; give one with an optimum, or use `type: certificate`");
        }
        if (FeasibleRegion.vertices(program).isEmpty()) {
            throw lp.error("this region has no vertex; add a constraint or a sign, such as `"
                    + program.variables().get(0) + " >= 0`");
        }
        return new GraphicalProblem(program, slacks);
    }

    List<Vector> vertices() {
        return FeasibleRegion.vertices(program);
    }

    /** Those of the points that have the best value. */
    List<Vector> bestOf(List<Vector> points) {
        Vector aim = program.costs().scale(program.goal().sign());
        Rational best = points.stream().map(aim::dot).reduce(Rational::max).orElse(Rational.ZERO);
        return points.stream().filter(point -> aim.dot(point).equals(best)).toList();
    }

    Vector best() {
        return bestOf(vertices()).get(0);
    }

    Rational optimum() {
        return program.objective().valueAt(best());
    }

    @Override
    public Node.Mapping options() {
        return Task.GRAPHICAL.options(slacks);
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("lp", Node.of(program));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(corners(), point(), Slot.number(VALUE));
    }

    @Override
    public Statement statement() {
        return new Statement(Task.GRAPHICAL, program);
    }

    @Override
    public Solution solution() {
        List<Vector> best = bestOf(vertices());
        FeasibleRegion figure = new FeasibleRegion(program, FeasibleRegion.numberLabels(program), List.of());
        if (best.size() == 2) {
            figure.edge(best.get(0), best.get(1));
        } else {
            figure.levelThrough(best.get(0));
        }
        List<Corner> corners = new ArrayList<>();
        for (Vector vertex : vertices()) {
            figure.point(vertex, best.contains(vertex));
            Vector room = program.slacksAt(vertex);
            List<Integer> tight = IndexLists.fromOne(
                    IndexLists.where(room.size(), i -> room.get(i).isZero()));
            List<Variable> zeros = IntStream.range(0, 2)
                    .filter(j -> vertex.get(j).isZero() && program.signs().get(j) != Sign.FREE)
                    .mapToObj(program.variables()::get)
                    .toList();
            corners.add(new Corner(vertex, tight, zeros, program.objective().valueAt(vertex), best.contains(vertex)));
        }
        return new Solution(corners, best, optimum(), figure.plot());
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(
                ModelEntry.of(VERTICES, ListedPoint.write(vertices())),
                ModelEntry.of(POINT, best()),
                ModelEntry.of(VALUE, optimum()));
    }

    @Override
    public Marks mark(Marking marking) {
        return new GraphicalMarker(this, marking).mark();
    }

    @Override
    public String fingerprint() {
        return StandardPrograms.fingerprint(program);
    }

    Slot<List<ListedPoint>> corners() {
        return new Slot<>(VERTICES, ListedPoint.list(Names.of(program.variables()), 2));
    }

    Slot<List<Numeral>> point() {
        return Slot.vector(POINT, program.variables());
    }
}
