package pivotlab.exercise;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;

/**
 * Looks at an entry before its turn. Nothing is recorded: what cannot be read is reported when it is marked.
 *
 * @deprecated a type declares the shapes of its entries, and {@code pivotlab.answer} reads them
 */
@Deprecated
public final class Peek {
    private Peek() {}

    public static <T> Optional<T> at(Entry entry, Function<Passage, T> reader) {
        try {
            return Optional.of(reader.apply(entry.passage().withinLimits()));
        } catch (Unreadable e) {
            return Optional.empty();
        }
    }

    public static <T> Optional<T> atFirst(List<Entry> entries, Function<Passage, T> reader) {
        return entries.stream().findFirst().flatMap(entry -> at(entry, reader));
    }
}
