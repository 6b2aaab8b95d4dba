package pivotlab.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.course.IssuedProblem;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.exercise.WrittenPart;
import pivotlab.math.Rational;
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
                findings.add(finding(Finding.Verdict.MISSING, "There is no `answer:` entry for the written part."));
            }
            // Words that stand under no key may be the written answer.
            if (!restIsBlank && notes.stream().anyMatch(note -> note.message().contains(Assessment.STRAY))) {
                findings.add(Finding.forReview(
                        0,
                        "Some text belongs to no entry, and the written answer is missing. Start it with `answer:`."));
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
                    "Only the written part is answered.",
                    "",
                    List.of()));
        }
        if (mark.isPresent()) {
            share = share.add(mark.get().share().multiply(part.share()));
            findings.add(finding(
                    mark.get().share().equals(Rational.ONE) ? Finding.Verdict.CORRECT : Finding.Verdict.WRONG,
                    describe(part, mark.get())));
        } else {
            notes.add(new Note(lines.line(), "The written answer is for a person to mark, and has no marks yet."));
        }
        Assessment.Verdict verdict =
                mark.isEmpty() ? Assessment.Verdict.REVIEW : Assessment.verdict(false, share, findings);
        WrittenAnswer answer = new WrittenAnswer(lines.text(), lines.fingerprint(), mark.isPresent());
        return ProblemResult.of(
                number, issued.points(), new Assessment(verdict, share, findings, notes), Optional.of(answer));
    }

    private Finding finding(Finding.Verdict verdict, String message) {
        return new Finding(
                WrittenPart.KEY.name(),
                lines.line(),
                verdict,
                Optional.empty(),
                message,
                "",
                lines.text().lines().toList());
    }

    private String describe(WrittenPart part, HandMarks.Mark given) {
        Rational points = part.pointsOf(issued.points());
        StringBuilder message = new StringBuilder("Marked by a person: "
                + GradesCsv.number(given.share().multiply(points)) + " of " + GradesCsv.number(points) + ".");
        for (int i = 0; i < given.items().size(); i++) {
            WrittenPart.Item item = part.rubric().get(i);
            if (given.items().get(i).isLessThan(item.points())) {
                message.append(" Short of full marks (")
                        .append(GradesCsv.number(given.items().get(i)))
                        .append(" of ")
                        .append(GradesCsv.number(item.points()))
                        .append(") for: ")
                        .append(item.text().plain().replaceFirst("\\.?$", "."));
            }
        }
        return (message + " " + given.comment()).strip();
    }
}
