package pivotlab.exercise;

import java.util.List;
import java.util.Optional;
import pivotlab.math.Vector;

/** @deprecated it has moved to {@code pivotlab.math} */
@Deprecated
public final class WholeDirections {
    private WholeDirections() {}

    public static Vector of(Vector direction) {
        return pivotlab.math.WholeDirections.of(direction);
    }

    public static Optional<Vector> orthogonalTo(List<Vector> rows, int size) {
        return pivotlab.math.WholeDirections.orthogonalTo(rows, size);
    }
}
