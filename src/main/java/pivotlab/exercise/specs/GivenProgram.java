package pivotlab.exercise.specs;

import pivotlab.lp.LinearProgram;
import pivotlab.math.Vector;
import pivotlab.syntax.Field;

/** Reads a spec's program, of any form, and a point for it. */
public final class GivenProgram {
    private GivenProgram() {}

    /** {@code largest} bounds both the variables and the constraints. */
    public static LinearProgram read(Field lp, int largest) {
        LinearProgram program = lp.program();
        if (Math.min(program.width(), program.height()) < 1 || Math.max(program.width(), program.height()) > largest) {
            throw lp.error("give from 1 to " + largest + " variables and from 1 to " + largest + " constraints");
        }
        return program;
    }

    /** The setting {@code x}, which need not be feasible. */
    public static Vector point(Field field, LinearProgram program) {
        Vector x = field.vector();
        if (x.size() != program.width()) {
            throw field.error("`x` has " + x.size() + " entries; give one for each of " + program.variables());
        }
        return x;
    }
}
