package pivotlab.syntax;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** Reads the cells of a table that has at most nine rows, so that each index is one digit. */
public final class Cells {
    private static final Pattern CELL = Pattern.compile(
            "(?i)(?<!\\d)(?:r(?:ow)?\\s*+)?(\\d)\\s*+(?:,|:|-+>?|to)?\\s*+(?:c(?:ol(?:umn)?)?\\s*+)?(\\d)(?!\\d)");
    private static final Pattern BETWEEN = Pattern.compile("(?i)and|then|cells?|[\\s,;.()\\[\\]{}<>_x-]");

    private Cells() {}

    /** {@code (1, 2), (2, 3)}, {@code x12 x23} or {@code 1->2, 2->3}; each is made from its row and column, from 0. */
    public static <T> List<T> read(String text, BiFunction<Integer, Integer, T> cell) {
        List<T> cells = CELL.matcher(text)
                .results()
                .map(match -> cell.apply(Integer.parseInt(match.group(1)) - 1, Integer.parseInt(match.group(2)) - 1))
                .toList();
        if (cells.isEmpty() || !isOnlyPunctuation(CELL.matcher(text).replaceAll(""))) {
            throw new Unreadable(Unreadable.quote(text) + " is not a list of cells, such as (1, 2), (3, 2)");
        }
        return cells;
    }

    public static boolean isOnlyPunctuation(String text) {
        return BETWEEN.matcher(text).replaceAll("").isEmpty();
    }
}
