package pivotlab.grading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.course.Course;
import pivotlab.course.IssuedSet;
import pivotlab.course.ProblemSet;
import pivotlab.course.Student;
import pivotlab.syntax.InputException;

/** Marks a folder or zip of sheets. Every file is marked for a student or listed, and none can stop the batch. */
public final class ClassGrader {
    private final ProblemSet set;
    private final IssuedSet issued;
    private final List<IssuedSet> replaced;
    private final Inbox inbox;
    private final HandMarks handMarks;
    private final Map<String, List<String>> files = new HashMap<>();
    /** Students whose file is known only by its {@code student:} line. */
    private final Set<String> unconfirmed = new HashSet<>();

    private final List<String> notes = new ArrayList<>();

    private ClassGrader(ProblemSet set, IssuedSet issued, List<IssuedSet> replaced, Inbox inbox, HandMarks handMarks) {
        this.replaced = replaced;
        this.handMarks = handMarks;
        this.set = set;
        this.issued = issued;
        this.inbox = inbox;
    }

    public static ClassResult grade(Course course, ProblemSet set, Path source) {
        Path file = course.issuedFile(set);
        if (!Files.exists(file)) {
            throw new InputException(
                    file.toString(),
                    0,
                    "there is no such file, so nothing has been issued; run `pivotlab generate " + set.name()
                            + "`, or restore the file");
        }
        IssuedSet issued = IssuedSet.read(file);
        List<Student> roster = course.roster();
        MarksFile marks = new MarksFile(course.marksFile(set), issued);
        try (Inbox inbox = Inbox.open(source)) {
            ClassGrader grader = new ClassGrader(
                    set,
                    issued,
                    course.replacedFiles(set).stream().map(IssuedSet::read).toList(),
                    inbox,
                    marks.read());
            List<ClassResult.Row> rows = grader.grade(roster);
            marks.addBlankRows(rows);
            return new ClassResult(
                    issued,
                    rows,
                    Stream.concat(grader.notes.stream(), marks.notes().stream()).toList());
        }
    }

    private List<ClassResult.Row> grade(List<Student> roster) {
        Map<String, Student> everyone = new LinkedHashMap<>();
        roster.forEach(student -> everyone.put(student.id().toLowerCase(Locale.ROOT), student));
        issued.students()
                .keySet()
                .forEach(id -> everyone.putIfAbsent(id.toLowerCase(Locale.ROOT), new Student(id, "", "")));
        sortFiles(new Senders(everyone.values().stream().map(Student::id).toList()));
        Set<Student> enrolled = Set.copyOf(roster);
        List<Student> students = new ArrayList<>();
        for (Student student : everyone.values()) {
            if (issued.problemsOf(student.id()).isEmpty()) {
                notes.add(student.id()
                        + " is on the roster but has been issued no problems, so "
                        + "nothing of theirs was marked. Run `pivotlab generate "
                        + set.name() + "`.");
            } else if (enrolled.contains(student)) {
                students.add(student);
            } else if (files.containsKey(student.id())) {
                notes.add(student.id() + " is no longer on the roster, but handed in a sheet, which was marked.");
                students.add(student);
            }
        }
        return students.parallelStream()
                .map(student -> new ClassResult.Row(student, sheetOf(student)))
                .toList();
    }

    /** The file's name says who handed it in. Its {@code student:} line only speaks for one who has no other file. */
    private void sortFiles(Senders senders) {
        List<String> unnamed = new ArrayList<>();
        for (String name : inbox.names()) {
            senders.of(name)
                    .ifPresentOrElse(
                            id -> files.computeIfAbsent(id, any -> new ArrayList<>())
                                    .add(name),
                            () -> unnamed.add(name));
        }
        for (String name : unnamed) {
            Optional<String> stated = inbox.read(name).statedStudent().flatMap(senders::exactly);
            if (stated.isPresent() && !files.containsKey(stated.get())) {
                files.put(stated.get(), List.of(name));
                unconfirmed.add(stated.get());
            } else {
                notes.add(inbox.describe(name) + " was not marked: its name has no student's id"
                        + stated.map(id -> ", and " + id + ", whom it names inside, has another file")
                                .orElse("") + ". Rename it ID.txt.");
            }
        }
    }

    /** A student who worked from a handout that has since been replaced has not simply got it all wrong. */
    private SheetResult attempt(SheetGrader grader, Submission submission) {
        SheetResult result = grader.grade(submission, set.name());
        boolean fitsOld = replaced.stream()
                .flatMap(old -> old.problemsOf(grader.student()).stream())
                .map(problems -> new SheetGrader(grader.student(), problems, set.decimals()).grade(submission))
                .anyMatch(old -> old.score().compareTo(result.score()) > 0);
        return fitsOld
                ? result.forReview("The sheet earns more on the problems that this student had before they were "
                        + "reissued. `check --problems` with the file in issued/replaced marks it on those.")
                : result;
    }

    private SheetResult sheetOf(Student student) {
        SheetGrader grader =
                new SheetGrader(student.id(), issued.problemsOf(student.id()).orElseThrow(), set.decimals(), handMarks);
        List<SheetResult> attempts = files.getOrDefault(student.id(), List.of()).stream()
                .map(name -> attempt(grader, inbox.read(name)))
                .toList();
        if (attempts.isEmpty()) {
            return grader.nothing();
        }
        SheetResult best = Collections.max(attempts, Comparator.comparing(SheetResult::score));
        if (attempts.stream().anyMatch(other -> !other.problems().equals(best.problems()))) {
            String all = attempts.stream().map(SheetResult::fileName).collect(Collectors.joining(", "));
            return best.forReview("Several files were handed in (" + all
                    + "). These marks are for the one that earns most, " + best.fileName() + ".");
        }
        return unconfirmed.contains(student.id()) && !best.isPerfect()
                ? best.forReview(
                        "The name of " + best.fileName() + " has no id, so only its `student:` line says whose it is.")
                : best;
    }
}
