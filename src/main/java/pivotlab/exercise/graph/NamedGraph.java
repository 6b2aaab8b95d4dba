package pivotlab.exercise.graph;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.answer.Nodes;
import pivotlab.exercise.Diagram;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.nodes.NodeNames;
import pivotlab.marking.Fault;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.network.SearchForest;
import pivotlab.syntax.Node;

/** The graph that a problem gives, with the names of its vertices. */
record NamedGraph(NodeNames names, Graph graph) {
    static final Mistake NOT_AN_EDGE = new Mistake("not-an-edge");

    /** What the handout shows. In templates a vertex is the formula of its name, and an edge is a list of two. */
    record Statement(
            Task task,
            List<String> vertices,
            List<List<String>> edges,
            Optional<String> root,
            Diagram diagram,
            List<String> examples) {}

    int size() {
        return graph.size();
    }

    Nodes vertices() {
        return new Nodes(names.names(), "vertex", Map.of());
    }

    Node.Mapping given() {
        Node vertices = names.equals(NodeNames.numbered(size()))
                ? Node.of(size())
                : Node.list(IndexLists.all(size()), names::stored);
        return Node.mapping()
                .with("vertices", vertices)
                .with(
                        "edges",
                        Node.list(graph.edges(), edge -> Node.list(List.of(edge.low(), edge.high()), names::stored)));
    }

    Statement statement(Task task, Optional<Integer> root) {
        return new Statement(
                task,
                names.formulas(),
                shown(graph.edges()),
                root.map(names::formula),
                diagram(root.stream().toList(), edge -> Diagram.Style.PLAIN),
                names.examples());
    }

    List<String> shown(Edge edge) {
        return names.formulas(List.of(edge.low(), edge.high()));
    }

    List<List<String>> shown(List<Edge> edges) {
        return edges.stream().map(this::shown).toList();
    }

    List<List<String>> levels(SearchForest forest) {
        return IntStream.rangeClosed(0, forest.height())
                .mapToObj(depth -> names.formulas(forest.level(depth)))
                .toList();
    }

    /** A figure with some vertices shaded and some edges bold. */
    Diagram diagram(Collection<Integer> shaded, Collection<Edge> stressed) {
        return diagram(shaded, edge -> stressed.contains(edge) ? Diagram.Style.STRESSED : Diagram.Style.PLAIN);
    }

    Diagram diagram(Collection<Integer> shaded, Function<Edge, Diagram.Style> style) {
        List<Diagram.Link> links = graph.edges().stream()
                .map(edge -> new Diagram.Link(edge.low(), edge.high(), "", style.apply(edge)))
                .toList();
        return new Diagram(new Diagram.Free(), false, Diagram.vertices(names.formulas(), shaded), links);
    }

    String written(Collection<Edge> edges) {
        return edges.stream().map(names::edge).collect(Collectors.joining(", "));
    }

    /** A cycle as a sheet writes it, back to its first vertex. */
    String writtenCycle(List<Integer> cycle) {
        return names.joined(cycle, "-") + "-" + names.of(cycle.get(0));
    }

    /** Those of some pairs of vertices that no edge joins. */
    List<Edge> absent(Collection<Edge> pairs) {
        return pairs.stream().filter(pair -> !graph.has(pair)).toList();
    }

    Fault noEdge(Edge pair) {
        return Fault.of(NOT_AN_EDGE, "graph.no-edge", names.of(pair.low()), names.of(pair.high()));
    }

    boolean isClosedWalk(List<Integer> walk) {
        return absent(Edge.around(walk)).isEmpty();
    }

    boolean isCycle(List<Integer> walk) {
        return walk.size() > 2 && Set.copyOf(walk).size() == walk.size() && isClosedWalk(walk);
    }

    /** The edges whose ends have one colour, if these vertices have the first. */
    List<Edge> clashes(Set<Integer> side) {
        return graph.edges().stream()
                .filter(edge -> side.contains(edge.low()) == side.contains(edge.high()))
                .toList();
    }

    /** Another colour for a vertex fixes everything if the edges that clash are exactly its own. */
    boolean isOneVertexFromASide(Set<Integer> side) {
        List<Edge> clashes = clashes(side);
        return IntStream.range(0, size())
                .anyMatch(vertex -> graph.degree(vertex) == clashes.size()
                        && clashes.stream().allMatch(edge -> edge.touches(vertex)));
    }

    /** The colourings that need no look at the edges: every second vertex, or the first half. */
    List<Set<Integer>> plainSides() {
        return Stream.<IntPredicate>of(i -> i % 2 == 0, i -> i % 2 == 1, i -> i < size() / 2, i -> 2 * i < size())
                .map(rule -> Set.copyOf(IndexLists.where(size(), rule)))
                .toList();
    }

    Vector degrees() {
        return vector(graph.degrees());
    }

    static Vector vector(List<Integer> numbers) {
        return Vector.of(numbers.size(), i -> Rational.of(numbers.get(i)));
    }
}
