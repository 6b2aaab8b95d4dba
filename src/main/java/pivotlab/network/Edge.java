package pivotlab.network;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** An edge with no direction. Its smaller end comes first, so that equal edges are equal records. */
public record Edge(int low, int high) implements Comparable<Edge> {
    private static final Comparator<Edge> ORDER =
            Comparator.comparingInt(Edge::low).thenComparingInt(Edge::high);

    public Edge {
        if (high < low) {
            throw new IllegalArgumentException("the smaller end comes first");
        }
    }

    public static Edge between(int one, int other) {
        return new Edge(Math.min(one, other), Math.max(one, other));
    }

    /** The steps of a walk. */
    public static List<Edge> along(List<Integer> walk) {
        return IntStream.range(1, walk.size())
                .mapToObj(i -> between(walk.get(i - 1), walk.get(i)))
                .toList();
    }

    /** The steps of a cycle, with the one from its last vertex back to its first. */
    public static List<Edge> around(List<Integer> cycle) {
        return IntStream.range(0, cycle.size())
                .mapToObj(i -> between(cycle.get(i), cycle.get((i + 1) % cycle.size())))
                .toList();
    }

    public boolean touches(int vertex) {
        return low == vertex || high == vertex;
    }

    public int otherEnd(int vertex) {
        return vertex == low ? high : low;
    }

    @Override
    public int compareTo(Edge other) {
        return ORDER.compare(this, other);
    }
}
