package pivotlab.render.figure;

import java.util.List;

/** Distances between the points, lines and labels of a figure. */
final class Geometry {
    private Geometry() {}

    static double distanceToLine(Picture.Point point, Picture.Point from, Picture.Point to) {
        double right = to.x() - from.x();
        double up = to.y() - from.y();
        double squared = right * right + up * up;
        double share = squared == 0 ? 0 : ((point.x() - from.x()) * right + (point.y() - from.y()) * up) / squared;
        return point.distanceTo(from.toward(to, Math.max(0, Math.min(1, share))));
    }

    /** Whether each of two lines passes between the ends of the other. */
    static boolean cross(Picture.Point from, Picture.Point to, Picture.Point otherFrom, Picture.Point otherTo) {
        return turn(from, to, otherFrom) * turn(from, to, otherTo) < 0
                && turn(otherFrom, otherTo, from) * turn(otherFrom, otherTo, to) < 0;
    }

    /** The cosine of the angle at a corner, or 1 if an arm has no length. */
    static double cosine(Picture.Point corner, Picture.Point one, Picture.Point other) {
        double lengths = corner.distanceTo(one) * corner.distanceTo(other);
        double dot =
                (one.x() - corner.x()) * (other.x() - corner.x()) + (one.y() - corner.y()) * (other.y() - corner.y());
        return lengths == 0 ? 1 : dot / lengths;
    }

    /** Positive if a point lies to the left of a line, and negative if to the right. */
    static double turn(Picture.Point from, Picture.Point to, Picture.Point point) {
        return (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x());
    }

    /** The rectangle that a label fills. Each distance is 0 for something that touches it. */
    record Box(Picture.Point centre, double halfWidth, double halfHeight) {
        double distanceTo(Picture.Point point) {
            double across = Math.max(0, Math.abs(point.x() - centre.x()) - halfWidth);
            double up = Math.max(0, Math.abs(point.y() - centre.y()) - halfHeight);
            return Math.sqrt(across * across + up * up);
        }

        double distanceTo(Box other) {
            return new Box(centre, halfWidth + other.halfWidth, halfHeight + other.halfHeight).distanceTo(other.centre);
        }

        double distanceTo(Picture.Point from, Picture.Point to) {
            List<Picture.Point> corners = corners();
            double least = Math.min(distanceTo(from), distanceTo(to));
            for (int i = 0; i < corners.size(); i++) {
                if (cross(from, to, corners.get(i), corners.get((i + 1) % corners.size()))) {
                    return 0;
                }
                least = Math.min(least, distanceToLine(corners.get(i), from, to));
            }
            return least;
        }

        List<Picture.Point> corners() {
            return List.of(
                    centre.plus(-halfWidth, -halfHeight),
                    centre.plus(halfWidth, -halfHeight),
                    centre.plus(halfWidth, halfHeight),
                    centre.plus(-halfWidth, halfHeight));
        }
    }
}
