package pivotlab.exercise.formulation;

import java.util.List;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Variable;
import pivotlab.syntax.ProgramReader;

/**
 * One place where a student's program departs from the one that is due.
 *
 * @param due the constraint that is due, or the variable if this is about a sign; -1 if there is none
 * @param written the student's constraint; -1 if there is none
 */
public record Discrepancy(Kind kind, int due, int written) {
    /** What is amiss. A misunderstanding costs once, however many rows show it. */
    public enum Kind {
        DIRECTION("direction", true),
        OBJECTIVE_NUMBER("miscopied", false),
        OBJECTIVE("objective", false),
        REVERSED("sense", true),
        /** An equation stands for an inequality. */
        TOO_TIGHT("sense", true),
        /** An inequality stands for an equation. */
        ONE_SIDED("one-sided", true),
        NUMBER("miscopied", false),
        NEGATED_NUMBER("sign", false),
        WRONG_ROW("constraint", false),
        /** A row with the very slip that another has. */
        REPEATED("constraint", true),
        MISSING_ROW("missing-constraint", false),
        EXTRA_ROW("extra-constraint", false),
        WRONG_SIGN("sign", true),
        MISSING_SIGN("missing-sign", true),
        EXTRA_SIGN("extra-sign", true);

        private final String code;
        private final boolean misunderstanding;

        Kind(String code, boolean misunderstanding) {
            this.code = code;
            this.misunderstanding = misunderstanding;
        }

        public Mistake mistake() {
            return new Mistake(code);
        }

        /** Whether {@code due} counts constraints rather than variables. */
        public boolean isAboutRow() {
            return this != WRONG_SIGN && this != MISSING_SIGN && this != EXTRA_SIGN;
        }

        boolean costsOnce() {
            return misunderstanding;
        }

        boolean losesRow() {
            return this == WRONG_ROW || this == MISSING_ROW;
        }
    }

    /** Says where and what, in words that suit any program. */
    public String describe(ProgramReader.Reading reading) {
        String row =
                written < 0 ? "" : "The constraint on line " + reading.lines().get(written);
        List<Variable> variables = reading.program().variables();
        return switch (kind) {
            case DIRECTION -> "The objective goes the wrong way.";
            case OBJECTIVE_NUMBER -> "One number in the objective is wrong.";
            case OBJECTIVE -> "The objective is not the one needed.";
            case REVERSED -> row + " points the wrong way.";
            case TOO_TIGHT -> row + " allows too little: it need not hold with equality.";
            case ONE_SIDED -> row + " bounds its left side in one direction only.";
            case NUMBER -> row + " has a wrong number.";
            case NEGATED_NUMBER -> row + " has a number with the wrong sign.";
            case WRONG_ROW -> row + " is none of those needed.";
            case REPEATED -> row + " repeats a slip, which costs nothing more.";
            case MISSING_ROW -> "A constraint is missing.";
            case EXTRA_ROW -> row + " does not belong: it forbids points that should be allowed.";
            case WRONG_SIGN -> "The sign condition on " + variables.get(due) + " does not fit the rest of the program.";
            case MISSING_SIGN -> variables.get(due) + " needs a sign condition: with none stated, it is free.";
            case EXTRA_SIGN -> "The sign condition on " + variables.get(due) + " does not belong.";
        };
    }
}
