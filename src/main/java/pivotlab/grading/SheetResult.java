package pivotlab.grading;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.messages.Language;
import pivotlab.messages.Message;
import pivotlab.syntax.Node;
import pivotlab.syntax.Note;

/** The marks of one sheet. The total is the sum of the rounded scores, so that it can be checked by hand. */
public record SheetResult(String file, String student, List<ProblemResult> problems, List<Note> notes) {
    /** The file without its folders, which are the instructor's business. */
    public String fileName() {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    public BigDecimal score() {
        return problems.stream().map(ProblemResult::score).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public BigDecimal points() {
        return problems.stream().map(ProblemResult::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public boolean isPerfect() {
        return problems.stream().allMatch(problem -> problem.verdict() == Assessment.Verdict.CORRECT);
    }

    public boolean hasUnreadable() {
        return problems.stream()
                .flatMap(problem -> problem.findings().stream())
                .anyMatch(finding -> finding.verdict() == Finding.Verdict.UNREADABLE);
    }

    /** Puts a doubt about the whole sheet before a person, keeping the marks earned so far. */
    SheetResult forReview(Message reason) {
        return new SheetResult(
                file,
                student,
                problems.stream().map(problem -> problem.forReview(reason)).toList(),
                notes);
    }

    SheetResult withRulings(IntFunction<Optional<HandMarks.Ruling>> rulings) {
        List<ProblemResult> ruled = problems.stream()
                .map(problem ->
                        rulings.apply(problem.number()).map(problem::ruled).orElse(problem))
                .toList();
        return new SheetResult(file, student, ruled, notes);
    }

    /** What could not be read in some of its problems, each with its place. */
    List<String> unreadableIn(List<ProblemResult> some) {
        return some.stream()
                .flatMap(problem -> problem.findings().stream())
                .filter(finding -> finding.verdict() == Finding.Verdict.UNREADABLE)
                .map(finding ->
                        fileName() + (finding.line() > 0 ? ":" + finding.line() : "") + ": " + finding.message())
                .distinct()
                .toList();
    }

    SheetResult in(Language language) {
        return language.equals(Language.USUAL)
                ? this
                : new SheetResult(
                        file,
                        student,
                        problems.stream().map(problem -> problem.in(language)).toList(),
                        notes.stream().map(note -> note.in(language)).toList());
    }

    SheetResult inBrief() {
        return new SheetResult(
                file, student, problems.stream().map(ProblemResult::inBrief).toList(), notes);
    }

    SheetResult withNote(Message message) {
        return new SheetResult(
                file,
                student,
                problems,
                Stream.concat(Stream.of(new Note(0, message)), notes.stream()).toList());
    }

    /** For the instructor, with the right values. */
    Node.Mapping toNode() {
        return Node.mapping()
                .with("file", Node.of(file))
                .with("student", Node.of(student))
                .with("score", Node.of(score()))
                .with("points", Node.of(points()))
                .with("problems", Node.list(problems, SheetResult::node))
                .with("notes", Node.list(notes, SheetResult::node));
    }

    private static Node node(ProblemResult problem) {
        return Node.mapping()
                .with("number", Node.of(problem.number()))
                .with("verdict", Node.of(problem.verdict()))
                .with("score", Node.of(problem.score()))
                .with("points", Node.of(problem.points()))
                .with("findings", Node.list(problem.findings(), SheetResult::node))
                .with("notes", Node.list(problem.notes(), SheetResult::node));
    }

    static Node node(Finding finding) {
        Node.Mapping node = Node.mapping()
                .with("key", Node.of(finding.key()))
                .with("line", Node.of(finding.line()))
                .with("verdict", Node.of(finding.verdict()));
        if (finding.mistake().isPresent()) {
            node = node.with("code", Node.of(finding.mistake().get().code()));
        }
        node = node.with("message", Node.of(finding.message()));
        return finding.correction().isEmpty() ? node : node.with("correction", Node.of(finding.correction()));
    }

    static Node node(Note note) {
        return Node.mapping().with("line", Node.of(note.line())).with("message", Node.of(note.message()));
    }
}
