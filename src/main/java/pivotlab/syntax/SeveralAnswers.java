package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Parts the answers that stand under one key which may be repeated. */
public final class SeveralAnswers {
    private static final Pattern LIST_MARK = Pattern.compile("^(?:\\d{1,2}[.)]|\\*)\\s++|^-\\s++(?=[(\\[{])");

    /** A line that ends in a sign, or starts with one, is part of a longer answer. */
    private static final Pattern RUNS_ON = Pattern.compile("(?s).*(?:[-+>=]\\n|\\n[+=]|\\n->).*");

    private SeveralAnswers() {}

    /** An entry for each line, bracket or piece between semicolons if each is a whole answer; else the entry. */
    public static List<Entry> in(Entry entry, Predicate<Passage> isWhole) {
        if (!holds(entry.passage(), passage -> !RUNS_ON.matcher(passage.text()).matches())) {
            return List.of(entry);
        }
        List<Entry> parts = new ArrayList<>();
        for (Line line : entry.passage().lines()) {
            String text = Remarks.withoutStop(LIST_MARK.matcher(line.text()).replaceFirst(""));
            for (String piece : Brackets.split(text, ";")) {
                for (String group : Brackets.groups(piece)) {
                    parts.add(new Entry(entry.key(), line.number(), new Passage(List.of(line.withText(group)))));
                }
            }
        }
        boolean several = parts.size() > 1
                && parts.size() <= Limits.STEPS
                && parts.stream().allMatch(part -> holds(part.passage(), isWhole));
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
