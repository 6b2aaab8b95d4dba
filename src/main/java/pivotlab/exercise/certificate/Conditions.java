package pivotlab.exercise.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Certificates;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.marking.Fault;
import pivotlab.marking.Feasibility;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Printer;

/** Verifies each part of a certificate by substitution, and says which condition a faulty one breaks. */
record Conditions(CertificateProblem problem, LinearProgram program) {
    static final Mistake NOT_DUAL_FEASIBLE = new Mistake("not-dual-feasible");
    static final Mistake DUALITY_GAP = new Mistake("duality-gap");
    static final Mistake NO_CONTRADICTION = new Mistake("no-contradiction");
    static final Mistake NOT_A_RAY = new Mistake("not-a-ray");

    boolean isOptimalPoint(Vector x) {
        return program.isFeasible(x) && isOptimum(program.objective().valueAt(x));
    }

    /** Whether the multipliers or the ray prove a conclusion, given a point where it needs one. */
    boolean proves(Conclusion conclusion, Vector proof) {
        return switch (conclusion) {
            case OPTIMAL -> program.dual().isFeasible(proof) && isOptimum(bound(proof));
            // Textbooks add the constraints up to "at most" or to "at least", so a proof's negative is a proof too.
            case INFEASIBLE ->
                Certificates.isFarkasVector(program, proof) || Certificates.isFarkasVector(program, proof.negate());
            case UNBOUNDED -> Certificates.isImprovingRay(program, proof);
        };
    }

    /** Whether it would be a proof with every sign reversed, or with the signs that the constraints ask for. */
    boolean hasOnlyWrongSigns(Conclusion conclusion, Vector proof) {
        return proves(conclusion, proof.negate())
                || (conclusion == Conclusion.OPTIMAL && proves(conclusion, withSigns(proof, program.dual())))
                || (conclusion == Conclusion.INFEASIBLE && proves(conclusion, withFarkasSigns(proof)));
    }

    Rational bound(Vector y) {
        return program.dual().objective().valueAt(y);
    }

    /** Whether enough boundaries meet at a point to fix it. It need not be feasible. */
    boolean isCorner(Vector x) {
        List<Vector> tight = new ArrayList<>(List.of(Vector.zero(x.size())));
        program.constraints().stream()
                .filter(row -> row.slackAt(x).isZero())
                .forEach(row -> tight.add(row.coefficients()));
        IndexLists.where(x.size(), j -> x.get(j).isZero()).forEach(j -> tight.add(Vector.unit(x.size(), j)));
        return new Matrix(tight).rank() == x.size();
    }

    /** Whether the multipliers are those that the simplex method has at a point, optimal or not. */
    boolean areComplementary(Vector x, Vector y) {
        return y.support().stream().allMatch(i -> program.slacksAt(x).get(i).isZero())
                && x.support().stream()
                        .allMatch(j ->
                                program.column(j).dot(y).equals(program.costs().get(j)));
    }

    Fault faultInPoint(Vector x) {
        return Feasibility.brokenBy(program, x)
                .map(condition -> Fault.of(Mistake.INFEASIBLE, "certificate.point-breaks", condition))
                .orElse(Fault.of(Mistake.NOT_OPTIMAL, "certificate.not-optimal"));
    }

    Fault faultInProof(Conclusion conclusion, Vector proof) {
        return switch (conclusion) {
            case OPTIMAL ->
                Feasibility.brokenBy(program.dual(), proof)
                        .map(condition -> Fault.of(NOT_DUAL_FEASIBLE, "certificate.not-dual-feasible", condition))
                        .orElse(Fault.of(DUALITY_GAP, "certificate.duality-gap", bound(proof)));
            case INFEASIBLE -> faultInSum(proof);
            case UNBOUNDED ->
                Feasibility.brokenBy(program.homogeneous(), proof)
                        .map(condition -> Fault.of(NOT_A_RAY, "certificate.ray-breaks", condition))
                        .orElse(Fault.of(
                                NOT_A_RAY,
                                "certificate.no-gain",
                                program.costs().dot(proof)));
        };
    }

    private Fault faultInSum(Vector y) {
        boolean isAtMost = withFarkasSigns(y).equals(y);
        if (!isAtMost && !withFarkasSigns(y.negate()).equals(y.negate())) {
            return Fault.of(NO_CONTRADICTION, "certificate.opposite-directions");
        }
        CertificateProblem.Row sum = problem.sum(y, isAtMost ? Relation.AT_MOST : Relation.AT_LEAST);
        Constraint inequality = new Constraint(sum.left().coefficients(), sum.relation(), sum.rightSide());
        return Fault.of(
                NO_CONTRADICTION, "certificate.no-contradiction", Printer.constraint(program.variables(), inequality));
    }

    private Vector withFarkasSigns(Vector y) {
        return withSigns(
                y,
                program.withObjective(Goal.MAX, program.costs(), Rational.ZERO).dual());
    }

    /** The same sizes, with the signs that a dual program asks for. */
    private static Vector withSigns(Vector y, LinearProgram dual) {
        return Vector.of(
                y.size(),
                i -> dual.signs().get(i).allows(y.get(i)) ? y.get(i) : y.get(i).negate());
    }

    private boolean isOptimum(Rational value) {
        return problem.optimum().equals(Optional.of(value));
    }
}
