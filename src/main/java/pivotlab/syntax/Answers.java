package pivotlab.syntax;

import java.util.List;
import pivotlab.answer.Entries;
import pivotlab.answer.Slot;

/**
 * One problem's part of a sheet.
 *
 * @param entries those that are filled in, in the order written
 * @param stray the lines that belong to no entry
 */
public record Answers(List<Entry> entries, List<Line> stray, List<Note> notes) {
    /** The lines without the {@code #} of any comment that reads like an entry which is nowhere else. */
    public static List<Line> withCommentedEntries(List<Line> lines, List<Key> keys) {
        return Entries.withCommentedEntries(lines, slots(keys));
    }

    /** With keys alone, and no shapes to go by, an entry runs on until a sentence or the next key. */
    public static Answers read(List<Line> lines, List<Key> keys) {
        Entries entries = Entries.in(lines, slots(keys));
        return new Answers(entries.found(), entries.stray(), entries.notes());
    }

    private static List<Slot<?>> slots(List<Key> keys) {
        return keys.stream().<Slot<?>>map(Slot::of).toList();
    }
}
