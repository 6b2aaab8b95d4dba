package pivotlab.exercise.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import pivotlab.exercise.Dice;
import pivotlab.network.Edge;
import pivotlab.network.Graph;

/** Draws graphs of several kinds. Each has the edges asked for if it can, and the caller checks. */
record RandomGraphs(int size, int edges, Dice dice) {
    /** A graph from the pairs that are allowed, in which each vertex has two edges if there are enough. */
    Graph among(Predicate<Edge> allowed) {
        List<Edge> pairs = dice.distinct(size * size, size * size).stream()
                .filter(cell -> cell / size < cell % size)
                .map(cell -> new Edge(cell / size, cell % size))
                .filter(allowed)
                .toList();
        Set<Edge> chosen = new HashSet<>();
        int[] degrees = new int[size];
        for (int needs = 2; needs >= 0; needs--) {
            for (Edge pair : pairs) {
                int needy = (degrees[pair.low()] < 2 ? 1 : 0) + (degrees[pair.high()] < 2 ? 1 : 0);
                if (needy >= needs && chosen.size() < edges && chosen.add(pair)) {
                    degrees[pair.low()]++;
                    degrees[pair.high()]++;
                }
            }
        }
        return new Graph(size, List.copyOf(chosen));
    }

    /** A graph whose edges all run between two random halves, but for so many within them. */
    Graph nearlyBipartite(int within) {
        List<Integer> half = dice.distinct(size / 2, size);
        Predicate<Edge> across = edge -> half.contains(edge.low()) != half.contains(edge.high());
        List<Edge> all = new ArrayList<>(
                new RandomGraphs(size, edges - within, dice).among(across).edges());
        all.addAll(new RandomGraphs(size, within, dice).among(across.negate()).edges());
        return new Graph(size, all);
    }

    /** Lays cycles over one another. Where two share an edge it is dropped, which keeps the degrees even. */
    Graph even() {
        Set<Edge> chosen = new HashSet<>();
        for (int tries = 0; tries < 4 * edges && chosen.size() != edges; tries++) {
            for (Edge edge : Edge.around(dice.distinct(dice.between(3, 5), size))) {
                if (!chosen.remove(edge)) {
                    chosen.add(edge);
                }
            }
        }
        return new Graph(size, List.copyOf(chosen));
    }
}
