package pivotlab.lms;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds things by a person's name, whatever its accents and punctuation, and whichever part of it comes first. */
final class NameIndex<T> {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\p{Z},_]+");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Map<String, Set<T>> byLetters = new HashMap<>();

    void add(String name, T value) {
        spellings(name)
                .forEach(letters -> byLetters
                        .computeIfAbsent(letters, any -> new LinkedHashSet<>())
                        .add(value));
    }

    Set<T> find(String name) {
        return byLetters.getOrDefault(String.join("", words(name)), Set.of());
    }

    static boolean same(String first, String second) {
        return spellings(first).contains(String.join("", words(second)));
    }

    /** Canvas runs the words together, surname first. */
    private static List<String> spellings(String name) {
        List<String> words = new ArrayList<>(words(name));
        List<String> spellings = new ArrayList<>();
        for (int turn = 0; turn < words.size(); turn++) {
            spellings.add(String.join("", words));
            Collections.rotate(words, 1);
        }
        return spellings;
    }

    private static List<String> words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
        return BETWEEN_WORDS
                .splitAsStream(plain)
                .map(word -> PUNCTUATION.matcher(word).replaceAll(""))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
