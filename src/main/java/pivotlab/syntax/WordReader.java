package pivotlab.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pivotlab.work.Memo;

/** Reads an answer that is one of a few words, perhaps within a sentence. */
public final class WordReader {
    private static final Pattern WORD = Pattern.compile("\\p{L}++(?:'t)?");
    private static final Pattern REASON = Pattern.compile("(?is)[,;:(.!]\\s*+\\S.*|\\s(?:-|since|because|as|so)\\s.*");
    /** Another answer among the reasons: "no, wait, yes", "unbounded (or maybe optimal)". */
    private static final Pattern SECOND_THOUGHT = Pattern.compile(
            "(?:[,;(.]\\s*+or|\\b(?:maybe|perhaps|possibly|probably|actually|wait|i mean))\\b\\W*+(?:it(?:'s| is) )?"
                    + "(\\p{L}{2,}+)(?=\\s*+(?:$|\\p{Punct}))");

    private static final Set<String> NEGATIONS = Set.of("not", "no", "non", "isn't", "never", "maybe", "or");
    private static final Map<String, Boolean> YES_OR_NO = Map.of(
            "yes", true, "y", true, "true", true, "no", false, "n", false, "false", false, "not", false, "isn't",
            false);

    private static final Pattern NONE = Pattern.compile("none|n a|dne|inconsistent|(?:there (?:is|are) |(?:the "
            + "equations|they) have )?no (?:solutions?|such \\w+)(?: exists?)?|does(?: not|n't) exist");
    private static final Pattern EMPTY = Pattern.compile("\\{\\s*}|-+");

    /** A class gives the same few short answers again and again. */
    private static final Memo<String, List<String>> WORDS = new Memo<>(509, WordReader::wordsIn);

    private static final Memo<String, List<String>> ANSWERS = new Memo<>(509, WordReader::withSecondThoughts);

    private WordReader() {}

    /** The meaning of the one listed word that the answer uses, forgiving a misspelling. */
    public static <T> T choice(Passage passage, Map<String, T> meanings, String expected) {
        List<String> words = ANSWERS.get(passage.text());
        Set<T> meant = new HashSet<>();
        for (String word : words) {
            // "feasible" is no misspelling of "infeasible".
            Spelling.meant(word, meanings.keySet())
                    .filter(known -> !isOpposite(known, word) && !isOpposite(word, known))
                    .map(meanings::get)
                    .ifPresent(meant::add);
        }
        if (meant.size() != 1 || words.stream().anyMatch(NEGATIONS::contains)) {
            throw new Unreadable("cannot read " + Unreadable.quote(passage.text()) + "; write " + expected);
        }
        return meant.iterator().next();
    }

    /** Yes or no; the property asked about, such as "optimal", is a yes unless it is denied. */
    public static boolean yesOrNo(Passage passage, String property) {
        List<String> words = ANSWERS.get(passage.text());
        Set<Boolean> meant = words.stream()
                .filter(YES_OR_NO::containsKey)
                .map(YES_OR_NO::get)
                .collect(Collectors.toSet());
        boolean hedged = words.contains("maybe")
                || words.contains("sure")
                || words.contains("idea")
                || passage.text().matches("(?is)(?:yes\\W+no|no\\W+yes)\\W*");
        if (meant.isEmpty() && words.contains(property) && !hedged) {
            return !words.contains("non");
        }
        if (meant.size() != 1 || hedged) {
            throw new Unreadable("cannot read " + Unreadable.quote(passage.text()) + "; write `yes` or `no`");
        }
        return meant.contains(true);
    }

    /** Whether the answer says that there is no such thing. */
    public static boolean saysNone(Passage passage) {
        String words = String.join(" ", WORDS.get(passage.text()));
        return NONE.matcher(words).matches() || EMPTY.matcher(passage.text()).matches();
    }

    private static boolean isOpposite(String longer, String shorter) {
        return longer.equals("in" + shorter) || longer.equals("un" + shorter);
    }

    private static List<String> withSecondThoughts(String typed) {
        List<String> words = new ArrayList<>(wordsIn(typed));
        Matcher thought = SECOND_THOUGHT.matcher(typed.toLowerCase(Locale.ROOT));
        while (thought.find()) {
            words.add(thought.group(1));
        }
        return List.copyOf(words);
    }

    /** The words before any reason that follows. */
    private static List<String> wordsIn(String typed) {
        String text = Brackets.unwrap(typed).toLowerCase(Locale.ROOT);
        return WORD.matcher(REASON.matcher(text).replaceFirst(""))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
