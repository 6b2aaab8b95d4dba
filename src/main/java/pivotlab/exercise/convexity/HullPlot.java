package pivotlab.exercise.convexity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pivotlab.exercise.Plot;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Points in the plane with their hull shaded, to which each task adds what it has found. */
final class HullPlot {
    private final Points points;
    private final List<Plot.Stroke> strokes = new ArrayList<>();
    private final List<Plot.Dot> dots = new ArrayList<>();

    /** The points are labelled with a letter and their numbers, and the stressed ones are filled. */
    HullPlot(Points points, String letter, List<Integer> stressed) {
        this.points = points;
        outline(points.polygon(), Plot.Style.BOUNDARY);
        for (int index : points.indices()) {
            Vector point = points.get(index);
            String label = points.indices().stream()
                    .filter(other -> points.get(other).equals(point))
                    .map(other -> letter + "_{" + (other + 1) + "}")
                    .collect(Collectors.joining(" = "));
            if (points.all().indexOf(point) == index) {
                dots.add(new Plot.Dot(point, stressed.contains(index), label));
            }
        }
    }

    /** Draws the hull of the points that have a weight. */
    HullPlot withSupport(Vector weights) {
        outline(new Points(weights.support().stream().map(points::get).toList()).polygon(), Plot.Style.RESULT);
        return this;
    }

    HullPlot withTarget(Vector target, String label) {
        dots.add(new Plot.Dot(target, true, label));
        return this;
    }

    /** Draws a line across the window, so it comes after the target. */
    HullPlot withLine(Plane line) {
        Plot.boundary(Plot.window(low(), high()), line.asConstraint(), Plot.Style.RESULT, "")
                .ifPresent(strokes::add);
        return this;
    }

    Plot plot(String across, String up) {
        return new Plot(low(), high(), new Variable(across), new Variable(up), points.polygon(), strokes, dots);
    }

    private void outline(List<Vector> corners, Plot.Style style) {
        for (int k = 0; k < corners.size(); k++) {
            strokes.add(new Plot.Stroke(corners.get(k), corners.get((k + 1) % corners.size()), style, ""));
        }
    }

    private Vector low() {
        return shown().corner(Rational::min).subtract(margin());
    }

    private Vector high() {
        return shown().corner(Rational::max).add(margin());
    }

    private Vector margin() {
        Vector span = shown().corner(Rational::max).subtract(shown().corner(Rational::min));
        return Vector.of(
                2,
                axis -> span.get(axis).isZero() ? Rational.ONE : span.get(axis).divide(Rational.of(6)));
    }

    private Points shown() {
        return new Points(dots.stream().map(Plot.Dot::at).toList());
    }
}
