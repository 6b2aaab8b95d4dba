package pivotlab.exercise.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Section;
import pivotlab.testing.BruteForce;
import pivotlab.testing.Given;
import pivotlab.testing.Oracle;

/** Takes the least error from the solver, where the key takes it from the corners, and tries programs on a grid. */
public final class RegressionOracle implements Oracle {
    private static final List<Rational> GRID =
            Given.vector("-900 -40 -7 -2 -1/2 0 1/3 1 2 3 5 8 11 15 60 700").entries();

    @Override
    public void checkDraw(Section options, Section random, Problem problem) {
        Fit fit = ((RegressionProblem) problem).fit();
        assertThat(fit.points().column(0).entries())
                .hasSize(random.get("points", "").integer(1, 9))
                .doesNotHaveDuplicates();
        BruteForce.assertWithin(fit.points().column(0), random.get("x", "").range(-99, 99));
        BruteForce.assertWithin(fit.points().column(1), random.get("y", "").range(-99, 99));
        List<Rational> answer = problem.modelAnswer().subList(1, 4).stream()
                .map(entry -> Given.number(entry.text()))
                .toList();
        assertThat(answer.get(2))
                .isEqualTo(fit.optimum().value())
                .isEqualTo(error(fit, answer.get(0), answer.get(1)))
                .isGreaterThan(Rational.ZERO);
        assertThat(answer.get(0).isInteger() && answer.get(0).equals(answer.get(1)))
                .isFalse();
        if (fit.norm() == Fit.Norm.SUM && random.find("optima").isEmpty()) {
            Vector first = fit.points().row(0);
            Vector span = fit.points().row(fit.size() - 1).subtract(first);
            Rational slope = span.get(1).divide(span.get(0));
            assertThat(error(fit, first.get(1).subtract(slope.multiply(first.get(0))), slope))
                    .isGreaterThan(answer.get(2));
        }
        assertThat(answer)
                .allMatch(number -> number.denominator().intValue()
                        <= random.get("max-denominator", "").integer(1, 99));
    }

    @Override
    public boolean isAlsoRight(Problem problem, ModelEntry changed) {
        Fit fit = ((RegressionProblem) problem).fit();
        List<ModelEntry> key = problem.modelAnswer();
        if (changed.key().equals("lp")) {
            LinearProgram program = ProgramReader.readAnswer(Passage.of(changed.text()), Fit.LINE, Numeral::value)
                    .program();
            return GRID.stream()
                    .allMatch(a -> GRID.stream()
                            .filter(b -> fit.allows(Vector.of(a, b)))
                            .allMatch(b -> bound(program, a, b).equals(error(fit, a, b))));
        }
        if (changed.key().equals("support")) {
            List<Integer> points = Given.vector(changed.text()).entries().stream()
                    .map(number -> number.numerator().intValue() - 1)
                    .distinct()
                    .toList();
            return fit.on(points).optimum().value().equals(fit.optimum().value());
        }
        Rational a = Given.number((changed.key().equals("a") ? changed : key.get(1)).text());
        Rational b = Given.number((changed.key().equals("b") ? changed : key.get(2)).text());
        return !changed.key().equals("error")
                && error(fit, a, b).equals(fit.optimum().value());
    }

    /** In a program shaped like the key, each row bounds one of the other variables from below. */
    private static Rational bound(LinearProgram program, Rational a, Rational b) {
        Vector least = Vector.of(a, b).append(Vector.zero(program.width() - 2));
        for (Constraint row : program.constraints()) {
            int j = Collections.max(row.coefficients().support());
            Rational needed = row.slackAt(least.with(j, Rational.ZERO))
                    .divide(row.coefficients().get(j));
            least = least.with(j, least.get(j).max(needed));
        }
        return program.objective().valueAt(least);
    }

    private static Rational error(Fit fit, Rational a, Rational b) {
        return fit.points().rows().stream()
                .map(point -> point.get(1)
                        .subtract(a)
                        .subtract(b.multiply(point.get(0)))
                        .abs())
                .reduce(Rational.ZERO, fit.norm() == Fit.Norm.MAX ? Rational::max : Rational::add);
    }
}
