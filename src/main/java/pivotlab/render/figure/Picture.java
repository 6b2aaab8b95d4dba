package pivotlab.render.figure;

import java.util.List;
import pivotlab.render.typeset.Formulas;

/** A figure on the page, in centimetres from its lower left corner, for each output's {@code figure} macro to draw. */
public record Picture(
        double width,
        double height,
        List<Point> region,
        List<Segment> segments,
        List<Marker> markers,
        List<Label> labels) {
    record Point(double x, double y) {
        Point plus(double right, double up) {
            return new Point(x + right, y + up);
        }

        Point toward(Point other, double share) {
            return plus(share * (other.x - x), share * (other.y - y));
        }

        double distanceTo(Point other) {
            return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
        }
    }

    /** {@code style} is axis, tick, grid, or the spelling of a {@link Plot.Style}. */
    record Segment(Point from, Point to, String style) {}

    record Marker(Point at, boolean stressed) {}

    /** A formula, centred on a point; {@code minor} ones are the numbers on the axes. */
    public record Label(Point at, String formula, boolean minor) {
        double halfWidth() {
            return 0.06 + 0.08 * Formulas.plain(formula).replace(" ", "").length() + (formula.contains("=") ? 0.08 : 0);
        }

        double halfHeight() {
            return 0.19;
        }
    }
}
