package pivotlab.exercise;

import java.util.List;

/** @deprecated it has moved to {@code pivotlab.math} */
@Deprecated
public final class Subsets {
    private Subsets() {}

    public static <T> List<List<T>> of(List<T> items, int count) {
        return pivotlab.math.Subsets.of(items, count);
    }
}
