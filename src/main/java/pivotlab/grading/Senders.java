package pivotlab.grading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells from a file's path who handed it in. */
public final class Senders {
    private static final Pattern WORD = Pattern.compile("[a-z0-9]+");
    private static final Pattern ENDINGS = Pattern.compile("(?:\\.[A-Za-z]{2,4}){1,2}$");
    private static final int MOST_WORDS = 12;

    private final Map<String, String> ids = new HashMap<>();

    Senders(Collection<String> students) {
        students.forEach(id -> ids.put(fold(id), id));
    }

    /** Whether a text holds a name as a word of its own, give or take spaces: "Ada (S001)" mentions s001. */
    public static boolean mentions(String text, String name) {
        return fold(text).replace(" ", "").equals(fold(name))
                || !new Senders(List.of(name)).within(text).isEmpty();
    }

    Optional<String> exactly(String id) {
        return Optional.ofNullable(ids.get(fold(id)));
    }

    /** The student whose id is the file's name or a folder's; or else the only one whose id is a word of the path. */
    Optional<String> of(String relativePath) {
        List<String> parts =
                new ArrayList<>(List.of(relativePath.replace('\\', '/').split("/", -1)));
        String name = parts.remove(parts.size() - 1);
        parts.add(ENDINGS.matcher(name).replaceFirst(""));
        parts.add(name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name);
        Set<String> whole =
                parts.stream().flatMap(part -> exactly(part).stream()).collect(Collectors.toSet());
        Set<String> found = whole.isEmpty() ? within(relativePath) : whole;
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    private Set<String> within(String text) {
        String folded = fold(text);
        List<MatchResult> words = WORD.matcher(folded).results().toList();
        Set<String> found = new HashSet<>();
        for (int first = 0; first < words.size(); first++) {
            for (int last = first; last < Math.min(words.size(), first + MOST_WORDS); last++) {
                String run = folded.substring(
                        words.get(first).start(), words.get(last).end());
                // A short number in "answers (2).txt" is a download's counter, not an id.
                if (!run.matches("\\d{1,2}")) {
                    exactly(run).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
