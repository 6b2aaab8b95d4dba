package pivotlab.exercise.convexity;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Stream;
import pivotlab.answer.Indices;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Plot;
import pivotlab.exercise.Problem;
import pivotlab.lp.Expression;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/**
 * Name the extreme points of a hull, and write each of the other points as a combination.
 *
 * @param extreme the extreme points, from 0
 */
record ExtremeProblem(Points points, List<Integer> extreme) implements Problem {
    static final Key EXTREME = Key.line("extreme", "extreme points", "vertices", "corners");
    static final Key WEIGHTS = Combination.WEIGHTS.forEachStep();

    /** What the handout shows. */
    record Statement(Task task, List<Vector> points) {}

    /** A point, from 1, that is not extreme, with the weights that show it. */
    record Inner(int number, Vector weights) {}

    /** An extreme point, from 1, and a function that is larger there than at any other point. */
    record Corner(int number, Expression function, Rational there, Rational elsewhere) {}

    /** The worked solution. */
    record Solution(List<Inner> inner, List<Corner> corners, Optional<Plot> figure) {}

    static ExtremeProblem of(Points points) {
        return new ExtremeProblem(points, points.extreme());
    }

    List<Inner> inner() {
        return points.indices().stream()
                .filter(index -> !extreme.contains(index))
                .map(index -> new Inner(
                        index + 1, points.weights(points.get(index), extreme).orElseThrow()))
                .toList();
    }

    String extremeNumbers() {
        return "(" + IndexLists.listed(extreme) + ")";
    }

    @Override
    public Node.Mapping options() {
        return Task.EXTREME.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("points", points.toNode());
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(corners(), new PointNumbers(points).weightsAmong(List.of()));
    }

    @Override
    public Statement statement() {
        return new Statement(Task.EXTREME, points.all());
    }

    @Override
    public Solution solution() {
        Optional<Plot> figure = points.dimension() == 2
                ? Optional.of(new HullPlot(points, "P", extreme).plot("x1", "x2"))
                : Optional.empty();
        return new Solution(inner(), extreme.stream().map(this::corner).toList(), figure);
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return Stream.concat(
                        Stream.of(ModelEntry.of(EXTREME, extremeNumbers())),
                        inner().stream().map(each -> ModelEntry.of(WEIGHTS, each.weights())))
                .toList();
    }

    @Override
    public Marks mark(Marking marking) {
        return new ExtremeMarker(this, marking).mark();
    }

    private Corner corner(int index) {
        Plane plane = points.without(index).separation(points.get(index)).orElseThrow();
        Expression function = new Expression(Plane.coordinates(points.dimension()), plane.normal());
        return new Corner(index + 1, function, function.valueAt(points.get(index)), plane.level());
    }

    Slot<SortedSet<Integer>> corners() {

        return new Slot<>(
                EXTREME,
                Indices.of("point", points.count())
                        .alsoCalled("vertex")
                        .standingFor(points.all())
                        .set());
    }
}
