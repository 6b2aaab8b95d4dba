package pivotlab.grading;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.course.IssuedProblem;
import pivotlab.course.Student;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.exercise.ModelEntry;
import pivotlab.math.Rational;
import pivotlab.syntax.Answers;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Line;
import pivotlab.syntax.Sheet;
import pivotlab.syntax.WrittenLines;

/** Looks up each poor answer among the keys, and marks it on the few that it resembles, at a linear cost. */
public final class LookalikeSearch {
    private static final int CLASSMATES_TRIED = 3;
    private static final Rational MOST_ON_OWN = Rational.of(3, 5);
    private static final Rational LEAST_ON_THEIRS = Rational.of(4, 5);

    /** A wrong answer with fewer names and numbers than this can be someone's right one by chance. */
    private static final int FEWEST_SYMBOLS = 10;

    private final ClassResult result;
    private final Decimals decimals;
    private final Map<String, Student> students = new HashMap<>();
    private final Map<Integer, KeyIndex> indexes = new HashMap<>();
    private final AtomicInteger markings = new AtomicInteger();

    /** An answer that earns little on the problem that it was meant for. */
    private record PoorAnswer(int number, IssuedProblem issued, List<Line> lines, Assessment own) {}

    public LookalikeSearch(ClassResult result, Decimals decimals) {
        this.result = result;
        this.decimals = decimals;
        result.rows().forEach(row -> students.put(row.student().id(), row.student()));
    }

    public List<Lookalike> find() {
        List<List<PoorAnswer>> poor =
                result.rows().parallelStream().map(this::poorAnswers).toList();
        poor.stream().flatMap(List::stream).forEach(answer -> indexes.computeIfAbsent(answer.number(), this::index));
        return IntStream.range(0, poor.size())
                .parallel()
                .mapToObj(i -> lookalikes(result.rows().get(i).student(), poor.get(i)))
                .flatMap(List::stream)
                .toList();
    }

    /** How many answers have been marked so far, which is what the search costs. */
    int markings() {
        return markings.get();
    }

    private List<PoorAnswer> poorAnswers(ClassResult.Row row) {
        List<PoorAnswer> answers = new ArrayList<>();
        for (ProblemResult problem : row.sheet().problems()) {
            boolean faulty = problem.findings().stream()
                    .anyMatch(finding -> finding.verdict() == Finding.Verdict.WRONG
                            || finding.verdict() == Finding.Verdict.UNREADABLE);
            if (faulty && row.handedIn().isPresent()) {
                IssuedProblem issued =
                        problemOf(row.student().id(), problem.number()).orElseThrow();
                List<Line> lines = linesOf(row.handedIn().get(), problem.number(), issued);
                assess(issued, lines)
                        .filter(own -> !MOST_ON_OWN.isLessThan(own.share()))
                        .ifPresent(own -> answers.add(new PoorAnswer(problem.number(), issued, lines, own)));
            }
        }
        return answers;
    }

    private static List<Line> linesOf(Sheet sheet, int number, IssuedProblem issued) {
        List<Line> lines = sheet.sections().isEmpty() && number == 1
                ? sheet.preamble()
                : sheet.sections().getOrDefault(number, List.of());
        return issued.written().isPresent()
                ? WrittenLines.of(lines, issued.problem().keys()).others()
                : lines;
    }

    /** A key is worked out once for each different problem. */
    private KeyIndex index(int number) {
        KeyIndex index = new KeyIndex();
        Map<String, List<ModelEntry>> keys = new HashMap<>();
        for (ClassResult.Row row : result.rows()) {
            problemOf(row.student().id(), number)
                    .map(IssuedProblem::problem)
                    .ifPresent(problem -> index.add(
                            row.student().id(),
                            keys.computeIfAbsent(problem.fingerprint(), unused -> problem.modelAnswer())));
        }
        return index;
    }

    private KeyIndex indexOf(PoorAnswer answer) {
        return Objects.requireNonNull(indexes.get(answer.number()));
    }

    /** Once one answer points to a classmate, the others are tried on that classmate too. */
    private List<Lookalike> lookalikes(Student student, List<PoorAnswer> answers) {
        return answers.stream()
                .flatMap(answer -> onlyFit(student, answer).stream())
                .distinct()
                .map(classmate -> new Lookalike(
                        student,
                        Objects.requireNonNull(students.get(classmate)),
                        answers.stream()
                                .flatMap(answer -> fit(answer, classmate).stream())
                                .toList()))
                .filter(found -> found.problems().stream()
                                .mapToInt(Lookalike.Fit::symbols)
                                .sum()
                        >= FEWEST_SYMBOLS)
                .toList();
    }

    /** An answer that is right for several classmates is a common one, and points to nobody. */
    private Optional<String> onlyFit(Student student, PoorAnswer answer) {
        List<String> entries = Answers.read(
                        answer.lines(), answer.issued().problem().keys())
                .entries()
                .stream()
                .map(entry -> entry.passage().text())
                .toList();
        List<String> fitting = indexOf(answer).closestTo(entries).stream()
                .filter(classmate -> !classmate.equals(student.id()))
                .limit(CLASSMATES_TRIED)
                .filter(classmate -> fit(answer, classmate).isPresent())
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    private Optional<Lookalike.Fit> fit(PoorAnswer answer, String classmate) {
        return problemOf(classmate, answer.number())
                .flatMap(issued -> assess(issued, answer.lines()))
                .filter(theirs -> !theirs.share().isLessThan(LEAST_ON_THEIRS))
                .map(theirs -> compare(answer, theirs))
                .filter(fit -> !fit.lines().isEmpty());
    }

    private Lookalike.Fit compare(PoorAnswer answer, Assessment theirs) {
        Set<Integer> rightAnyway = rightEntries(answer.own()).map(Finding::line).collect(Collectors.toSet());
        List<Finding> telling = rightEntries(theirs)
                .filter(finding -> !rightAnyway.contains(finding.line()))
                .toList();
        return new Lookalike.Fit(
                answer.number(),
                percent(answer.own()),
                percent(theirs),
                telling.stream().map(Finding::line).distinct().toList(),
                symbols(telling, indexOf(answer), theirs.share().equals(Rational.ONE)));
    }

    /** Common entries often come near to somebody's answer by chance, so they count only in a perfect fit, and half. */
    private static int symbols(List<Finding> telling, KeyIndex index, boolean perfect) {
        Map<Boolean, Integer> counts = telling.stream()
                .map(finding -> KeyIndex.tokens(String.join("\n", finding.typed())))
                .distinct()
                .collect(Collectors.partitioningBy(index::isCommon, Collectors.summingInt(List::size)));
        return counts.getOrDefault(false, 0) + (perfect ? counts.getOrDefault(true, 0) / 2 : 0);
    }

    private static Stream<Finding> rightEntries(Assessment assessment) {
        return assessment.findings().stream().filter(finding -> finding.verdict() == Finding.Verdict.CORRECT);
    }

    private static int percent(Assessment assessment) {
        return assessment
                .share()
                .multiply(Rational.of(100))
                .toDecimal(0, RoundingMode.DOWN)
                .intValue();
    }

    private Optional<IssuedProblem> problemOf(String student, int number) {
        return result.issued()
                .problemsOf(student)
                .filter(problems -> number <= problems.size())
                .map(problems -> problems.get(number - 1));
    }

    /** An answer on which a marker fails is no evidence, and must not keep the class from its grades. */
    private Optional<Assessment> assess(IssuedProblem issued, List<Line> lines) {
        markings.incrementAndGet();
        try {
            return Optional.of(Assessment.of(issued.problem(), lines, issued.weights(), decimals));
        } catch (RuntimeException | StackOverflowError e) {
            return Optional.empty();
        }
    }
}
