package pivotlab.exercise.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Notation;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;

/** Marks the vectors that a student reads off an optimal state, or works out from it. */
record VectorMarker(Optimum optimum, Marking marking) {
    static final Key PRICES = Key.line("y", "prices", "shadow prices", "dual", "duals", "multipliers");
    static final Key VALUE = Key.line("value", "z", "new value", "optimal value", "objective", "new optimum");
    static final Mistake NOT_DIVIDED = new Mistake("not-divided");

    /** An entry's credit, and the student's own vector if later work may follow from it. */
    record Result(Rational credit, Optional<Vector> own) {
        static final Result NOTHING = new Result(Rational.ZERO, Optional.empty());

        <T> List<T> carried(Function<Vector, T> consequence) {
            return own.map(consequence).stream().toList();
        }
    }

    /** At a degenerate optimum there are other optimal duals, and each is right. */
    Result prices() {
        LinearProgram dual = optimum.program().dual();
        Predicate<Vector> optimal = y -> dual.isFeasible(y)
                && dual.objective().valueAt(y).equals(optimum.state().value());
        Names names = Names.of(dual.variables());
        return vector(
                prices(optimum),
                names,
                optimum.prices(),
                optimal,
                "A shadow price is what one more unit of a right side adds to the optimum, and the slack's "
                        + "coefficient in the objective shows it.");
    }

    static Slot<List<Numeral>> prices(Optimum optimum) {
        return Slot.vector(PRICES, Variable.numbered("y", optimum.program().height()));
    }

    /** Marks a vector with one right value; {@code hint} says where it comes from. */
    Result vector(Slot<List<Numeral>> slot, Names names, Vector truth, String hint) {
        return vector(slot, names, truth, truth::equals, hint);
    }

    Result rates(Ranging ranging, String hint) {
        return vector(RangeProblem.rates(ranging), optimum.names(ranging.watched()), ranging.rates(), hint);
    }

    private Result vector(Slot<List<Numeral>> slot, Names names, Vector truth, Predicate<Vector> valid, String hint) {
        Optional<Answer<List<Numeral>>> answer = marking.single(slot);
        if (answer.isEmpty()) {
            return Result.NOTHING;
        }
        List<Numeral> typed = answer.get().value();
        Optional<Vector> right = marking.decimals().find(typed, valid, List.of(truth));
        Vector own = right.orElseGet(() -> NearVectors.meant(typed, marking.decimals()));
        Judgement judgement;
        if (right.isPresent()) {
            judgement = Judgement.correct("Every entry is right.");
        } else if (NearVectors.isRough(typed, valid, truth)) {
            judgement = Judgement.rounded("An entry is", marking.decimals());
        } else {
            judgement = diagnose(own, truth, names.variables(), hint);
        }
        Judgement standing = marking.record(
                answer.get().entry(),
                right.isPresent() ? judgement : judgement.withCorrection("It should be " + truth + "."));
        return new Result(standing.credit(), standing.isNear() ? Optional.of(own) : Optional.empty());
    }

    private Judgement diagnose(Vector own, Vector truth, List<Variable> variables, String hint) {
        if (own.equals(truth.negate())) {
            return Judgement.slip(Mistake.SIGN, "Every sign is reversed. " + hint);
        }
        if (optimum.notation() == Notation.INTEGER
                && own.equals(truth.scale(optimum.state().determinant()))) {
            return Judgement.slip(NOT_DIVIDED, "Every row of this tableau is multiplied by d, so divide by d.")
                    .asHabit("dividing by d");
        }
        if (sorted(own).equals(sorted(truth))) {
            String order = variables.stream().map(Variable::name).collect(Collectors.joining(", "));
            return Judgement.slip(Mistake.SWAPPED, "The numbers are out of order. Give them for " + order + ".");
        }
        List<Integer> wrong = own.subtract(truth).support();
        if (wrong.stream().allMatch(i -> own.get(i).equals(truth.get(i).negate()))) {
            return Judgement.slip(
                    Mistake.SIGN, "The entry for " + variables.get(wrong.get(0)) + " has the wrong sign. " + hint);
        }
        if (NearVectors.differsInOne(own, truth)) {
            return Judgement.slip(
                    Mistake.ARITHMETIC, "The entry for " + variables.get(wrong.get(0)) + " is wrong. " + hint);
        }
        return Judgement.wrong(Mistake.UNEXPLAINED, "These numbers do not come from the state shown. " + hint);
    }

    private static List<Rational> sorted(Vector vector) {
        return vector.entries().stream().sorted().toList();
    }
}
