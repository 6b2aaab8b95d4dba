package pivotlab.render;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.course.ClassFile;
import pivotlab.course.Course;
import pivotlab.course.IssuedProblem;
import pivotlab.course.ProblemSet;
import pivotlab.course.Student;
import pivotlab.exercise.Finding;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.WrittenPart;
import pivotlab.grading.Grade;
import pivotlab.grading.ProblemResult;
import pivotlab.math.Rational;
import pivotlab.render.typeset.Grid;
import pivotlab.render.typeset.LatexText;
import pivotlab.render.typeset.OwnWorkGrids;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Note;
import pivotlab.syntax.Paragraph;
import pivotlab.work.LazyList;

/** The variables of each page's template. Their names are a promise to instructors who override templates. */
final class Pages {
    private Pages() {}

    /** What every page of a set shows; {@code places} is absent when rounding is forbidden. */
    record Heading(
            String course,
            String set,
            String title,
            Optional<String> instructions,
            Optional<Integer> places,
            Course.Paper paper) {
        static Heading of(Course course, ProblemSet set) {
            return of(ClassFile.Cover.of(course, set));
        }

        static Heading of(ClassFile.Cover cover) {
            Optional<Integer> places = Optional.of(cover.decimals())
                    .filter(rule -> !rule.equals(Decimals.EXACT))
                    .map(Decimals::leastPlaces);
            return new Heading(cover.course(), cover.set(), cover.title(), cover.instructions(), places, cover.paper());
        }
    }

    /** {@code name} is absent if the roster has none, or if the output cannot set it. */
    record Person(String id, Optional<String> name) {
        static Person of(Student student, Output output) {
            return new Person(
                    student.id(),
                    Optional.of(student.name())
                            .filter(name -> !name.isEmpty() && (output != Output.LATEX || LatexText.canSet(name))));
        }
    }

    /** A problem. Only a key's pages have its solution and model answer, so that no handout can print them. */
    record Item(
            int number,
            String type,
            Optional<String> title,
            BigDecimal points,
            Record problem,
            Optional<Record> solution,
            List<ModelEntry> answer,
            Optional<Written> written,
            Once once) {
        static List<Item> of(List<IssuedProblem> problems, boolean solved) {
            return IntStream.range(0, problems.size())
                    .mapToObj(index -> {
                        Item open = of(index + 1, problems.get(index));
                        return solved ? open.solved(problems.get(index)) : open;
                    })
                    .toList();
        }

        private static Item of(int number, IssuedProblem issued) {
            return new Item(
                    number,
                    issued.type(),
                    issued.title(),
                    issued.points(),
                    issued.problem().statement(),
                    Optional.empty(),
                    List.of(),
                    issued.written().map(part -> Written.of(part, issued.points(), false)),
                    new Once());
        }

        /** This item for a key's pages; {@code issued} is its own problem. */
        Item solved(IssuedProblem issued) {
            return new Item(
                    number,
                    type,
                    title,
                    points,
                    problem,
                    Optional.of(issued.problem().solution()),
                    issued.problem().modelAnswer(),
                    issued.written().map(part -> Written.of(part, points, true)),
                    once);
        }
    }

    /**
     * A part that a person marks. Only a key's pages have its rubric and model answer.
     *
     * @param whole whether it is all of its problem
     */
    record Written(
            List<Paragraph> question,
            BigDecimal points,
            boolean whole,
            List<Criterion> rubric,
            List<Paragraph> modelAnswer) {
        static Written of(WrittenPart part, BigDecimal problemPoints, boolean solved) {
            List<Criterion> rubric = part.rubric().stream()
                    .map(item -> new Criterion(item.points().toDecimal(2, RoundingMode.HALF_UP), item.text()))
                    .toList();
            return new Written(
                    part.question(),
                    part.pointsOf(problemPoints).toDecimal(2, RoundingMode.HALF_UP),
                    part.share().equals(Rational.ONE),
                    solved ? rubric : List.of(),
                    solved ? part.modelAnswer() : List.of());
        }
    }

    /** One item of a rubric. */
    record Criterion(BigDecimal points, Paragraph text) {}

    /** A handout, a solution, a blank sheet or a key. */
    record Paper(Heading heading, Person student, List<Item> items) {}

    /** All the handouts in one; {@code figures} says whether any of them has one. */
    record Stack(Heading heading, List<StackedPaper> papers, boolean figures) {}

    /** {@code body} is the LaTeX of the student's own handout, where that can stand in the stack as it is. */
    record StackedPaper(Heading heading, Person student, List<Item> items, Optional<String> body) {}

    /** One marked problem; {@code carried} counts its entries that follow through. */
    record Marked(ProblemResult result, Optional<Finding> firstSlip, long carried, List<MarkedEntry> entries) {
        static Marked of(ProblemResult problem) {
            long carried = problem.findings().stream()
                    .filter(finding -> finding.verdict() == Finding.Verdict.FOLLOW_THROUGH)
                    .count();
            return new Marked(
                    problem, problem.firstSlip(), carried, new LazyList<>(problem.findings(), MarkedEntry::of));
        }
    }

    /** A finding, with the student's own numbers laid out if it has any to highlight. */
    record MarkedEntry(Finding finding, Optional<Grid> layout) {

        static MarkedEntry of(Finding finding) {
            return new MarkedEntry(finding, finding.work().flatMap(OwnWorkGrids::of));
        }
    }

    /** One student's feedback; {@code file} is absent if none came, though marks by hand count as received. */
    record Feedback(
            Heading heading,
            Person student,
            Optional<String> file,
            BigDecimal score,
            BigDecimal points,
            Grade grade,
            boolean excused,
            boolean review,
            boolean received,
            List<Marked> problems,
            List<Note> notes) {}
}
