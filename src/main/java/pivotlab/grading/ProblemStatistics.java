package pivotlab.grading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import pivotlab.course.StoredProblem;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Mistake;

/**
 * How a class did on one problem, before any policy. A mark that is in review counts nowhere.
 *
 * @param marked the students whose mark on it is settled
 * @param compared those of them who have a settled mark on another problem too
 * @param mean in percent of its points
 * @param mistakes the commonest first
 */
public record ProblemStatistics(
        int number,
        String type,
        Optional<String> title,
        int marked,
        int fullMarks,
        int blank,
        int compared,
        Optional<Double> mean,
        Optional<Discrimination> discrimination,
        List<CommonMistake> mistakes) {

    /** These two say that no mistake could be named. */
    private static final Set<Mistake> UNNAMED = Set.of(Mistake.UNEXPLAINED, Mistake.UNSUPPORTED);

    /** A named mistake, with each student who made it and what the first of them was told. */
    public record CommonMistake(String code, List<String> students, String example) {}

    /** Those who joined after a set was edited may have another exercise under the same number. */
    private record Slot(int number, String exercise) {}

    private record Reply(SheetResult sheet, StoredProblem issued, ProblemResult result) {

        List<ProblemResult> others() {
            return sheet.problems().stream()
                    .filter(other -> other.number() != result.number() && isSettled(other))
                    .toList();
        }
    }

    public static List<ProblemStatistics> of(ClassResult result) {
        Map<Slot, List<Reply>> replies =
                new TreeMap<>(Comparator.comparingInt(Slot::number).thenComparing(Slot::exercise));
        for (ClassResult.Row row :
                result.rows().stream().filter(ClassResult.Row::hasGrade).toList()) {

            for (ProblemResult problem : row.sheet().problems()) {
                StoredProblem issued = result.problemOf(row, problem);
                replies.computeIfAbsent(new Slot(problem.number(), issued.exercise()), slot -> new ArrayList<>())
                        .add(new Reply(row.sheet(), issued, problem));
            }
        }
        return replies.values().stream().map(ProblemStatistics::summary).toList();
    }

    private static ProblemStatistics summary(List<Reply> replies) {
        List<Reply> settled =
                replies.stream().filter(reply -> isSettled(reply.result())).toList();
        List<Reply> compared =
                settled.stream().filter(reply -> !reply.others().isEmpty()).toList();
        double[] others =
                compared.stream().mapToDouble(reply -> percent(reply.others())).toArray();
        Reply first = replies.get(0);
        return new ProblemStatistics(
                first.result().number(),
                first.issued().type(),
                first.issued().title(),
                settled.size(),
                count(settled, Assessment.Verdict.CORRECT),
                count(settled, Assessment.Verdict.BLANK),
                compared.size(),
                settled.isEmpty() ? Optional.empty() : Optional.of(StatUtils.mean(percents(settled))),
                Discrimination.of(percents(compared), others),
                mistakes(replies));
    }

    private static List<CommonMistake> mistakes(List<Reply> replies) {
        Map<String, Set<String>> students = new TreeMap<>();
        Map<String, String> examples = new HashMap<>();
        for (Reply reply : replies) {
            for (Finding finding : reply.result().findings()) {
                finding.mistake().filter(mistake -> !UNNAMED.contains(mistake)).ifPresent(mistake -> {
                    students.computeIfAbsent(mistake.code(), code -> new LinkedHashSet<>())
                            .add(reply.sheet().student());
                    examples.putIfAbsent(mistake.code(), finding.message());
                });
            }
        }
        return students.entrySet().stream()
                .map(entry -> new CommonMistake(
                        entry.getKey(), List.copyOf(entry.getValue()), examples.getOrDefault(entry.getKey(), "")))
                .sorted(Comparator.comparingInt(mistake -> -mistake.students().size()))
                .toList();
    }

    private static boolean isSettled(ProblemResult problem) {
        return problem.verdict() != Assessment.Verdict.REVIEW;
    }

    private static int count(List<Reply> replies, Assessment.Verdict verdict) {
        return (int) replies.stream()
                .filter(reply -> reply.result().verdict() == verdict)
                .count();
    }

    private static double[] percents(List<Reply> replies) {
        return replies.stream()
                .mapToDouble(reply -> percent(List.of(reply.result())))
                .toArray();
    }

    /** Divided in decimal, so that equal shares give equal numbers. */
    private static double percent(List<ProblemResult> problems) {
        BigDecimal score = problems.stream().map(ProblemResult::score).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal points = problems.stream().map(ProblemResult::points).reduce(BigDecimal.ZERO, BigDecimal::add);
        return score.movePointRight(2).divide(points, MathContext.DECIMAL64).doubleValue();
    }
}
