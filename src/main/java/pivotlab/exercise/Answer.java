package pivotlab.exercise;

import java.util.List;
import java.util.stream.Collectors;
import pivotlab.syntax.Entry;

/** An entry with the value that was read from it. */
public record Answer<T>(Entry entry, T value) {
    /** A value as it would be typed. */
    public record InWords(String text) {
        /** Rows of one length, in aligned columns. */
        public static InWords table(List<List<String>> rows) {
            int width = rows.stream()
                    .flatMap(List::stream)
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            return new InWords(rows.stream()
                    .map(row -> row.stream()
                            .map(cell -> " ".repeat(width - cell.length()) + cell)
                            .collect(Collectors.joining("  ")))
                    .collect(Collectors.joining("\n")));
        }
    }
}
