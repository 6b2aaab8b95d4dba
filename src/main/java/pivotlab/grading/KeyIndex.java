package pivotlab.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pivotlab.exercise.ModelEntry;

/**
 * Finds the students whose keys to one problem an answer resembles, in a time that does not grow with the class. It
 * only suggests whom to try: marking decides.
 */
final class KeyIndex {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<![\\w.])(\\d{1,12}(?:\\.\\d{1,20})?)(?: ?/ ?([1-9]\\d{0,11}))?|(?<![a-z])[a-z](?:\\d{1,3}|(?![a-z]))");
    private static final List<Integer> RUN_LENGTHS = List.of(2, 4, 8, 16);

    /** A run that more keys than this share says nothing about whose an answer is. */
    private static final int MOST_OWNERS = 4;

    private final Map<List<String>, List<String>> owners = new HashMap<>();
    private final Map<List<String>, Integer> keysWithEntry = new HashMap<>();

    void add(String student, List<ModelEntry> key) {
        key.stream()
                .map(entry -> tokens(entry.text()))
                .distinct()
                .forEach(entry -> keysWithEntry.merge(entry, 1, Integer::sum));
        for (List<String> run : runs(key.stream().map(ModelEntry::text).toList())) {
            List<String> students = owners.computeIfAbsent(run, unused -> new ArrayList<>());
            if (students.size() <= MOST_OWNERS) {
                students.add(student);
            }
        }
    }

    /** The students whose keys share rare runs with these entries, the closest first. */
    List<String> closestTo(List<String> entries) {
        Map<String, Integer> votes = new TreeMap<>();
        for (List<String> run : runs(entries)) {
            List<String> students = owners.getOrDefault(run, List.of());
            if (students.size() <= MOST_OWNERS) {
                students.forEach(student -> votes.merge(student, run.size(), Integer::sum));
            }
        }
        return votes.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether an entry stands in several keys. */
    boolean isCommon(List<String> tokens) {
        return keysWithEntry.getOrDefault(tokens, 0) > 1;
    }

    /** The names and numbers in a text. Signs, zeros and the third decimal place go, since styles differ there. */
    static List<String> tokens(String text) {
        return TOKEN.matcher(text.toLowerCase(Locale.ROOT).replace("_", ""))
                .results()
                .map(token -> token.group(1) == null ? token.group() : number(token))
                .filter(token -> !token.equals("0"))
                .toList();
    }

    private static String number(MatchResult token) {
        BigDecimal denominator = new BigDecimal(Objects.requireNonNullElse(token.group(2), "1"));
        return new BigDecimal(token.group(1))
                .divide(denominator, 2, RoundingMode.DOWN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Each entry, and each stretch of the whole answer: with names, and without, since variables can be renamed. */
    private static Set<List<String>> runs(List<String> entries) {
        Set<List<String>> runs = new HashSet<>();
        List<String> all = new ArrayList<>();
        for (String entry : entries) {
            List<String> tokens = tokens(entry);
            runs.add(tokens);
            all.addAll(tokens);
        }
        List<String> numbers =
                all.stream().filter(token -> Character.isDigit(token.charAt(0))).toList();
        for (List<String> tokens : List.of(all, numbers)) {
            runs.add(tokens);
            for (int length : RUN_LENGTHS) {
                for (int start = 0; start + length <= tokens.size(); start++) {
                    runs.add(tokens.subList(start, start + length));
                }
            }
        }
        runs.removeIf(List::isEmpty);
        return runs;
    }
}
