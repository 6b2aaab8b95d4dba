package pivotlab.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import pivotlab.math.Rational;
import pivotlab.syntax.Answers;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Note;
import pivotlab.syntax.NumberReader;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;

/** The marking of one problem on one sheet: it hands a marker the entries, and collects the findings. */
public final class Marking {
    private final Answers answers;
    private final Decimals decimals;
    private final int headingLine;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Note> notes;
    private final List<Supplier<Answer<?>>> read = new ArrayList<>();
    private final Map<String, Integer> habits = new HashMap<>();

    Marking(Answers answers, Decimals decimals, int headingLine) {
        this.answers = answers;
        this.decimals = decimals;
        this.headingLine = headingLine;
        this.notes = new ArrayList<>(answers.notes());
    }

    public Decimals decimals() {
        return decimals;
    }

    /** The entries with any of these keys, in the order written. */
    public List<Entry> entries(Key... keys) {
        List<Key> wanted = List.of(keys);
        List<Entry> found = new ArrayList<>();
        for (Entry entry : answers.entries()) {
            if (wanted.contains(entry.key())) {
                found.add(entry);
            }
        }
        return List.copyOf(found);
    }

    public boolean has(Key key) {
        return !entries(key).isEmpty();
    }

    public boolean hasUnreadable() {
        return findings.stream().anyMatch(finding -> finding.verdict() == Finding.Verdict.UNREADABLE);
    }

    /** Whether a habit has shown itself in an entry already recorded. */
    public boolean hasHabit(String habit) {
        return habits.containsKey(habit);
    }

    /** Reads an entry that stands once. If it is missing, unreadable or given in two ways, that is recorded. */
    public <T> Optional<Answer<T>> single(Key key, Function<Passage, T> reader) {
        List<Entry> entries = entries(key);
        if (entries.isEmpty()) {
            missing(key, Optional.empty(), "There is no `" + key.name() + ":` entry.");
            return Optional.empty();
        }
        Optional<Answer<T>> first = read(entries.get(0), reader);
        for (Entry again : entries.subList(1, entries.size())) {
            Optional<Answer<T>> second = read(again, reader);
            if (first.isEmpty() || second.isEmpty()) {
                return Optional.empty();
            }
            if (!second.get().value().equals(first.get().value())) {
                unreadable(
                        again, "Line " + entries.get(0).line() + " gives a different answer. Keep only one of them.");
                return Optional.empty();
            }
        }
        return first;
    }

    /** Reads an entry, or records why it cannot be read. */
    public <T> Optional<Answer<T>> read(Entry entry, Function<Passage, T> reader) {
        try {
            Answer<T> answer = new Answer<>(entry, reader.apply(entry.passage().withinLimits()));
            read.add(() -> answer);
            return Optional.of(answer);
        } catch (Unreadable e) {
            addUnreadable(entry, e.lineOr(entry.line()), sentence(e.reason()));
            return Optional.empty();
        }
    }

    /** Says how an entry was read, where its value alone cannot. The text tells nothing of what is right. */
    public void readAs(Entry entry, Supplier<String> text) {
        read.add(() -> new Answer<>(entry, new Answer.InWords(text.get())));
    }

    /** Records a judgement, and returns it as it finally stands: a habit that has cost marks once is forgiven. */
    public Judgement record(Entry entry, Judgement judgement) {
        Judgement standing = judgement;
        if (!judgement.habit().isEmpty()) {
            Integer firstLine = habits.putIfAbsent(judgement.habit(), entry.line());
            if (firstLine != null) {
                standing = Judgement.followThrough(
                                "The same mistake as on line " + firstLine + ", so it costs nothing more.")
                        .withCorrection(judgement.correction());
            }
        }
        findings.add(new Finding(
                entry.key().name(),
                entry.line(),
                standing.verdict(),
                standing.mistake(),
                standing.message(),
                standing.correction(),
                typed(entry),
                judgement.work()));
        return standing;
    }

    /** Reads, judges and records an entry that stands once. One that is missing or unreadable earns nothing. */
    public <T> Rational credit(Key key, Function<Passage, T> reader, Function<T, Judgement> judge) {
        return single(key, reader)
                .map(answer ->
                        record(answer.entry(), judge.apply(answer.value())).credit())
                .orElse(Rational.ZERO);
    }

    /**
     * Marks a number that has one right value, and returns its credit.
     *
     * @param what its name at the start of a sentence, such as "The optimal value"
     * @param carried the values that follow from the student's own near misses
     */
    public Rational number(Key key, String what, Rational truth, List<Rational> carried) {
        return credit(key, NumberReader::read, typed -> Numbers.judge(typed, what, truth, carried, decimals));
    }

    public void missing(Key key, Optional<Mistake> mistake, String message) {
        missing(key, headingLine, mistake, message);
    }

    /** An entry that should have stood at a line. */
    public void missing(Key key, int line, Optional<Mistake> mistake, String message) {
        findings.add(new Finding(key.name(), line, Finding.Verdict.MISSING, mistake, message, "", List.of()));
    }

    /** Sends an entry to review. */
    public void unreadable(Entry entry, String message) {
        addUnreadable(entry, entry.line(), message);
    }

    public void note(int line, String message) {
        notes.add(new Note(line, message));
    }

    /** A reader's reason, which starts in lower case and has no stop, as a sentence. */
    public static String sentence(String reason) {
        boolean startsWithWord = reason.matches("(?s)[a-z]+\\b[^\\d].*");
        return (startsWithWord ? Character.toUpperCase(reason.charAt(0)) + reason.substring(1) : reason)
                + (reason.endsWith("?") ? "" : ".");
    }

    /** In the sheet's order, with entries that are nowhere on it last. */
    List<Finding> findings() {
        return findings.stream()
                .sorted(Comparator.comparingInt(
                        finding -> finding.verdict() == Finding.Verdict.MISSING && finding.line() == headingLine
                                ? Integer.MAX_VALUE
                                : finding.line()))
                .toList();
    }

    List<Answer<?>> answersRead() {
        return read.stream().<Answer<?>>map(Supplier::get).toList();
    }

    List<Note> notes() {
        return notes;
    }

    private void addUnreadable(Entry entry, int line, String message) {
        findings.add(new Finding(
                entry.key().name(), line, Finding.Verdict.UNREADABLE, Optional.empty(), message, "", typed(entry)));
    }

    private static List<String> typed(Entry entry) {
        return entry.passage().shown();
    }
}
