package pivotlab.lp;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pivotlab.work.Memo;

/** The name of a variable, such as {@code x1}. Documents set its trailing digits as a subscript. */
public record Variable(String name) {
    private static final int USUALLY_AT_MOST = 40;
    private static final Memo<String, List<Variable>> FAMILIES = new Memo<>(101, stem -> family(stem, USUALLY_AT_MOST));

    /** {@code x1, x2, ...} for the stem {@code x}. */
    public static List<Variable> numbered(String stem, int count) {
        return count > USUALLY_AT_MOST
                ? family(stem, count)
                : List.copyOf(FAMILIES.get(stem).subList(0, count));
    }

    private static List<Variable> family(String stem, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> new Variable(stem + i))
                .toList();
    }

    /** The name without its trailing digits. */
    public String stem() {
        int end = name.length();
        while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        return name.substring(0, end);
    }

    /** The trailing digits, which may be none. */
    public String subscript() {
        return name.substring(stem().length());
    }

    @Override
    public String toString() {
        return name;
    }

    // Written out, since the generated ones are slow to link at each start.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Variable other && name.equals(other.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
