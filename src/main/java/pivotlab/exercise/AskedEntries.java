package pivotlab.exercise;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import pivotlab.answer.Entries;
import pivotlab.answer.Slot;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Key;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Line;

/**
 * Prose mentions many things. What it may give for an entry is marked only if the marker finds that entry missing, so
 * the choice never depends on whether the value is right.
 */
@API(status = API.Status.INTERNAL)
public final class AskedEntries {
    private AskedEntries() {}

    public static Entries in(List<Line> lines, Problem problem, Decimals decimals) {
        return in(lines, problem, problem.slots(), decimals);
    }

    static Entries in(List<Line> lines, Problem problem, List<Slot<?>> slots, Decimals decimals) {
        Entries entries = Entries.in(lines, slots);
        while (!entries.guesses().isEmpty() && entries.found().size() <= Limits.STEPS) {
            List<Key> keys = slots.stream().map(Slot::key).toList();
            Set<Key> guessed =
                    entries.guesses().stream().map(guess -> guess.entry().key()).collect(Collectors.toSet());
            List<Key> missing =
                    entries.found().isEmpty() ? keys.subList(0, 1) : missing(problem, entries, keys, decimals);
            Set<Key> asked = missing.stream().filter(guessed::contains).collect(Collectors.toSet());
            if (asked.isEmpty() && !missing.isEmpty()) {
                // A later entry may do the same job, as an order does for a split.
                keys.stream()
                        .skip(keys.indexOf(missing.get(0)))
                        .filter(guessed::contains)
                        .findFirst()
                        .ifPresent(asked::add);
            }
            if (asked.isEmpty()) {
                break;
            }
            entries = entries.admitting(asked::contains);
        }
        return entries;
    }

    private static List<Key> missing(Problem problem, Entries entries, List<Key> keys, Decimals decimals) {
        Set<String> names = Assessment.trial(problem, entries, decimals).findings().stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.MISSING)
                .map(Finding::key)
                .collect(Collectors.toSet());
        return keys.stream().filter(key -> names.contains(key.name())).toList();
    }
}
