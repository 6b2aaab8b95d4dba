package pivotlab.exercise.regression;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pivotlab.answer.WrittenProgram;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Sign;
import pivotlab.lp.Solver;
import pivotlab.marking.Written;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.ProgramReader;

/**
 * A student's program as a minimum, since maximising minus the error is as good. Its first two variables are a and b.
 *
 * @param lines the line of each constraint
 */
record Model(LinearProgram program, List<Integer> lines) {
    static Model of(ProgramReader.Reading reading) {
        Vector costs = Equivalence.merit(reading.program()).negate();
        int width = reading.program().width();
        return new Model(
                reading.program().withObjective(Goal.MIN, costs.slice(0, width), costs.get(width)), reading.lines());
    }

    /** Decimals are taken at their word, and then as the simplest fractions that they stand for. */
    static Written<Model> written(WrittenProgram written, Decimals decimals) {
        Model meant = of(written.reading(decimals::simplest));
        return new Written<>() {
            @Override
            public Optional<Model> find(Predicate<Model> test, List<Model> known) {
                return Stream.of(of(written.exact()), meant)
                        .distinct()
                        .filter(test)
                        .findFirst();
            }

            @Override
            public Model meant() {
                return meant;
            }
        };
    }

    /** Whether a row has a variable beside a and b, as every row that measures a distance has. */
    boolean hasBound(Constraint row) {
        return !row.coefficients().slice(2, program.width()).isZero();
    }

    /**
     * Its optimum, if finding that is as much work as fitting the line. It is not if the program leaves out several
     * points, fixes the line by further conditions, or lets the error vanish.
     */
    Optional<Outcome.Optimal> optimumLike(Fit fit) {
        List<Constraint> halves = program.constraints().stream()
                .filter(row -> !row.coefficients().slice(0, 2).isZero())
                .flatMap(row -> Equivalence.halves(row).stream())
                .toList();
        boolean isAlike = Math.abs(halves.size() - 2 * fit.size()) <= 2
                && halves.stream().allMatch(this::hasBound)
                && !program.signs().subList(0, 2).contains(Sign.NONPOSITIVE);
        return isAlike
                        && Solver.solve(program) instanceof Outcome.Optimal best
                        && best.value().signum() > 0
                ? Optional.of(best)
                : Optional.empty();
    }
}
