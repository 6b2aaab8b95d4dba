package pivotlab.grading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import pivotlab.course.Course;
import pivotlab.course.IssuedSet;
import pivotlab.course.ProblemSet;
import pivotlab.course.Student;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Unreadable;
import pivotlab.work.Cores;

/** Marks a class's sheets, and writes nothing. Every file is accounted for, and none can stop the batch. */
public final class ClassGrader {
    private final ProblemSet set;
    private final IssuedSet issued;
    private final List<IssuedSet> replaced;
    private final List<Student> roster;
    private final List<Student> everyone;
    private final MarksFile marksFile;
    private final HandMarks handMarks;

    /** Each student's keys in brief, taken while the problems are open so that none need be opened twice. */
    private final Map<String, List<Wordprint>> keys = new ConcurrentHashMap<>();

    public ClassGrader(Course course, ProblemSet set) {
        Path file = course.issuedFile(set);
        if (!Files.exists(file)) {
            throw new InputException(
                    file.toString(),
                    0,
                    "there is no such file, so nothing has been issued; run `pivotlab generate " + set.name()
                            + "`, or restore the file");
        }
        this.set = set;
        issued = IssuedSet.read(file);
        replaced = course.replacedFiles(set).stream().map(IssuedSet::read).toList();
        roster = course.roster();
        Map<String, Student> byId = new LinkedHashMap<>();
        roster.forEach(student -> byId.put(student.id().toLowerCase(Locale.ROOT), student));
        issued.students()
                .keySet()
                .forEach(id -> byId.putIfAbsent(id.toLowerCase(Locale.ROOT), new Student(id, "", "")));
        everyone = List.copyOf(byId.values());
        set.policy().requireKnown(everyone.stream().map(Student::id).toList());
        marksFile = new MarksFile(course.marksFile(set), issued);
        handMarks = marksFile.read();
    }

    /** Those on the roster, and those who have left it since they were issued problems. */
    public List<Student> students() {
        return everyone;
    }

    /** {@code finish} has the last word on each row, and sees it in full. Several threads call it at once. */
    public ClassResult grade(Inbox inbox, Sorter sorter, Cores cores, UnaryOperator<ClassResult.Row> finish) {
        Sorter.Sorted sorted = sorter.sort(inbox, everyone);
        Map<String, List<Attempt>> attempts =
                sorted.attempts().stream().collect(Collectors.groupingBy(Attempt::student));
        List<FileFate> files = new ArrayList<>(inbox.passedOver());
        files.addAll(sorted.others());
        List<String> notes = new ArrayList<>(sorted.notes());

        Set<Student> enrolled = Set.copyOf(roster);
        List<Student> students = new ArrayList<>();
        for (Student student : everyone) {
            if (issued.storedFor(student.id()).isEmpty()) {
                String reason = student.id() + " is on the roster but has been issued no problems";
                notes.add(reason + ", so nothing of theirs was marked. Run `pivotlab generate " + set.name() + "`.");
                attempts.getOrDefault(student.id(), List.of()).stream()
                        .flatMap(attempt -> attempt.items().stream())
                        .forEach(item -> files.add(FileFate.unclaimed(item.name(), reason)));
            } else if (enrolled.contains(student)) {
                students.add(student);
            } else if (attempts.containsKey(student.id())) {
                notes.add(student.id() + " is no longer on the roster, but handed in a sheet, which was marked.");
                students.add(student);
            }
        }
        List<StudentGrader.Outcome> outcomes = cores.map("Marking", students, student -> {
            StudentGrader.Outcome outcome = graderOf(student).grade(attempts.getOrDefault(student.id(), List.of()));
            return new StudentGrader.Outcome(finish.apply(outcome.row()).inBrief(), outcome.files());
        });
        List<ClassResult.Row> rows =
                outcomes.stream().map(StudentGrader.Outcome::row).toList();
        outcomes.forEach(outcome -> files.addAll(outcome.files()));
        files.sort(Comparator.comparing(FileFate::file).thenComparing(FileFate::student));

        files.stream()
                .filter(file -> file.outcome() == FileFate.Outcome.UNCLAIMED)
                .forEach(file -> notes.add(inbox.describe(file.file()) + " was not marked: " + file.reason() + "."));
        rows.forEach(row -> attachments(row, attempts.getOrDefault(row.student().id(), List.of()))
                .ifPresent(notes::add));
        rows.forEach(row -> otherName(row).ifPresent(notes::add));
        undated(sorted.attempts()).ifPresent(notes::add);
        notes.addAll(marksFile.notes());
        return new ClassResult(issued, rows, files, notes);
    }

    /** The answers in a result of this grader that fit a classmate's problem. Its inbox must still be open. */
    @API(status = API.Status.INTERNAL)
    public List<Lookalike> lookalikes(ClassResult result, Cores cores) {
        return new LookalikeSearch(result, set.decimals(), cores, keys).find();
    }

    /** Adds a row to {@code marks/SET.csv} for each written answer that has none, and returns what is to be noted. */
    public List<String> addBlankRows(ClassResult result) {
        int known = marksFile.notes().size();
        marksFile.addBlankRows(result.rows());
        return marksFile.notes().stream().skip(known).toList();
    }

    private StudentGrader graderOf(Student student) {
        SheetGrader marker = new SheetGrader(
                student.id(), issued.problemsOf(student.id()).orElseThrow(), set.decimals(), handMarks, set.rules());
        keys.put(
                student.id(),
                marker.problems().stream().map(LookalikeSearch::keyOf).toList());
        return new StudentGrader(student, set, marker, replaced);
    }

    /** A proof may have come as a file of its own, which the page of written answers does not show. */
    private static Optional<String> attachments(ClassResult.Row row, List<Attempt> attempts) {
        List<String> names = attempts.stream()
                .filter(attempt -> attempt.items().size() > 1)
                .flatMap(attempt -> attempt.items().stream())
                .map(item -> Unreadable.quote(item.name().replaceFirst(".*[/_]", "")))
                .toList();
        return names.isEmpty() || row.sheet().problems().stream().noneMatch(ProblemResult::awaitsMarking)
                ? Optional.empty()
                : Optional.of(row.student().id() + " handed in several files (" + String.join(", ", names)
                        + "). Look at them all before you mark the written answer.");
    }

    /** A sheet in review has this among its doubts already. */
    private static Optional<String> otherName(ClassResult.Row row) {
        return row.provenance()
                .statedStudent()
                .filter(stated -> row.doubts().isEmpty()
                        && !Senders.mentions(stated, row.student().id()))
                .map(stated -> "The sheet of " + row.student().id() + " says `student:` " + Unreadable.quote(stated)
                        + ". It was marked for " + row.student().id() + ".");
    }

    /** Work that an LMS has flagged, or left unflagged, is dated well enough. */
    private Optional<String> undated(List<Attempt> attempts) {
        boolean timeless = !attempts.isEmpty()
                && attempts.stream().allMatch(attempt -> attempt.time().isEmpty() && !attempt.flaggedLate());
        return set.policy()
                .deadline()
                .filter(deadline -> timeless
                        && deadline.penalty().isPresent()
                        && deadline.handedIn().isEmpty())
                .map(deadline -> "Nothing here says that any sheet came late, so none has a penalty. If one did, enter "
                        + "its time under the set, as in `handed-in: {ID: 2027-03-03 10:00}`.");
    }
}
