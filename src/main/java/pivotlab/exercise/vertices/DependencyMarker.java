package pivotlab.exercise.vertices;

import java.util.List;
import java.util.function.Predicate;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** Verifies the weights of a dependency. */
record DependencyMarker(DependencyProblem problem) {
    static final Mistake NOT_A_DEPENDENCY = new Mistake("not-a-dependency");

    /** The conclusion is on the handout, so its share goes with any dependency that is right but for a slip. */
    Marks mark(Marking marking) {
        Rational credit = marking.credit(problem.dependency(), typed -> judge(typed, marking.decimals()));
        return new Marks(credit, Rational.of(credit.signum()));
    }

    private Judgement judge(List<Numeral> typed, Decimals decimals) {
        Matrix equations = problem.vectors().transpose();
        Predicate<Vector> valid =
                weights -> !weights.isZero() && equations.times(weights).isZero();
        Vector known = problem.weights().orElseThrow();
        if (decimals.find(typed, valid, List.of(known)).isPresent()) {
            return Judgement.correct("These weights show a dependency.");
        }
        String correction = "One dependency has the weights " + known + ".";
        if (NearVectors.isRough(typed, valid, known)) {
            return Judgement.rounded("A weight is", decimals).withCorrection(correction);
        }
        Vector own = NearVectors.meant(typed, decimals);
        if (own.isZero()) {
            return Judgement.wrong(
                            NOT_A_DEPENDENCY, "Weights that are all 0 work for any variables, so they show nothing.")
                    .withCorrection(correction);
        }
        Vector sum = equations.times(own);
        int place = sum.support().get(0);
        String message = problem.never() == DependencyProblem.Role.BASIC
                ? "With these weights the columns add up to " + sum.get(place) + " in row " + (place + 1)
                        + ", and not to 0."
                : "With these weights the sum still depends on "
                        + problem.program().variables().get(place)
                        + ". Write each slack as its right side less its left side.";
        // One sign, or one weight beside two that are in the right proportion, is a slip.
        boolean sign = false;
        boolean near = false;
        for (int k = 0; k < own.size(); k++) {
            sign |= valid.test(own.with(k, own.get(k).negate()));
            Vector others = own.with(k, Rational.ZERO);
            Matrix column = new Matrix(List.of(equations.column(k))).transpose();
            near |= others.support().size() > 1
                    && column.solve(equations.times(others)).isPresent();
        }
        boolean guess = own.support().stream().map(own::get).distinct().count() == 1 && own.size() > 2;
        return Judgement.fault((sign || near) && !guess, sign ? Mistake.SIGN : NOT_A_DEPENDENCY, message)
                .withCorrection(correction);
    }
}
