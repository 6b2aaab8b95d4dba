package pivotlab.exercise;

import java.util.List;
import pivotlab.answer.Grid;
import pivotlab.syntax.Entry;

/** An entry with the value that was read from it. */
public record Answer<T>(Entry entry, T value) {
    /** A value as it would be typed. */
    public record InWords(String text) {
        /** Rows of one length, in aligned columns. */
        public static InWords table(List<List<String>> rows) {
            return new InWords(Grid.aligned(rows));
        }
    }
}
