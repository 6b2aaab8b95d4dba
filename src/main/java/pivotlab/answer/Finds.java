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
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Letters;
import pivotlab.syntax.Line;
import pivotlab.syntax.Note;
import pivotlab.syntax.Passage;

/** What the search of a problem's lines has found so far. */
final class Finds {
    final List<Entry> entries = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();
    final List<Line> unread = new ArrayList<>();
    final Set<Key> empty = new HashSet<>();

    /** The lines that no entry has taken yet, in order. */
    final Set<Line> loose = new LinkedHashSet<>();

    private final Map<Entry, String> doubts = new HashMap<>();
    private Optional<Line> spare = Optional.empty();

    void add(Key key, int line, List<Line> lines, Optional<String> doubt) {
        Entry entry = new Entry(key, line, new Passage(lines));
        entries.add(entry);
        doubt.ifPresent(reason -> doubts.put(entry, reason));
    }

    /** Adds one value of some lines: the lines that it fills, or its own text if it shares a line. */
    void add(Key key, Understood.Value<?> value, List<Line> lines, Optional<String> doubt) {
        List<Line> own = lines.stream()
                .filter(line -> value.firstLine() <= line.number() && line.number() <= value.lastLine())
                .toList();
        Line first = own.isEmpty() ? lines.get(0) : own.get(0);
        Line alone = new Line(first.number(), first.typed(), value.text().get().replace("\n", "; "));
        add(key, first.number(), own.size() > 1 ? own : List.of(alone), doubt);
    }

    void noteSpare(Line line) {
        spare = spare.or(() -> Optional.of(line));
    }

    boolean has(Key key) {
        for (Entry entry : entries) {
            if (entry.key().equals(key)) {
                return true;
            }
        }
        return false;
    }

    Entries entries() {
        entries.sort(Comparator.comparingInt(Entry::line));
        List<Line> stray = new ArrayList<>(loose);
        stray.removeIf(line -> Tokenizer.of(line).hasOnly(token -> !token.isWord() && !token.isNumber())
                && Letters.allPrintable(line.text().replace('\t', ' ')));
        stray.sort(Comparator.comparingInt(Line::number));
        return new Entries(List.copyOf(entries), stray, List.copyOf(notes), unread, empty, doubts, spare);
    }
}
