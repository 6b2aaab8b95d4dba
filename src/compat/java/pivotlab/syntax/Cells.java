package pivotlab.syntax;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import pivotlab.answer.Shapes;

/**
 * Reads the cells of a table that has at most nine rows.
 *
 * @deprecated a type declares the shapes of its entries, and {@code pivotlab.answer} reads them
 */
@Deprecated
public final class Cells {
    private static final Pattern PUNCTUATION = Pattern.compile("(?i)(?:and|then|cells?|[\\s,;.()\\[\\]{}<>_x-])*+");

    private Cells() {}

    public static <T> List<T> read(String text, BiFunction<Integer, Integer, T> cell) {
        return Shapes.cells(cell).read(Passage.of(text));
    }

    public static boolean isOnlyPunctuation(String text) {
        return PUNCTUATION.matcher(text).matches();
    }
}
