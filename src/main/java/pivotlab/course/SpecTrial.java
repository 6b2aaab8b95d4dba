package pivotlab.course;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Generator;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Field;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Line;
import pivotlab.syntax.Sheet;

/**
 * What came of drawing from one spec many times, and of marking each key.
 *
 * @param attempts the candidates that were made, rejected ones too
 * @param accepted those that met the spec
 * @param draws how many problems were drawn with no regard to repeats
 * @param distinct how many of those differ
 * @param entries the length of their keys, in entries
 * @param digits the length of their keys, in digits written
 */
public record SpecTrial(
        IssuedProblem first,
        boolean given,
        long attempts,
        long accepted,
        int draws,
        int distinct,
        Spread entries,
        Spread digits) {

    /** The least, the median and the most. */
    public record Spread(int least, int median, int most) {

        static Spread of(IntStream values) {
            int[] sorted = values.sorted().toArray();
            return new Spread(sorted[0], sorted[sorted.length / 2], sorted[sorted.length - 1]);
        }
    }

    /** One problem of a spec, as it would be issued. The same seed gives the same problem. */
    public static IssuedProblem draw(Spec spec, int seed) {
        return issued(spec, Drawing.draw(spec, dice(spec, seed), any -> true, 0));
    }

    /** Throws if the spec cannot be met, if it has fewer than {@code needed} problems, or if a key loses marks. */
    public static SpecTrial of(Path file, Spec spec, int draws, int needed) {
        if (!(spec.source() instanceof Spec.Drawn drawn)) {
            IssuedProblem only = draw(spec, 1);
            return summary(
                    List.of(only),
                    List.of(checkedKey(file, only, 1)),
                    true,
                    new Counter(dice -> new Draw.Accepted(only.problem())));
        }
        Counter counter = new Counter(drawn.generator());
        Spec counted = new Spec(
                spec.name(),
                spec.type(),
                spec.title(),
                spec.weights(),
                spec.written(),
                new Spec.Drawn(counter, drawn.settings()),
                spec.digest());
        List<IssuedProblem> problems = new ArrayList<>();
        List<List<ModelEntry>> keys = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int seed = 1; seed <= draws; seed++) {
            IssuedProblem issued = draw(counted, seed);
            problems.add(issued);
            keys.add(checkedKey(file, issued, seed));
            seen.add(issued.problem().fingerprint());
        }
        for (int seed = draws + 1; seen.size() < needed; seed++) {
            Drawing.draw(counted, dice(spec, seed), problem -> seen.add(problem.fingerprint()), seen.size());
        }
        return summary(problems, keys, false, counter);
    }

    private static SpecTrial summary(
            List<IssuedProblem> problems, List<List<ModelEntry>> keys, boolean given, Counter counter) {
        long distinct = problems.stream()
                .map(issued -> issued.problem().fingerprint())
                .distinct()
                .count();
        return new SpecTrial(
                problems.get(0),
                given,
                counter.attempts,
                counter.accepted,
                problems.size(),
                (int) distinct,
                Spread.of(keys.stream().mapToInt(List::size)),
                Spread.of(keys.stream().mapToInt(SpecTrial::digitsOf)));
    }

    /** Marks the key on the problem as it would be read back from {@code issued/}. */
    private static List<ModelEntry> checkedKey(Path file, IssuedProblem issued, int seed) {
        List<ModelEntry> key = issued.problem().modelAnswer();
        if (key.isEmpty()) {
            return key;
        }
        String sheet = key.stream().map(ModelEntry::typed).collect(Collectors.joining("\n", "[1]\n", "\n"));
        Problem stored = IssuedProblem.read(new Field(file.toString(), "the drawn problem", issued.stored(), 0))
                .problem();
        List<Line> lines = Sheet.parse(sheet).sections().getOrDefault(1, List.of());
        Assessment marked = Assessment.of(stored, lines, issued.weights(), Decimals.EXACT);
        if (marked.verdict() != Assessment.Verdict.CORRECT) {
            String reason = marked.findings().stream()
                    .filter(finding -> finding.verdict() != Finding.Verdict.CORRECT)
                    .map(finding -> " At `" + finding.key() + "`: " + finding.message())
                    .findFirst()
                    .orElse("");
            throw new InputException(
                    file.toString(),
                    0,
                    "the key does not earn full marks." + reason + " See it with `pivotlab preview " + file + " --seed "
                            + seed + "`; change the spec, and report this.");
        }
        return key;
    }

    /** The 1 of x1 is part of a name, and no work. */
    private static int digitsOf(List<ModelEntry> key) {
        return key.stream()
                .mapToInt(entry -> entry.text().replaceAll("\\p{L}\\d+|\\D", "").length())
                .sum();
    }

    private static IssuedProblem issued(Spec spec, Problem problem) {
        return IssuedProblem.of(spec, ProblemSet.USUAL_POINTS, problem);
    }

    /** The secret plays no part, so that a trial shows no student's problem. */
    private static Dice dice(Spec spec, int seed) {
        return Dice.seededBy("trial", spec.name(), Integer.toString(seed));
    }

    private static final class Counter implements Generator {
        private final Generator generator;
        private long attempts;
        private long accepted;

        Counter(Generator generator) {
            this.generator = generator;
        }

        @Override
        public Draw draw(Dice dice) {
            Draw draw = generator.draw(dice);
            attempts++;
            accepted += draw instanceof Draw.Accepted ? 1 : 0;
            return draw;
        }

        @Override
        public int patience() {
            return generator.patience();
        }
    }
}
