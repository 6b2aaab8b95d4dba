package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.Plot;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** The feasible region of a program in two variables, with the path that the worked solution takes. */
public final class RegionPlot {
    private static final Rational MARGIN = Rational.of(13, 10);

    private RegionPlot() {}

    /** The figure for the points that a method visits, unless the region is no polygon in the plane. */
    public static Optional<Plot> of(Ending ending, Slacks slacks, List<Vector> points, Optional<Vector> otherOptimum) {
        LinearProgram program = ending.program();
        if (program.width() != 2 || program.constraints().stream().anyMatch(row -> row.relation() == Relation.EQUAL)) {
            return Optional.empty();
        }
        return Optional.of(
                plot(ending, slacks.of(program), points.stream().distinct().toList(), otherOptimum));
    }

    private static Plot plot(Ending ending, List<Variable> slacks, List<Vector> stops, Optional<Vector> otherOptimum) {
        LinearProgram program = ending.program();
        Vector last = ending.point().orElse(stops.get(stops.size() - 1));
        Vector reach = reach(ending, stops);
        Optional<Vector> rayEnd = ending.ray().map(ray -> last.addMultiple(stride(ray, reach), ray));
        Vector low = stops.stream()
                .map(Vector::negate)
                .reduce(Vector.zero(2), RegionPlot::larger)
                .scale(MARGIN.negate());
        Vector high = rayEnd.map(end -> larger(reach, end)).orElse(reach).scale(MARGIN);
        List<Vector> window = Plot.window(low, high);

        List<Vector> region = Plot.window(Vector.zero(2), high);
        List<Plot.Stroke> strokes = new ArrayList<>();
        for (int i = 0; i < program.height(); i++) {
            Constraint row = SlackForm.atMost(program.constraints().get(i));
            region = Plot.clip(region, row);
            Plot.boundary(window, row, Plot.Style.BOUNDARY, Plot.formula(slacks.get(i)) + " = 0")
                    .ifPresent(strokes::add);
        }
        if (ending.status() == Status.OPTIMAL && otherOptimum.isEmpty()) {
            Constraint level = new Constraint(
                    program.costs(), Relation.AT_MOST, program.costs().dot(last));
            Plot.boundary(window, level, Plot.Style.GUIDE, "z = " + ending.valueOf(ending.last()))
                    .ifPresent(strokes::add);
        }
        otherOptimum.ifPresent(other -> strokes.add(new Plot.Stroke(last, other, Plot.Style.RESULT, "")));
        for (int k = 1; k < stops.size(); k++) {
            strokes.add(new Plot.Stroke(stops.get(k - 1), stops.get(k), Plot.Style.ARROW, ""));
        }
        rayEnd.ifPresent(end -> strokes.add(new Plot.Stroke(last, end, Plot.Style.ARROW, "")));
        List<Plot.Dot> dots = Stream.concat(stops.stream(), otherOptimum.stream())
                .distinct()
                .map(stop -> new Plot.Dot(
                        stop, ending.point().isPresent() && stop.equals(last), stop.isZero() ? "" : stop.toString()))
                .toList();
        return new Plot(
                low, high, program.variables().get(0), program.variables().get(1), region, strokes, dots);
    }

    /** The largest coordinates of any stop or vertex; with no region, of any point where a line meets an axis. */
    private static Vector reach(Ending ending, List<Vector> stops) {
        LinearProgram program = ending.program();
        List<Constraint> lines = new ArrayList<>(program.constraints());
        lines.add(new Constraint(Vector.unit(2, 0), Relation.EQUAL, Rational.ZERO));
        lines.add(new Constraint(Vector.unit(2, 1), Relation.EQUAL, Rational.ZERO));
        Vector reach = stops.stream().reduce(Vector.zero(2), RegionPlot::larger);
        for (Constraint first : lines) {
            for (Constraint second : lines) {
                Optional<Vector> corner = new Matrix(List.of(first.coefficients(), second.coefficients()))
                        .inverse()
                        .map(inverse -> inverse.times(Vector.of(first.rightSide(), second.rightSide())))
                        .filter(point -> ending.status() == Status.INFEASIBLE
                                ? point.support().size() < 2
                                : program.isFeasible(point));
                reach = corner.isPresent() ? larger(reach, corner.get()) : reach;
            }
        }
        Vector found = reach;
        Rational fallback = found.isZero() ? Rational.ONE : found.sum();
        return Vector.of(2, j -> found.get(j).isZero() ? fallback : found.get(j));
    }

    /** How far to follow a ray so that it is about as long as the region's bounded part. */
    private static Rational stride(Vector ray, Vector reach) {
        return ray.support().stream()
                .map(j -> reach.get(j).divide(ray.get(j)))
                .reduce(Rational::min)
                .orElse(Rational.ONE);
    }

    private static Vector larger(Vector first, Vector second) {
        return Vector.of(2, j -> first.get(j).max(second.get(j)));
    }
}
