package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small sets of row or column numbers, each held as the bits of a number. */
final class Subsets {
    private Subsets() {}

    static List<Integer> ofSize(int size, int count) {
        return IntStream.range(0, 1 << count)
                .filter(set -> Integer.bitCount(set) == size)
                .boxed()
                .toList();
    }

    static List<Integer> members(int set) {
        List<Integer> members = new ArrayList<>();
        for (int rest = set; rest != 0; rest &= rest - 1) {
            members.add(Integer.numberOfTrailingZeros(rest));
        }
        return members;
    }

    static List<Integer> all(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    /** As people count, from 1. */
    static List<Integer> numbered(List<Integer> positions) {
        return positions.stream().map(position -> position + 1).toList();
    }

    static String listed(List<Integer> positions) {
        return numbered(positions).stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
