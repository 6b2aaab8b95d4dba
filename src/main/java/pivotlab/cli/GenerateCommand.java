package pivotlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pivotlab.course.AtomicFiles;
import pivotlab.course.ClassFile;
import pivotlab.course.Course;
import pivotlab.course.Issuer;
import pivotlab.course.ProblemSet;
import pivotlab.course.ProblemsFile;
import pivotlab.course.SampleCourse;
import pivotlab.course.Student;
import pivotlab.render.Handouts;
import pivotlab.render.Pdf;
import pivotlab.render.TexEngine;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Spelling;
import pivotlab.syntax.Unreadable;
import pivotlab.work.Cores;

/** {@code pivotlab generate}. */
@Command(
        name = "generate",
        description = "Issue problems to those who have none yet, and write handouts, sheets and keys.",
        footer = "%nExample:  pivotlab generate hw1 --pdf")
final class GenerateCommand extends Subcommand {
    @Mixin
    SetOptions target = new SetOptions();

    @Option(names = "--pdf", description = "Also compile the LaTeX, with the TeX engine on PATH.")
    boolean pdf;

    @Option(
            names = "--reissue",
            description =
                    "Draw anew for everyone, or for each --student. The old problems are kept in issued/replaced.")
    boolean reissue;

    @Option(names = "--student", paramLabel = "ID", description = "With --reissue: only this student. May be repeated.")
    List<String> students = new ArrayList<>();

    @Override
    public Integer call() {
        if (!students.isEmpty() && !reissue) {
            throw misuse("--student goes with --reissue. Without either, everyone new on the roster gets problems.");
        }
        Course course = Course.open(target.folder);
        return alone(course, () -> generate(course, course.set(target.name)));
    }

    private int generate(Course course, ProblemSet set) {
        List<Student> roster = course.roster();
        List<String> ids = roster.stream().map(Student::id).toList();
        for (String id : students) {
            if (!ids.contains(id)) {
                throw new InputException(
                        "--student " + Unreadable.quote(id) + " is not on the roster; " + Spelling.mend(id, ids));
            }
        }
        Issuer.Result result = new Issuer(course, set, cores())
                .issue(roster, student -> reissue && (students.isEmpty() || students.contains(student.id())));
        result.notes().forEach(this::note);
        if (SampleCourse.holdsSecretOf(course)) {
            note("This jar was built in your course's folder, so it holds your secret and roster. Post only "
                    + "a jar from an unedited checkout, and keep a course in a folder from `pivotlab init`.");
        }
        result.keptCopy().ifPresent(copy -> note("The problems as they were are kept in " + copy + "."));
        Path classFile = course.out(set).resolve(ProblemsFile.NAME);
        AtomicFiles.removeDrafts(course.out(set));
        Handouts.Written written = Cores.beside(
                () -> AtomicFiles.write(
                        classFile,
                        ClassFile.of(course, set, result.issued(), roster).toJson()),
                () -> new Handouts(course, set, result.issued()).write(roster, cores()));
        written.notes().forEach(this::note);

        int kept = roster.size() - result.drawn();
        out().println(set.name() + ": drew problems for " + count(result.drawn(), "student")
                + (kept > 0 ? "; " + kept + " already had theirs." : "."));
        out().println("  to post      " + classFile);
        out().println("  to hand out  " + course.out(set).resolve("students"));
        out().println("  to print     " + course.out(set).resolve(pdf ? "handouts.pdf" : "handouts.tex"));
        out().println("  solutions    " + course.out(set).resolve("key"));
        out().println("  keep safe    " + course.issuedFile(set));
        if (pdf) {
            compile(written);
        }
        return Main.DONE;
    }

    private void compile(Handouts.Written written) {
        TexEngine engine = TexEngine.find(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .orElseThrow(() -> new InputException("No PDF was made, since pdflatex is not on PATH. Install "
                        + "TeX Live, MacTeX or MiKTeX; on Debian or Ubuntu:\n"
                        + "  apt install texlive-latex-recommended texlive-pictures\n"
                        + "Everything else is written, and each handout.html "
                        + "can be handed out or printed as it is."));
        err().println("Compiling " + count(written.latexFiles().size(), "document") + "...");
        new Pdf(engine).compile(written.latexFiles(), written.builtIn(), cores());
    }
}
