package pivotlab.exercise.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.Plot;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** The feasible region of a program in two variables, with the path that the worked solution takes. */
final class RegionPlot {
    private static final Rational MARGIN = Rational.of(13, 10);

    private RegionPlot() {}

    static Plot of(SimplexProblem problem) {
        LinearProgram program = problem.program();
        List<Vector> stops = problem.path().tableaux().stream()
                .map(problem::vertex)
                .distinct()
                .toList();
        Vector last = problem.vertex(problem.path().last());
        Vector reach = reach(problem);
        Optional<Vector> rayEnd = problem.ray().map(ray -> last.addMultiple(stride(ray, reach), ray));
        Vector low = Vector.zero(2);
        Vector high = rayEnd.map(end -> larger(reach, end)).orElse(reach).scale(MARGIN);
        List<Vector> window = Plot.window(low, high);

        List<Vector> region = window;
        List<Plot.Stroke> strokes = new ArrayList<>();
        List<Variable> slacks = problem.method().slacks().of(program);
        for (int i = 0; i < program.height(); i++) {
            Constraint row = program.constraints().get(i);
            region = Plot.clip(region, row);
            Plot.boundary(window, row, Plot.Style.BOUNDARY, Plot.formula(slacks.get(i)) + " = 0")
                    .ifPresent(strokes::add);
        }
        if (rayEnd.isEmpty() && problem.otherOptimum().isEmpty()) {
            Constraint level = new Constraint(
                    program.costs(), Relation.AT_MOST, program.costs().dot(last));
            Plot.boundary(
                            window,
                            level,
                            Plot.Style.GUIDE,
                            "z = " + problem.path().last().value())
                    .ifPresent(strokes::add);
        }
        problem.otherOptimum().ifPresent(other -> strokes.add(new Plot.Stroke(last, other, Plot.Style.RESULT, "")));
        for (int k = 1; k < stops.size(); k++) {
            strokes.add(new Plot.Stroke(stops.get(k - 1), stops.get(k), Plot.Style.ARROW, ""));
        }
        rayEnd.ifPresent(end -> strokes.add(new Plot.Stroke(last, end, Plot.Style.ARROW, "")));
        List<Plot.Dot> dots = Stream.concat(stops.stream(), problem.otherOptimum().stream())
                .distinct()
                .map(stop -> new Plot.Dot(stop, stop.equals(last), stop.isZero() ? "" : stop.toString()))
                .toList();
        return new Plot(
                low, high, program.variables().get(0), program.variables().get(1), region, strokes, dots);
    }

    /** The largest coordinates of any vertex. */
    private static Vector reach(SimplexProblem problem) {
        Tableau start = problem.path().tableaux().get(0);
        List<Constraint> lines = new ArrayList<>(problem.program().constraints());
        lines.add(new Constraint(Vector.unit(2, 0), Relation.EQUAL, Rational.ZERO));
        lines.add(new Constraint(Vector.unit(2, 1), Relation.EQUAL, Rational.ZERO));
        Vector reach = problem.vertex(start);
        for (Constraint first : lines) {
            for (Constraint second : lines) {
                Optional<Vector> corner = new Matrix(List.of(first.coefficients(), second.coefficients()))
                        .inverse()
                        .map(inverse -> inverse.times(Vector.of(first.rightSide(), second.rightSide())))
                        .filter(problem.program()::isFeasible);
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
