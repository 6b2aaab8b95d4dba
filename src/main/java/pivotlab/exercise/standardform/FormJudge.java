package pivotlab.exercise.standardform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.formulation.Discrepancy;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.exercise.formulation.ProgramProjection;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Expression;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.ProgramReader;

/**
 * Judges a student's program under one substitution: whether it has the form, and whether it says the same.
 *
 * @param valid whether the substitution reaches every feasible point; if not, what it does to the signs is not charged
 *     again here
 * @param signedElsewhere the variables that are said to be nonnegative beside the substitutions
 */
record FormJudge(StandardFormProblem problem, Substitution substitution, boolean valid, Set<Variable> signedElsewhere) {
    static final Mistake NOT_STANDARD = new Mistake("not-standard");
    static final Mistake SHARED_SLACK = new Mistake("shared-slack");

    private static final Rational OBJECTIVE_SHARE = Rational.of(1, 3);
    static final Rational AFTER_ONE_SLIP = Rational.ONE.subtract(ProgramComparison.SLIP);

    /** Empty if the program's variables are not those of the substitution and slacks. */
    Optional<Judgement> judge(ProgramReader.Reading reading) {
        LinearProgram written = reading.program();
        boolean leftIn = problem.program().variables().stream()
                .anyMatch(each -> !substitution.variables().contains(each) && ProgramProjection.uses(written, each));
        Optional<ProgramComparison> found = leftIn ? Optional.empty() : compare(written, reading.lines());
        if (found.isEmpty()) {
            return Optional.empty();
        }
        ProgramComparison comparison = found.get();
        List<Judgement> faults = new ArrayList<>(formFaults(reading));
        Rational credit = Rational.ONE.subtract(ProgramComparison.SLIP.multiply(Rational.of(faults.size())));
        if (!comparison.isRight()
                && sharesSlack(written)
                && compare(withOwnSlacks(written), reading.lines())
                        .filter(ProgramComparison::isRight)
                        .isPresent()) {
            faults.add(Judgement.slip(
                    SHARED_SLACK, "Two constraints share a slack, which ties them together. Give each its own."));
            credit = credit.multiply(AFTER_ONE_SLIP);
        } else if (!comparison.isRight()) {
            faults.add(comparison.judgement(each -> explain(each, comparison.reading()), ""));
            credit = credit.multiply(comparison
                    .objective()
                    .multiply(OBJECTIVE_SHARE)
                    .add(comparison.constraints().multiply(Rational.ONE.subtract(OBJECTIVE_SHARE))));
        }
        if (faults.isEmpty()) {
            return Optional.of(Judgement.correct("This is the same program, in the form asked for."));
        }
        String message = faults.stream().map(Judgement::message).collect(Collectors.joining(" "));
        return Optional.of(Judgement.partly(credit, faults.get(0).mistake().orElseThrow(), message));
    }

    /** Compares as though every variable were nonnegative, since a missing sign is a fault of form. */
    private Optional<ProgramComparison> compare(LinearProgram written, List<Integer> lines) {
        LinearProgram signed = written.withSigns(Collections.nCopies(written.width(), Sign.NONNEGATIVE));
        LinearProgram original = problem.program();
        LinearProgram due =
                substitution.applyTo(valid ? original.withConstraints(Equivalence.conditions(original)) : original);
        // A constant changes no optimal point, and the standard forms of most textbooks have none.
        if (written.objective().constant().isZero()) {
            due = due.withObjective(due.goal(), due.costs(), Rational.ZERO);
        }
        ProgramComparison.Due target = ProgramComparison.Due.of(due);
        return ProgramProjection.onto(substitution.variables(), new ProgramReader.Reading(signed, lines, List.of()))
                .map(projected -> ProgramComparison.of(target, projected));
    }

    private List<Judgement> formFaults(ProgramReader.Reading reading) {
        LinearProgram written = reading.program();
        Form form = problem.form();
        List<Judgement> faults = new ArrayList<>();
        if (written.goal() != form.goal()) {
            faults.add(Judgement.slip(
                    NOT_STANDARD, "This form is a " + (form.goal() == Goal.MAX ? "maximum." : "minimum.")));
        }
        Set<Variable> signed = new HashSet<>(signedElsewhere);
        Set<Relation> reported = EnumSet.of(form.relation());
        for (int i = 0; i < written.height(); i++) {
            Constraint row = written.constraints().get(i);
            boolean isSign = isSign(row);
            if (isSign) {
                signed.add(written.variables().get(row.coefficients().support().get(0)));
            } else if (reported.add(row.relation())) {
                faults.add(Judgement.slip(
                        NOT_STANDARD,
                        "The constraint on line " + reading.lines().get(i) + " has `"
                                + row.relation().symbol() + "`, but this form allows only `"
                                + form.relation().symbol() + "`."));
            }
        }
        String unsigned = IntStream.range(0, written.width())
                .filter(j -> lacksSign(written, j, signed))
                .mapToObj(j -> written.variables().get(j).name())
                .collect(Collectors.joining(", "));
        if (!unsigned.isEmpty()) {
            faults.add(Judgement.slip(
                    Mistake.MISSING_SIGN,
                    "Every variable of this form is nonnegative, but the program does not say so of " + unsigned
                            + "."));
        }
        return faults;
    }

    private static boolean isSign(Constraint row) {
        if (row.relation() == Relation.EQUAL
                || !row.rightSide().isZero()
                || row.coefficients().support().size() != 1) {
            return false;
        }
        return row.holdsAt(Vector.unit(
                row.coefficients().size(), row.coefficients().support().get(0)));
    }

    private boolean lacksSign(LinearProgram written, int column, Set<Variable> signed) {
        Variable variable = written.variables().get(column);
        Sign sign = written.signs().get(column);
        if (sign == Sign.NONNEGATIVE || (sign == Sign.FREE && signed.contains(variable))) {
            return false;
        }
        int original = problem.program().variables().indexOf(variable);
        boolean notSubstituted =
                !valid && original >= 0 && problem.program().signs().get(original) == sign;
        return !notSubstituted && ProgramProjection.uses(written, variable);
    }

    private boolean sharesSlack(LinearProgram written) {
        return IntStream.range(0, written.width())
                .anyMatch(j ->
                        !substitution.variables().contains(written.variables().get(j))
                                && written.column(j).support().size() > 1);
    }

    /** The program with a fresh slack in each row that has any. */
    private LinearProgram withOwnSlacks(LinearProgram written) {
        Vector isSlack = Vector.of(
                written.width(),
                j -> substitution.variables().contains(written.variables().get(j)) ? Rational.ZERO : Rational.ONE);
        List<Constraint> rows = new ArrayList<>();
        for (int i = 0; i < written.height(); i++) {
            Constraint row = written.constraints().get(i);
            Vector kept = Vector.of(
                    written.width(),
                    j -> isSlack.get(j).isZero() ? row.coefficients().get(j) : Rational.ZERO);
            Vector slack =
                    Vector.unit(written.height(), i).scale(row.coefficients().dot(isSlack));
            rows.add(new Constraint(kept.append(slack), row.relation(), row.rightSide()));
        }
        List<Variable> variables = new ArrayList<>(written.variables());
        variables.addAll(Variable.numbered("slack ", written.height()));
        return new LinearProgram(
                written.goal(),
                new Expression(
                        variables,
                        written.costs().append(Vector.zero(written.height())),
                        written.objective().constant()),
                rows,
                Collections.nCopies(variables.size(), Sign.NONNEGATIVE));
    }

    private String explain(Discrepancy discrepancy, ProgramReader.Reading reading) {
        boolean slacks = problem.form() == Form.EQUALITIES;
        String source = discrepancy.due() < problem.program().height()
                ? "constraint " + (discrepancy.due() + 1)
                : "a sign condition of the original program";
        String hint =
                switch (discrepancy.kind()) {
                    case DIRECTION -> " Between a maximum and a minimum, the objective is negated.";
                    case REVERSED ->
                        slacks
                                ? " A slack is added to the smaller side, or taken from the larger."
                                : " To turn `>=` into `<=`, multiply both sides by -1.";
                    case ONE_SIDED ->
                        slacks ? " An equation needs no slack." : " An equation becomes two inequalities.";
                    case TOO_TIGHT -> slacks ? " An inequality needs a slack." : "";
                    case NUMBER, NEGATED_NUMBER -> " Compare it with " + source + ".";
                    case WRONG_ROW, MISSING_ROW -> " Nothing matches " + source + ".";
                    default -> "";
                };
        return discrepancy.describe(reading) + hint;
    }
}
