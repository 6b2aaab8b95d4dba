package pivotlab.exercise.revised;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;

/** Marks a Sherman-Morrison update. Any u and v with the right product will do: k u and v / k. */
record UpdateMarker(UpdateProblem problem, UpdateProblem.Solution key, Marking marking) {
    static final Mistake NO_DIFFERENCE = new Mistake("no-difference");
    static final Mistake DENOMINATOR = new Mistake("denominator");
    private static final Fault EXCHANGED = Fault.of(Mistake.SWAPPED, "revised.u-and-v-exchanged");
    private static final Fault BY_ROW = Fault.of(Mistake.TRANSPOSED, "revised.row-replaced");
    private static final Fault WRONG_COLUMN = Fault.of(new Mistake("wrong-column"), "revised.other-column-replaced");
    private static final Fault WRONG_SIDE = Fault.of(Mistake.TRANSPOSED, "revised.wrong-side");
    private static final Fault NOT_INVERTED = Fault.of(new Mistake("not-inverted"), "revised.matrix-for-inverse");

    Marks mark() {
        Rational k = factor();
        Checked<Vector> u = markU(k);
        Checked<Vector> v = markV(k);
        Checked<Vector> p = markProduct(UpdateProblem.P, key.p().scale(k), u, problem.matrix(), problem.inverse());
        Checked<Vector> q = markProduct(
                UpdateProblem.Q,
                key.q().scale(k.reciprocal()),
                v,
                problem.matrix().transpose(),
                problem.inverse().transpose());
        Vector ownU = u.ownOr(key.u().scale(k));
        Vector ownV = v.ownOr(key.v().scale(k.reciprocal()));
        Vector ownP = p.ownOr(problem.inverse().times(ownU));
        Vector ownQ = q.ownOr(problem.inverse().transpose().times(ownV));
        Checked<Rational> denominator = markDenominator(p, List.of(ownV.dot(ownP), ownQ.dot(ownU)));
        Checked<Matrix> inverse = markInverse(ownP, ownQ, denominator.ownOr(Rational.ONE.add(ownV.dot(ownP))));
        return Checked.marks(List.of(u, v, p, q, denominator), List.of(inverse));
    }

    private Checked<Vector> markU(Rational k) {
        Check<Vector> check = marking.check().vector(problem.vector(UpdateProblem.U));
        // A unit vector is a guess, unless v shows what was meant by it.
        Optional<Vector> v = meant(UpdateProblem.V);
        v.filter(key.u()::equals).ifPresent(any -> check.slip(EXCHANGED, key.v()));
        v.filter(rowChange()::equals).ifPresent(any -> check.slip(BY_ROW, key.v()));
        check.slip(
                Fault.of(NO_DIFFERENCE, "revised.no-difference"),
                problem.column().scale(k));
        for (Vector other : problem.matrix().transpose().rows()) {
            check.slip(WRONG_COLUMN, problem.column().subtract(other));
        }
        return check.is(key.u().scale(k))
                .slip(BY_ROW, rowChange())
                .hint(Message.of("revised.how-u-and-v"))
                .mark();
    }

    private Checked<Vector> markV(Rational k) {
        int size = key.v().size();
        Check<Vector> check = marking.check()
                .vector(problem.vector(UpdateProblem.V))
                .is(key.v().scale(k.reciprocal()))
                .slip(EXCHANGED, key.u())
                .slip(BY_ROW, rowChange())
                .hint(Message.of("revised.how-u-and-v"));
        IntStream.range(0, size).forEach(other -> check.slip(WRONG_COLUMN, Vector.unit(size, other)));
        return check.mark();
    }

    /** Marks p, or with the matrices transposed, q. */
    private Checked<Vector> markProduct(Key name, Vector truth, Checked<Vector> factor, Matrix matrix, Matrix inverse) {
        Check<Vector> check = marking.check()
                .vector(problem.vector(name))
                .is(truth)
                .followsFrom(factor, inverse::times)
                .trivialIf(own -> factor.written().equals(Optional.of(own)))
                .hint(Message.of("revised.how-p-and-q"));
        factor.own()
                .ifPresent(own -> check.slip(WRONG_SIDE, inverse.transpose().times(own))
                        .wrongMethod(NOT_INVERTED, matrix.times(own)));
        return check.mark();
    }

    /** The product of v, the inverse and u may be found from p or from q. */
    private Checked<Rational> markDenominator(Checked<Vector> p, List<Rational> products) {
        Check<Rational> check = marking.check()
                .number(Slot.number(UpdateProblem.DENOMINATOR))
                .is(key.denominator())
                .restsOn(p)
                .trivialIf(own -> !p.isEvidence())
                .hint(Message.of("revised.how-denominator"));
        for (Rational product : products) {
            check.carried(Rational.ONE.add(product))
                    .slip(Fault.of(DENOMINATOR, "revised.one-left-out"), product)
                    .slip(Fault.of(DENOMINATOR, "revised.product-subtracted"), Rational.ONE.subtract(product));
        }
        return check.mark().followedIf(own -> p.isEvidence());
    }

    private Checked<Matrix> markInverse(Vector p, Vector q, Rational denominator) {
        Check<Matrix> check = marking.check()
                .matrix(problem.newInverse())
                .is(key.inverse())
                .trivialIf(own -> own.equals(problem.inverse()) || own.equals(key.matrix()))
                .hint(Message.of("revised.how-new-inverse"));
        if (!denominator.isZero()) {
            Fault undivided = Fault.of(DENOMINATOR, "revised.undivided");
            check.carried(problem.updated(p, q, denominator))
                    .slip(
                            Fault.of(Mistake.SIGN, "revised.correction-added"),
                            problem.updated(p, q, denominator.negate()))
                    .slip(Fault.of(Mistake.TRANSPOSED, "revised.q-times-p"), problem.updated(q, p, denominator))
                    .slip(undivided, problem.updated(p, q, Rational.ONE))
                    .slip(undivided, problem.updated(p, q, denominator.reciprocal()))
                    .slip(
                            Fault.of(DENOMINATOR, "revised.all-divided"),
                            problem.updated(p, q, Rational.ONE).scale(denominator.reciprocal()));
        }
        return check.mark();
    }

    /** The k of the student's pair. If u and v disagree on it, u has it, unless v is the usual unit vector. */
    private Rational factor() {
        Optional<Rational> fromU = ratio(UpdateProblem.U, key.u());
        Optional<Rational> fromV = ratio(UpdateProblem.V, key.v()).map(Rational::reciprocal);
        return fromV.filter(Rational.ONE::equals)
                .or(() -> fromU)
                .or(() -> fromV)
                .orElse(Rational.ONE);
    }

    private Optional<Rational> ratio(Key name, Vector usual) {
        return meant(name).flatMap(own -> own.ratioTo(usual)).filter(ratio -> !ratio.isZero());
    }

    private Optional<Vector> meant(Key name) {
        return marking.peek(problem.vector(name))
                .map(numerals -> WrittenNumbers.of(numerals, marking.decimals()).meant());
    }

    /** The new column less the row, and not the column, that has its number. */
    private Vector rowChange() {
        return problem.column().subtract(problem.matrix().row(problem.position()));
    }
}
