package pivotlab.exercise;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import pivotlab.answer.Entries;
import pivotlab.answer.Slot;
import pivotlab.marking.Prices;
import pivotlab.marking.Scheme;
import pivotlab.math.Effort;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Answers;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Line;
import pivotlab.syntax.Note;
import pivotlab.syntax.Unreadable;

/** A marked problem, with the exact share of its points that it earned. */
public record Assessment(Verdict verdict, Rational share, List<Finding> findings, List<Note> notes) {
    /**
     * Part of the usual note on a stray line.
     *
     * @deprecated a course may reword the note, so ask {@code note.says().is("sheet.stray")}
     */
    @Deprecated
    public static final String STRAY = "belongs to no entry and was not marked";

    private static final int MOST_STRAY_NOTES = 10;

    /** How the problem stands. */
    public enum Verdict {
        CORRECT,
        PARTIAL,
        WRONG,
        BLANK,
        /** A person must look at it; the share is what it has earned so far. */
        REVIEW
    }

    /** Marks the lines under a problem's heading. */
    public static Assessment of(Problem problem, List<Line> lines, Weights weights, Decimals decimals) {
        return of(problem, lines, new Scheme(weights, decimals, Prices.USUAL));
    }

    /** The same, at a course's own prices. */
    @API(status = API.Status.INTERNAL)
    public static Assessment of(Problem problem, List<Line> lines, Scheme scheme) {
        try {
            return Effort.within(Limits.MARKING_EFFORT, () -> withComments(problem, lines, scheme));
        } catch (Effort.Exhausted e) {
            return forReview(lines.get(0).number(), Message.of("sheet.too-much-arithmetic"));
        }
    }

    /** The values that the marker reads from the entries, in the order that it reads them. */
    public static List<Answer<?>> valuesRead(Problem problem, Answers answers, Decimals decimals) {
        if (answers.entries().isEmpty() || answers.entries().size() > Limits.STEPS) {
            return List.of();
        }
        Entries entries = Entries.of(answers.entries(), answers.stray(), answers.notes());
        return trial(problem, entries, decimals).answersRead();
    }

    /** How each entry is understood, in the handout's notation. One that cannot be read is left out. */
    @API(status = API.Status.INTERNAL)
    public static Map<Entry, String> understood(Problem problem, Entries entries, Decimals decimals) {
        Map<Entry, String> texts = new HashMap<>();
        if (!entries.found().isEmpty() && entries.found().size() <= Limits.STEPS) {
            trial(problem, entries, decimals).shown().forEach((entry, text) -> texts.put(entry, text.get()));
        }
        // The marker passes over an entry that the others make needless.
        for (Slot<?> slot : problem.slots()) {
            entries.found().stream()
                    .filter(entry -> entry.key().equals(slot.key()) && !texts.containsKey(entry))
                    .forEach(entry -> slot.shape()
                            .tryRead(entry)
                            .filter(read -> read.values().size() == 1)
                            .ifPresent(
                                    read -> texts.put(entry, read.only().shown().get())));
        }
        return texts;
    }

    static Marking trial(Problem problem, Entries entries, Decimals decimals) {
        Marking marking = new Marking(entries, Scheme.usual(decimals), 0);
        try {
            Effort.within(Limits.MARKING_EFFORT, () -> problem.mark(marking));
            return marking;
        } catch (RuntimeException | StackOverflowError e) {
            // Marking the sheet meets the same fault, and reports it.
            return marking;
        }
    }

    /** An answer typed over the blank sheet's example is a comment, but must not be a silent zero. */
    private static Assessment withComments(Problem problem, List<Line> lines, Scheme scheme) {
        Assessment plain = Thousands.allowedFor(lines, reading -> mark(problem, reading, scheme));
        if (plain.verdict() != Verdict.BLANK && !has(plain.findings(), Finding.Verdict.MISSING)) {
            return plain;
        }
        List<Line> revealed = Entries.withCommentedEntries(lines, problem.slots());
        if (revealed.equals(lines)) {
            return plain;
        }
        Optional<Finding> hidden = mark(problem, revealed, scheme).findings().stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.CORRECT)
                .filter(finding -> lines.stream()
                        .anyMatch(line ->
                                line.number() == finding.line() && line.text().isEmpty()))
                .filter(finding -> plain.findings().stream().noneMatch(other -> other.line() == finding.line()))
                .findFirst();
        if (hidden.isEmpty()) {
            return plain;
        }
        List<Finding> findings = new ArrayList<>(plain.findings());
        findings.add(Finding.forReview(hidden.get().line(), Message.of("sheet.answer-in-comment")));
        return new Assessment(Verdict.REVIEW, plain.share(), List.copyOf(findings), plain.notes());
    }

    private static Assessment mark(Problem problem, List<Line> lines, Scheme scheme) {
        List<Slot<?>> slots = problem.slots();
        List<Key> keys = slots.stream().map(Slot::key).toList();
        Entries answers = AskedEntries.in(lines, problem, slots, scheme.decimals());
        Marking marking =
                new Marking(answers, scheme, lines.isEmpty() ? 0 : lines.get(0).number());
        for (Key key : keys) {
            List<Entry> entries = marking.entries(key);
            if (entries.size() > Limits.STEPS) {
                return forReview(
                        entries.get(Limits.STEPS).line(),
                        Message.of("sheet.too-many-entries", Limits.STEPS, key.name()));
            }
        }
        boolean blank = answers.found().isEmpty();
        Rational share = blank ? Rational.ZERO : marking.shareOf(problem.mark(marking));
        List<Finding> findings = new ArrayList<>(marking.findings());
        List<Note> notes = new ArrayList<>(marking.notes());
        notes.addAll(strayNotes(answers.stray()));
        notes.addAll(strayNotes(answers.unread()));
        notes.sort(Comparator.comparingInt(Note::line));
        if (share.isLessThan(Rational.ONE)) {
            findings.addAll(new Doubts(answers, marking, keys).forReview());
        }
        return new Assessment(verdict(blank, share, findings), share, List.copyOf(findings), List.copyOf(notes));
    }

    /** The share in whole percent, rounded down so that only full marks give 100. */
    public int percent() {
        return share.multiply(Rational.of(100)).toDecimal(0, RoundingMode.DOWN).intValue();
    }

    /** The same marks so far, sent to review because a line that cannot be read may add to them. */
    @API(status = API.Status.INTERNAL)
    public Assessment withUnread(Line line) {
        List<Finding> all = new ArrayList<>(findings);
        all.add(Doubts.ofUnread(line));
        return new Assessment(Verdict.REVIEW, share, List.copyOf(all), notes);
    }

    /** A problem that could not be marked at all. */
    @API(status = API.Status.INTERNAL)
    public static Assessment forReview(int line, Message says) {
        return new Assessment(Verdict.REVIEW, Rational.ZERO, List.of(Finding.forReview(line, says)), List.of());
    }

    public static Assessment forReview(int line, String message) {
        return forReview(line, Message.verbatim(message));
    }

    /** Reports lines that were not marked, so that none is dropped silently. */
    public static List<Note> strayNotes(List<Line> stray) {
        List<Note> notes = new ArrayList<>();
        for (Line line : stray.subList(0, Math.min(stray.size(), MOST_STRAY_NOTES))) {
            notes.add(new Note(
                    line.number(),
                    line.isUnread()
                            ? Message.of("sheet.unread", Doubts.partOf(line))
                            : Message.of("sheet.stray", Unreadable.quote(line.shown()))));
        }
        if (stray.size() > MOST_STRAY_NOTES) {
            notes.add(new Note(
                    stray.get(MOST_STRAY_NOTES).number(),
                    Message.of("sheet.more-stray", stray.size() - MOST_STRAY_NOTES)));
        }
        return notes;
    }

    public static Verdict verdict(boolean blank, Rational share, List<Finding> findings) {
        if (has(findings, Finding.Verdict.UNREADABLE)) {
            return Verdict.REVIEW;
        }
        if (share.isZero()) {
            return blank ? Verdict.BLANK : Verdict.WRONG;
        }
        return share.equals(Rational.ONE) ? Verdict.CORRECT : Verdict.PARTIAL;
    }

    private static boolean has(List<Finding> findings, Finding.Verdict verdict) {
        return findings.stream().anyMatch(finding -> finding.verdict() == verdict);
    }
}
