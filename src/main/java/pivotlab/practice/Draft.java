package pivotlab.practice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.answer.Entries;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.exercise.ModelEntry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Passage;

/** An entry that is still being typed, which the sheet's own reader cuts up when it is done. */
record Draft(Key key, List<String> lines, List<Slot<?>> slots) {
    /** Starts the entry that a line names before its colon, if it names one. */
    static Optional<Draft> named(String line, List<Slot<?>> slots) {
        int colon = line.indexOf(':');
        // With no shapes to go by, only a key starts an entry.
        List<Slot<?>> keys =
                slots.stream().<Slot<?>>map(slot -> Slot.of(slot.key())).toList();
        return read(List.of(line.substring(0, colon + 1) + " 0"), keys).found().stream()
                .findFirst()
                .map(entry -> new Draft(entry.key(), List.of(), slots).plus(line.substring(colon + 1)));
    }

    Draft plus(String line) {
        return Passage.of(line).isEmpty()
                ? this
                : new Draft(
                        key,
                        Stream.concat(lines.stream(), Stream.of(line.strip())).toList(),
                        slots);
    }

    Draft withoutLastLine() {
        return new Draft(key, lines.subList(0, lines.size() - 1), slots);
    }

    /** A row may have a label that is elsewhere a key, as in {@code z: 1 0 | 4}; the reader knows which is meant. */
    boolean isEndedBy(String line) {
        return named(line, slots).isPresent()
                && (lines.isEmpty()
                        || plus(line.strip().endsWith(":") ? line + " 0" : line)
                                        .answers()
                                        .found()
                                        .size()
                                > 1);
    }

    boolean saysNone() {
        return Shapes.saysNone(Passage.of(String.join("\n", lines)));
    }

    Entries answers() {
        return read(List.of(key.name() + ": " + String.join("\n", lines)), slots);
    }

    /** Usually one, but a line such as {@code a = 2, b = 3} holds several. */
    List<ModelEntry> entries() {
        return answers().found().stream()
                .map(entry -> ModelEntry.of(entry.key(), entry.passage().text()))
                .toList();
    }

    private static Entries read(List<String> lines, List<Slot<?>> slots) {
        return Entries.in(Passage.of(String.join("\n", lines)).lines(), slots);
    }
}
