package pivotlab.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import pivotlab.messages.Message;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Line;
import pivotlab.syntax.Note;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;

/**
 * One problem's part of a sheet, sorted into entries.
 *
 * @param found those that are filled in, in the order written
 * @param stray the lines that belong to no entry
 * @param unread the places where the file holds something that cannot be read, such as a picture
 * @param empty the keys that stand on the sheet with no value, or with "none"
 * @param doubts why an entry may not be what was meant
 * @param guesses what the text with no keys may give for the entries that are not found
 * @param spare the first line that has something beyond the entry that was taken from it
 */
public record Entries(
        List<Entry> found,
        List<Line> stray,
        List<Note> notes,
        List<Line> unread,
        Set<Key> empty,
        Map<Entry, Message> doubts,
        List<Guess> guesses,
        Optional<Line> spare) {

    /** Keys help, but are not needed: without them, entries are found by their shapes and the words beside them. */
    public static Entries in(List<Line> lines, List<Slot<?>> slots) {
        Finds finds = new Finds();
        List<Line> written = new ArrayList<>();
        for (Line line : lines) {
            if (!line.text().isEmpty()) {
                (line.isUnread() ? finds.unread : written).add(line);
            }
        }
        for (Segment segment : new Segments(written, slots, finds.notes).all()) {
            new Extent(segment, slots, finds).settle();
        }
        try {
            // Any line would pass for mere text, so that needs its key.
            List<Slot<?>> shaped = slots.stream()
                    .filter(slot -> !(slot.shape() instanceof TextShape))
                    .toList();
            new Unkeyed(written, shaped, finds).search();
        } catch (Unreadable pastLimit) {
            finds.notes.add(new Note(
                    pastLimit.lineOr(written.get(0).number()), Message.of("reading.search-stopped", pastLimit.says())));
        }
        return finds.entries();
    }

    /** Entries that were found by other means. */
    public static Entries of(List<Entry> found, List<Line> stray, List<Note> notes) {
        return new Entries(found, stray, notes, List.of(), Set.of(), Map.of(), List.of(), Optional.empty());
    }

    /** The same, with the guesses for some keys among the entries that are found. */
    public Entries admitting(Predicate<Key> wanted) {
        List<Guess> admitted = guesses.stream()
                .filter(guess -> wanted.test(guess.entry().key()))
                .toList();
        if (admitted.isEmpty()) {
            return this;
        }
        List<Entry> all = new ArrayList<>(found);
        Map<Entry, Message> reasons = new HashMap<>(doubts);
        Set<Line> used = new HashSet<>();
        for (Guess guess : admitted) {
            all.add(guess.entry());
            guess.doubt().ifPresent(reason -> reasons.put(guess.entry(), reason));
            used.addAll(guess.used());
        }
        all.sort(Comparator.comparingInt(Entry::line));
        return new Entries(
                List.copyOf(all),
                stray.stream().filter(line -> !used.contains(line)).toList(),
                notes,
                unread,
                empty,
                reasons,
                guesses.stream()
                        .filter(guess -> !wanted.test(guess.entry().key()))
                        .toList(),
                spare.or(() ->
                        Optional.of(admitted.get(0).entry().passage().lines().get(0))));
    }

    /** The lines without the {@code #} of any comment that reads like an entry which is nowhere else. */
    public static List<Line> withCommentedEntries(List<Line> lines, List<Slot<?>> slots) {
        Set<String> wanted = new HashSet<>();
        slots.forEach(slot -> wanted.add(slot.key().name().toLowerCase(Locale.ROOT)));
        in(lines, slots)
                .admitting(any -> true)
                .found()
                .forEach(entry -> wanted.remove(entry.key().name().toLowerCase(Locale.ROOT)));
        List<Line> revealed = new ArrayList<>();
        int lastRevealed = -1;
        for (Line line : lines) {
            String text = line.typed().strip();
            while (text.startsWith("#")) {
                text = text.substring(1);
            }
            int colon = text.indexOf(':');
            String name = (colon < 0 ? text : text.substring(0, colon)).strip().toLowerCase(Locale.ROOT);
            boolean reveal = line.text().isEmpty() && (wanted.contains(name) || line.number() == lastRevealed + 1);
            lastRevealed = reveal ? line.number() : lastRevealed;
            revealed.add(reveal ? Line.of(line.number(), text) : line);
        }
        return revealed;
    }

    /** The first line of a table that belongs to no entry. */
    public Optional<Line> strayTable() {
        List<Phrase> lines =
                stray.stream().limit(Limits.STEPS).map(Tokenizer::of).toList();
        return TableRuns.in(lines, Integer.MAX_VALUE, any -> true).stream()
                .filter(run -> run.end() - run.start() > 2)
                .findFirst()
                .map(run -> stray.get(run.start()));
    }

    /** An entry for each line of one, for each piece between its semicolons, and for each bracket of a row of them. */
    public static List<Entry> itemsOf(Entry entry) {
        List<Entry> items = new ArrayList<>();
        for (Phrase piece : Shape.prepared(entry.passage()).split(token -> token.isLineEnd() || token.is(";"))) {
            for (Phrase item : piece.groups().isEmpty() ? List.of(piece.trimmed()) : piece.groups()) {
                int line = item.first().line();
                items.add(new Entry(entry.key(), line, new Passage(List.of(new Line(line, item.text(), item.text())))));
            }
        }
        return items;
    }
}
