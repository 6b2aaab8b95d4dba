package pivotlab.exercise;

import pivotlab.lp.LinearProgram;
import pivotlab.math.Vector;
import pivotlab.syntax.Field;

/** @deprecated it has moved to {@code pivotlab.exercise.specs} */
@Deprecated
public final class GivenProgram {
    private GivenProgram() {}

    public static LinearProgram read(Field lp, int largest) {
        return pivotlab.exercise.specs.GivenProgram.read(lp, largest);
    }

    public static Vector point(Field field, LinearProgram program) {
        return pivotlab.exercise.specs.GivenProgram.point(field, program);
    }
}
