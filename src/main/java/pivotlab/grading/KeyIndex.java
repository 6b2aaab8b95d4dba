package pivotlab.grading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the students whose keys to one problem an answer resembles. It only suggests whom to try: marking decides. */
final class KeyIndex {
    /** A run that more keys than this share says nothing about whose an answer is. */
    private static final int MOST_OWNERS = 4;

    private static final int SIEVE_BITS = 20;

    private final Map<String, Wordprint> keys = new LinkedHashMap<>();
    private final Map<Long, Integer> keysWithEntry = new HashMap<>();

    void add(String student, Wordprint key) {
        keys.put(student, key);
        key.entryHashes().forEach(entry -> keysWithEntry.merge(entry, 1, Integer::sum));
    }

    /** Whether an entry stands in several keys. */
    boolean isCommon(Wordprint entry) {
        return keysWithEntry.getOrDefault(entry.hash(), 0) > 1;
    }

    /** For each answer, the students whose keys share rare runs with it, the closest first. */
    List<List<String>> closestTo(List<Wordprint> answers) {
        Map<Long, List<String>> owners = ownersOfRunsIn(answers);
        return answers.stream().map(answer -> byVotes(answer, owners)).toList();
    }

    /** The keys have far more runs than memory would hold, so only those of the answers are kept. */
    private Map<Long, List<String>> ownersOfRunsIn(List<Wordprint> answers) {
        Map<Long, List<String>> owners = new HashMap<>();
        // Most of the keys' runs are not wanted, and one bit tells so.
        BitSet wanted = new BitSet(1 << SIEVE_BITS);
        for (Wordprint answer : answers) {
            answer.forEachRun((run, length) -> {
                owners.computeIfAbsent(run, unused -> new ArrayList<>());
                wanted.set(bitOf(run));
            });
        }
        keys.forEach((student, key) -> key.forEachRun((run, length) -> {
            List<String> students = wanted.get(bitOf(run)) ? owners.get(run) : null;
            if (students != null && students.size() <= MOST_OWNERS && !students.contains(student)) {
                students.add(student);
            }
        }));
        return owners;
    }

    private static List<String> byVotes(Wordprint answer, Map<Long, List<String>> owners) {
        Set<Long> counted = new HashSet<>();
        Map<String, Integer> votes = new TreeMap<>();
        answer.forEachRun((run, length) -> {
            List<String> students = owners.getOrDefault(run, List.of());
            if (length > 0 && students.size() <= MOST_OWNERS && counted.add(run)) {
                students.forEach(student -> votes.merge(student, length, Integer::sum));
            }
        });
        return votes.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static int bitOf(long run) {
        return (int) (run >>> (Long.SIZE - SIEVE_BITS));
    }
}
