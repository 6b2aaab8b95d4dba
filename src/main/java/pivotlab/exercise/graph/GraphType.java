package pivotlab.exercise.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.exercise.nodes.NodeNames;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.network.SearchForest;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;

/** The {@code graph} exercise. */
public final class GraphType implements ExerciseType {
    private static final int MOST_VERTICES = 16;
    private static final int MOST_EDGES = 66;

    @Override
    public String name() {
        return "graph";
    }

    @Override
    public Problem given(Section options, Section given) {
        Field edges = given.get("edges", "[[1, 2], [2, 3]]");
        NamedGraph graph = read(edges, given.find("vertices"));
        return switch (options.choice("task", Task.ADJACENCY)) {
            case ADJACENCY -> new AdjacencyProblem(graph);
            case BREADTH_FIRST ->
                breadthFirst(
                        graph,
                        edges,
                        given.find("root").map(graph.names()::find).orElse(0));
            case COLOURING -> new ColouringProblem(graph);
            case CYCLES -> cycles(graph, edges);
            case TRIANGLE -> triangle(graph, edges);
        };
    }

    @Override
    public Generator random(Section options, Section random) {
        return GraphGenerator.read(options.choice("task", Task.ADJACENCY), random);
    }

    private static NamedGraph read(Field field, Optional<Field> vertices) {
        if (field.list().isEmpty() || field.list().size() > MOST_EDGES) {
            throw field.error("give from 1 to " + MOST_EDGES + " edges");
        }
        List<Field> ends = new ArrayList<>();
        for (Field edge : field.list()) {
            if (edge.list().size() != 2) {
                throw edge.error("write each edge as its two ends, such as [1, 2]");
            }
            ends.addAll(edge.list());
        }
        NodeNames names = vertices.map(GraphType::names).orElseGet(() -> NodeNames.read(ends, MOST_VERTICES));
        Set<Edge> edges = new HashSet<>();
        for (Field pair : field.list()) {
            Edge edge = Edge.between(
                    names.find(pair.list().get(0)), names.find(pair.list().get(1)));
            if (edge.low() == edge.high()) {
                throw pair.error("the edge " + names.edge(edge) + " joins a vertex to itself; remove it");
            }
            if (!edges.add(edge)) {
                throw pair.error(
                        "the edge " + names.edge(edge) + " is given twice; give each edge once, in either direction");
            }
        }
        return new NamedGraph(names, new Graph(names.size(), List.copyOf(edges)));
    }

    private static NodeNames names(Field vertices) {
        return vertices.node() instanceof Node.Sequence
                ? NodeNames.read(vertices.list(), MOST_VERTICES)
                : NodeNames.numbered(vertices.integer(2, MOST_VERTICES));
    }

    private static Problem breadthFirst(NamedGraph named, Field edges, int root) {
        List<Integer> roots = SearchForest.of(named.graph(), root).level(0);
        for (int other : roots) {
            if (other != root) {
                throw edges.error("no path leads from " + named.names().of(root) + " to "
                        + named.names().of(other) + "; add edges until the graph is connected");
            }
        }
        return new BreadthFirstProblem(named, root);
    }

    private static Problem cycles(NamedGraph named, Field edges) {
        for (int vertex = 0; vertex < named.size(); vertex++) {
            if (named.graph().degree(vertex) % 2 != 0) {
                throw edges.error("vertex " + named.names().of(vertex) + " has the odd degree "
                        + named.graph().degree(vertex) + "; add or remove edges until every degree is even");
            }
        }
        return new CyclesProblem(named);
    }

    private static Problem triangle(NamedGraph named, Field edges) {
        int least = TriangleProblem.leastEdges(named.size());
        if (named.graph().edges().size() < least) {
            throw edges.error(
                    "too few edges to force a triangle; give at least " + least + " for " + named.size() + " vertices");
        }
        return new TriangleProblem(named);
    }
}
