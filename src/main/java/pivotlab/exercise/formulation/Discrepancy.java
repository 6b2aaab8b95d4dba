package pivotlab.exercise.formulation;

import org.apiguardian.api.API;
import pivotlab.exercise.Mistake;
import pivotlab.messages.Message;
import pivotlab.syntax.ProgramReader;

/**
 * One place where a student's program departs from the one that is due.
 *
 * @param due the constraint that is due, or the variable if this is about a sign; -1 if there is none
 * @param written the student's constraint; -1 if there is none
 */
public record Discrepancy(Kind kind, int due, int written) {
    /** What is wrong. A misunderstanding costs once, however many rows show it. */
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
    @API(status = API.Status.INTERNAL)
    public Message says(ProgramReader.Reading reading) {
        Object place = kind.isAboutRow()
                ? line(reading)
                : reading.program().variables().get(due);
        return switch (kind) {
            case DIRECTION -> Message.of("formulation.direction");
            case OBJECTIVE_NUMBER -> Message.of("formulation.objective-number");
            case OBJECTIVE -> Message.of("formulation.objective");
            case REVERSED -> Message.of("formulation.reversed", place);
            case TOO_TIGHT -> Message.of("formulation.too-tight", place);
            case ONE_SIDED -> Message.of("formulation.one-sided", place);
            case NUMBER -> Message.of("formulation.number", place);
            case NEGATED_NUMBER -> Message.of("formulation.negated-number", place);
            case WRONG_ROW -> Message.of("formulation.wrong-row", place);
            case REPEATED -> Message.of("formulation.repeated", place);
            case MISSING_ROW -> Message.of("formulation.missing-row");
            case EXTRA_ROW -> Message.of("formulation.extra-row", place);
            case WRONG_SIGN -> Message.of("formulation.wrong-sign", place);
            case MISSING_SIGN -> Message.of("formulation.missing-sign", place);
            case EXTRA_SIGN -> Message.of("formulation.extra-sign", place);
        };
    }

    /** @deprecated Words given as text cannot be translated. Use {@link #says}. */
    @Deprecated
    public String describe(ProgramReader.Reading reading) {
        return says(reading).text();
    }

    private int line(ProgramReader.Reading reading) {
        return written < 0 ? 0 : reading.lines().get(written);
    }
}
