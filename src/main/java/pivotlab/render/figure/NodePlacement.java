package pivotlab.render.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pivotlab.exercise.Diagram;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.network.SearchForest;
import pivotlab.work.Memo;

/** Chooses where a diagram's nodes go. */
final class NodePlacement {
    /** Every figure of a problem has one shape and is set in several documents, so each shape is placed once. */
    private static final Memo<Shape, List<Picture.Point>> PLACED = new Memo<>(2_039, NodePlacement::place);

    private record Shape(Diagram.Arrangement arrangement, Graph graph) {}

    private NodePlacement() {}

    static List<Picture.Point> of(Diagram diagram) {
        List<Edge> edges = diagram.links().stream()
                .map(link -> Edge.between(link.from(), link.to()))
                .toList();
        return PLACED.get(
                new Shape(diagram.arrangement(), new Graph(diagram.vertices().size(), edges)));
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
            return upright(Annealing.place(graph, grid(columns, step, 5, 1.05), ends));
        }
        int rows = graph.size() <= 7 ? 3 : graph.size() <= 12 ? 4 : 5;
        // A graph that must have crossings needs more room to be read.
        double spread = 5 * graph.edges().size() > 9 * graph.size() ? 1.3 : 1;
        return upright(Annealing.place(graph, grid(2 * rows + 3, 0.95, rows, 1.5), Map.of())).stream()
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
}
