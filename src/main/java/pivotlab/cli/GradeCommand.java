package pivotlab.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pivotlab.course.AtomicFiles;
import pivotlab.course.Course;
import pivotlab.course.ProblemSet;
import pivotlab.course.Student;
import pivotlab.grading.ClassGrader;
import pivotlab.grading.ClassResult;
import pivotlab.grading.GradesCsv;
import pivotlab.grading.Inbox;
import pivotlab.grading.LastRun;
import pivotlab.lms.Download;
import pivotlab.lms.Gradebook;
import pivotlab.lms.Lms;
import pivotlab.lms.Register;
import pivotlab.lms.Upload;
import pivotlab.render.FeedbackFiles;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Json;

/** {@code pivotlab grade}. */
@Command(
        name = "grade",
        description = "Mark a class's sheets into grades, feedback, a report, and the files that an LMS imports.",
        footer = "%nExample:  pivotlab grade hw1 submissions.zip --gradebook export.csv")
final class GradeCommand extends Subcommand {
    private static final String IMPORT = "gradebook.csv";
    private static final String FEEDBACK_ZIP = "feedback.zip";

    @Mixin
    SetOptions target = new SetOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PATH",
            description = "An LMS's download, or a folder or zip of sheets named ID.txt (default: submissions/SET).")
    @Nullable
    Path source;

    @Option(
            names = "--gradebook",
            paramLabel = "FILE",
            description = "The LMS's exported gradebook, to write the file that it imports.")
    @Nullable
    Path gradebook;

    @Option(
            names = "--column",
            paramLabel = "TITLE",
            description = "The gradebook's column (default: the one named as the set is).")
    @Nullable
    String column;

    @Option(
            names = "--from",
            paramLabel = "NAME",
            description = "canvas, moodle, blackboard, brightspace, gradescope "
                    + "or files (default: told from the files' names).")
    @Nullable
    Lms from;

    @Option(names = "--provisional", description = "Also send back those in review, with what they have earned so far.")
    boolean provisional;

    @Option(names = "--keep-higher", description = "Lower nobody's grade below that of the last run.")
    boolean keepHigher;

    @Option(names = "--dry-run", description = "Print what would change, and write nothing.")
    boolean dryRun;

    @Option(names = "--json", description = "Print one JSON object for each student.")
    boolean json;

    @Override
    public Integer call() {
        if (column != null && gradebook == null) {
            throw misuse("--column goes with --gradebook FILE.");
        }
        Course course = Course.open(target.folder);
        ProblemSet set = course.set(target.name);
        if (gradebook != null && isSameFile(gradebook, course.out(set).resolve(IMPORT))) {
            throw new InputException(
                    gradebook.toString(),
                    0,
                    "this is the file that `grade` writes; name the LMS's own export, kept elsewhere");
        }
        return dryRun ? grade(course, set) : alone(course, () -> grade(course, set));
    }

    private int grade(Course course, ProblemSet set) {
        ClassGrader grader = new ClassGrader(course, set);
        Optional<Gradebook> book =
                Optional.ofNullable(gradebook).map(path -> Gradebook.read(path, set, Optional.ofNullable(column)));
        Register register = new Register(grader.students(), book, set.senders());
        Optional<LastRun> last = LastRun.read(LastRun.file(course, set));
        if (keepHigher && last.isEmpty()) {
            note("There is no " + LastRun.file(course, set)
                    + " from an earlier run, so --keep-higher has nothing to keep.");
        }
        if (!dryRun) {
            AtomicFiles.removeDrafts(
                    course.out(set),
                    course.out(set).resolve("feedback"),
                    course.marksFile(set).resolveSibling(""));
        }
        try (Inbox inbox = Inbox.open(source == null ? course.submissions(set) : source);
                FeedbackFiles feedback = new FeedbackFiles(course, set)) {
            Download download = new Download(inbox, Optional.ofNullable(from), register, set.policy());
            Map<Student, String> jsonLines = new ConcurrentHashMap<>();
            ClassResult result = grader.grade(inbox, download, cores(), marked -> {
                ClassResult.Row row =
                        keepHigher && last.isPresent() ? last.get().keepHigher(marked) : marked;
                if (!dryRun) {
                    feedback.draft(row);
                }
                if (json) {
                    jsonLines.put(row.student(), Json.oneLine(row.toNode()));
                }
                return row;
            });
            Upload upload = new Upload(register, download, result, provisional);
            result.notes().forEach(this::note);
            upload.notes().forEach(this::note);

            Map<String, Path> written = new LinkedHashMap<>();
            if (!dryRun) {
                grader.addBlankRows(result).forEach(this::note);
                feedback.publish(result, grader.lookalikes(result, cores()));
                written = write(course, set, result, upload, last);
            }
            if (json) {
                result.rows().forEach(row -> out().println(jsonLines.get(row.student())));
            }
            GradeSummary summary = new GradeSummary(json ? err() : out(), course, set, result);
            summary.headline(download.lms());
            written.forEach(summary::file);
            last.ifPresent(run -> summary.changes(run.changes(result)));
            summary.toMarkByHand();
            summary.toReview();
            summary.missing();
            summary.leftOut(upload.leftOut());
        }
        if (dryRun) {
            note("This was a dry run, so nothing was written.");
        }
        return Main.DONE;
    }

    /** The record of the run goes last, so that after a run that is killed the next one prints the same changes. */
    private Map<String, Path> write(
            Course course, ProblemSet set, ClassResult result, Upload upload, Optional<LastRun> last) {
        Path folder = course.out(set);

        Map<String, Path> written = new LinkedHashMap<>();
        written.put("report", folder.resolve("report.html"));
        written.put("grades", folder.resolve("grades.csv"));
        written.put("feedback", folder.resolve("feedback"));

        AtomicFiles.write(folder.resolve("files.csv"), GradesCsv.ofFiles(result));
        if (replace(folder.resolve(IMPORT), upload.gradebook().map(text -> text.getBytes(StandardCharsets.UTF_8)))) {
            written.put("to import", folder.resolve(IMPORT));
        }
        if (replace(folder.resolve(FEEDBACK_ZIP), upload.feedbackZip(folder.resolve("feedback")))) {
            written.put("to upload", folder.resolve(FEEDBACK_ZIP));
        }
        AtomicFiles.write(folder.resolve("grades.csv"), GradesCsv.of(result));
        AtomicFiles.writeDurably(LastRun.file(course, set), LastRun.toJson(result, last, provisional));
        return written;
    }

    /** A file for the LMS that this run does not renew would send back grades that no longer hold. */
    private boolean replace(Path path, Optional<byte[]> content) {
        if (content.isPresent()) {
            AtomicFiles.write(path, content.get());
        } else if (Files.exists(path)) {
            Path old = path.resolveSibling("old-" + path.getFileName());
            AtomicFiles.rename(path, old);
            note("This run makes no " + path.getFileName() + ", so the earlier one is now " + old + ".");
        }
        return content.isPresent();
    }

    private static boolean isSameFile(Path first, Path second) {
        return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    }
}
