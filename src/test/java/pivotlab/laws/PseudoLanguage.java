package pivotlab.laws;

import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.course.Phrasebook;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Problem;
import pivotlab.messages.Language;
import pivotlab.syntax.Json;
import pivotlab.syntax.Note;
import pivotlab.testing.Marked;

/** A language in which every message is a sign and its arguments. Any word that it shows came from the code. */
final class PseudoLanguage {
    private static final Language SIGNS = signs();
    private static final Pattern WORD =
            Pattern.compile("(?<![\\w\\\\])[A-Za-z]{3,}(?!\\w)|\\b(?:is|of|to|in|or|at|it)\\b");
    private static final Set<String> NOTATION = Set.of("max", "min", "infinity", "free", "none");

    private PseudoLanguage() {}

    private static Language signs() {
        SortedMap<String, String> texts = new TreeMap<>();
        Phrasebook.usual()
                .forEach((id, text) -> texts.put(
                        id,
                        Language.placeholders(text).stream()
                                .map(number -> "{" + number + "}")
                                .collect(Collectors.joining(" ", "<", ">"))));
        return new Language(false, texts);
    }

    /** The words in a result that are neither quoted, nor notation, nor names from the problem. */
    static Set<String> englishIn(Assessment marked, Problem problem) {
        String text = Stream.concat(
                        marked.findings().stream().flatMap(finding -> Stream.of(finding.says(), finding.corrects())),
                        marked.notes().stream().map(Note::says))
                .map(SIGNS::say)
                .collect(Collectors.joining("\n"))
                .replaceAll("`[^`]*`", "");
        Set<String> words = wordsIn(text);
        words.removeAll(NOTATION);
        if (!words.isEmpty()) {
            problem.keys().forEach(key -> words.removeAll(wordsIn(key.name())));
            words.removeAll(wordsIn(Marked.sheet(problem.modelAnswer())));
            // A story's labels are its author's words. Other data has only a few names, none as short as "and".
            boolean hasStory = Json.oneLine(problem.given()).contains("\"story\"");
            Set<String> given = wordsIn(Json.oneLine(problem.given()));
            words.removeIf(word -> (hasStory || word.length() > 3) && given.contains(word));
        }
        return words;
    }

    private static Set<String> wordsIn(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(TreeSet::new));
    }
}
