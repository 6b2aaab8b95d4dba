package pivotlab.grading;

import java.util.List;
import java.util.Map;
import pivotlab.answer.Entries;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Problem;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Node;

/**
 * How one entry was read.
 *
 * @param parsed whether the text is the value that the marker got; if not, it is the entry in plain characters
 */
public record Reading(String key, int line, String text, boolean parsed) {
    /** One for each entry, in the sheet's order. */
    static List<Reading> of(Problem problem, Entries answers, Decimals decimals) {
        Map<Entry, String> texts = Assessment.understood(problem, answers, decimals);
        return answers.found().stream()
                .map(entry -> new Reading(
                        entry.key().name(),
                        entry.line(),
                        texts.getOrDefault(
                                entry, String.join("\n", entry.passage().shown())),
                        texts.containsKey(entry)))
                .toList();
    }

    Node toNode() {
        return Node.mapping()
                .with("key", Node.of(key))
                .with("line", Node.of(line))
                .with(parsed ? "value" : "text", Node.of(text));
    }
}
