package pivotlab.grading;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.course.IssuedSet;
import pivotlab.course.Policy;
import pivotlab.course.ProblemSet;
import pivotlab.course.Student;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.messages.Language;
import pivotlab.messages.Message;
import pivotlab.syntax.Node;
import pivotlab.syntax.Sheet;

/** Settles which of one student's files counts, and gives the grade for it. */
final class StudentGrader {
    /** A student's row, and what became of each of their files. */
    record Outcome(ClassResult.Row row, List<FileFate> files) {}

    private record MarkedFile(Attempt attempt, Attempt.Item item, Optional<Sheet> sheet, SheetResult result) {
        boolean hasAnswers() {
            boolean hasEntries = result.problems().stream()
                    .flatMap(problem -> problem.findings().stream())
                    .anyMatch(finding -> finding.verdict() != Finding.Verdict.MISSING
                            && !finding.key().equals("sheet"));
            return sheet.isPresent()
                    && (hasEntries || result.problems().stream().anyMatch(ProblemResult::awaitsMarking));
        }

        boolean answersMoreThan(MarkedFile other) {
            return hasAnswers()
                    && (!other.hasAnswers()
                            || result.problems().stream()
                                    .anyMatch(
                                            problem -> !isBlank(problem.number()) && other.isBlank(problem.number())));
        }

        /** Working or a printout adds nothing to a complete sheet that earns as much on every problem. */
        boolean yieldsTo(MarkedFile other) {
            return FileRole.of(item.name()).compareTo(FileRole.of(other.item().name())) > 0
                    && other.isComplete()
                    && result.problems().stream()
                            .allMatch(problem -> problem.score()
                                            .compareTo(other.result()
                                                    .problems()
                                                    .get(problem.number() - 1)
                                                    .score())
                                    <= 0);
        }

        boolean isComplete() {
            return result.problems().stream().noneMatch(problem -> isBlank(problem.number()));
        }

        private boolean isBlank(int number) {
            return result.problems().get(number - 1).verdict() == Assessment.Verdict.BLANK;
        }

        MarkedFile forReview(Message reason) {
            return new MarkedFile(attempt, item, sheet, result.forReview(reason));
        }
    }

    private final Student student;
    private final ProblemSet set;
    private final SheetGrader marker;
    private final Grader grader;
    private final List<IssuedSet> replaced;

    StudentGrader(Student student, ProblemSet set, SheetGrader marker, List<IssuedSet> replaced) {
        this.student = student;
        this.set = set;
        this.marker = marker;
        this.replaced = replaced;
        grader = new Grader(set.policy());
    }

    Outcome grade(List<Attempt> attempts) {
        if (attempts.isEmpty()) {
            return new Outcome(row(marker.nothing(), Optional.empty()), List.of());
        }
        List<MarkedFile> byTime = attempts.stream()
                .sorted(Comparator.comparing(attempt -> attempt.time().orElse(Instant.MIN)))
                .map(this::mark)
                .toList();
        MarkedFile counted = choose(byTime);
        List<FileFate> files = new ArrayList<>();
        for (Attempt attempt : attempts) {
            attempt.items().forEach(item -> files.add(fate(item.name(), attempt, counted)));
        }
        return new Outcome(row(counted.result(), Optional.of(counted)), files);
    }

    private MarkedFile choose(List<MarkedFile> byTime) {
        MarkedFile last = byTime.get(byTime.size() - 1);
        if (byTime.size() == 1) {
            return last;
        }
        MarkedFile best = last;
        for (MarkedFile file : byTime) {
            best = gradeOf(file).compareTo(gradeOf(best)) > 0 ? file : best;
        }
        if (set.policy().attempts() == Policy.Attempts.BEST) {
            // An attempt that could not be marked in full may yet turn out the best.
            boolean open = !best.result().isPerfect()
                    && !best.result().hasUnreadable()
                    && byTime.stream().anyMatch(file -> file.result().hasUnreadable());
            return open ? best.forReview(Message.of("sheet.other-attempt-open")) : best;
        }
        boolean undated = byTime.get(0).attempt().time().isEmpty();
        if (undated
                && byTime.stream()
                        .anyMatch(file ->
                                !file.result().problems().equals(last.result().problems()))) {
            return best.forReview(Message.of("sheet.undated-attempts"));
        }
        return byTime.stream().anyMatch(earlier -> earlier.answersMoreThan(last))
                ? last.forReview(Message.of("sheet.earlier-attempt-fuller"))
                : last;
    }

    private BigDecimal gradeOf(MarkedFile file) {
        return grader.grade(file.result(), Optional.of(file.attempt())).value();
    }

    /** Files with no answers, such as a scan of the working, yield to a sheet that leaves no problem blank. */
    private MarkedFile mark(Attempt attempt) {
        List<MarkedFile> all =
                attempt.items().stream().map(item -> mark(attempt, item)).toList();
        List<MarkedFile> sheets = all.stream().filter(MarkedFile::hasAnswers).toList();
        List<MarkedFile> rivals = sheets.stream().anyMatch(MarkedFile::isComplete)
                ? sheets.stream()
                        .filter(file -> sheets.stream().noneMatch(file::yieldsTo))
                        .toList()
                : all;
        MarkedFile best = Collections.max(
                rivals,
                Comparator.comparing((MarkedFile file) -> file.result().score()).thenComparing(MarkedFile::hasAnswers));
        if (rivals.stream()
                .anyMatch(
                        other -> !other.result().problems().equals(best.result().problems()))) {
            String names = rivals.stream().map(file -> file.result().fileName()).collect(Collectors.joining(", "));
            return best.forReview(
                    Message.of("sheet.several-files", names, best.result().fileName()));
        }
        return attempt.doubt()
                .map(Message::verbatim)
                .filter(any -> !best.result().isPerfect())
                .map(best::forReview)
                .orElse(best);
    }

    /** A student who worked from a handout that has since been replaced has not simply got it all wrong. */
    private MarkedFile mark(Attempt attempt, Attempt.Item item) {
        Submission submission = item.content().get();
        MarkedFile file = new MarkedFile(attempt, item, submission.sheet(), marker.grade(submission, set.name()));
        boolean fitsOld = replaced.stream()
                .flatMap(old -> old.problemsOf(student.id()).stream())
                .map(problems -> new SheetGrader(student.id(), problems, set.decimals(), HandMarks.NONE, set.rules())
                        .grade(submission))
                .anyMatch(old -> old.score().compareTo(file.result().score()) > 0);
        return fitsOld ? file.forReview(Message.of("sheet.fits-old-problems")) : file;
    }

    private FileFate fate(String name, Attempt attempt, MarkedFile counted) {
        if (name.equals(counted.item().name())) {
            return new FileFate(name, student.id(), FileFate.Outcome.MARKED, "");
        }
        String reason = attempt.equals(counted.attempt())
                ? "another file of the same attempt was marked"
                : "the " + Node.spelling(set.policy().attempts()) + " attempt counts";
        return new FileFate(name, student.id(), FileFate.Outcome.SET_ASIDE, reason);
    }

    private ClassResult.Row row(SheetResult marked, Optional<MarkedFile> file) {
        HandMarks hand = marker.handMarks();
        Language language = set.rules().language();
        SheetResult ruledOn = marked.withRulings(number -> hand.ruling(student.id(), number));
        SheetResult sheet = ruledOn.in(language);
        Optional<Attempt> attempt = file.map(MarkedFile::attempt);
        Optional<HandMarks.Ruling> total = hand.ruling(student.id(), HandMarks.TOTAL);
        Grade grade = grader.grade(sheet, attempt);
        if (total.isPresent()) {
            grade = grade.replacedBy(
                    total.get().applied(grade.value(), grade.outOf()),
                    total.get()
                            .explained(grade.value(), grade.outOf())
                            .in(language)
                            .text(),
                    total.get().share().isPresent());
        }

        List<ProblemResult> open = sheet.problems().stream()
                .filter(problem -> problem.verdict() == Assessment.Verdict.REVIEW)
                .filter(problem -> !set.policy().weight(problem.number()).isZero())
                .toList();
        List<String> doubts = new ArrayList<>(sheet.unreadableIn(open));
        if (attempt.filter(grader::needsTime).isPresent()) {
            doubts.add("The download calls it late but gives no time. Enter that under the set, as in `handed-in: {"
                    + student.id() + ": 2027-03-03 10:00}`.");
        }
        boolean received = file.isPresent()
                || total.isPresent()
                || !ruledOn.equals(marked)
                || sheet.problems().stream()
                        .anyMatch(problem -> problem.written().isPresent());

        boolean ruled = total.filter(ruling -> ruling.settles(open.stream().anyMatch(ProblemResult::awaitsMarking)))
                .isPresent();
        ClassResult.Status status = ClassResult.Status.GRADED;
        if (set.policy().excuses(student.id())) {
            status = ClassResult.Status.EXCUSED;
        } else if (!received) {
            status = ClassResult.Status.MISSING;
        } else if (!ruled && !(open.isEmpty() && doubts.isEmpty())) {
            status = ClassResult.Status.REVIEW;
        }
        return new ClassResult.Row(
                student,
                sheet,
                Provenance.of(file.map(MarkedFile::item), file.flatMap(MarkedFile::sheet), marker.problems()),
                status,
                grade,
                status == ClassResult.Status.REVIEW ? doubts : List.of());
    }
}
