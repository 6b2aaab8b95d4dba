package pivotlab.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import pivotlab.exercise.Diagram;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.network.SearchForest;

/** Puts a diagram's nodes on a grid, by simulated annealing, so that its links are short and seldom cross. */
final class NodePlacement {
    private static final int MOST_REMEMBERED = 2_000;
    private static final int MOVES_FOR_EACH_NODE = 260;
    private static final int RUNS = 4;
    private static final double HOT = 5;
    private static final double COLD = 0.15;

    /** The least distances, in centimetres, from a node's centre to another's and to a link that passes it. */
    private static final double NODE_ROOM = 1.6;

    private static final double LINK_ROOM = 0.6;
    /** The cosine of 25 degrees: links that meet more sharply are hard to tell apart. */
    private static final double SHARP = 0.906;

    private static final double COLLISION = 40;
    private static final double CROSSING = 6;
    private static final double SHARP_ANGLE = 2.5;
    private static final double STRETCH = 0.07;

    /** Every figure of a problem has one shape and is set in several documents, so each shape is placed once. */
    private static final Map<Shape, List<Picture.Point>> PLACED = new ConcurrentHashMap<>();

    private record Shape(Diagram.Arrangement arrangement, Graph graph) {}

    private final List<Edge> edges;
    private final List<Picture.Point> spots;
    private final List<Integer> movable;
    private final Picture.Point[] at;
    // A fixed seed, so that a document is the same each time that it is written.
    private final Random random = new Random(1);

    private NodePlacement(Graph graph, List<Picture.Point> spots, Map<Integer, Picture.Point> pinned) {
        this.spots = spots;
        edges = graph.edges();
        movable = IntStream.range(0, graph.size())
                .filter(node -> !pinned.containsKey(node))
                .boxed()
                .toList();
        at = new Picture.Point[graph.size()];
        pinned.forEach((node, spot) -> at[node] = spot);
    }

    static List<Picture.Point> of(Diagram diagram) {
        List<Edge> edges = diagram.links().stream()
                .map(link -> Edge.between(link.from(), link.to()))
                .toList();
        if (PLACED.size() > MOST_REMEMBERED) {
            PLACED.clear();
        }
        return PLACED.computeIfAbsent(
                new Shape(diagram.arrangement(), new Graph(diagram.vertices().size(), edges)), NodePlacement::place);
    }

    /** Nodes on an ellipse, where no link can run through a third node: for graphs too dense for the grid. */
    static List<Picture.Point> ring(int size) {
        double radius = Math.max(1.5, 0.36 * size);
        return IntStream.range(0, size)
                .mapToObj(i -> new Picture.Point(
                        -1.3 * radius * StrictMath.cos(2 * Math.PI * i / size),
                        radius * StrictMath.sin(2 * Math.PI * i / size)))
                .toList();
    }

    private static List<Picture.Point> place(Shape shape) {
        Graph graph = shape.graph();
        if (shape.arrangement() instanceof Diagram.TwoRows rows) {
            return twoRows(rows.upper(), graph.size() - rows.upper());
        }
        if (shape.arrangement() instanceof Diagram.Across across) {
            int distance = SearchForest.of(graph, across.left()).depths().get(across.right());
            int columns = Math.max(Math.max(1, distance - 1), graph.size() / 3);
            double step = Math.min(3, 13.0 / (columns + 1));
            Map<Integer, Picture.Point> ends = Map.of(
                    across.left(), new Picture.Point(-step, 2.1),
                    across.right(), new Picture.Point(columns * step, 2.1));
            return upright(new NodePlacement(graph, grid(columns, step, 5, 1.05), ends).best());
        }
        int rows = graph.size() <= 7 ? 3 : graph.size() <= 12 ? 4 : 5;
        // A graph that must have crossings needs more room to be read.
        double spread = 5 * graph.edges().size() > 9 * graph.size() ? 1.3 : 1;
        return upright(new NodePlacement(graph, grid(2 * rows + 3, 0.95, rows, 1.5), Map.of()).best()).stream()
                .map(point -> new Picture.Point(spread * point.x(), spread * point.y()))
                .toList();
    }

    /** Turns a placement upside down if that puts the earlier nodes higher. */
    private static List<Picture.Point> upright(List<Picture.Point> points) {
        double rise = IntStream.range(0, points.size())
                .mapToDouble(
                        i -> (i - (points.size() - 1) / 2.0) * points.get(i).y())
                .sum();
        return rise <= 0
                ? points
                : points.stream()
                        .map(point -> new Picture.Point(point.x(), -point.y()))
                        .toList();
    }

    private static List<Picture.Point> twoRows(int upper, int lower) {
        double step = 1.6;
        double height = Math.max(2.4, 0.36 * step * Math.max(upper, lower));
        List<Picture.Point> points = new ArrayList<>();
        for (int i = 0; i < upper; i++) {
            points.add(new Picture.Point(step * (i - upper / 2.0), height));
        }
        for (int i = 0; i < lower; i++) {
            points.add(new Picture.Point(step * (i - lower / 2.0), 0));
        }
        return points;
    }

    /** Column by column, each from the top. */
    private static List<Picture.Point> grid(int columns, double across, int rows, double up) {
        return IntStream.range(0, columns * rows)
                .mapToObj(i -> new Picture.Point(across * Math.floorDiv(i, rows), up * (rows - 1 - i % rows)))
                .toList();
    }

    private List<Picture.Point> best() {
        List<Picture.Point> best = List.of();
        double least = Double.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            anneal();
            double cost =
                    IntStream.range(0, at.length).mapToDouble(this::costAt).sum();
            if (cost < least) {
                least = cost;
                best = List.of(at);
            }
            if (!hasCrossing() && cost < COLLISION) {
                break;
            }
        }
        return best;
    }

    private boolean hasCrossing() {
        return edges.stream().anyMatch(edge -> edges.stream().anyMatch(other -> cross(edge, other)));
    }

    private void anneal() {
        for (int i = 0; i < movable.size(); i++) {
            at[movable.get(i)] = spots.get((2 * i + 1) * spots.size() / (2 * movable.size()));
        }
        int moves = MOVES_FOR_EACH_NODE * movable.size();
        for (int move = 0; move < moves; move++) {
            double temperature = HOT * StrictMath.pow(COLD / HOT, (double) move / moves);
            int node = movable.get(random.nextInt(movable.size()));
            Picture.Point from = at[node];
            // Moves to an empty spot alone would seldom untangle two nodes, so some moves are exchanges.
            Picture.Point to = random.nextInt(4) == 0
                    ? at[movable.get(random.nextInt(movable.size()))]
                    : spots.get(random.nextInt(spots.size()));
            int displaced = Arrays.asList(at).indexOf(to);
            double change = move(node, to) + (displaced < 0 ? 0 : move(displaced, from));
            if (change > 0 && random.nextDouble() > StrictMath.exp(-change / temperature)) {
                if (displaced >= 0) {
                    at[displaced] = to;
                }
                at[node] = from;
            }
        }
    }

    /** Moves a node, and returns the change in cost. */
    private double move(int node, Picture.Point to) {
        double before = costAt(node);
        at[node] = to;
        return costAt(node) - before;
    }

    /** The part of the cost that depends on where one node is. */
    private double costAt(int node) {
        double cost = 0;
        for (int other = 0; other < at.length; other++) {
            if (other != node && at[node].distanceTo(at[other]) < NODE_ROOM) {
                cost += COLLISION;
            }
        }
        for (Edge edge : edges) {
            cost += edge.touches(node) ? costOf(edge, node) : passing(edge, node);
        }
        return cost;
    }

    private double costOf(Edge edge, int node) {
        int far = edge.otherEnd(node);
        double length = at[node].distanceTo(at[far]);
        double cost = STRETCH * length * length;
        for (int other = 0; other < at.length; other++) {
            cost += edge.touches(other) ? 0 : passing(edge, other);
        }
        for (Edge other : edges) {
            if (other.touches(node) && other.touches(far)) {
                continue;
            }
            if (other.touches(node)) {
                // Both links of this angle are the node's, so each bears half of it.
                cost += sharpness(node, far, other.otherEnd(node)) / 2;
            } else if (other.touches(far)) {
                cost += sharpness(far, node, other.otherEnd(far));
            } else if (cross(edge, other)) {
                cost += CROSSING;
            }
        }
        return cost;
    }

    private double passing(Edge edge, int node) {
        return Geometry.distanceToLine(at[node], at[edge.low()], at[edge.high()]) < LINK_ROOM ? COLLISION : 0;
    }

    private double sharpness(int corner, int one, int other) {
        return Geometry.cosine(at[corner], at[one], at[other]) > SHARP ? SHARP_ANGLE : 0;
    }

    private boolean cross(Edge edge, Edge other) {
        return Geometry.cross(at[edge.low()], at[edge.high()], at[other.low()], at[other.high()]);
    }
}
