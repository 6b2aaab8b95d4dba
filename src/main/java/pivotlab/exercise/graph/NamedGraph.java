package pivotlab.exercise.graph;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.answer.Nodes;
import pivotlab.exercise.Diagram;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.nodes.NodeNames;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.network.SearchForest;
import pivotlab.syntax.Node;

/** The graph that a problem gives, with the names of its vertices. */
record NamedGraph(NodeNames names, Graph graph) {
    static final Mistake NOT_AN_EDGE = new Mistake("not-an-edge");

    /** What the handout shows. In templates a vertex is the formula of its name, and an edge is a list of two. */
    record Statement(
            Task task, List<String> vertices, List<List<String>> edges, Optional<String> root, Diagram diagram) {}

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
                diagram(root.stream().toList(), edge -> Diagram.Style.PLAIN));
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

    String noEdge(Edge pair) {
        return "No edge joins " + names.of(pair.low()) + " and " + names.of(pair.high()) + ".";
    }
}
