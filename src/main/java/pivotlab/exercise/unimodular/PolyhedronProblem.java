package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.answer.TypedVector;
import pivotlab.exercise.ListedPoint;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Plot;
import pivotlab.exercise.Problem;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Variable;
import pivotlab.marking.YesOrNo;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;

/** A polyhedron that may be integral. */
record PolyhedronProblem(Polyhedron polyhedron) implements Problem {
    static final Key INTEGRAL = Key.line("integral", "is integral", "answer", "conclusion");
    static final Key VERTICES = Key.line("vertices", "vertex", "fractional vertex", "extreme points", "corners");

    /** What the handout shows. */
    record Statement(Task task, Matrix matrix, Vector rightSides) {}

    /** A vertex, with the constraints (numbered from 1) that are tight there and the variables that are zero. */
    record Corner(Vector point, List<Integer> rows, List<Variable> zeros, boolean whole) {}

    /**
     * The worked solution.
     *
     * @param unimodular whether the matrix is totally unimodular
     * @param figure there for a bounded region in the plane
     */
    record Solution(List<Corner> vertices, Optional<Vector> fractional, boolean unimodular, Optional<Plot> figure) {}

    @Override
    public Node.Mapping options() {
        return Task.POLYHEDRON.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping()
                .with("matrix", Node.of(polyhedron.matrix()))
                .with("right-sides", Node.of(polyhedron.rightSides()));
    }

    @Override
    public List<Slot<?>> slots() {
        return Proofs.slotsWith(polyhedron.matrix(), claim(), vertices(polyhedron.program()));
    }

    @Override
    public Statement statement() {
        return new Statement(Task.POLYHEDRON, polyhedron.matrix(), polyhedron.rightSides());
    }

    @Override
    public Solution solution() {
        List<Variable> variables = polyhedron.program().variables();
        List<Corner> corners = new ArrayList<>();
        for (Vector vertex : polyhedron.vertices()) {
            List<Variable> zeros = IndexLists.all(vertex.size()).stream()
                    .filter(j -> vertex.get(j).isZero())
                    .map(variables::get)
                    .toList();
            corners.add(new Corner(
                    vertex, IndexLists.fromOne(polyhedron.tightRows(vertex)), zeros, Polyhedron.isWhole(vertex)));
        }
        return new Solution(
                corners,
                polyhedron.fractionalVertices().stream().findFirst(),
                Submatrix.smallestWitness(polyhedron.matrix()).isEmpty(),
                variables.size() == 2 && polyhedron.isBounded() ? Optional.of(figure()) : Optional.empty());
    }

    private Plot figure() {
        LinearProgram program = polyhedron.program();
        Matrix vertices = new Matrix(polyhedron.vertices());
        Vector high = Vector.of(
                2,
                j -> Collections.max(vertices.column(j).entries())
                        .floor()
                        .max(Rational.of(3))
                        .add(Rational.of(2)));
        List<Vector> window = Plot.window(Vector.zero(2), high);
        List<Vector> region = window;
        List<Plot.Stroke> strokes = new ArrayList<>();
        for (int i = 0; i < program.height(); i++) {
            Constraint row = program.constraints().get(i);
            region = Plot.clip(region, row);
            Plot.boundary(window, row, Plot.Style.BOUNDARY, "\\text{row " + (i + 1) + "}")
                    .ifPresent(strokes::add);
        }
        List<Plot.Dot> dots = polyhedron.vertices().stream()
                .map(vertex ->
                        new Plot.Dot(vertex, !Polyhedron.isWhole(vertex), vertex.isZero() ? "" : vertex.toString()))
                .toList();
        return new Plot(
                Vector.zero(2),
                high,
                program.variables().get(0),
                program.variables().get(1),
                region,
                strokes,
                dots);
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        boolean integral = polyhedron.isIntegral();
        List<Vector> shown = integral
                ? polyhedron.vertices()
                : polyhedron.fractionalVertices().subList(0, 1);
        return List.of(
                ModelEntry.of(INTEGRAL, integral ? "yes" : "no"),
                ModelEntry.of(VERTICES, shown.stream().map(Vector::toString).collect(Collectors.joining(", "))));
    }

    @Override
    public Marks mark(Marking marking) {
        return new PolyhedronMarker(this, marking).mark();
    }

    /** The order of the constraints makes no new problem. */
    @Override
    public String fingerprint() {
        return polyhedron.vertices().toString();
    }

    static Slot<Boolean> claim() {
        return YesOrNo.slot(INTEGRAL, "integral");
    }

    static Slot<List<List<Numeral>>> vertices(LinearProgram program) {
        return new Slot<>(
                VERTICES,
                Shapes.points(ListedPoint.axes(program.variables()), program.width())
                        .map(points -> points.stream().map(TypedVector::entries).toList()));
    }
}
