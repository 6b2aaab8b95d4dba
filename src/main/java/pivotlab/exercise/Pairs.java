package pivotlab.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;

/** Groups entries that come in twos, such as a pivot and its tableau. */
public final class Pairs {
    /** One step's entries; either may have been left out. */
    public record Pair(Optional<Entry> first, Optional<Entry> second) {
        public int line() {
            return first.or(() -> second).map(Entry::line).orElse(0);
        }
    }

    private Pairs() {}

    /** Each entry with the first key, and the entry with the second key that directly follows it. */
    public static List<Pair> inOrder(Marking marking, Key first, Key second) {
        List<Entry> entries = marking.entries(first, second);
        List<Pair> pairs = new ArrayList<>();
        int next = 0;
        while (next < entries.size()) {
            Optional<Entry> opening =
                    Optional.of(entries.get(next)).filter(entry -> entry.key().equals(first));
            next += opening.isPresent() ? 1 : 0;
            boolean closed = next < entries.size() && entries.get(next).key().equals(second);
            Optional<Entry> closing = closed ? Optional.of(entries.get(next)) : Optional.empty();
            next += closing.isPresent() ? 1 : 0;
            pairs.add(new Pair(opening, closing));
        }
        return pairs;
    }
}
