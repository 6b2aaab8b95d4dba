package pivotlab.exercise.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.GraphMetrics;
import org.jgrapht.GraphTests;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.IndexLists;
import pivotlab.syntax.Field;
import pivotlab.syntax.Json;
import pivotlab.syntax.NodeReader;
import pivotlab.syntax.Section;
import pivotlab.testing.Oracle;
import pivotlab.testing.Specs;

/** Checks each entry on JGraphT's copy of the graph, which it builds from the stored problem. */
public final class GraphOracle implements Oracle {
    @Override
    public void checkDraw(Section options, Section random, Problem problem) {
        SimpleGraph<Integer, DefaultEdge> graph = graphOf(problem);
        int size = graph.vertexSet().size();
        assertThat(size).isEqualTo(random.get("vertices", "").integer(0, 99));
        assertThat(random.get("edges", "").range(0, 99).contains(graph.edgeSet().size()))
                .isTrue();
        assertThat(GraphTests.isConnected(graph)).isTrue();
        List<ModelEntry> key = problem.modelAnswer();
        random.find("depth")
                .ifPresent(depth -> assertThat(depth.range(0, 99).contains(Collections.max(distances(graph, problem))))
                        .isTrue());
        random.find("cycles")
                .ifPresent(cycles ->
                        assertThat(cycles.range(0, 99).contains(key.size())).isTrue());
        if (problem instanceof ColouringProblem) {
            assertThat(GraphMetrics.getNumberOfTriangles(graph)).isZero();
        }
        assertThat(guesses(problem, graph)).noneMatch(guess -> isAlsoRight(problem, guess));
        if (problem instanceof TriangleProblem) {
            assertThat(4 * graph.edgeSet().size()).isGreaterThan(size * size);
        }
        if (problem instanceof CyclesProblem) {
            List<DefaultEdge> used = key.stream()
                    .flatMap(entry -> steps(graph, Specs.indices(entry)).stream())
                    .toList();
            assertThat(used).containsExactlyInAnyOrderElementsOf(graph.edgeSet());
            assertThat(key)
                    .map(Specs::indices)
                    .allMatch(cycle -> Set.copyOf(cycle).size() == cycle.size() - 1);
        } else {
            assertThat(key).allMatch(entry -> isAlsoRight(problem, entry));
        }
    }

    @Override
    public boolean isAlsoRight(Problem problem, ModelEntry changed) {
        SimpleGraph<Integer, DefaultEdge> graph = graphOf(problem);
        int size = graph.vertexSet().size();
        List<Integer> listed = Specs.indices(changed);
        List<Integer> numbers = listed.stream().map(index -> index + 1).toList();
        return switch (changed.key()) {
            case "matrix" ->
                IntStream.range(0, size * size)
                        .allMatch(cell -> numbers.get(cell) == (graph.containsEdge(cell / size, cell % size) ? 1 : 0));
            case "degrees" ->
                IntStream.range(0, size).allMatch(vertex -> numbers.get(vertex) == graph.degreeOf(vertex));
            case "distances" -> numbers.equals(distances(graph, problem));
            case "tree" -> isTree(graph, problem, listed);
            case "bipartite" -> GraphTests.isBipartite(graph) == changed.text().equals("yes");
            case "side" ->
                graph.edgeSet().stream()
                        .allMatch(edge -> listed.contains(graph.getEdgeSource(edge))
                                != listed.contains(graph.getEdgeTarget(edge)));
            case "cycle" -> problem instanceof ColouringProblem && isClosedAndOdd(graph, listed);
            case "edge" ->
                graph.containsEdge(listed.get(0), listed.get(1))
                        && graph.degreeOf(listed.get(0)) + graph.degreeOf(listed.get(1)) > size;
            default -> isClosedAndOdd(graph, listed);
        };
    }

    /** What someone would write who looks only at the start of the list of edges, or at the vertices' numbers. */
    private static List<ModelEntry> guesses(Problem problem, SimpleGraph<Integer, DefaultEdge> graph) {
        int size = graph.vertexSet().size();
        List<String> edges = graph.edgeSet().stream()
                .map(edge -> (graph.getEdgeSource(edge) + 1) + "-" + (graph.getEdgeTarget(edge) + 1))
                .toList();
        return Stream.of(
                        new ModelEntry("degrees", (graph.degreeOf(0) + " ").repeat(size)),
                        new ModelEntry("tree", String.join(", ", edges.subList(0, size - 1))),
                        new ModelEntry("side", IndexLists.listed(IndexLists.where(size, i -> i % 2 == 0))),
                        new ModelEntry("side", IndexLists.listed(IndexLists.all(size / 2))),
                        new ModelEntry("edge", edges.get(0)),
                        new ModelEntry("triangle", "1, 2, 3"))
                .filter(guess ->
                        problem.keys().stream().anyMatch(key -> key.name().equals(guess.key())))
                .toList();
    }

    private static SimpleGraph<Integer, DefaultEdge> graphOf(Problem problem) {
        Section given = NodeReader.yaml("given", Json.oneLine(problem.given())).section();
        SimpleGraph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, given.get("vertices", "").integer(0, 99)).forEach(graph::addVertex);
        for (Field edge : given.get("edges", "").list()) {
            graph.addEdge(
                    edge.list().get(0).integer(1, 99) - 1, edge.list().get(1).integer(1, 99) - 1);
        }
        return graph;
    }

    private static List<Integer> distances(SimpleGraph<Integer, DefaultEdge> graph, Problem problem) {
        var paths = new BFSShortestPath<>(graph).getPaths(((BreadthFirstProblem) problem).root());
        return IntStream.range(0, graph.vertexSet().size())
                .mapToObj(vertex -> (int) paths.getWeight(vertex))
                .toList();
    }

    private static boolean isTree(SimpleGraph<Integer, DefaultEdge> graph, Problem problem, List<Integer> ends) {
        SimpleGraph<Integer, DefaultEdge> tree = new SimpleGraph<>(DefaultEdge.class);
        graph.vertexSet().forEach(tree::addVertex);
        for (int i = 0; i < ends.size(); i += 2) {
            if (!graph.containsEdge(ends.get(i), ends.get(i + 1))) {
                return false;
            }
            tree.addEdge(ends.get(i), ends.get(i + 1));
        }
        return GraphTests.isTree(tree) && distances(tree, problem).equals(distances(graph, problem));
    }

    private static boolean isClosedAndOdd(SimpleGraph<Integer, DefaultEdge> graph, List<Integer> vertices) {
        List<Integer> walk = new ArrayList<>(vertices);
        if (!walk.get(0).equals(walk.get(walk.size() - 1))) {
            walk.add(walk.get(0));
        }
        return walk.size() % 2 == 0 && steps(graph, walk).stream().allMatch(Objects::nonNull);
    }

    /** Null stands for a step that is no edge. */
    private static List<DefaultEdge> steps(SimpleGraph<Integer, DefaultEdge> graph, List<Integer> walk) {
        return IntStream.range(1, walk.size())
                .mapToObj(i -> graph.getEdge(walk.get(i - 1), walk.get(i)))
                .toList();
    }
}
