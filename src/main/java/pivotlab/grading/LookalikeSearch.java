package pivotlab.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.answer.Entries;
import pivotlab.course.IssuedProblem;
import pivotlab.course.Student;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.exercise.ModelEntry;
import pivotlab.math.Rational;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Line;
import pivotlab.syntax.Sheet;
import pivotlab.syntax.WrittenLines;
import pivotlab.work.Cores;

/** Looks up each poor answer among the keys, and marks it on the few that it resembles. */
public final class LookalikeSearch {
    private static final int CLASSMATES_TRIED = 3;
    private static final Rational MOST_ON_OWN = Rational.of(3, 5);
    private static final Rational LEAST_ON_THEIRS = Rational.of(4, 5);

    /** A wrong answer with fewer names and numbers than this can be someone's right one by chance. */
    private static final int FEWEST_SYMBOLS = 10;

    /** How many students' answers are held in memory together. */
    private static final int BATCH = 1_000;

    private static final String TASK = "Comparing";

    private final ClassResult result;
    private final Decimals decimals;
    private final Cores cores;
    private final Map<String, List<Wordprint>> knownKeys;
    private final Map<String, Student> students = new HashMap<>();
    private final Map<Integer, KeyIndex> indexes = new HashMap<>();
    private final AtomicInteger markings = new AtomicInteger();

    /** An answer that earns little on the problem that it was meant for. */
    private record PoorAnswer(Student student, int number, List<Line> lines, Assessment own, Wordprint print) {
        Place place() {
            return new Place(student.id(), number);
        }
    }

    private record Place(String student, int number) {}

    /** The inbox that was marked must still be open, since the sheets with poor answers are read again. */
    public LookalikeSearch(ClassResult result, Decimals decimals, Cores cores) {
        this(result, decimals, cores, Map.of());
    }

    /** The same, where some students' keys are known already. */
    LookalikeSearch(ClassResult result, Decimals decimals, Cores cores, Map<String, List<Wordprint>> knownKeys) {
        this.knownKeys = knownKeys;
        this.result = result;
        this.decimals = decimals;
        this.cores = cores;
        result.rows().forEach(row -> students.put(row.student().id(), row.student()));
    }

    public List<Lookalike> find() {
        List<ClassResult.Row> rows = result.rows().stream()
                .filter(row -> row.sheet().problems().stream().anyMatch(problem -> mayBePoor(row, problem)))
                .toList();
        List<Lookalike> found = new ArrayList<>();
        for (int start = 0; start < rows.size(); start += BATCH) {
            List<List<PoorAnswer>> poor =
                    cores.map(TASK, rows.subList(start, Math.min(rows.size(), start + BATCH)), this::poorAnswers);
            Map<Place, List<String>> closest = closest(poor);
            cores.forEach(TASK, poor, answers -> lookalikes(answers, closest), found::addAll);
        }
        return found;
    }

    /** How many answers have been marked so far, which is what the search costs. */
    int markings() {
        return markings.get();
    }

    /** The score settles it unless a person has had a part in that, or it is within rounding of the limit. */
    private boolean mayBePoor(ClassResult.Row row, ProblemResult problem) {
        boolean faulty = problem.findings().stream()
                .anyMatch(finding ->
                        finding.verdict() == Finding.Verdict.WRONG || finding.verdict() == Finding.Verdict.UNREADABLE);
        if (!faulty || row.provenance().file().isEmpty()) {
            return false;
        }
        Rational limit = MOST_ON_OWN.multiply(Rational.of(problem.points())).add(Rational.of(1, 100));
        return !limit.isLessThan(Rational.of(problem.score()))
                || problem.overridden()
                || result.problemOf(row, problem).written().isPresent();
    }

    private List<PoorAnswer> poorAnswers(ClassResult.Row row) {
        Optional<Sheet> sheet =
                row.provenance().file().flatMap(file -> file.content().get().sheet());
        List<PoorAnswer> answers = new ArrayList<>();
        for (ProblemResult problem : row.sheet().problems()) {
            if (sheet.isPresent() && mayBePoor(row, problem)) {
                IssuedProblem issued = result.problemOf(row, problem).open();
                List<Line> lines = linesOf(sheet.get(), problem.number(), issued);
                assess(issued, lines)
                        .filter(own -> !MOST_ON_OWN.isLessThan(own.share()))
                        .map(own -> new PoorAnswer(row.student(), problem.number(), lines, own, printOf(lines, issued)))
                        .ifPresent(answers::add);
            }
        }
        return answers;
    }

    private static Wordprint printOf(List<Line> lines, IssuedProblem issued) {
        return Wordprint.of(Entries.in(lines, issued.problem().slots()).found().stream()
                .map(entry -> entry.passage().text())
                .toList());
    }

    private static List<Line> linesOf(Sheet sheet, int number, IssuedProblem issued) {
        List<Line> lines = sheet.sections().isEmpty() && number == 1
                ? sheet.preamble()
                : sheet.sections().getOrDefault(number, List.of());
        return issued.written().isPresent()
                ? WrittenLines.of(lines, issued.problem().keys()).others()
                : lines;
    }

    /** For each answer, the students whose keys it resembles. */
    private Map<Place, List<String>> closest(List<List<PoorAnswer>> poor) {
        Map<Integer, List<PoorAnswer>> byNumber =
                poor.stream().flatMap(List::stream).collect(Collectors.groupingBy(PoorAnswer::number));
        byNumber.keySet().forEach(number -> indexes.computeIfAbsent(number, this::index));
        Map<Place, List<String>> closest = new HashMap<>();
        cores.forEach(TASK, List.copyOf(byNumber.values()), this::closestInOneProblem, closest::putAll);
        return closest;
    }

    private Map<Place, List<String>> closestInOneProblem(List<PoorAnswer> answers) {
        List<List<String>> classmates = indexOf(answers.get(0))
                .closestTo(answers.stream().map(PoorAnswer::print).toList());
        Map<Place, List<String>> closest = new HashMap<>();
        for (int i = 0; i < answers.size(); i++) {
            closest.put(answers.get(i).place(), classmates.get(i));
        }
        return closest;
    }

    private KeyIndex index(int number) {
        List<String> ids = result.rows().stream().map(row -> row.student().id()).toList();
        List<Optional<Wordprint>> keys = cores.map(TASK, ids, id -> keyOf(id, number));
        KeyIndex index = new KeyIndex();
        for (int i = 0; i < ids.size(); i++) {
            if (keys.get(i).isPresent()) {
                index.add(ids.get(i), keys.get(i).get());
            }
        }
        return index;
    }

    private Optional<Wordprint> keyOf(String student, int number) {
        List<Wordprint> known = knownKeys.getOrDefault(student, List.of());
        return number <= known.size()
                ? Optional.of(known.get(number - 1))
                : problemOf(student, number).map(LookalikeSearch::keyOf);
    }

    static Wordprint keyOf(IssuedProblem issued) {
        return Wordprint.of(
                issued.problem().modelAnswer().stream().map(ModelEntry::text).toList());
    }

    private KeyIndex indexOf(PoorAnswer answer) {
        return Objects.requireNonNull(indexes.get(answer.number()));
    }

    /** Once one answer points to a classmate, the others are tried on that classmate too. */
    private List<Lookalike> lookalikes(List<PoorAnswer> answers, Map<Place, List<String>> closest) {
        return answers.stream()
                .flatMap(answer -> onlyFit(answer, closest.getOrDefault(answer.place(), List.of())).stream())
                .distinct()
                .map(classmate -> new Lookalike(
                        answers.get(0).student(),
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
    private Optional<String> onlyFit(PoorAnswer answer, List<String> closest) {
        List<String> fitting = closest.stream()
                .filter(classmate -> !classmate.equals(answer.student().id()))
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
                answer.own().percent(),
                theirs.percent(),
                telling.stream().map(Finding::line).distinct().toList(),
                symbols(telling, indexOf(answer), theirs.share().equals(Rational.ONE)));
    }

    /** Common entries often come near to somebody's answer by chance, so they count only in a perfect fit, and half. */
    private static int symbols(List<Finding> telling, KeyIndex index, boolean perfect) {
        Set<Long> seen = new HashSet<>();
        int rare = 0;
        int common = 0;
        for (Finding finding : telling) {
            Wordprint entry = Wordprint.of(List.of(String.join("\n", finding.typed())));
            int size = seen.add(entry.hash()) ? entry.size() : 0;
            if (index.isCommon(entry)) {
                common += size;
            } else {
                rare += size;
            }
        }
        return rare + (perfect ? common / 2 : 0);
    }

    private static Stream<Finding> rightEntries(Assessment assessment) {
        return assessment.findings().stream().filter(finding -> finding.verdict() == Finding.Verdict.CORRECT);
    }

    private Optional<IssuedProblem> problemOf(String student, int number) {
        return result.issued()
                .storedFor(student)
                .filter(problems -> number <= problems.size())
                .map(problems -> problems.get(number - 1).open());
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
