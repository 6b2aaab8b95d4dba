package pivotlab.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** A graph with no directions. Its edges are kept in order, each once. */
public record Graph(int size, List<Edge> edges) {
    public Graph {
        edges = List.copyOf(new TreeSet<>(edges));
    }

    public boolean has(Edge edge) {
        return Collections.binarySearch(edges, edge) >= 0;
    }

    /** In increasing order. */
    public List<Integer> neighbours(int vertex) {
        List<Integer> neighbours = new ArrayList<>();
        for (Edge edge : edges) {
            if (edge.touches(vertex)) {
                neighbours.add(edge.otherEnd(vertex));
            }
        }
        return neighbours;
    }

    public int degree(int vertex) {
        return neighbours(vertex).size();
    }

    public List<Integer> degrees() {
        return IntStream.range(0, size).mapToObj(this::degree).toList();
    }

    public Matrix adjacency() {
        return Matrix.of(size, i -> Vector.of(size, j -> has(Edge.between(i, j)) ? Rational.ONE : Rational.ZERO));
    }

    public List<Integer> commonNeighbours(Edge edge) {
        List<Integer> common = neighbours(edge.low());
        common.retainAll(neighbours(edge.high()));
        return common;
    }

    public Graph without(Collection<Edge> removed) {
        return new Graph(
                size, edges.stream().filter(edge -> !removed.contains(edge)).toList());
    }

    public boolean isConnected() {
        return SearchForest.of(this, 0).edges().size() == size - 1;
    }

    /** Splits the edges into cycles that share none. Every degree must be even. */
    public List<List<Integer>> cycles() {
        List<List<Integer>> cycles = new ArrayList<>();
        Graph rest = this;
        while (!rest.edges.isEmpty()) {
            List<Integer> walk = rest.walkUntilRepeat();
            List<Integer> cycle = walk.subList(walk.indexOf(walk.get(walk.size() - 1)), walk.size() - 1);
            cycles.add(List.copyOf(cycle));
            rest = rest.without(Edge.around(cycle));
        }
        return cycles;
    }

    /** Walks from the first vertex that has an edge, never straight back, until it meets a vertex again. */
    public List<Integer> walkUntilRepeat() {
        List<Integer> walk =
                new ArrayList<>(List.of(edges.get(0).low(), edges.get(0).high()));
        while (walk.indexOf(walk.get(walk.size() - 1)) == walk.size() - 1) {
            List<Integer> onward = neighbours(walk.get(walk.size() - 1));
            onward.remove(walk.get(walk.size() - 2));
            walk.add(onward.get(0));
        }
        return walk;
    }
}
