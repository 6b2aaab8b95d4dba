package pivotlab.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.answer.Entries;
import pivotlab.course.FeedbackLevel;
import pivotlab.course.ProblemsFile;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.Problem;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Note;

/**
 * Marks a sheet as the instructor will, and keeps what a level of feedback allows.
 *
 * @param set absent for a problem that is in none
 */
public record SelfChecker(SheetGrader grader, Optional<String> set, FeedbackLevel level) {
    /** Absent if the file has no problems for the student. */
    public static Optional<SelfChecker> of(ProblemsFile file, String student) {
        return file.problemsOf(student)
                .map(problems -> new SelfChecker(
                        new SheetGrader(
                                student,
                                problems,
                                file.decimals().orElse(Decimals.USUAL),
                                HandMarks.NONE,
                                file.rules()),
                        Optional.of(file.set()),
                        file.feedback().orElse(FeedbackLevel.HINTS)));
    }

    public SelfChecker at(FeedbackLevel other) {
        return new SelfChecker(grader, set, other);
    }

    public SelfCheck check(Submission submission, boolean withReadings) {
        SheetResult result = mark(submission);
        List<SelfCheck.Part> parts = result.problems().stream()
                .map(problem -> part(problem, submission, withReadings))
                .toList();
        return new SelfCheck(result.file(), result.student(), level, parts, translated(result.notes()));
    }

    /** Whether anything in a file reads as an answer to these problems. */
    public boolean findsAnswers(Submission submission) {
        return IntStream.rangeClosed(1, grader.problems().size())
                        .anyMatch(number ->
                                !grader.answersTo(number, submission).found().isEmpty())
                || grader.grade(submission).problems().stream().anyMatch(ProblemResult::awaitsMarking);
    }

    private SheetResult mark(Submission submission) {
        if (set.isEmpty()) {
            return grader.grade(submission);
        }
        if (level != FeedbackLevel.FORMAT) {
            return grader.grade(submission, set.get());
        }
        // A perfect sheet is usually let off this doubt, which here would tell that it is perfect.
        SheetResult result = grader.grade(submission);
        return grader.doubtAboutOwner(submission, set.get())
                .map(result::forReview)
                .orElse(result);
    }

    private SelfCheck.Part part(ProblemResult problem, Submission submission, boolean withReadings) {
        Supplier<Entries> answers = () -> grader.answersTo(problem.number(), submission);
        List<Finding> findings = problem.findings();
        List<Note> notes = problem.notes();
        if (level == FeedbackLevel.HINTS) {
            findings = findings.stream().map(Finding::withoutCorrection).toList();
        } else if (level != FeedbackLevel.FULL) {
            findings = faultsOfForm(problem, answers.get());
            notes = notesOnForm(problem, answers.get());
        }
        boolean marked = level != FeedbackLevel.FORMAT;
        Problem asked = grader.problems().get(problem.number() - 1).problem();
        return new SelfCheck.Part(
                problem.number(),
                marked ? SelfCheck.Standing.valueOf(problem.verdict().name()) : readiness(problem, findings),
                marked ? Optional.of(problem.score()) : Optional.empty(),
                problem.points(),
                findings.stream()
                        .map(finding -> finding.in(grader.rules().language()))
                        .toList(),
                translated(notes),
                withReadings ? Reading.of(asked, answers.get(), grader.decimals()) : List.of());
    }

    private List<Note> translated(List<Note> notes) {
        return notes.stream().map(note -> note.in(grader.rules().language())).toList();
    }

    /**
     * What cannot be read, half a step, and the first entry that is nowhere. Work that stops too soon is a mistake and
     * no fault of form. Only one absent entry is named, since which others are due may depend on its right answer.
     */
    private static List<Finding> faultsOfForm(ProblemResult problem, Entries answers) {
        Set<String> keys =
                answers.found().stream().map(entry -> entry.key().name()).collect(Collectors.toSet());
        Set<Integer> lines = answers.found().stream().map(Entry::line).collect(Collectors.toSet());
        List<Finding> faults = new ArrayList<>();
        List<Finding> absent = new ArrayList<>();
        for (Finding finding : problem.findings()) {
            boolean missing = finding.verdict() == Finding.Verdict.MISSING
                    && finding.mistake().map(Mistake.UNSUPPORTED::equals).orElse(true);
            boolean halfAStep = missing && keys.contains(finding.key()) && lines.contains(finding.line());
            if (finding.verdict() == Finding.Verdict.UNREADABLE || halfAStep) {
                faults.add(finding.withoutCorrection());
            } else if (missing && !keys.contains(finding.key())) {
                absent.add(new Finding(
                        finding.key(),
                        finding.line(),
                        Finding.Verdict.MISSING,
                        Optional.empty(),
                        answers.empty().stream().anyMatch(key -> key.name().equals(finding.key()))
                                ? Message.of("shared.empty-entry", finding.key())
                                : Message.of("shared.no-entry", finding.key()),
                        List.of()));
            }
        }
        absent.stream().findFirst().ifPresent(faults::add);
        return faults;
    }

    /** A marker's own notes are left out: some say that other entries are right. */
    private static List<Note> notesOnForm(ProblemResult problem, Entries answers) {
        List<Note> notes = new ArrayList<>(answers.notes());
        notes.addAll(Assessment.strayNotes(answers.stray()));
        if (problem.awaitsMarking()) {
            notes.add(new Note(0, Message.of("sheet.for-a-person")));
        }
        return notes;
    }

    private static SelfCheck.Standing readiness(ProblemResult problem, List<Finding> faults) {
        if (faults.stream().anyMatch(fault -> fault.verdict() == Finding.Verdict.UNREADABLE)) {
            return SelfCheck.Standing.UNREADABLE;
        }
        if (problem.verdict() == Assessment.Verdict.BLANK) {
            return SelfCheck.Standing.BLANK;
        }
        return faults.isEmpty() ? SelfCheck.Standing.READY : SelfCheck.Standing.INCOMPLETE;
    }
}
