package pivotlab.exercise.sensitivity;

import java.util.ArrayList;
import java.util.List;
import pivotlab.exercise.Problem;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who get one number wrong, or read the next line of the state, and go on from there. */
public final class SensitivityStudents implements Students {
    @Override
    public List<Invented> slips(Problem problem) {
        if (problem instanceof RangeProblem range) {
            return slipsInRanging(range);
        }
        return problem instanceof PricesProblem prices ? slipsInPrices(prices) : slipsInColumn((ColumnProblem) problem);
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        Invented copied;
        if (problem instanceof RangeProblem range) {
            copied = ranging(range, "rates", range.ranging().values());
        } else if (problem instanceof PricesProblem prices) {
            copied = pricing(prices, prices.optimum().program().rightSides());
        } else {
            ColumnProblem column = (ColumnProblem) problem;
            copied = Invented.at("column", "reduced-cost", column.cost(), "column", column.column(), "enters", "yes");
        }
        return List.of(copied);
    }

    private static List<Invented> slipsInRanging(RangeProblem problem) {
        Ranging ranging = problem.ranging();
        List<Invented> slips = new ArrayList<>();
        Invented.slipsIn(ranging.rates()).forEach(rates -> slips.add(ranging(problem, "rates", rates)));
        ranging.others().stream()
                .map(Ranging::rates)
                .filter(rates -> rates.countNonzero() > 1 && !rates.equals(ranging.rates()))
                .filter(rates -> !rates.all(rates.get(0)::equals))
                .forEach(rates -> slips.add(ranging(problem, "rates", rates)));
        Interval range = ranging.range();
        slips.add(Invented.changing(
                problem, "range", new Interval(range.low(), range.high().map(Rational.ONE::add))));
        slips.add(Invented.changing(
                problem,
                "value",
                problem.solution().value().subtract(problem.solution().optimum())));
        return slips;
    }

    private static Invented ranging(RangeProblem problem, String key, Vector rates) {
        Ranging ranging = problem.ranging();
        Rational slope = ranging.task() == Task.COST
                ? ranging.slope()
                : ranging.optimum().basicCosts().dot(rates);
        Rational value = problem.solution()
                .optimum()
                .add(slope.multiply(problem.solution().step()));
        return Invented.at(key, "rates", rates, "range", ranging.steps(rates).shift(ranging.current()), "value", value);
    }

    private static List<Invented> slipsInPrices(PricesProblem problem) {
        List<Invented> slips = new ArrayList<>();
        Invented.slipsIn(problem.optimum().prices()).forEach(y -> slips.add(pricing(problem, y)));
        slips.add(Invented.changing(problem, "value", problem.solution().gain()));
        return slips;
    }

    private static Invented pricing(PricesProblem problem, Vector y) {
        return Invented.at(
                "y",
                "y",
                y,
                "value",
                problem.solution().optimum().add(y.dot(problem.solution().change())));
    }

    private static List<Invented> slipsInColumn(ColumnProblem problem) {
        Vector y = problem.optimum().prices();
        List<Invented> slips = new ArrayList<>();
        Invented.slipsIn(y)
                .forEach(own ->
                        slips.add(entering(problem, "y", own, problem.cost().subtract(own.dot(problem.column())))));
        slips.add(entering(problem, "reduced-cost", y, problem.reducedCost().negate()));
        Invented.slipsIn(problem.solution().column()).stream()
                .filter(column -> !column.equals(problem.column()))
                .forEach(column -> slips.add(Invented.changing(problem, "column", column)));
        return slips;
    }

    private static Invented entering(ColumnProblem problem, String key, Vector y, Rational reducedCost) {
        Vector column = problem.solution().column();
        String enters = reducedCost.signum() > 0 ? "yes" : "no";
        return Invented.at(key, "y", y, "reduced-cost", reducedCost, "column", column, "enters", enters);
    }
}
