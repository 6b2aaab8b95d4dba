package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One problem's part of a sheet.
 *
 * @param entries those that are filled in, in the order written
 * @param stray the lines that belong to no entry
 */
public record Answers(List<Entry> entries, List<Line> stray, List<Note> notes) {
    /** The lines without the {@code #} of any comment that reads like an entry which is nowhere else. */
    public static List<Line> withCommentedEntries(List<Line> lines, List<Key> keys) {
        Set<Key> answered = read(lines, keys).entries().stream().map(Entry::key).collect(Collectors.toSet());
        List<Line> revealed = new ArrayList<>();
        int lastRevealed = -1;
        for (Line line : lines) {
            Line bare = Line.of(line.number(), line.typed().replaceFirst("^\\s*+#++", ""));
            String name = bare.text().replaceFirst("(?s)\\s*+:.*", "");
            boolean starts =
                    keys.stream().anyMatch(key -> key.name().equalsIgnoreCase(name) && !answered.contains(key));
            boolean reveal = line.text().isEmpty() && (starts || line.number() == lastRevealed + 1);
            lastRevealed = reveal ? line.number() : lastRevealed;
            revealed.add(reveal ? bare : line);
        }
        return revealed;
    }

    public static Answers read(List<Line> lines, List<Key> keys) {
        return new EntryReader(lines, keys).read();
    }
}
