package pivotlab.practice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.ModelEntry;
import pivotlab.syntax.Answers;
import pivotlab.syntax.Key;
import pivotlab.syntax.Passage;
import pivotlab.syntax.WordReader;

/** An entry that is still being typed, which the sheet's own reader cuts up when it is done. */
record Draft(Key key, List<String> lines, List<Key> keys) {
    /** Starts the entry that a line names before its colon, if it names one. */
    static Optional<Draft> named(String line, List<Key> keys) {
        int colon = line.indexOf(':');
        return read(List.of(line.substring(0, colon + 1) + " 0"), keys).entries().stream()
                .findFirst()
                .map(entry -> new Draft(entry.key(), List.of(), keys).plus(line.substring(colon + 1)));
    }

    Draft plus(String line) {
        return Passage.of(line).isEmpty()
                ? this
                : new Draft(
                        key,
                        Stream.concat(lines.stream(), Stream.of(line.strip())).toList(),
                        keys);
    }

    Draft withoutLastLine() {
        return new Draft(key, lines.subList(0, lines.size() - 1), keys);
    }

    /** A row may have a label that is elsewhere a key, as in {@code z: 1 0 | 4}; the reader knows which is meant. */
    boolean isEndedBy(String line) {
        return named(line, keys).isPresent()
                && (lines.isEmpty()
                        || plus(line.strip().endsWith(":") ? line + " 0" : line)
                                        .answers()
                                        .entries()
                                        .size()
                                > 1);
    }

    boolean saysNone() {
        return WordReader.saysNone(Passage.of(String.join("\n", lines)));
    }

    Answers answers() {
        return read(List.of(key.name() + ": " + String.join("\n", lines)), keys);
    }

    /** Usually one, but a line such as {@code a = 2, b = 3} holds several. */
    List<ModelEntry> entries() {
        return answers().entries().stream()
                .map(entry -> ModelEntry.of(entry.key(), entry.passage().text()))
                .toList();
    }

    private static Answers read(List<String> lines, List<Key> keys) {
        return Answers.read(Passage.of(String.join("\n", lines)).lines(), keys);
    }
}
