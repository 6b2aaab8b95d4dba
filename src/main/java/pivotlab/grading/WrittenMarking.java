package pivotlab.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.course.IssuedProblem;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.exercise.WrittenPart;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Note;
import pivotlab.syntax.WrittenLines;

/** Joins a person's mark for a written part, or the lack of one, to the marks for the rest of its problem. */
record WrittenMarking(IssuedProblem issued, WrittenLines lines, Optional<HandMarks.Mark> mark) {
    ProblemResult result(int number, Assessment rest) {
        WrittenPart part = issued.written().orElseThrow();
        Rational share = rest.share().multiply(Rational.ONE.subtract(part.share()));
        List<Finding> findings = new ArrayList<>(rest.findings());
        List<Note> notes = new ArrayList<>(rest.notes());
        boolean restIsBlank = rest.verdict() == Assessment.Verdict.BLANK;
        if (lines.isBlank() && mark.isEmpty()) {
            if (!restIsBlank) {
                findings.add(finding(Finding.Verdict.MISSING, Message.of("sheet.no-written-answer")));
            }
            // Words that stand under no key may be the written answer.
            if (!restIsBlank && notes.stream().anyMatch(note -> note.says().is("sheet.stray"))) {
                findings.add(Finding.forReview(0, Message.of("sheet.stray-may-be-written")));
            }
            return ProblemResult.of(
                    number,
                    issued.points(),
                    new Assessment(Assessment.verdict(restIsBlank, share, findings), share, findings, notes),
                    Optional.empty());
        }
        if (restIsBlank && !issued.problem().keys().isEmpty()) {
            findings.add(new Finding(
                    issued.problem().keys().get(0).name(),
                    0,
                    Finding.Verdict.MISSING,
                    Optional.empty(),
                    Message.of("sheet.only-written-part"),
                    List.of()));
        }
        if (mark.isPresent()) {
            share = share.add(mark.get().share().multiply(part.share()));
            findings.add(finding(
                    mark.get().share().equals(Rational.ONE) ? Finding.Verdict.CORRECT : Finding.Verdict.WRONG,
                    describe(part, mark.get())));
        } else {
            notes.add(new Note(lines.line(), Message.of("sheet.not-yet-marked")));
        }
        Assessment.Verdict verdict =
                mark.isEmpty() ? Assessment.Verdict.REVIEW : Assessment.verdict(false, share, findings);
        WrittenAnswer answer = new WrittenAnswer(lines.text(), lines.fingerprint(), mark.isPresent());
        return ProblemResult.of(
                number, issued.points(), new Assessment(verdict, share, findings, notes), Optional.of(answer));
    }

    private Finding finding(Finding.Verdict verdict, Message says) {
        return new Finding(
                WrittenPart.KEY.name(),
                lines.line(),
                verdict,
                Optional.empty(),
                says,
                lines.text().lines().toList());
    }

    private Message describe(WrittenPart part, HandMarks.Mark given) {
        Rational points = part.pointsOf(issued.points());
        Message says = Message.of(
                "sheet.marked-by-a-person", GradesCsv.number(given.share().multiply(points)), GradesCsv.number(points));
        for (int i = 0; i < given.items().size(); i++) {
            WrittenPart.Item item = part.rubric().get(i);
            if (given.items().get(i).isLessThan(item.points())) {
                says = says.then(Message.of(
                        "sheet.short-of-full-marks",
                        GradesCsv.number(given.items().get(i)),
                        GradesCsv.number(item.points()),
                        item.text().plain().replaceFirst("\\.$", "")));
            }
        }
        return says.then(Message.verbatim(given.comment().strip()));
    }
}
