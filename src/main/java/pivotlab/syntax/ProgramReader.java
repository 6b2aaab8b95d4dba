package pivotlab.syntax;

import java.util.List;
import java.util.function.Function;
import pivotlab.answer.Programs;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;

/** Reads the program of a spec or a file, in algebraic form. A variable with no stated sign is free. */
public final class ProgramReader {
    /**
     * A program with what its text says beyond the mathematics.
     *
     * @param lines the line of each constraint
     * @param unstated the variables that are free only because nothing bounds them
     */
    public record Reading(LinearProgram program, List<Integer> lines, List<Variable> unstated) {}

    private ProgramReader() {}

    public static Reading read(Passage passage) {
        return Programs.read(passage, List.of()).exact();
    }

    /** A program within the limits on a student's answer. The given variables come first, whether used or not. */
    public static Reading readAnswer(Passage passage, List<Variable> given, Function<Numeral, Rational> valueOf) {
        return Programs.readShort(passage, given).reading(valueOf);
    }
}
