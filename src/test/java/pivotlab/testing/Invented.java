package pivotlab.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * One invented sheet.
 *
 * @param key the entry at which it goes wrong
 * @param most the most that it may earn, for a fake or for a slip that shortens the job
 */
public record Invented(String key, List<ModelEntry> entries, Optional<Rational> most) {
    /** Keys and values by turns. */
    public static Invented at(String key, Object... keysAndValues) {
        List<ModelEntry> entries = new ArrayList<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            entries.add(new ModelEntry(keysAndValues[i].toString(), keysAndValues[i + 1].toString()));
        }
        return of(key, entries);
    }

    public static Invented of(String key, List<ModelEntry> entries) {
        return new Invented(key, List.copyOf(entries), Optional.empty());
    }

    /** The key with another value for one entry, from which nothing follows. */
    public static Invented changing(Problem problem, String key, Object value) {
        return of(
                key,
                problem.modelAnswer().stream()
                        .map(entry -> entry.key().equals(key) ? new ModelEntry(key, value.toString()) : entry)
                        .toList());
    }

    public Invented earningAtMost(Rational share) {
        return new Invented(key, entries, Optional.of(share));
    }

    /** The vector with each entry in turn too large by one, unless that makes it look like a guess. */
    public static List<Vector> slipsIn(Vector right) {
        return IntStream.range(0, right.size())
                .mapToObj(i -> right.with(i, right.get(i).add(Rational.ONE)))
                .filter(slipped -> !slipped.all(slipped.get(0)::equals) && slipped.countNonzero() > 1)
                .toList();
    }
}
