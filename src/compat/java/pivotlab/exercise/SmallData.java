package pivotlab.exercise;

import pivotlab.math.Matrix;
import pivotlab.math.Vector;
import pivotlab.syntax.Field;
import pivotlab.syntax.Range;

/** @deprecated it has moved to {@code pivotlab.exercise.specs} */
@Deprecated
public final class SmallData {
    private SmallData() {}

    public static Matrix matrix(Field field, Range heights, Range widths, String mend) {
        return pivotlab.exercise.specs.SmallData.matrix(field, heights, widths, mend);
    }

    public static Vector vector(Field field, int size, String mend) {
        return pivotlab.exercise.specs.SmallData.vector(field, size, mend);
    }
}
