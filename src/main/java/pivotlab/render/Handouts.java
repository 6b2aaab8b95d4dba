package pivotlab.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.course.AtomicFiles;
import pivotlab.course.Course;
import pivotlab.course.IssuedSet;
import pivotlab.course.ProblemSet;
import pivotlab.course.Student;
import pivotlab.syntax.Unreadable;

/** Writes a set's documents under {@code out/SET}. */
public final class Handouts {
    /** The LaTeX files that were written, and what the instructor should know about them. */
    public record Written(List<Path> latexFiles, List<String> notes) {}

    private final Templates templates;
    private final Pages.Heading heading;
    private final ProblemSet set;
    private final IssuedSet issued;
    private final Path out;

    public Handouts(Course course, ProblemSet set, IssuedSet issued) {
        this.set = set;
        this.issued = issued;
        templates = new Templates(Optional.of(course.templates()));
        heading = Pages.Heading.of(course, set);
        out = course.out(set);
    }

    public Written write(List<Student> roster) {
        List<Path> latexFiles = new ArrayList<>(roster.parallelStream()
                .flatMap(student -> writeFor(student).stream())
                .toList());
        List<Pages.Paper> papers = roster.stream()
                .map(student -> paper(student, Output.LATEX, items(student, false)))
                .toList();
        latexFiles.add(writeLatex(
                out.resolve("handouts.tex"),
                templates.render(Output.LATEX, "class", new Pages.Stack(heading, papers))));
        return new Written(latexFiles, notes(roster));
    }

    private List<Path> writeFor(Student student) {
        Path own = out.resolve("students").resolve(student.id());
        AtomicFiles.write(
                own.resolve("problems.json"),
                issued.forStudent(student.id(), set.decimals(), set.feedback()).toJson());
        return List.of(
                writePages(student, own, "handout", "sheet", items(student, false)),
                writePages(student, out.resolve("key").resolve(student.id()), "solution", "key", items(student, true)));
    }

    private Path writePages(Student student, Path folder, String page, String sheet, List<Pages.Item> items) {
        AtomicFiles.write(
                folder.resolve("answers.txt"),
                templates.render(Output.TEXT, sheet, paper(student, Output.TEXT, items)));
        AtomicFiles.write(
                folder.resolve(page + ".html"),
                templates.render(Output.HTML, page, paper(student, Output.HTML, items)));
        return writeLatex(
                folder.resolve(page + ".tex"),
                templates.render(Output.LATEX, page, paper(student, Output.LATEX, items)));
    }

    /** A PDF made from an earlier text would show other problems, so it goes first. */
    private static Path writeLatex(Path path, String text) {
        if (!AtomicFiles.holds(path, text)) {
            AtomicFiles.delete(Pdf.beside(path));
            AtomicFiles.write(path, text);
        }
        return path;
    }

    private List<Pages.Item> items(Student student, boolean solved) {
        return Pages.Item.of(issued.problemsOf(student.id()).orElseThrow(), solved);
    }

    private Pages.Paper paper(Student student, Output output, List<Pages.Item> items) {
        return new Pages.Paper(heading, Pages.Person.of(student, output), items);
    }

    private List<String> notes(List<Student> roster) {
        List<String> notes = new ArrayList<>();
        List<String> unset = roster.stream()
                .filter(student -> !LatexText.canSet(student.name()))
                .map(Student::id)
                .toList();
        if (!unset.isEmpty()) {
            notes.add("pdflatex cannot set the name of " + String.join(", ", unset)
                    + ", so the LaTeX shows the id alone. The HTML has the name.");
        }
        Stream<String> titles =
                issued.students().values().stream().flatMap(List::stream).flatMap(problem -> problem.title().stream());
        Stream.concat(
                        Stream.of(
                                heading.course(),
                                heading.title(),
                                heading.instructions().orElse("")),
                        titles)
                .distinct()
                .filter(text -> !LatexText.canSet(text))
                .forEach(text -> notes.add("pdflatex cannot set all of " + Unreadable.quote(text)
                        + ", so the LaTeX has `?` in places. Reword it, or use the HTML."));
        return notes;
    }
}
