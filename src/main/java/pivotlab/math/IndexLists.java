package pivotlab.math;

import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Positions of rows, columns or points. The code counts them from 0, and a page or a sheet from 1. */
@API(status = API.Status.INTERNAL)
public final class IndexLists {
    private IndexLists() {}

    public static List<Integer> all(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    /** Those of the first {@code count} that pass a test, in order. */
    public static List<Integer> where(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).boxed().toList();
    }

    public static List<Integer> fromOne(Collection<Integer> indices) {
        return indices.stream().map(index -> index + 1).toList();
    }

    /** Counted from 1, with commas between them. */
    public static String listed(Collection<Integer> indices) {
        return fromOne(indices).stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** Counted from 1, as the entries of a vector. */
    public static Vector asVector(List<Integer> indices) {
        return Vector.of(indices.size(), i -> Rational.of(indices.get(i) + 1L));
    }
}
