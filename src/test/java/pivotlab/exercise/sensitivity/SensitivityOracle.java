package pivotlab.exercise.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Solver;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Section;
import pivotlab.testing.BruteForce;
import pivotlab.testing.Given;
import pivotlab.testing.Oracle;

/** Changes the program's data and finds the best vertex afresh, with no tableau. */
public final class SensitivityOracle implements Oracle {
    private static final Rational NUDGE = Rational.of(1, 1_000_000);

    @Override
    public void checkDraw(Section options, Section random, Problem problem) {
        List<String> key = problem.modelAnswer().stream().map(ModelEntry::text).toList();
        Optimum optimum;
        if (problem instanceof RangeProblem range) {
            optimum = range.ranging().optimum();
            checkRange(range, key);
        } else if (problem instanceof PricesProblem prices) {
            optimum = prices.optimum();
            assertThat(Given.vector(key.get(0))).isEqualTo(prices(optimum.program()));
            assertThat(Given.number(key.get(1))).isEqualTo(value(withSides(optimum.program(), prices.rightSides())));
        } else {
            optimum = ((ColumnProblem) problem).optimum();
            checkColumn((ColumnProblem) problem, key);
        }
        LinearProgram program = optimum.program();
        assertThat(program.width()).isEqualTo(random.get("variables", "").integer(1, 9));
        assertThat(program.height()).isEqualTo(random.get("constraints", "").integer(1, 9));
        rows(program)
                .rows()
                .forEach(row -> BruteForce.assertWithin(
                        row, random.get("coefficients", "").range(-99, 99)));
        int denominator = random.get("max-denominator", "").integer(1, 99);
        assertThat(optimum.state().cells().all(cell -> cell.hasDenominatorAtMost(denominator)))
                .isTrue();
        assertThat(best(program)).isEqualTo(optimum.state().point());
    }

    /** A drawn program has one optimal basis, so every answer is unique. */
    @Override
    public boolean isAlsoRight(Problem problem, ModelEntry changed) {
        return false;
    }

    private static void checkRange(RangeProblem problem, List<String> key) {
        Ranging ranging = problem.ranging();
        LinearProgram program = ranging.optimum().program();
        int index = ranging.index();
        Function<Rational, LinearProgram> at = number -> ranging.task() == Task.COST
                ? program.withObjective(Goal.MAX, program.costs().with(index, number), Rational.ZERO)
                : withSides(program, program.rightSides().with(index, number));
        List<Integer> basis = best(program).support();
        Predicate<Rational> keeps =
                number -> !BruteForce.vertices(at.apply(number)).isEmpty()
                        && Solver.solve(at.apply(number)) instanceof Outcome.Optimal
                        && best(at.apply(number)).support().equals(basis);
        Vector ends = Given.vector(key.get(1).replaceAll("[\\[\\]]", ""));
        assertThat(List.of(ends.get(0).add(NUDGE), ends.get(1).subtract(NUDGE))).allMatch(keeps);
        assertThat(List.of(ends.get(0).subtract(NUDGE), ends.get(1).add(NUDGE))).noneMatch(keeps);
        assertThat(Given.number(key.get(2))).isEqualTo(value(at.apply(problem.changedTo())));
        if (ranging.task() == Task.RIGHT_SIDE) {
            Vector moved = best(at.apply(ranging.current().add(NUDGE))).subtract(best(program));
            List<Integer> order = ranging.optimum().state().basis();
            assertThat(Given.vector(key.get(0)))
                    .isEqualTo(
                            Vector.of(order.size(), k -> moved.get(order.get(k)).divide(NUDGE)));
        }
    }

    private static void checkColumn(ColumnProblem problem, List<String> key) {
        LinearProgram program = problem.optimum().program();
        assertThat(Given.vector(key.get(0))).isEqualTo(prices(program));
        // A little of the new variable uses up a little of each right side.
        LinearProgram forced = withSides(program, program.rightSides().addMultiple(NUDGE.negate(), problem.column()));
        Rational gain = value(forced).subtract(value(program)).divide(NUDGE).add(problem.cost());
        assertThat(Given.number(key.get(1))).isEqualTo(gain);
        Vector fall = best(program).subtract(best(forced));
        List<Integer> order = problem.optimum().state().basis();
        assertThat(Given.vector(key.get(2)))
                .isEqualTo(Vector.of(order.size(), k -> fall.get(order.get(k)).divide(NUDGE)));
        assertThat(key.get(3)).isEqualTo(gain.signum() > 0 ? "yes" : "no");
    }

    private static Vector prices(LinearProgram program) {
        return Vector.of(program.height(), i -> {
            Vector sides = program.rightSides().addMultiple(NUDGE, Vector.unit(program.height(), i));
            return value(withSides(program, sides)).subtract(value(program)).divide(NUDGE);
        });
    }

    /** The best vertex, with its slacks. */
    private static Vector best(LinearProgram program) {
        Vector x = BruteForce.bestVertices(program).get(0);
        return x.append(program.slacksAt(x));
    }

    private static Rational value(LinearProgram program) {
        return program.costs().dot(BruteForce.bestVertices(program).get(0));
    }

    private static LinearProgram withSides(LinearProgram program, Vector sides) {
        return LinearProgram.standard(program.costs(), rows(program), sides);
    }

    private static Matrix rows(LinearProgram program) {
        return new Matrix(
                program.constraints().stream().map(Constraint::coefficients).toList());
    }
}
