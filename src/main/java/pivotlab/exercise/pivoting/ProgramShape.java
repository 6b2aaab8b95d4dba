package pivotlab.exercise.pivoting;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** The size and the numbers of a random program in standard form. */
public record ProgramShape(int variables, int constraints, Range coefficients, Range objective, Range rightSides) {
    private static final int LARGEST = 6;
    private static final int LARGEST_NUMBER = 999;

    public static ProgramShape read(Section random, int usualVariables) {
        int variables = random.integer("variables", usualVariables, 2, LARGEST);
        int constraints = random.integer("constraints", 3, 1, LARGEST);
        Range coefficients = random.range("coefficients", new Range(-3, 9), -LARGEST_NUMBER, LARGEST_NUMBER);
        if (coefficients.high() < 1) {
            throw random.error("coefficients", "`coefficients` needs some positive numbers, as in -3..9");
        }
        Range positive = new Range(Math.max(1, coefficients.low()), coefficients.high());
        return new ProgramShape(
                variables,
                constraints,
                coefficients,
                random.range("objective", coefficients, -LARGEST_NUMBER, LARGEST_NUMBER),
                random.range("right-sides", positive, 0, LARGEST_NUMBER));
    }

    public LinearProgram draw(Dice dice) {
        return LinearProgram.standard(
                dice.vector(variables, objective),
                dice.matrix(constraints, variables, coefficients),
                dice.vector(constraints, rightSides));
    }

    /** Draws a program, and makes a problem of it unless it is too trivial to set. */
    public Draw attempt(Dice dice, Function<LinearProgram, Draw> problemOf) {
        LinearProgram program = draw(dice);
        return triviality(program).orElseGet(() -> problemOf.apply(program));
    }

    /** Why a program is too trivial to set, if it is. */
    public static Optional<Draw> triviality(LinearProgram program) {
        if (!program.costs().all(cost -> !cost.isZero())) {
            return rejected("a variable missing from the objective");
        }
        List<Constraint> rows = program.constraints();
        for (int i = 0; i < rows.size(); i++) {
            Vector row = rows.get(i).coefficients();
            if (row.all(entry -> entry.signum() <= 0)) {
                return rejected("a constraint with no positive coefficient");
            }
            if (row.countNonzero() < 2) {
                return rejected("a constraint on one variable");
            }
            for (int earlier = 0; earlier < i; earlier++) {
                if (row.ratioTo(rows.get(earlier).coefficients()).isPresent()) {
                    return rejected("two parallel constraints");
                }
            }
        }
        for (int j = 0; j < program.width(); j++) {
            if (program.column(j).isZero()) {
                return rejected("a variable that is in no constraint");
            }
        }
        return Optional.empty();
    }

    private static Optional<Draw> rejected(String reason) {
        return Optional.of(new Draw.Rejected("coefficients", reason));
    }
}
