package pivotlab.render.figure;

import java.util.List;
import pivotlab.exercise.Diagram;

/**
 * A graph or network on the page, in centimetres from its lower left corner, for each output's {@code diagram} macro.
 *
 * @param radius that of every node
 */
public record DiagramPicture(
        double width, double height, double radius, List<Disc> nodes, List<Stroke> links, List<Picture.Label> labels) {
    /** A node. */
    public record Disc(Picture.Point at, String formula, boolean shaded) {}

    /** A line from the rim of one node to the rim of another, or to the back of an arrowhead with these corners. */
    public record Stroke(Picture.Point from, Picture.Point to, List<Picture.Point> head, Diagram.Style style) {}
}
