package pivotlab.syntax;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.work.Memo;

/** Finds the word that a misspelling was meant to be. */
public final class Spelling {
    private static final Memo<String, String> CONSTANTS =
            new Memo<>(1_021, name -> name.toLowerCase(Locale.ROOT).replace('_', '-'));

    private Spelling() {}

    static String ofConstant(String name) {
        return CONSTANTS.get(name);
    }

    /** The word itself, or its one clear match: near enough to act on. */
    public static Optional<String> meant(String word, Collection<String> known) {
        if (known.contains(word)) {
            return Optional.of(word);
        }
        int allowed = word.length() < 3 ? 0 : word.length() < 7 ? 1 : 2;
        List<String> near = known.stream().filter(each -> each.length() >= 3).toList();
        List<String> nearest = nearest(word, near, allowed);
        return nearest.size() == 1 ? Optional.of(nearest.get(0)) : Optional.empty();
    }

    /** The end of a message about an unknown word: the likely one, or else all of them. */
    public static String mend(String word, Collection<String> known) {
        List<String> nearest = nearest(word.toLowerCase(Locale.ROOT), known, Math.max(1, word.length() / 3));
        if (nearest.isEmpty()) {
            nearest = known.stream()
                    .filter(each -> word.length() > 2 && each.contains(word))
                    .toList();
        }
        if (nearest.size() == 1) {
            return "did you mean `" + nearest.get(0) + "`?";
        }
        String all = known.stream().limit(30).map(each -> "`" + each + "`").collect(Collectors.joining(", "));
        return known.isEmpty()
                ? "there are none to choose from"
                : "choose from " + all + (known.size() > 30 ? ", ..." : "");
    }

    private static List<String> nearest(String word, Collection<String> known, int allowed) {
        for (int edits = 0; edits <= allowed; edits++) {
            int limit = edits;
            List<String> within = known.stream()
                    .filter(each -> Math.abs(each.length() - word.length()) <= limit)
                    .filter(each -> distance(word, each.toLowerCase(Locale.ROOT)) <= limit)
                    .toList();
            if (!within.isEmpty()) {
                return within;
            }
        }
        return List.of();
    }

    /** Edits from one word to the other, with two letters swapped counting as one. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
