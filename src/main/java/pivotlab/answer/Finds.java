package pivotlab.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pivotlab.messages.Message;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Letters;
import pivotlab.syntax.Line;
import pivotlab.syntax.Note;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Texts;

/** What the search of a problem's lines has found so far. */
final class Finds {
    final List<Entry> entries = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();
    final List<Line> unread = new ArrayList<>();
    final Set<Key> empty = new HashSet<>();

    /** The lines that no entry has taken yet, in order. */
    final Set<Line> loose = new LinkedHashSet<>();

    private final Map<Entry, Message> doubts = new HashMap<>();
    private final List<Guess> guesses = new ArrayList<>();
    private final Set<Key> waived = new HashSet<>();
    private final Set<Line> shared = new HashSet<>();
    private Optional<Line> firstUnkeyed = Optional.empty();

    void add(Key key, int line, List<Line> lines, Optional<Message> doubt) {
        Entry entry = new Entry(key, line, new Passage(lines));
        entries.add(entry);
        doubt.ifPresent(reason -> doubts.put(entry, reason));
    }

    /** Adds one value of some lines: the lines that it fills, or its own text if it shares a line. */
    void add(Key key, Understood.Value<?> value, List<Line> lines, Optional<Message> doubt) {
        List<Line> own = lines.stream()
                .filter(line -> value.firstLine() <= line.number() && line.number() <= value.lastLine())
                .toList();
        Line first = own.isEmpty() ? lines.get(0) : own.get(0);
        Line alone = new Line(first.number(), first.typed(), value.text().get().replace("\n", "; "));
        add(key, first.number(), own.size() > 1 ? own : List.of(alone), doubt);
    }

    void noteUnkeyed(Line line) {
        firstUnkeyed = firstUnkeyed.or(() -> Optional.of(line));
    }

    /** Leaves a line to be searched, though an entry has taken part of it. */
    void share(Line line) {
        shared.add(line);
    }

    boolean isShared(Line line) {
        return shared.contains(line);
    }

    void doubtLast(Message reason) {
        doubts.putIfAbsent(entries.get(entries.size() - 1), reason);
    }

    void guess(Key key, Line text, List<Line> used, Optional<Message> doubt) {
        guess(key, List.of(text), used, doubt);
    }

    void guess(Key key, List<Line> text, List<Line> used, Optional<Message> doubt) {
        guesses.add(new Guess(new Entry(key, text.get(0).number(), new Passage(text)), used, doubt));
    }

    /** Notes a key that has no value. One that says "none" is not looked for elsewhere. */
    void noteEmpty(Key key, boolean saysNone) {
        empty.add(key);
        if (saysNone) {
            waived.add(key);
        }
    }

    /** Whether an entry is still to be looked for. */
    boolean lacks(Key key) {
        return !has(key) && !waived.contains(key);
    }

    /** Whether some entry of one line has a number after a word, and so may give another in passing. */
    boolean hasWordedEntry() {
        for (Entry entry : entries) {
            List<Line> lines = entry.passage().lines();
            if (lines.size() == 1 && hasNumberAfterWord(lines.get(0).text())) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasNumberAfterWord(String text) {
        int word = Texts.endOf(text, 0, character -> !Character.isLetter(character));
        for (int at = word + 1; at < text.length(); at++) {
            if (Texts.isDigit(text.charAt(at)) && !Character.isLetterOrDigit(text.charAt(at - 1))) {
                return true;
            }
        }
        return word > 0 && word < text.length();
    }

    /** The line of the last table of the work. Before it, a value may be that of an early step. */
    int endOfTables() {
        return entries.stream()
                .filter(entry -> entry.key().repeated()
                        && entry.key().shape() != Key.Shape.LINE
                        && entry.passage().lines().size() > 1)
                .mapToInt(Entry::line)
                .max()
                .orElse(0);
    }

    /** Whether a line has given some entry, if only by a guess. */
    boolean isUsed(Line line) {
        return shared.contains(line)
                || guesses.stream().anyMatch(guess -> guess.used().contains(line));
    }

    boolean has(Key key) {
        for (Entry entry : entries) {
            if (entry.key().equals(key)) {
                return true;
            }
        }
        return !guesses.isEmpty()
                && guesses.stream().anyMatch(guess -> guess.entry().key().equals(key));
    }

    Entries entries() {
        entries.sort(Comparator.comparingInt(Entry::line));
        List<Line> stray = new ArrayList<>(loose);
        stray.removeIf(shared::contains);
        stray.removeIf(line -> line.text().chars().noneMatch(Character::isLetterOrDigit)
                && Letters.allPrintable(line.text().replace('\t', ' ')));
        stray.sort(Comparator.comparingInt(Line::number));
        Entries sure = new Entries(
                List.copyOf(entries),
                stray,
                List.copyOf(notes),
                unread,
                empty,
                doubts,
                List.copyOf(guesses),
                firstUnkeyed);
        return sure.admitting(Key::repeated);
    }
}
