package pivotlab.render.figure;

import java.util.List;
import pivotlab.work.Memo;

/**
 * The places that a diagram's nodes may take, by number. Annealing asks about the same few places millions of times,
 * so every answer is worked out beforehand.
 */
final class Spots {
    /** The least distance, in centimetres, from a node's centre to a link that passes it. */
    private static final double LINK_ROOM = 0.6;

    /** The cosine of 25 degrees: links that meet more sharply are hard to tell apart. */
    private static final double SHARP = 0.906;

    private static final Memo<List<Picture.Point>, Spots> KNOWN = new Memo<>(31, Spots::new);

    private final List<Picture.Point> points;
    private final int count;
    private final double[][] distances;
    private final boolean[] grazing;
    private final boolean[] sharp;
    private final byte[] turns;

    private Spots(List<Picture.Point> points) {
        this.points = points;
        count = points.size();
        distances = new double[count][count];
        grazing = new boolean[count * count * count];
        sharp = new boolean[grazing.length];
        turns = new byte[grazing.length];
        for (int first = 0; first < count; first++) {
            for (int second = 0; second < count; second++) {
                measure(first, second);
            }
        }
    }

    static Spots of(List<Picture.Point> points) {
        return KNOWN.get(points);
    }

    private void measure(int first, int second) {
        Picture.Point from = points.get(first);
        Picture.Point to = points.get(second);
        distances[first][second] = from.distanceTo(to);
        for (int third = 0; third < count; third++) {
            Picture.Point point = points.get(third);
            int index = index(first, second, third);
            grazing[index] = Geometry.distanceToLine(point, from, to) < LINK_ROOM;
            sharp[index] = Geometry.cosine(from, to, point) > SHARP;
            turns[index] = (byte) Math.signum(Geometry.turn(from, to, point));
        }
    }

    Picture.Point point(int spot) {
        return points.get(spot);
    }

    double distance(int from, int to) {
        return distances[from][to];
    }

    /** Whether a link would pass too near to a node. */
    boolean grazes(int from, int to, int node) {
        return grazing[index(from, to, node)];
    }

    boolean isSharp(int corner, int one, int other) {
        return sharp[index(corner, one, other)];
    }

    boolean cross(int from, int to, int otherFrom, int otherTo) {
        return parts(from, to, otherFrom, otherTo) && parts(otherFrom, otherTo, from, to);
    }

    /** Whether two spots lie on opposite sides of the line through two others. */
    private boolean parts(int from, int to, int one, int other) {
        int line = index(from, to, 0);
        return turns[line + one] * turns[line + other] < 0;
    }

    private int index(int first, int second, int third) {
        return (first * count + second) * count + third;
    }
}
