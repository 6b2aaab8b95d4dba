package pivotlab.exercise.vertices;

import java.util.ArrayList;
import java.util.List;
import pivotlab.math.Matrix;
import pivotlab.math.Vector;

/** Slips in a vector that is right at any scale, and so has no one right value to be compared with. */
final class OneEntry {
    private OneEntry() {}

    /** The vectors, other than zero, that the equations send to zero and that differ from this one in one entry. */
    static List<Vector> repairs(Vector own, Matrix equations) {
        List<Vector> repairs = new ArrayList<>();
        for (int j = 0; j < own.size(); j++) {
            Vector unit = Vector.unit(own.size(), j);
            new Matrix(List.of(equations.column(j)))
                    .transpose()
                    .solve(equations.times(own))
                    .map(excess -> own.addMultiple(excess.get(0).negate(), unit))
                    .filter(repaired -> !repaired.isZero() && !repaired.equals(own))
                    .ifPresent(repairs::add);
        }
        return repairs;
    }

    /** As in (1, 0, -1), which anyone might try first. */
    static boolean areOfOneSize(Vector own) {
        return own.support().stream().map(j -> own.get(j).abs()).distinct().count() < 2;
    }
}
