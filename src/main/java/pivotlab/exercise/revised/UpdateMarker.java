package pivotlab.exercise.revised;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Numeral;

/** Marks a Sherman-Morrison update. Any u and v with the right product will do: k u and v / k. */
final class UpdateMarker {
    static final Mistake NO_DIFFERENCE = new Mistake("no-difference");
    static final Mistake DENOMINATOR = new Mistake("denominator");
    private static final int WORK = 5;

    private final UpdateProblem problem;
    private final UpdateProblem.Solution key;
    private final Marking marking;
    private final FigureSheet sheet;

    UpdateMarker(UpdateProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        key = problem.solution();
        sheet = new FigureSheet(marking);
    }

    Marks mark() {
        Optional<Answer<List<Numeral>>> typedU = marking.single(problem.vector(UpdateProblem.U));
        Optional<Answer<List<Numeral>>> typedV = marking.single(problem.vector(UpdateProblem.V));
        Rational k = factor(typedU, typedV);
        Vector u = sheet.mark(
                typedU,
                Figure.vector("the vector u", key.u().scale(k))
                        .blunder(
                                problem.column().scale(k),
                                NO_DIFFERENCE,
                                "Adding this leaves the old column in the matrix "
                                        + "too. Take the new column less the old one."));
        Vector v = sheet.mark(typedV, Figure.vector("the vector v", key.v().scale(k.reciprocal())));
        Matrix inverse = problem.inverse();
        Vector p = sheet.mark(
                problem.vector(UpdateProblem.P),
                Figure.vector("the vector p", key.p().scale(k))
                        .carried(inverse.times(u))
                        .blunder(
                                inverse.transpose().times(u),
                                Mistake.TRANSPOSED,
                                "This is u as a row times the inverse, but p is the inverse times the column u."));
        Vector q = sheet.mark(
                problem.vector(UpdateProblem.Q),
                Figure.vector("the vector q", key.q().scale(k.reciprocal()))
                        .carried(inverse.transpose().times(v))
                        .blunder(
                                inverse.times(v),
                                Mistake.TRANSPOSED,
                                "This is the inverse times the column v, but q is v as a row times the inverse."));
        Rational denominator = sheet.markNumber(
                UpdateProblem.DENOMINATOR,
                Figure.number("the denominator", key.denominator())
                        .carried(Vector.of(Rational.ONE.add(q.dot(u))))
                        .carried(Vector.of(Rational.ONE.add(v.dot(p))))
                        .blunder(Vector.of(v.dot(p)), DENOMINATOR, "The 1 is missing from the denominator.")
                        .blunder(
                                Vector.of(Rational.ONE.subtract(v.dot(p))),
                                DENOMINATOR,
                                "The product is added to 1, not taken from it."));
        sheet.mark(problem.newInverse(), newInverse(p, q, denominator));
        return sheet.marks(WORK);
    }

    private Figure newInverse(Vector p, Vector q, Rational denominator) {
        Figure figure = Figure.matrix("the new inverse", key.inverse());
        // Even a denominator that earns nothing is one slip: dividing by it is still the right work.
        Optional<Rational> typed =
                marking.peek(Slot.number(UpdateProblem.DENOMINATOR)).map(marking.decimals()::simplest);
        for (Rational own : Stream.concat(typed.stream(), Stream.of(denominator))
                .filter(each -> !each.isZero())
                .toList()) {
            figure.carried(Figure.flat(problem.updated(p, q, own)))
                    .blunder(
                            Figure.flat(problem.updated(p, q, own.negate())),
                            Mistake.SIGN,
                            "The correction is taken from the old inverse, not added to it.")
                    .blunder(
                            Figure.flat(problem.updated(q, p, own)),
                            Mistake.TRANSPOSED,
                            "The correction is the column p times the row q, not q times p.")
                    .blunder(
                            Figure.flat(problem.updated(p, q, Rational.ONE)),
                            DENOMINATOR,
                            "The correction was not divided by the denominator.");
        }
        return figure;
    }

    /** The k of the student's pair. If u and v disagree on it, u has it, unless v is the usual unit vector. */
    private Rational factor(Optional<Answer<List<Numeral>>> u, Optional<Answer<List<Numeral>>> v) {
        Optional<Rational> fromU = u.flatMap(answer -> meant(answer).ratioTo(key.u()));
        Optional<Rational> fromV =
                v.flatMap(answer -> meant(answer).ratioTo(key.v())).map(Rational::reciprocal);
        return fromV.filter(Rational.ONE::equals)
                .or(() -> fromU)
                .or(() -> fromV)
                .orElse(Rational.ONE);
    }

    private Vector meant(Answer<List<Numeral>> answer) {
        return NearVectors.meant(answer.value(), marking.decimals());
    }
}
