package pivotlab.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.math.Rational;
import pivotlab.messages.Language;
import pivotlab.messages.Message;
import pivotlab.syntax.Note;

/**
 * One problem's mark, with its score to two decimal places.
 *
 * @param overridden whether a person has set or confirmed the score
 */
public record ProblemResult(
        int number,
        Assessment.Verdict verdict,
        BigDecimal score,
        BigDecimal points,
        List<Finding> findings,
        List<Note> notes,
        Optional<WrittenAnswer> written,
        boolean overridden) {
    private static final BigDecimal CENT = new BigDecimal("0.01");

    static ProblemResult of(int number, BigDecimal points, Assessment assessment, Optional<WrittenAnswer> written) {
        Rational share = assessment.share();
        BigDecimal score = share.multiply(Rational.of(points)).toDecimal(2, RoundingMode.HALF_UP);
        // Rounding must not turn a mistake into full marks.
        if (share.isLessThan(Rational.ONE) && score.compareTo(points) == 0) {
            score = points.subtract(CENT);
        }
        return new ProblemResult(
                number, assessment.verdict(), score, points, assessment.findings(), assessment.notes(), written, false);
    }

    /** Whether a person has yet to mark its written answer. */
    public boolean awaitsMarking() {
        return written.filter(answer -> !answer.marked()).isPresent();
    }

    /** Whether a person gave any of its score. */
    boolean isByHand() {
        return written.filter(WrittenAnswer::marked).isPresent() || overridden;
    }

    /** The first finding that is wrong. */
    public Optional<Finding> firstSlip() {
        return findings.stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.WRONG)
                .findFirst();
    }

    /** A ruling ends a review, whatever it was for. */
    ProblemResult ruled(HandMarks.Ruling ruling) {
        if (!ruling.settles(awaitsMarking())) {
            return this;
        }
        BigDecimal given = ruling.applied(score, points);
        Assessment.Verdict settled = Assessment.Verdict.PARTIAL;
        if (given.compareTo(points) == 0) {
            settled = Assessment.Verdict.CORRECT;
        } else if (given.signum() == 0) {
            settled = Assessment.Verdict.WRONG;
        }
        List<Note> more = Stream.concat(notes.stream(), Stream.of(new Note(0, ruling.explained(score, points))))
                .toList();
        return new ProblemResult(
                number,
                settled,
                given,
                points,
                findings,
                more,
                written.map(answer -> new WrittenAnswer(answer.text(), answer.fingerprint(), true)),
                true);
    }

    ProblemResult forReview(Message reason) {
        List<Finding> more = Stream.concat(Stream.of(Finding.forReview(0, reason)), findings.stream())
                .toList();
        return new ProblemResult(number, Assessment.Verdict.REVIEW, score, points, more, notes, written, overridden);
    }

    /** With only the findings that are not correct, and without the student's work in those. */
    ProblemResult inBrief() {
        List<Finding> faults = findings.stream()
                .filter(finding -> finding.verdict() != Finding.Verdict.CORRECT)
                .map(Finding::inBrief)
                .toList();
        return new ProblemResult(number, verdict, score, points, faults, notes, written, overridden);
    }

    ProblemResult in(Language language) {
        return new ProblemResult(
                number,
                verdict,
                score,
                points,
                findings.stream().map(finding -> finding.in(language)).toList(),
                notes.stream().map(note -> note.in(language)).toList(),
                written,
                overridden);
    }
}
