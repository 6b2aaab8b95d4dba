package pivotlab.exercise.eta;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.MaxDenominator;
import pivotlab.exercise.pivoting.ProgramShape;
import pivotlab.exercise.pivoting.Slacks;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotPath;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.syntax.Range;

/** Draws a program and takes the first pivots that the simplex method makes on it. */
record EtaGenerator(
        EtaConvention convention, Slacks slacks, ProgramShape shape, Range pivots, MaxDenominator maxDenominator)
        implements Generator {
    @Override
    public Draw draw(Dice dice) {
        LinearProgram program = shape.draw(dice);
        int wanted = pivots.low() + dice.lot(pivots.size());
        return ProgramShape.triviality(program).orElseGet(() -> follow(program, wanted));
    }

    @Override
    public int patience() {
        return 1_500_000 / (shape.variables() * shape.constraints() + 2);
    }

    private Draw follow(LinearProgram program, int wanted) {
        PivotPath path = PivotPath.startingAt(Tableau.initial(program, slacks.of(program)));
        while (path.length() < wanted) {
            Optional<Pivot> pivot = PivotRule.LARGEST.usualPivot(path.last());
            if (pivot.isEmpty()) {
                return new Draw.Rejected("pivots", "too few pivots");
            }
            path = path.then(pivot.get());
        }
        EtaProblem problem = new EtaProblem(convention, slacks, program, path);
        EtaProblem.Solution solution = problem.solution();
        List<EtaProblem.Step> steps = solution.steps();
        boolean small = Stream.concat(
                        Stream.of(solution.inverse()),
                        steps.stream()
                                .flatMap(step -> Stream.of(step.eta(), step.rowOperations(), step.inverseBefore())))
                .allMatch(maxDenominator::allows);
        if (!small) {
            return new Draw.Rejected("max-denominator", "a larger denominator");
        }
        if (steps.stream().anyMatch(step -> step.column().support().size() < Math.min(2, shape.constraints()))) {
            return new Draw.Rejected("coefficients", "an eta column with one nonzero entry");
        }
        if (steps.stream().map(EtaProblem.Step::row).distinct().count() < Math.min(wanted, shape.constraints())) {
            return new Draw.Rejected("pivots", "two pivots in one row while another row has none");
        }
        if (steps.stream().skip(1).anyMatch(step -> step.column().equals(step.original()))) {
            return new Draw.Rejected("coefficients", "an entering column that the earlier pivots leave unchanged");
        }
        return new Draw.Accepted(problem);
    }
}
