package pivotlab.testing;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.graph.SimpleGraph;
import pivotlab.math.Matrix;
import pivotlab.network.Graph;
import pivotlab.network.Network;

/** JGraphT's answers, as a check that shares no code with the network package. */
public final class GraphLibrary {
    private GraphLibrary() {}

    /** By push and relabel, which uses no augmenting paths. */
    public static double maximumFlow(Network network) {
        SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge> graph =
                new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, network.size()).forEach(graph::addVertex);
        network.arcs()
                .forEach(arc -> graph.setEdgeWeight(
                        graph.addEdge(arc.from(), arc.to()), arc.capacity().toDouble()));
        return new PushRelabelMFImpl<>(graph).getMaximumFlowValue(network.source(), network.sink());
    }

    public static int largestMatching(Matrix matrix) {
        SimpleGraph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        int rows = matrix.height();
        IntStream.range(0, rows + matrix.width()).forEach(graph::addVertex);
        IntStream.range(0, rows)
                .forEach(row -> matrix.row(row).support().forEach(column -> graph.addEdge(row, rows + column)));
        Map<Boolean, Set<Integer>> sides = graph.vertexSet().stream()
                .collect(Collectors.partitioningBy(vertex -> vertex < rows, Collectors.toSet()));
        return new HopcroftKarpMaximumCardinalityBipartiteMatching<>(graph, sides.get(true), sides.get(false))
                .getMatching()
                .getEdges()
                .size();
    }

    public static SimpleGraph<Integer, DefaultEdge> copyOf(Graph graph) {
        SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, graph.size()).forEach(copy::addVertex);
        graph.edges().forEach(edge -> copy.addEdge(edge.low(), edge.high()));
        return copy;
    }
}
