package pivotlab.exercise.simplex;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.FeasibleRegion;
import pivotlab.exercise.Plot;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Vector;

/** The feasible region of a program in two variables, with the path that the worked solution takes. */
final class RegionPlot {
    private RegionPlot() {}

    static Plot of(SimplexProblem problem) {
        LinearProgram program = problem.program();
        List<Vector> stops = problem.path().tableaux().stream()
                .map(problem::vertex)
                .distinct()
                .toList();
        Vector last = problem.vertex(problem.path().last());
        Optional<Vector> rayEnd = problem.ray().map(ray -> FeasibleRegion.rayEnd(program, last, ray));
        FeasibleRegion figure = new FeasibleRegion(
                program,
                FeasibleRegion.slackLabels(problem.method().slacks().of(program)),
                rayEnd.stream().toList());
        if (rayEnd.isEmpty() && problem.otherOptimum().isEmpty()) {
            figure.levelThrough(last);
        }
        problem.otherOptimum().ifPresent(other -> figure.edge(last, other));
        figure.route(stops);
        rayEnd.ifPresent(end -> figure.route(List.of(last, end)));
        Stream.concat(stops.stream(), problem.otherOptimum().stream())
                .distinct()
                .forEach(stop -> figure.point(stop, stop.equals(last)));
        return figure.plot();
    }
}
