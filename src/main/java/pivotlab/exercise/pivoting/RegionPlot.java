package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.FeasibleRegion;
import pivotlab.exercise.Plot;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.math.Vector;

/** The feasible region of a program in two variables, with the path that the worked solution takes. */
public final class RegionPlot {
    private RegionPlot() {}

    /** The figure for the points that a method visits, unless the region is no polygon in the plane. */
    public static Optional<Plot> of(Ending ending, Slacks slacks, List<Vector> points, Optional<Vector> otherOptimum) {
        LinearProgram program = ending.program();
        if (program.width() != 2 || program.constraints().stream().anyMatch(row -> row.relation() == Relation.EQUAL)) {
            return Optional.empty();
        }
        List<Vector> stops = points.stream().distinct().toList();
        Vector last = ending.point().orElse(stops.get(stops.size() - 1));
        Optional<Vector> rayEnd = ending.ray().map(ray -> FeasibleRegion.rayEnd(program, last, ray));

        List<Vector> shown = new ArrayList<>(stops);
        rayEnd.ifPresent(shown::add);
        if (ending.status() == Status.INFEASIBLE) {
            shown.addAll(intercepts(program));
        }
        FeasibleRegion figure = new FeasibleRegion(program, FeasibleRegion.slackLabels(slacks.of(program)), shown);
        if (ending.status() == Status.OPTIMAL && otherOptimum.isEmpty()) {
            figure.levelThrough(last);
        }
        otherOptimum.ifPresent(other -> figure.edge(last, other));
        figure.route(stops);
        rayEnd.ifPresent(end -> figure.route(List.of(last, end)));
        Stream.concat(stops.stream(), otherOptimum.stream())
                .distinct()
                .forEach(stop -> figure.point(stop, ending.point().isPresent() && stop.equals(last)));
        return Optional.of(figure.plot());
    }

    /** Where the lines meet the positive axes: with no region, these set the size of the figure. */
    private static List<Vector> intercepts(LinearProgram program) {
        return FeasibleRegion.crossings(program).stream()
                .filter(point -> point.support().size() < 2 && point.sum().signum() > 0)
                .toList();
    }
}
