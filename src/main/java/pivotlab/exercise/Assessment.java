package pivotlab.exercise;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.math.Effort;
import pivotlab.math.Rational;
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
        try {
            return Effort.within(Limits.MARKING_EFFORT, () -> withComments(problem, lines, weights, decimals));
        } catch (Effort.Exhausted e) {
            return forReview(
                    lines.get(0).number(),
                    "Checking this answer takes too much arithmetic, so the problem was not marked. "
                            + "Leave out variables and constraints that are not needed.");
        }
    }

    /** The values that the marker reads from the entries, in the order that it reads them. */
    public static List<Answer<?>> valuesRead(Problem problem, Answers answers, Decimals decimals) {
        if (answers.entries().isEmpty() || answers.entries().size() > Limits.STEPS) {
            return List.of();
        }
        Marking marking = new Marking(answers, decimals, 0);
        try {
            Effort.within(Limits.MARKING_EFFORT, () -> problem.mark(marking));
            return marking.answersRead();
        } catch (RuntimeException | StackOverflowError e) {
            // Marking the sheet meets the same fault, and reports it.
            return marking.answersRead();
        }
    }

    /** An answer typed over the blank sheet's example is a comment, but must not be a silent zero. */
    private static Assessment withComments(Problem problem, List<Line> lines, Weights weights, Decimals decimals) {
        Assessment plain = Thousands.allowedFor(lines, reading -> mark(problem, reading, weights, decimals));
        if (plain.verdict() != Verdict.BLANK && !has(plain.findings(), Finding.Verdict.MISSING)) {
            return plain;
        }
        List<Line> revealed = Answers.withCommentedEntries(lines, problem.keys());
        if (revealed.equals(lines)) {
            return plain;
        }
        Optional<Finding> hidden = mark(problem, revealed, weights, decimals).findings().stream()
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
        findings.add(Finding.forReview(
                hidden.get().line(),
                "This looks like an answer, but the `#` before it makes it a "
                        + "comment. Remove the `#` from each line that is to be marked."));
        return new Assessment(Verdict.REVIEW, plain.share(), List.copyOf(findings), plain.notes());
    }

    private static Assessment mark(Problem problem, List<Line> lines, Weights weights, Decimals decimals) {
        Answers answers = Answers.read(lines, problem.keys());
        Marking marking = new Marking(
                answers, decimals, lines.isEmpty() ? 0 : lines.get(0).number());
        for (Key key : problem.keys()) {
            List<Entry> entries = marking.entries(key);
            if (entries.size() > Limits.STEPS) {
                return forReview(
                        entries.get(Limits.STEPS).line(),
                        "There are more than " + Limits.STEPS + " `" + key.name()
                                + ":` entries, so the problem was not marked. Give each step once.");
            }
        }
        boolean blank = answers.entries().isEmpty();
        Rational share = blank ? Rational.ZERO : problem.mark(marking).share(weights);
        List<Finding> findings = new ArrayList<>(marking.findings());
        List<Note> notes = new ArrayList<>(marking.notes());
        notes.addAll(strayNotes(answers.stray()));
        notes.sort(Comparator.comparingInt(Note::line));
        findings.addAll(doubtsAboutEquations(answers, findings));
        // Where something is missing, the stray text may be that very answer.
        if (!answers.stray().isEmpty() && (blank || has(findings, Finding.Verdict.MISSING))) {
            Line first = answers.stray().get(0);
            String keys =
                    problem.keys().stream().map(key -> "`" + key.name() + ":`").collect(Collectors.joining(", "));
            findings.add(Finding.forReview(
                    first.number(),
                    Unreadable.quote(first.shown())
                            + " belongs to no entry, and an answer is missing. Start each answer with its key: " + keys
                            + "."));
        }
        return new Assessment(verdict(blank, share, findings), share, List.copyOf(findings), List.copyOf(notes));
    }

    /** A program that is wrong without a line which was taken for prose may be right with it. */
    private static List<Finding> doubtsAboutEquations(Answers answers, List<Finding> findings) {
        List<Finding> doubts = new ArrayList<>();
        for (Line line : answers.stray()) {
            Optional<Entry> above = answers.entries().stream()
                    .filter(entry -> entry.line() < line.number())
                    .reduce((first, later) -> later);
            boolean doubtful = line.text().matches(".*(?:[<>=]|\\bfree\\b|negative).*")
                    && above.filter(entry -> entry.key().shape() == Key.Shape.EQUATIONS)
                            .filter(entry -> findings.stream()
                                    .anyMatch(finding -> finding.line() == entry.line()
                                            && finding.verdict() == Finding.Verdict.WRONG))
                            .isPresent();
            if (doubtful && doubts.isEmpty()) {
                doubts.add(Finding.forReview(
                        line.number(),
                        Unreadable.quote(line.shown()) + " was taken for a remark. If it is part of the answer, "
                                + "write it in symbols; if not, start it with `#`."));
            }
        }
        return doubts;
    }

    /** The share in whole percent, rounded down so that only full marks give 100. */
    public int percent() {
        return share.multiply(Rational.of(100)).toDecimal(0, RoundingMode.DOWN).intValue();
    }

    /** A problem that could not be marked at all. */
    public static Assessment forReview(int line, String message) {
        return new Assessment(Verdict.REVIEW, Rational.ZERO, List.of(Finding.forReview(line, message)), List.of());
    }

    /** Reports lines that were not marked, so that none is dropped silently. */
    public static List<Note> strayNotes(List<Line> stray) {
        List<Note> notes = new ArrayList<>();
        for (Line line : stray.subList(0, Math.min(stray.size(), MOST_STRAY_NOTES))) {
            notes.add(new Note(line.number(), Unreadable.quote(line.shown()) + " " + STRAY + "."));
        }
        if (stray.size() > MOST_STRAY_NOTES) {
            notes.add(new Note(
                    stray.get(MOST_STRAY_NOTES).number(),
                    "From here on, " + (stray.size() - MOST_STRAY_NOTES) + " more lines belong to no entry."));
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
