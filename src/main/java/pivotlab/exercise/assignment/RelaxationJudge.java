package pivotlab.exercise.assignment;

import java.util.List;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;

/** Judges a student's relaxation, which is right if it has the true one's feasible set and objective. */
record RelaxationJudge(Triples triples, LinearProgram truth) {
    static final Mistake NOT_EXACT = new Mistake("not-exact");
    static final Mistake MODEL = new Mistake("model");

    boolean isRight(LinearProgram model) {
        return Equivalence.witness(model, truth).isEmpty();
    }

    /** Names the mistake of a program that is not right. */
    Judgement diagnose(LinearProgram model) {
        if (isRight(model.withSigns(truth.signs()))) {
            return Judgement.slip(
                    Mistake.MISSING_SIGN, "A variable with no stated sign is free. Say that each is at least 0.");
        }
        Goal other = model.goal() == Goal.MAX ? Goal.MIN : Goal.MAX;
        if (isRight(model.withObjective(other, model.costs(), model.objective().constant()))) {
            return Judgement.slip(
                    SolveMarker.DIRECTION, "The objective goes the wrong way: the total is to be largest.");
        }
        List<Constraint> equalities = model.constraints().stream()
                .map(row -> hasVariablesOfSomeRow(row)
                        ? new Constraint(row.coefficients(), Relation.EQUAL, row.rightSide())
                        : row)
                .toList();
        if (isRight(model.withConstraints(equalities))) {
            return Judgement.slip(NOT_EXACT, "Each worker, job and machine is used exactly once, so write equations.");
        }
        Equivalence.Witness witness = Equivalence.witness(model, truth).orElseThrow();
        String point = triples.describe(witness.point()) + (witness.point().isZero() ? "" : " (the rest 0)");
        if (witness instanceof Equivalence.OtherValue) {
            return Judgement.slip(
                    Mistake.MISCOPIED,
                    "The constraints are right, but the objective has the wrong value at " + point + ".");
        }
        String message = witness instanceof Equivalence.OnlyFirst
                ? "Your program allows " + point + ", which breaks a condition of the problem."
                : "Your program forbids " + point + ", which meets every condition of the problem.";
        long matched = truth.constraints().stream()
                .filter(row -> model.constraints().stream().anyMatch(own -> isParallel(own, row)))
                .count();
        return Judgement.fault(2 * matched > truth.height(), MODEL, message);
    }

    private boolean hasVariablesOfSomeRow(Constraint own) {
        return truth.constraints().stream().anyMatch(row -> isParallel(own, row));
    }

    private static boolean isParallel(Constraint first, Constraint second) {
        return first.coefficients().ratioTo(second.coefficients()).isPresent();
    }
}
