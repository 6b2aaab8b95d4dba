package pivotlab.cli;

import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pivotlab.course.AtomicFiles;
import pivotlab.course.ClassFile;
import pivotlab.course.Course;
import pivotlab.course.IssuedSet;
import pivotlab.course.ProblemSet;
import pivotlab.course.StoredProblem;
import pivotlab.course.Student;
import pivotlab.grading.GradesCsv;
import pivotlab.lms.gradescope.AutograderSettings;
import pivotlab.lms.gradescope.AutograderZip;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Node;

/** {@code pivotlab export gradescope}. */
@Command(
        name = "gradescope",
        description = "Write an autograder zip for a Gradescope programming assignment.",
        footer = "%nExample:  pivotlab export gradescope hw1")
final class GradescopeCommand extends Subcommand {
    @Mixin
    SetOptions target = new SetOptions();

    @Option(names = "--jar", paramLabel = "FILE", description = "The Pivotlab jar to pack (default: the running one).")
    @Nullable
    Path jar;

    @Override
    public Integer call() {
        Course course = Course.open(target.folder);
        ProblemSet set = course.set(target.name);
        if (!Files.exists(course.issuedFile(set))) {
            throw new InputException(
                    course.issuedFile(set).toString(),
                    0,
                    "nothing has been issued yet; run `pivotlab generate " + set.name() + "` first");
        }
        IssuedSet issued = IssuedSet.readWhole(course.issuedFile(set));
        List<Student> roster = course.roster();
        ClassFile problems = ClassFile.of(course, set, issued, roster);
        AutograderSettings settings = AutograderSettings.of(set, roster);
        Path zip = course.out(set).resolve("gradescope.zip");
        AtomicFiles.write(zip, AutograderZip.of(problems, settings, jar == null ? runningJar() : jar));

        list(roster, student -> issued.storedFor(student.id()).isEmpty())
                .ifPresent(ids -> note("No problems have been issued to " + ids + ". Run `pivotlab generate "
                        + set.name() + "`, and export again."));
        list(roster, student -> !settings.emails().containsValue(student.id()))
                .ifPresent(ids -> note("The roster has no email of their own for " + ids
                        + ", so Gradescope must have their id as Student ID."));
        if (issued.students().values().stream()
                .flatMap(List::stream)
                .anyMatch(problem -> problem.written().isPresent())) {
            note("Written answers get no marks from the autograder. Mark them by hand.");
        }
        if (set.policy().deadline().isPresent()) {
            note("The autograder takes nothing off for late work. Set the due date in Gradescope.");
        }
        BigDecimal points = issued.students().values().stream()
                .map(own -> own.stream().map(StoredProblem::points).toList())
                .map(most -> settings.scaled(most, most))
                .map(AutograderSettings::total)
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        out().println(set.name() + ": an autograder for "
                + count(problems.students().size(), "student") + ", with feedback at the level `"
                + Node.spelling(set.feedback()) + "`.");
        out().println("  upload             " + zip);
        out().println("  autograder points  " + GradesCsv.number(points));
        return Main.DONE;
    }

    private static Optional<String> list(List<Student> roster, Predicate<Student> test) {
        List<String> ids = roster.stream().filter(test).map(Student::id).toList();
        String some = ids.stream().limit(5).collect(Collectors.joining(", "));
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(some + (ids.size() > 5 ? " and " + (ids.size() - 5) + " more" : ""));
    }

    private static Path runningJar() {
        try {
            Path source = Path.of(Main.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (!Files.isRegularFile(source)) {
                throw new InputException("Pivotlab is not running from its jar; name that with --jar FILE");
            }
            return source;
        } catch (URISyntaxException e) {
            throw new InputException("Pivotlab cannot find its own jar; name it with --jar FILE");
        }
    }
}
