package pivotlab.render.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Points along everything drawn in a figure, which a label should keep clear of. */
final class Ink {
    private static final int SAMPLES = 80;
    private static final int IN_A_PATCH = 9;
    private static final double TOUCHING = 0.02;
    private static final double NEARBY = 0.2;

    /** Some neighbouring points, with a box round them by which a distant label passes them all over. */
    private record Patch(List<Picture.Point> points, Geometry.Box bounds) {}

    private final List<Patch> patches = new ArrayList<>();

    void addLine(Picture.Point from, Picture.Point to) {
        List<Picture.Point> points = IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(i -> from.toward(to, (double) i / SAMPLES))
                .toList();
        for (int start = 0; start < points.size(); start += IN_A_PATCH) {
            add(points.subList(start, Math.min(points.size(), start + IN_A_PATCH)));
        }
    }

    /** A dot counts for as much as a whole line. */
    void addDot(Picture.Point at) {
        add(Collections.nCopies(SAMPLES, at));
    }

    /** The points lie in order along a line. */
    private void add(List<Picture.Point> points) {
        Picture.Point first = points.get(0);
        Picture.Point last = points.get(points.size() - 1);
        Geometry.Box bounds = new Geometry.Box(
                first.toward(last, 0.5), Math.abs(last.x() - first.x()) / 2, Math.abs(last.y() - first.y()) / 2);
        patches.add(new Patch(List.copyOf(points), bounds));
    }

    /** What a label costs here. Ink nearby costs a little, so that it does not seem to belong to another line. */
    double clutter(Geometry.Box label) {
        double cost = 0;
        for (Patch patch : patches) {
            Geometry.Box bounds = patch.bounds();
            if (gap(label, bounds.centre(), bounds.halfWidth(), bounds.halfHeight()) < NEARBY + TOUCHING) {
                for (Picture.Point point : patch.points()) {
                    double gap = gap(label, point, 0, 0);
                    cost += gap < TOUCHING ? 3 : gap < NEARBY ? 0.02 : 0;
                }
            }
        }
        return cost;
    }

    private static double gap(Geometry.Box label, Picture.Point centre, double halfWidth, double halfHeight) {
        double across = Math.abs(centre.x() - label.centre().x()) - label.halfWidth() - halfWidth;
        double up = Math.abs(centre.y() - label.centre().y()) - label.halfHeight() - halfHeight;
        return across > up ? across : up;
    }
}
