package pivotlab.exercise.graph;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.answer.Slot;
import pivotlab.exercise.Diagram;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Vector;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/**
 * A graph with so many edges that, by Mantel's argument, the degrees at the ends of one add up to more than the number
 * of vertices. That edge lies in a triangle.
 */
record TriangleProblem(NamedGraph named) implements Problem {
    static final Key EDGE = Key.line("edge");
    static final Key TRIANGLE = Key.line("triangle");

    /** The worked solution; the triangle is the edge's two ends, then their common neighbour. */
    record Solution(Vector degrees, int squares, List<Integer> endDegrees, List<String> triangle, Diagram diagram) {}

    /** The fewest edges that exceed a quarter of the square of the number of vertices. */
    static int leastEdges(int vertices) {
        return vertices * vertices / 4 + 1;
    }

    static int degreeSum(Graph graph, Edge edge) {
        return graph.degree(edge.low()) + graph.degree(edge.high());
    }

    private Edge heaviest() {
        return Collections.max(named.graph().edges(), Comparator.comparingInt(edge -> degreeSum(named.graph(), edge)));
    }

    private List<Integer> triangle() {
        Edge edge = heaviest();
        return List.of(
                edge.low(), edge.high(), named.graph().commonNeighbours(edge).get(0));
    }

    @Override
    public Node.Mapping options() {
        return Task.TRIANGLE.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return named.given();
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(Degrees.slot(named), edge(named), corners(named));
    }

    @Override
    public NamedGraph.Statement statement() {
        return named.statement(Task.TRIANGLE, Optional.empty());
    }

    @Override
    public Solution solution() {
        List<Integer> degrees = named.graph().degrees();
        List<Integer> ends = triangle().subList(0, 2);
        return new Solution(
                named.degrees(),
                degrees.stream().mapToInt(degree -> degree * degree).sum(),
                ends.stream().map(degrees::get).toList(),
                named.names().formulas(triangle()),
                named.diagram(ends, Edge.around(triangle())));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(
                ModelEntry.of(Degrees.KEY, named.degrees()),
                ModelEntry.of(EDGE, named.names().edge(heaviest())),
                ModelEntry.of(TRIANGLE, named.names().set(triangle())));
    }

    @Override
    public Marks mark(Marking marking) {
        return new TriangleMarker(named, heaviest(), triangle()).mark(marking);
    }

    static Slot<Edge> edge(NamedGraph named) {
        return new Slot<>(EDGE, named.vertices().edge());
    }

    static Slot<Set<Integer>> corners(NamedGraph named) {
        return new Slot<>(TRIANGLE, named.vertices().set());
    }
}
