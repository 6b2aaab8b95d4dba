package pivotlab.render;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pivotlab.course.ProblemSet;
import pivotlab.grading.ClassResult;
import pivotlab.grading.Discrimination;
import pivotlab.grading.FileFate;
import pivotlab.grading.Grade;
import pivotlab.grading.GradeSpread;
import pivotlab.grading.Lookalike;
import pivotlab.grading.ProblemResult;
import pivotlab.grading.ProblemStatistics;

/**
 * The variables of {@code report.html}.
 *
 * @param fewestStudents the smallest class for which a discrimination is given
 * @param dropped the numbers of the problems that the policy drops
 * @param unmarked how many written answers wait for a person
 */
record ReportPage(
        Pages.Heading heading,
        Optional<GradeSpread> spread,
        List<ProblemStatistics> problems,
        int fewestStudents,
        List<Integer> dropped,
        List<Tally> mistakes,
        List<Row> rows,
        long unmarked,
        List<FileFate> unclaimed,
        List<Lookalike> lookalikes) {

    private static final int MOST_MISTAKES = 10;

    /** One mistake on one problem. */
    record Tally(ProblemStatistics problem, ProblemStatistics.CommonMistake mistake) {}

    /** One student; {@code grade} is absent for the missing and the excused. */
    record Row(
            Pages.Person student,
            ClassResult.Status status,
            Optional<Grade> grade,
            List<ProblemResult> problems,
            List<String> doubts) {

        static Row of(ClassResult.Row row) {
            return new Row(
                    Pages.Person.of(row.student(), Output.HTML),
                    row.status(),
                    Optional.of(row.grade()).filter(grade -> row.hasGrade()),
                    row.hasGrade() ? row.sheet().problems() : List.of(),
                    row.doubts());
        }
    }

    static ReportPage of(Pages.Heading heading, ProblemSet set, ClassResult result, List<Lookalike> lookalikes) {
        List<ProblemStatistics> problems = ProblemStatistics.of(result);
        List<Tally> mistakes = problems.stream()
                .flatMap(problem -> problem.mistakes().stream().map(mistake -> new Tally(problem, mistake)))
                .sorted(Comparator.comparingInt(
                        tally -> -tally.mistake().students().size()))
                .limit(MOST_MISTAKES)
                .toList();
        return new ReportPage(
                heading,
                GradeSpread.of(result),
                problems,
                Discrimination.FEWEST_STUDENTS,
                set.policy().weights().keySet().stream()
                        .filter(number -> set.policy().weight(number).isZero())
                        .toList(),
                mistakes,
                result.rows().stream().map(Row::of).toList(),
                result.unmarkedAnswers(set.policy()),
                result.files().stream()
                        .filter(file -> file.outcome() == FileFate.Outcome.UNCLAIMED)
                        .toList(),
                lookalikes);
    }
}
