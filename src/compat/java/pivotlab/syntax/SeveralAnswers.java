package pivotlab.syntax;

import java.util.List;
import java.util.function.Predicate;
import pivotlab.answer.Entries;

/**
 * Separates the answers that stand under one key which may be repeated.
 *
 * @deprecated a type declares the shapes of its entries, and {@code pivotlab.answer} reads them
 */
@Deprecated
public final class SeveralAnswers {
    private SeveralAnswers() {}

    /** An entry for each line, bracket or piece between semicolons if each is a whole answer; else the entry. */
    public static List<Entry> in(Entry entry, Predicate<Passage> isWhole) {
        List<Entry> parts = Entries.itemsOf(entry);
        boolean several = parts.size() > 1 && parts.stream().allMatch(part -> holds(part.passage(), isWhole));
        return several ? parts : List.of(entry);
    }

    public static List<Entry> in(List<Entry> entries, Predicate<Passage> isWhole) {
        return entries.stream().flatMap(entry -> in(entry, isWhole).stream()).toList();
    }

    /** Tries a test that reads the passage; what cannot be read fails it. */
    public static boolean holds(Passage passage, Predicate<Passage> test) {
        try {
            return test.test(passage.withinLimits());
        } catch (Unreadable e) {
            return false;
        }
    }
}
