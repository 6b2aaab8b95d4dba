package pivotlab.exercise.revised;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.answer.Shape;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.pivoting.Board;
import pivotlab.messages.Message;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;

/** The entries that a sheet gives for one iteration. */
record Round(List<Entry> entries) {
    static final Key BASIS = Key.line("basis", "new basis", "basic variables").forEachStep();
    static final Key DETERMINANT = Key.line("d", "det", "determinant").forEachStep();
    static final Key INVERSE = Key.matrix("inverse", "B'").forEachStep();
    static final Key VALUES = Key.line("xB", "values", "basic values").forEachStep();
    static final Key MULTIPLIERS = Key.line("y", "multipliers", "prices").forEachStep();
    static final Key COSTS = Key.line("costs", "reduced costs").forEachStep();
    static final Key COLUMN = Key.line("column", "entering column").forEachStep();
    static final Key STEP = Key.line("step", "t", "theta", "step length").forEachStep();
    static final Key ETA = Key.matrix("eta", "E", "eta matrix").forEachStep();

    private static final List<Key> MOVE = List.of(Board.PIVOT, COLUMN, STEP, ETA);

    /** The keys of an iteration, in the order of the sheet. */
    static List<Key> keys(Variant variant) {
        return switch (variant) {
            case PLAIN -> List.of(BASIS, VALUES, MULTIPLIERS, COSTS, Board.PIVOT, COLUMN, STEP);
            case ETA_FILE -> List.of(BASIS, VALUES, MULTIPLIERS, COSTS, Board.PIVOT, COLUMN, STEP, ETA);
            case INTEGER -> List.of(BASIS, DETERMINANT, INVERSE, VALUES, MULTIPLIERS, COSTS, Board.PIVOT, COLUMN, STEP);
        };
    }

    /** Cuts the sheet into iterations. Within one, the entries may come in any order that can be worked in. */
    static List<Round> of(Marking marking, Variant variant) {
        List<Round> rounds = new ArrayList<>();
        List<Entry> open = new ArrayList<>();
        for (Entry entry : marking.entries(keys(variant).toArray(Key[]::new))) {

            if (new Round(open).isClosedBy(entry)) {
                rounds.add(new Round(List.copyOf(open)));
                open.clear();
            }
            open.add(entry);
        }
        if (!open.isEmpty()) {
            rounds.add(new Round(List.copyOf(open)));
        }
        return rounds;
    }

    List<Entry> all(Key key) {
        return entries.stream().filter(entry -> entry.key().equals(key)).toList();
    }

    boolean has(Key key) {
        return !all(key).isEmpty();
    }

    boolean moves() {
        return MOVE.stream().anyMatch(this::has);
    }

    int line() {
        return entries.get(0).line();
    }

    /** Reads an entry and records what cannot be read, or is given in two ways. */
    <T> Optional<Answer<T>> read(Key key, Shape<T> shape, Marking marking) {
        List<Entry> given = all(key);
        if (given.isEmpty()) {
            return Optional.empty();
        }
        for (Entry again : given) {
            if (!isCopy(again, given.get(0))
                    && (shape.peek(again).isEmpty() || !shape.peek(again).equals(shape.peek(given.get(0))))) {
                marking.unreadable(
                        again, Message.of("revised.two-answers", given.get(0).line()));
                return Optional.empty();
            }
        }
        return marking.read(given.get(0), shape);
    }

    /** Looks at an entry without recording anything. */
    <T> Optional<T> peek(Key key, Shape<T> shape) {
        return all(key).stream().findFirst().flatMap(shape::peek);
    }

    private boolean isClosedBy(Entry entry) {
        Key key = entry.key();
        boolean isCopy = all(key).stream().anyMatch(other -> isCopy(other, entry));
        if (key.equals(BASIS)) {
            return moves() || (!isCopy && (has(BASIS) || has(COSTS)));
        }
        if (MOVE.contains(key)) {
            return has(key) && !isCopy;
        }
        return has(STEP) || (moves() && has(key));
    }

    private static boolean isCopy(Entry one, Entry other) {
        return one.passage().text().equals(other.passage().text());
    }
}
