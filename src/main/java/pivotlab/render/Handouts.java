package pivotlab.render;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.course.AtomicFiles;
import pivotlab.course.Course;
import pivotlab.course.IssuedProblem;
import pivotlab.course.IssuedSet;
import pivotlab.course.ProblemSet;
import pivotlab.course.ProblemsFile;
import pivotlab.course.Student;
import pivotlab.render.template.Templates;
import pivotlab.render.typeset.LatexText;
import pivotlab.syntax.Unreadable;
import pivotlab.work.Cores;
import pivotlab.work.LazyList;

/** Writes a set's documents under {@code out/SET}. */
public final class Handouts {
    private static final String FIGURE = "\\begin{tikzpicture}";

    /**
     * The LaTeX files that were written, and what the instructor should know about them.
     *
     * @param builtIn whether their frames are the built-in ones, which can share a run of TeX
     */
    public record Written(List<Path> latexFiles, boolean builtIn, List<String> notes) {}

    /** One student's LaTeX; {@code figures} says whether the handout has any. */
    private record Own(Student student, Path handout, Path solution, boolean figures) {}

    private final Templates templates;
    private final Pages.Heading heading;
    private final ProblemSet set;
    private final IssuedSet issued;
    private final Path out;

    public Handouts(Course course, ProblemSet set, IssuedSet issued) {
        this.set = set;
        this.issued = issued;
        templates = new Templates(Optional.of(course.templates()), set.rules().language());
        heading = Pages.Heading.of(course, set);
        out = course.out(set);
    }

    public Written write(List<Student> roster, Cores cores) {
        boolean builtIn = Stream.of("page", "macros", "handout", "solution", "class")
                .noneMatch(name -> templates.isChanged("latex/" + name + ".ftl"));
        AtomicFiles.removeDrafts(out.resolve("students"), out.resolve("key"));
        List<Own> written = cores.map("Typesetting", roster, this::writeFor);
        List<Path> latexFiles = new ArrayList<>();
        written.forEach(own -> latexFiles.addAll(List.of(own.handout(), own.solution())));
        latexFiles.add(writeStack(written, builtIn));
        return new Written(latexFiles, builtIn, notes(roster));
    }

    private Own writeFor(Student student) {
        List<IssuedProblem> problems = issued.problemsOf(student.id()).orElseThrow();
        List<Pages.Item> open = Pages.Item.of(problems, false);
        List<Pages.Item> solved = IntStream.range(0, open.size())
                .mapToObj(index -> open.get(index).solved(problems.get(index)))
                .toList();
        Path own = out.resolve("students").resolve(student.id());
        Path key = out.resolve("key").resolve(student.id());
        String json = issued.forStudent(student.id(), set).toJson();
        byte[] handout = page(Output.LATEX, "handout", student, open);
        writeFolder(
                own,
                Map.of(
                        ProblemsFile.NAME,
                        json.getBytes(StandardCharsets.UTF_8),
                        "answers.txt",
                        page(Output.TEXT, "sheet", student, open),
                        "handout.html",
                        page(Output.HTML, "handout", student, open),
                        "handout.tex",
                        handout));
        writeFolder(
                key,
                Map.of(
                        "answers.txt", page(Output.TEXT, "key", student, solved),
                        "solution.html", page(Output.HTML, "solution", student, solved),
                        "solution.tex", page(Output.LATEX, "solution", student, solved)));
        boolean figures = new String(handout, StandardCharsets.UTF_8).contains(FIGURE);
        return new Own(student, own.resolve("handout.tex"), key.resolve("solution.tex"), figures);
    }

    private byte[] page(Output output, String name, Student student, List<Pages.Item> items) {
        return templates.bytes(output, name, new Pages.Paper(heading, Pages.Person.of(student, output), items));
    }

    /** A file that would not change is left alone, and so is its PDF. */
    private static void writeFolder(Path folder, Map<String, byte[]> files) {
        if (!Files.isDirectory(folder)) {
            AtomicFiles.createFolder(folder, files);
            return;
        }
        files.forEach((name, bytes) -> {
            Path path = folder.resolve(name);
            if (!AtomicFiles.holds(path, bytes)) {
                if (name.endsWith(".tex")) {
                    removePdfOf(path);
                }
                AtomicFiles.write(path, bytes);
            }
        });
    }

    private Path writeStack(List<Own> written, boolean builtIn) {
        Pages.Stack stack = new Pages.Stack(
                heading,
                new LazyList<>(written, own -> stacked(own, builtIn)),
                written.stream().anyMatch(Own::figures));
        Path path = out.resolve("handouts.tex");
        AtomicFiles.Draft draft = AtomicFiles.draft(path, file -> templates.write(Output.LATEX, "class", stack, file));
        if (draft.differs()) {
            removePdfOf(path);
            draft.publish();
        } else {
            draft.discard();
        }
        return path;
    }

    private Pages.StackedPaper stacked(Own own, boolean builtIn) {
        Pages.Person person = Pages.Person.of(own.student(), Output.LATEX);
        Optional<LatexDocument> handout = builtIn ? LatexDocument.read(own.handout()) : Optional.empty();
        List<Pages.Item> items = handout.isPresent()
                ? List.of()
                : Pages.Item.of(issued.problemsOf(own.student().id()).orElseThrow(), false);
        return new Pages.StackedPaper(heading, person, items, handout.map(LatexDocument::body));
    }

    /** A PDF made from an earlier text would show other problems, so it goes first. */
    private static void removePdfOf(Path latexFile) {
        AtomicFiles.delete(Pdf.beside(latexFile));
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
