package pivotlab.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A breadth-first search that starts again from the first vertex not yet reached until it has them all.
 *
 * @param parents a root is its own parent
 * @param depths each vertex's distance from the root of its tree
 */
public record SearchForest(List<Integer> parents, List<Integer> depths) {
    private static final int UNREACHED = -1;

    public static SearchForest of(Graph graph, int firstRoot) {
        SearchForest growing = new SearchForest(
                new ArrayList<>(Collections.nCopies(graph.size(), UNREACHED)),
                new ArrayList<>(Collections.nCopies(graph.size(), 0)));
        for (int root = firstRoot; root >= 0; root = growing.parents.indexOf(UNREACHED)) {
            growing.grow(graph, root);
        }
        return new SearchForest(List.copyOf(growing.parents), List.copyOf(growing.depths));
    }

    private void grow(Graph graph, int root) {
        parents.set(root, root);
        Deque<Integer> queue = new ArrayDeque<>(List.of(root));
        while (!queue.isEmpty()) {
            int vertex = queue.remove();
            for (int next : graph.neighbours(vertex)) {
                if (parents.get(next) == UNREACHED) {
                    parents.set(next, vertex);
                    depths.set(next, depths.get(vertex) + 1);
                    queue.add(next);
                }
            }
        }
    }

    public int height() {
        return Collections.max(depths);
    }

    public List<Integer> level(int depth) {
        return IntStream.range(0, depths.size())
                .filter(vertex -> depths.get(vertex) == depth)
                .boxed()
                .toList();
    }

    /** The vertices at an even depth: one colour of a two-colouring, if the graph has one. */
    public List<Integer> evenSide() {
        return IntStream.range(0, depths.size())
                .filter(vertex -> depths.get(vertex) % 2 == 0)
                .boxed()
                .toList();
    }

    /** Level by level. */
    public List<Edge> edges() {
        return IntStream.rangeClosed(1, height())
                .mapToObj(this::level)
                .flatMap(List::stream)
                .map(vertex -> Edge.between(parents.get(vertex), vertex))
                .toList();
    }

    /** An edge of the graph within a level. There is one exactly when the graph has no two-colouring. */
    public Optional<Edge> levelEdge(Graph graph) {
        return graph.edges().stream()
                .filter(edge -> depths.get(edge.low()).equals(depths.get(edge.high())))
                .min(Comparator.comparing(edge -> depths.get(edge.low())));
    }

    /** The odd cycle that an edge within a level closes with the tree. */
    public List<Integer> cycleThrough(Edge levelEdge) {
        Deque<Integer> cycle = new ArrayDeque<>();
        int left = levelEdge.low();
        int right = levelEdge.high();
        while (left != right) {
            cycle.addFirst(left);
            cycle.addLast(right);
            left = parents.get(left);
            right = parents.get(right);
        }
        cycle.addFirst(left);
        return List.copyOf(cycle);
    }
}
