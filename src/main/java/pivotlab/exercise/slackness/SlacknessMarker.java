package pivotlab.exercise.slackness;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.exercise.ProvedClaim;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;

/** Marks the multipliers as the work and the yes or no as the conclusion. */
final class SlacknessMarker {
    static final Mistake NOT_COMPLEMENTARY = new Mistake("not-complementary");
    static final Mistake NOT_DUAL_FEASIBLE = new Mistake("not-dual-feasible");

    private final Conditions conditions;
    private final LinearProgram program;
    private final LinearProgram dual;
    private final Marking marking;
    private final Decimals decimals;
    private final boolean optimal;
    private final Optional<Vector> known;

    SlacknessMarker(Conditions conditions, Marking marking) {
        this.conditions = conditions;
        this.marking = marking;
        program = conditions.program();
        dual = program.dual();
        decimals = marking.decimals();
        Optional<Vector> proof = conditions.proof();
        optimal = proof.isPresent();
        known = proof.or(conditions::anySolution);
    }

    Marks mark() {
        Optional<Answer<Optional<List<Numeral>>>> y = marking.single(SlacknessProblem.multipliers(program));
        Optional<Judgement> onY = y.map(answer ->
                marking.record(answer.entry(), answer.value().map(this::judge).orElseGet(this::judgeNone)));
        boolean evidence = onY.filter(Judgement::isNear).isPresent();
        Optional<Boolean> implied = y.filter(
                        answer -> evidence && onY.orElseThrow().isWrong())
                .flatMap(Answer::value)
                .map(typed -> program.isFeasible(conditions.x())
                        && decimals.find(typed, dual::isFeasible, List.of()).isPresent());
        Rational conclusion = marking.credit(
                ProvedClaim.claim(SlacknessProblem.OPTIMAL, "optimal"),
                typed -> judgeConclusion(typed, implied, evidence));
        Marks marks = new Marks(onY.map(Judgement::credit).orElse(Rational.ZERO), conclusion);
        return evidence ? marks : marks.asBareAnswer();
    }

    private Judgement judgeConclusion(boolean claimed, Optional<Boolean> implied, boolean evidence) {
        String truth = optimal ? "The point is optimal." : "The point is not optimal.";
        if (claimed == optimal) {
            return Judgement.correct(truth + (evidence ? "" : " Without multipliers to show it, this earns little."));
        }
        if (implied.filter(own -> own == claimed).isPresent()) {
            return Judgement.followThrough("This is what your own multipliers show.")
                    .withCorrection(truth);
        }
        return Judgement.wrong(
                        Mistake.CONCLUSION,
                        "A feasible point is optimal exactly when some solution of the "
                                + "slackness equations meets every dual constraint and sign. Check them all.")
                .withCorrection(truth);
    }

    private Judgement judgeNone() {
        return conditions.mayHaveNoSolution()
                ? Judgement.correct("The slackness equations have no solution.")
                : Judgement.wrong(
                                Mistake.UNEXPLAINED,
                                "The slackness equations do have a solution. Give it, even if it is not dual feasible.")
                        .withCorrection(correction());
    }

    private boolean isRight(Vector y) {
        return conditions.areMetBy(y) && (!optimal || dual.isFeasible(y));
    }

    private Judgement judge(List<Numeral> typed) {
        List<Vector> hints = known.stream().toList();
        if (decimals.find(typed, this::isRight, hints).isPresent()) {
            return Judgement.correct(
                    "These multipliers meet the slackness equations" + (optimal ? " and are dual feasible." : "."));
        }
        if (Decimals.ANY.find(typed, this::isRight, hints).isPresent()) {
            return Judgement.rounded("The multipliers are", decimals).withCorrection(correction());
        }
        return diagnose(NearVectors.meant(typed, decimals)).withCorrection(correction());
    }

    private Judgement diagnose(Vector y) {
        if (isRight(y.negate())
                || known.filter(right -> magnitudes(right).equals(magnitudes(y)))
                        .isPresent()) {
            return Judgement.slip(
                    Mistake.SIGN,
                    "The sizes are right but a sign is not. Each multiplier is the rate at "
                            + "which the optimum changes as its constraint's right side grows.");
        }
        if (conditions.areMetBy(y)) {
            return Judgement.slip(
                    NOT_DUAL_FEASIBLE,
                    "These meet the slackness equations but break " + brokenDualConstraint(y)
                            + ". The equations have other solutions: look for one that is dual feasible.");
        }
        List<Integer> unmet = conditions.usedColumns().stream()
                .filter(column -> !conditions.isTight(column, y))
                .toList();
        Optional<Integer> loose = conditions.looseRows().stream()
                .filter(row -> !y.get(row).isZero())
                .findFirst();
        // One wrong equation, solved rightly with the others, spoils every multiplier but is still one slip.
        boolean oneEquation =
                loose.isEmpty() ? unmet.size() == 1 && conditions.usedColumns().size() > 1 : unmet.isEmpty();
        boolean near = !y.isZero() && (oneEquation || isRightButForOne(y));
        if (loose.isPresent()) {
            String message = "Constraint " + (loose.get() + 1) + " has slack at x, so "
                    + dual.variables().get(loose.get()) + " must be 0.";
            return Judgement.fault(near, NOT_COMPLEMENTARY, message);
        }
        Constraint row = dual.constraints().get(unmet.get(0));
        String equation = Printer.constraint(
                dual.variables(), new Constraint(row.coefficients(), Relation.EQUAL, row.rightSide()));
        String message = program.variables().get(unmet.get(0)) + " is not 0, so its dual constraint must be tight: "
                + equation + ". Your multipliers give " + row.coefficients().dot(y) + ".";
        return Judgement.fault(near, NOT_COMPLEMENTARY, message);
    }

    /** Whether changing one multiplier would make the answer right. */
    private boolean isRightButForOne(Vector y) {
        for (int changed = 0; changed < y.size(); changed++) {
            LinearProgram answers = conditions.accepted(optimal);
            for (int i = 0; i < y.size(); i++) {
                answers = i == changed ? answers : answers.fixing(i, y.get(i));
            }
            if (y.size() > 1 && Conditions.feasiblePoint(answers).isPresent()) {
                return true;
            }
        }
        return false;
    }

    private String brokenDualConstraint(Vector y) {
        for (int i = 0; i < y.size(); i++) {
            if (!dual.signs().get(i).allows(y.get(i))) {
                return "the dual's sign condition " + dual.variables().get(i)
                        + (y.get(i).signum() < 0 ? " >= 0" : " <= 0");
            }
        }
        Constraint broken = dual.constraints().stream()
                .filter(row -> !row.holdsAt(y))
                .findFirst()
                .orElseThrow();
        return "the dual constraint " + Printer.constraint(dual.variables(), broken);
    }

    private String correction() {
        return known.map(y -> (conditions.haveManySolutions() ? "One answer is " : "They should be ") + y + ".")
                .orElse("The equations have no solution, so the answer is `none`.");
    }

    private static Vector magnitudes(Vector y) {
        return Vector.of(y.size(), i -> y.get(i).abs());
    }
}
