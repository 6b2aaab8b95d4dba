package pivotlab.exercise.certificate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import pivotlab.exercise.HalfSpaces;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.lp.Certificates;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Relation;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;

/** Verifies each part of a certificate by substitution, and says which condition a faulty one breaks. */
record CertificateJudge(CertificateProblem problem, Decimals decimals) {
    static final Mistake NOT_DUAL_FEASIBLE = new Mistake("not-dual-feasible");
    static final Mistake DUALITY_GAP = new Mistake("duality-gap");
    static final Mistake NO_CONTRADICTION = new Mistake("no-contradiction");
    static final Mistake NOT_A_RAY = new Mistake("not-a-ray");

    Judgement optimalPoint(List<Numeral> typed) {
        Predicate<Vector> valid = x -> program().isFeasible(x) && isOptimum(objectiveAt(x));
        return verify(typed, valid, problem.x(), "This point is feasible and optimal.", x -> {
            boolean near = isOneOff(x, problem.x(), valid);
            return program().isFeasible(x)
                    ? Judgement.fault(near, Mistake.NOT_OPTIMAL, "This point is feasible, but another is better.")
                    : infeasible(x, near);
        });
    }

    Judgement feasiblePoint(List<Numeral> typed) {
        Predicate<Vector> valid = program()::isFeasible;
        return verify(
                typed,
                valid,
                problem.x(),
                "This point is feasible.",
                x -> infeasible(x, isOneOff(x, problem.x(), valid)));
    }

    Judgement dualPoint(List<Numeral> typed) {
        LinearProgram dual = program().dual();
        Predicate<Vector> valid =
                y -> dual.isFeasible(y) && isOptimum(dual.objective().valueAt(y));
        Optional<Vector> known = problem.y().filter(valid);
        return verify(typed, valid, known, "These multipliers are dual feasible, and their bound is reached.", y -> {
            if (valid.test(y.negate()) || valid.test(withSigns(y, dual))) {
                return Judgement.slip(
                        Mistake.SIGN,
                        "The sizes are right but a sign is not. Each multiplier is the rate at which the optimum "
                                + "changes as its constraint's right side grows.");
            }
            boolean near = isOneOff(y, known, valid);
            Optional<String> broken = HalfSpaces.brokenBy(dual, y);
            if (broken.isPresent()) {
                return Judgement.fault(
                        near, NOT_DUAL_FEASIBLE, "These multipliers break the dual's condition " + broken.get() + ".");
            }
            return Judgement.fault(
                    near,
                    DUALITY_GAP,
                    "These multipliers bound the objective by "
                            + dual.objective().valueAt(y) + ", but no feasible point reaches that bound.");
        });
    }

    /** Textbooks add the constraints up to "at most" or to "at least", so a proof's negative is a proof too. */
    Judgement farkas(List<Numeral> typed) {
        Predicate<Vector> valid =
                y -> Certificates.isFarkasVector(program(), y) || Certificates.isFarkasVector(program(), y.negate());
        Optional<Vector> known = problem.y().filter(valid);
        return verify(typed, valid, known, "These multipliers add the constraints up to a contradiction.", y -> {
            LinearProgram multipliers = program()
                    .withObjective(Goal.MAX, Vector.zero(program().width()), Rational.ZERO)
                    .dual();
            String signs =
                    "To add up to an inequality with <=, a <= constraint needs a multiplier of at least 0, and a "
                            + ">= constraint one of at most 0.";
            if (valid.test(withSigns(y, multipliers))) {
                return Judgement.slip(Mistake.SIGN, "The sizes are right but a sign is not. " + signs);
            }
            boolean near = isOneOff(y, known, valid);
            boolean usual = withSigns(y, multipliers).equals(y);
            if (!usual && !withSigns(y, multipliers, true).equals(y)) {
                return Judgement.fault(
                        near, NO_CONTRADICTION, "These multiples point in opposite directions. " + signs);
            }
            CertificateProblem.Row sum = problem.sum(y, usual ? Relation.AT_MOST : Relation.AT_LEAST);
            String inequality = Printer.constraint(
                    program().variables(), new Constraint(sum.left().coefficients(), sum.relation(), sum.rightSide()));
            return Judgement.fault(
                    near,
                    NO_CONTRADICTION,
                    "The constraints add up to " + inequality
                            + ", which is no contradiction: variables with the signs allowed can meet it.");
        });
    }

    Judgement ray(List<Numeral> typed) {
        Predicate<Vector> valid = ray -> Certificates.isImprovingRay(program(), ray);
        return verify(typed, valid, problem.ray(), "This direction stays feasible and improves the objective.", ray -> {
            if (valid.test(ray.negate())) {
                return Judgement.slip(Mistake.SIGN, "This direction points the wrong way.");
            }
            Optional<String> broken = HalfSpaces.brokenBy(program().homogeneous(), ray);
            String message = broken.isPresent()
                    ? "A ray must meet each condition with its right side set to 0. This one breaks " + broken.get()
                            + "."
                    : "The objective changes by " + program().costs().dot(ray)
                            + " for each step in this direction, which is no improvement.";
            return Judgement.fault(isOneOff(ray, problem.ray(), valid), NOT_A_RAY, message);
        });
    }

    private Judgement verify(
            List<Numeral> typed,
            Predicate<Vector> valid,
            Optional<Vector> known,
            String praise,
            Function<Vector, Judgement> diagnosis) {
        if (decimals.find(typed, valid, known.stream().toList()).isPresent()) {
            return Judgement.correct(praise);
        }
        Optional<Vector> answer = known.filter(valid);
        if (answer.isEmpty()) {
            return diagnosis.apply(NearVectors.meant(typed, decimals));
        }
        Judgement fault = NearVectors.isRough(typed, valid, answer.get())
                ? Judgement.rounded("An entry is", decimals)
                : diagnosis.apply(NearVectors.meant(typed, decimals));
        return fault.withCorrection("One right answer is " + answer.get() + ".");
    }

    private Judgement infeasible(Vector x, boolean near) {
        return Judgement.fault(
                near,
                Mistake.INFEASIBLE,
                "This point breaks " + HalfSpaces.brokenBy(program(), x).orElseThrow() + ".");
    }

    private static boolean isOneOff(Vector typed, Optional<Vector> known, Predicate<Vector> valid) {
        if (NearVectors.isOneStepOff(typed, valid)) {
            return true;
        }
        boolean allOnes = typed.all(entry -> entry.isZero() || entry.abs().equals(Rational.ONE));
        return !allOnes && known.isPresent() && valid.test(known.get()) && NearVectors.differsInOne(typed, known.get());
    }

    private static Vector withSigns(Vector y, LinearProgram dual) {
        return withSigns(y, dual, false);
    }

    /** The same sizes, with the signs that a dual program asks for, or with their opposites. */
    private static Vector withSigns(Vector y, LinearProgram dual, boolean opposite) {
        return Vector.of(y.size(), i -> {
            Rational tested = opposite ? y.get(i).negate() : y.get(i);
            return dual.signs().get(i).allows(tested) ? y.get(i) : y.get(i).negate();
        });
    }

    private boolean isOptimum(Rational value) {
        return problem.outcome() instanceof Outcome.Optimal optimal
                && optimal.value().equals(value);
    }

    private Rational objectiveAt(Vector x) {
        return program().objective().valueAt(x);
    }

    private LinearProgram program() {
        return problem.program();
    }
}
