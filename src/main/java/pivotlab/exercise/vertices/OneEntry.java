package pivotlab.exercise.vertices;

import java.util.List;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Vector;

/** Slips in a vector that is right at any scale, and so has no one right value to be compared with. */
final class OneEntry {
    private OneEntry() {}

    /** The vectors, other than zero, that the equations send to zero and that differ from this one in one entry. */
    static List<Vector> repairs(Vector own, Matrix equations) {
        Vector error = equations.times(own);
        return IndexLists.all(own.size()).stream()
                .flatMap(j ->
                        error
                                .ratioTo(equations.column(j))
                                .map(excess -> own.with(j, own.get(j).subtract(excess)))
                                .stream())
                .filter(repaired -> !repaired.isZero())
                .toList();
    }

    /** As in (1, 0, -1), which anyone might try first. */
    static boolean areOfOneSize(Vector own) {
        return own.support().stream().map(j -> own.get(j).abs()).distinct().count() < 2;
    }
}
