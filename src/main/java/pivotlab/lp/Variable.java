package pivotlab.lp;

import java.util.List;
import java.util.stream.IntStream;

/** The name of a variable, such as {@code x1}. Documents set its trailing digits as a subscript. */
public record Variable(String name) {
    /** {@code x1, x2, ...} for the stem {@code x}. */
    public static List<Variable> numbered(String stem, int count) {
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
}
