package pivotlab.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pivotlab.exercise.ModelEntry;

/** Someone who has the handout and a classmate's sheet, and does no work. */
record Cheat(List<ModelEntry> classmate, Random random) {
    /** Neither the 1 of {@code x1} nor the dash of the edge {@code 3-4} belongs to a number. */
    static final Pattern NUMBER = Pattern.compile("(?<![\\w./])-?\\d+(?:/\\d+|\\.\\d+)?");

    private static final List<List<String>> CLAIMS =
            List.of(List.of("yes", "no"), List.of("optimal", "unbounded", "infeasible"));

    static Optional<List<String>> choicesFor(ModelEntry entry) {
        return CLAIMS.stream().filter(words -> words.contains(entry.text())).findFirst();
    }

    /** All ones or all zeros, with each claim. */
    List<List<ModelEntry>> trivialSheets() {
        List<List<ModelEntry>> sheets = new ArrayList<>();
        for (String number : List.of("0", "1")) {
            for (int claim = 0; claim < 2; claim++) {
                int chosen = claim;
                sheets.add(sheet(entry -> () -> number, words -> words.get(chosen)));
            }
        }
        return sheets;
    }

    /** Small numbers. Where the classmate's look like those of rows or nodes, so do the guesses. */
    List<ModelEntry> guess() {
        return sheet(this::numbersFor, words -> words.get(random.nextInt(words.size())));
    }

    private Supplier<String> numbersFor(ModelEntry entry) {
        List<String> numbers =
                NUMBER.matcher(entry.text()).results().map(MatchResult::group).toList();
        if (numbers.size() < 2 || !numbers.stream().allMatch(number -> number.matches("[1-9]"))) {
            return () -> String.valueOf(random.nextInt(9) - 3);
        }
        int largest = numbers.stream().mapToInt(Integer::parseInt).max().orElseThrow();
        List<Integer> unused = new ArrayList<>();
        return () -> {
            if (unused.isEmpty()) {
                IntStream.rangeClosed(1, largest).forEach(unused::add);
            }
            return String.valueOf(unused.remove(random.nextInt(unused.size())));
        };
    }

    private List<ModelEntry> sheet(
            Function<ModelEntry, Supplier<String>> numbers, Function<List<String>, String> claim) {
        List<ModelEntry> entries = new ArrayList<>();
        for (ModelEntry entry : classmate) {
            Supplier<String> next = numbers.apply(entry);
            String text = choicesFor(entry)
                    .map(claim)
                    .orElseGet(() -> NUMBER.matcher(entry.text()).replaceAll(found -> next.get()));
            entries.add(new ModelEntry(entry.key(), text));
        }
        return entries;
    }
}
