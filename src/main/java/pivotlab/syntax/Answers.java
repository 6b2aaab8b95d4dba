package pivotlab.syntax;

import java.util.List;

/**
 * One problem's part of a sheet.
 *
 * @param entries those that are filled in, in the order written
 * @param stray the lines that belong to no entry
 */
public record Answers(List<Entry> entries, List<Line> stray, List<Note> notes) {
    public static Answers read(List<Line> lines, List<Key> keys) {
        return new EntryReader(keys).read(lines);
    }
}
