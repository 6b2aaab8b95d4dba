package pivotlab.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.testing.Given;
import pivotlab.testing.RandomPrograms;

class SolverTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max 4x1 + 5x2; x1 + x2 <= 5; x1 + 2x2 <= 8; 2x1 + x2 <= 8; x >= 0           | 23    | 2 3
            max 2x1+3x2+4x3+8; x1+3x2+x3 <= 3; 2x1-x2+2x3 <= 4; 2x1+4x2-x3 <= 2; x >= 0 | 122/7 | 0 2/7 15/7
            max x1 + x2; 2x1 + x2 <= 4; x1 + 2x2 <= 3; x >= 0                           | 7/3   | 5/3 2/3
            max 2x1 + x2; 3x1 + x2 <= 6; x1 - x2 <= 2; x2 <= 3; x >= 0                  | 5     | 1 3
            min x - y; -3 <= x <= 4; y <= 0; x + y >= -10                               | -3    | -3 0
            min x + y; x + y = 2; 2x + 2y = 4; x - y = 0; 0x = 0                        | 2     | 1 1
            max 7                                                                       | 7     | ''
            """)
    void findsTheOptimum(String program, String value, String point) {
        Outcome.Optimal optimal = (Outcome.Optimal) Solver.solve(Given.program(program));
        assertThat(optimal.value()).isEqualTo(Given.number(value));
        assertThat(optimal.x()).isEqualTo(Given.vector(point));
    }

    @Test
    void signsEachMultiplierAsARateOfChange() {
        assertThat(((Outcome.Optimal) Solver.solve(Given.program(Given.S))).y()).isEqualTo(Given.vector("3 1 0"));
        // The optimum is at x = 2, y = 1: raising 3 costs 3, and raising 2 saves 1.
        assertThat(((Outcome.Optimal) Solver.solve(Given.program("min 2x + 3y; x + y >= 3; x <= 2; x, y >= 0"))).y())
                .isEqualTo(Given.vector("3 -1"));
    }

    @Test
    void reachesAWholeEdgeOfOptima() {
        assertThat(((Outcome.Optimal) Solver.solve(Given.standard("1 1/2", "2 1; 1 2", "4 3"))).value())
                .isEqualTo(Rational.of(2));
    }

    @Test
    void provesUnboundedness() {
        assertThat(Solver.solve(Given.standard("2 1", "-1 1; 1 -2", "1 2")))
                .isEqualTo(new Outcome.Unbounded(Given.vector("2 0"), Given.vector("2 1")));
    }

    @Test
    void endsWhereTheLargestCoefficientCycles() {
        LinearProgram beale = Given.standard("3/4 -20 1/2 -6", "1/4 -8 -1 9; 1/2 -12 -1/2 3; 0 0 1 0", "0 0 1");
        assertThat(PivotPath.usual(Tableau.initial(beale, Variable.numbered("w", 3)), PivotRule.LARGEST))
                .isEmpty();
        assertThat(((Outcome.Optimal) Solver.solve(beale)).value()).isEqualTo(Rational.of(5, 4));
    }

    @Test
    void theCheckerRefusesFalseEvidence() {
        LinearProgram s = Given.program(Given.S);
        assertThat(Certificates.proves(
                        s, new Outcome.Optimal(Given.vector("2 3"), Given.vector("3 1 0"), Rational.of(23))))
                .isTrue();
        assertThat(Certificates.proves(
                        s, new Outcome.Optimal(Given.vector("0 4"), Given.vector("0 5/2 0"), Rational.of(20))))
                .isFalse();
        assertThat(Certificates.proves(
                        s, new Outcome.Optimal(Given.vector("5 1"), Given.vector("5 0 0"), Rational.of(25))))
                .isFalse();
        assertThat(Certificates.proves(
                        s, new Outcome.Optimal(Given.vector("2 3"), Given.vector("5 0 0"), Rational.of(23))))
                .isFalse();
        assertThat(Certificates.proves(s, new Outcome.Unbounded(Given.vector("0 0"), Given.vector("1 0"))))
                .isFalse();
        LinearProgram empty = Given.program("max x; x + y <= 1; x + y >= 3; x, y >= 0");
        assertThat(Certificates.proves(empty, new Outcome.Infeasible(Given.vector("1 -1"))))
                .isTrue();
        assertThat(Certificates.proves(empty, new Outcome.Infeasible(Given.vector("-1 1"))))
                .isFalse();
        assertThat(Certificates.proves(empty, new Outcome.Infeasible(Given.vector("0 0"))))
                .isFalse();
    }

    @Property(seed = "3", tries = 2_000)
    void agreesWithCommonsMath(@ForAll long seed) {
        LinearProgram program = RandomPrograms.any(new Random(seed));
        Outcome outcome = Solver.solve(program);
        try {
            double value = floatingPointOptimum(program);
            assertThat(outcome)
                    .isInstanceOfSatisfying(
                            Outcome.Optimal.class,
                            optimal -> assertThat(Math.abs(optimal.value().toDouble() - value))
                                    .isLessThan(1e-6));
        } catch (NoFeasibleSolutionException e) {
            assertThat(outcome).isInstanceOf(Outcome.Infeasible.class);
        } catch (UnboundedSolutionException e) {
            assertThat(outcome).isInstanceOf(Outcome.Unbounded.class);
        }
    }

    private static double floatingPointOptimum(LinearProgram program) {
        List<LinearConstraint> rows = new ArrayList<>();
        Map<Relation, Relationship> senses = Map.of(
                Relation.AT_MOST,
                Relationship.LEQ,
                Relation.AT_LEAST,
                Relationship.GEQ,
                Relation.EQUAL,
                Relationship.EQ);
        program.constraints()
                .forEach(row -> rows.add(new LinearConstraint(
                        doubles(row.coefficients()),
                        senses.get(row.relation()),
                        row.rightSide().toDouble())));
        for (int j = 0; j < program.width(); j++) {
            if (program.signs().get(j) != Sign.FREE) {
                rows.add(new LinearConstraint(
                        doubles(Vector.unit(program.width(), j)),
                        program.signs().get(j) == Sign.NONNEGATIVE ? Relationship.GEQ : Relationship.LEQ,
                        0));
            }
        }
        return new SimplexSolver()
                .optimize(
                        new MaxIter(1_000),
                        PivotSelectionRule.BLAND,
                        new LinearConstraintSet(rows),
                        new LinearObjectiveFunction(
                                doubles(program.costs()),
                                program.objective().constant().toDouble()),
                        program.goal() == Goal.MAX ? GoalType.MAXIMIZE : GoalType.MINIMIZE)
                .getValue();
    }

    private static double[] doubles(Vector vector) {
        return vector.entries().stream().mapToDouble(Rational::toDouble).toArray();
    }
}
