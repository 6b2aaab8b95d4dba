package pivotlab.exercise.convexity;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.exercise.ListedPoint;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Plot;
import pivotlab.exercise.Problem;
import pivotlab.lp.Expression;
import pivotlab.lp.Variable;
import pivotlab.marking.YesOrNo;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;

/** Decide whether a point is in a convex hull, with weights if it is and a separating plane if not. */
record MembershipProblem(Points points, Vector target) implements Problem {
    static final Key INSIDE = Key.line("inside", "in hull", "in the hull", "member", "answer");
    static final Key PLANE =
            Key.line("plane", "line", "hyperplane", "separating plane", "separating line", "inequality");

    /** What the handout shows. */
    record Statement(Task task, List<Vector> points, Vector target) {}

    /**
     * A separating plane.
     *
     * @param values its left side at each point
     * @param touching the points on it, from 1
     */
    record Separation(Expression left, Rational level, Vector values, Rational atTarget, List<Integer> touching) {}

    /** The worked solution, which has either weights or a separation. */
    record Solution(Optional<Vector> weights, Optional<Separation> separation, Optional<Plot> figure) {}

    Optional<Vector> weights() {
        return points.weights(target, points.indices());
    }

    @Override
    public Node.Mapping options() {
        return Task.MEMBERSHIP.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("points", points.toNode()).with("target", Node.of(target));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(claim(), new PointNumbers(points).weights(), plane(points.dimension()));
    }

    @Override
    public Statement statement() {
        return new Statement(Task.MEMBERSHIP, points.all(), target);
    }

    @Override
    public Solution solution() {
        Optional<Vector> weights = weights();
        Optional<Plane> plane = points.separation(target);
        Optional<Plot> figure = Optional.empty();
        if (points.dimension() == 2) {
            HullPlot hull = new HullPlot(points, "P", List.of()).withTarget(target, "Q");
            weights.ifPresent(hull::withSupport);
            plane.ifPresent(hull::withLine);
            figure = Optional.of(hull.plot("x1", "x2"));
        }
        return new Solution(weights, plane.map(this::describe), figure);
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        Optional<Plane> plane = points.separation(target);
        return plane.isPresent()
                ? List.of(ModelEntry.of(INSIDE, "no"), ModelEntry.of(PLANE, plane.get()))
                : List.of(
                        ModelEntry.of(INSIDE, "yes"),
                        ModelEntry.of(Combination.WEIGHTS, weights().orElseThrow()));
    }

    @Override
    public Marks mark(Marking marking) {
        return new MembershipMarker(this, marking).mark();
    }

    private Separation describe(Plane plane) {
        return new Separation(
                new Expression(Plane.coordinates(points.dimension()), plane.normal()),
                plane.level(),
                new Matrix(points.all()).times(plane.normal()),
                plane.normal().dot(target),
                IndexLists.fromOne(plane.onSide(points, sign -> sign == 0)));
    }

    static Slot<Boolean> claim() {
        return YesOrNo.slot(INSIDE, "inside");
    }

    /** An equation or an inequality, as its coefficients and then its right side. Its sense does not matter. */
    static Slot<List<Numeral>> plane(int dimension) {
        List<Variable> coordinates = Plane.coordinates(dimension);
        return new Slot<>(
                PLANE,
                Shapes.comparison(ListedPoint.axes(coordinates))
                        .map(plane -> Stream.concat(
                                        coordinates.stream().map(plane.left()::coefficient),
                                        Stream.of(plane.left().constant().negate()))
                                .toList()));
    }
}
