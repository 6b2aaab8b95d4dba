package pivotlab.exercise;

import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import pivotlab.math.Vector;

/** @deprecated it has moved to {@code pivotlab.math} */
@Deprecated
public final class IndexLists {
    private IndexLists() {}

    public static List<Integer> all(int count) {
        return pivotlab.math.IndexLists.all(count);
    }

    public static List<Integer> where(int count, IntPredicate test) {
        return pivotlab.math.IndexLists.where(count, test);
    }

    public static List<Integer> fromOne(Collection<Integer> indices) {
        return pivotlab.math.IndexLists.fromOne(indices);
    }

    public static String listed(Collection<Integer> indices) {
        return pivotlab.math.IndexLists.listed(indices);
    }

    public static Vector asVector(List<Integer> indices) {
        return pivotlab.math.IndexLists.asVector(indices);
    }
}
