package pivotlab.render.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.network.Edge;
import pivotlab.network.Graph;

/** Moves a graph's nodes among some spots, by simulated annealing, until its links are short and seldom cross. */
final class Annealing {
    private static final int MOVES_FOR_EACH_NODE = 260;
    private static final int RUNS = 4;
    private static final double HOT = 5;
    private static final double COLD = 0.15;

    /** The least distance, in centimetres, between the centres of two nodes. */
    private static final double NODE_ROOM = 1.6;

    private static final double COLLISION = 40;
    private static final double CROSSING = 6;
    private static final double SHARP_ANGLE = 2.5;
    private static final double STRETCH = 0.07;

    private final Edge[] edges;
    private final Spots spots;

    /** The spots that a node may move to are the first so many. The pinned nodes have the others. */
    private final int free;

    private final int[] movable;

    /** Each node's spot. */
    private final int[] at;

    /** Each node's cost, or NaN if that has not been worked out since the last move that stood. */
    private final double[] costs;

    // A fixed seed, so that a document is the same each time that it is written.
    private final Random random = new Random(1);

    private Annealing(Graph graph, List<Picture.Point> grid, Map<Integer, Picture.Point> pinned) {
        edges = graph.edges().toArray(new Edge[0]);
        free = grid.size();
        movable = IntStream.range(0, graph.size())
                .filter(node -> !pinned.containsKey(node))
                .toArray();
        at = new int[graph.size()];
        costs = new double[graph.size()];
        List<Picture.Point> points = new ArrayList<>(grid);
        new TreeMap<>(pinned).forEach((node, point) -> {
            at[node] = points.size();
            points.add(point);
        });
        spots = Spots.of(points);
    }

    /** A place for each node: its pinned one, or else one of the grid's. */
    static List<Picture.Point> place(Graph graph, List<Picture.Point> grid, Map<Integer, Picture.Point> pinned) {
        return new Annealing(graph, grid, pinned).best();
    }

    private List<Picture.Point> best() {
        List<Picture.Point> best = List.of();
        double least = Double.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            anneal();
            double cost = IntStream.range(0, at.length)
                    .mapToDouble(node -> costAt(node, Double.MAX_VALUE))
                    .sum();
            if (cost < least) {
                least = cost;
                best = IntStream.of(at).mapToObj(spots::point).toList();
            }
            if (!hasCrossing() && cost < COLLISION) {
                break;
            }
        }
        return best;
    }

    private boolean hasCrossing() {
        return Stream.of(edges).anyMatch(edge -> Stream.of(edges).anyMatch(other -> cross(edge, other)));
    }

    private void anneal() {
        for (int i = 0; i < movable.length; i++) {
            at[movable[i]] = (2 * i + 1) * free / (2 * movable.length);
        }
        Arrays.fill(costs, Double.NaN);
        int moves = MOVES_FOR_EACH_NODE * movable.length;
        for (int move = 0; move < moves; move++) {
            double temperature = HOT * StrictMath.pow(COLD / HOT, (double) move / moves);
            int node = movable[random.nextInt(movable.length)];
            int from = at[node];
            // Moves to an empty spot alone would seldom untangle two nodes, so some moves are exchanges.
            int to = random.nextInt(4) == 0 ? at[movable[random.nextInt(movable.length)]] : random.nextInt(free);
            // A move stands if it adds less than this to the cost.
            double allowed = -temperature * StrictMath.log(1 - random.nextDouble());
            if (to != from) {
                tryMove(node, to, allowed);
            }
        }
    }

    private void tryMove(int node, int to, double allowed) {
        int from = at[node];
        int displaced = nodeAt(to);
        if (Double.isNaN(costs[node])) {
            costs[node] = costAt(node, Double.MAX_VALUE);
        }
        double budget = costs[node] + allowed;
        at[node] = to;
        int last = node;
        if (displaced >= 0) {
            budget += costAt(displaced, Double.MAX_VALUE) - costAt(node, Double.MAX_VALUE);
            at[displaced] = from;
            last = displaced;
        }
        if (costAt(last, budget) <= budget) {
            Arrays.fill(costs, Double.NaN);
        } else {
            at[last] = to;
            at[node] = from;
        }
    }

    /** -1 for an empty spot. */
    private int nodeAt(int spot) {
        for (int node = 0; node < at.length; node++) {
            if (at[node] == spot) {
                return node;
            }
        }
        return -1;
    }

    /** The part of the cost that depends on where one node is. Counting stops once it is past a limit. */
    private double costAt(int node, double limit) {
        double cost = 0;
        for (int other = 0; other < at.length; other++) {
            if (other != node && spots.distance(at[node], at[other]) < NODE_ROOM) {
                cost += COLLISION;
            }
        }
        for (int i = 0; i < edges.length && cost <= limit; i++) {
            cost += edges[i].touches(node) ? costOf(edges[i], node) : passing(edges[i], node);
        }
        return cost;
    }

    private double costOf(Edge edge, int node) {
        int far = edge.otherEnd(node);
        double length = spots.distance(at[node], at[far]);
        double cost = STRETCH * length * length;
        for (int other = 0; other < at.length; other++) {
            cost += edge.touches(other) ? 0 : passing(edge, other);
        }
        for (Edge other : edges) {
            boolean atNode = other.touches(node);
            boolean atFar = other.touches(far);
            if (atNode && !atFar) {
                // Both links of this angle are the node's, so each bears half of it.
                cost += sharpness(node, far, other.otherEnd(node)) / 2;
            } else if (atFar && !atNode) {
                cost += sharpness(far, node, other.otherEnd(far));
            } else if (!atNode && cross(edge, other)) {
                cost += CROSSING;
            }
        }
        return cost;
    }

    private double passing(Edge edge, int node) {
        return spots.grazes(at[edge.low()], at[edge.high()], at[node]) ? COLLISION : 0;
    }

    private double sharpness(int corner, int one, int other) {
        return spots.isSharp(at[corner], at[one], at[other]) ? SHARP_ANGLE : 0;
    }

    private boolean cross(Edge edge, Edge other) {
        return spots.cross(at[edge.low()], at[edge.high()], at[other.low()], at[other.high()]);
    }
}
