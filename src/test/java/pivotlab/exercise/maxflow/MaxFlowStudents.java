package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.network.Flow;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who send too much, miswrite a node or overlook an arc, and those who take no notice of the flow. */
public final class MaxFlowStudents implements Students {
    private static final Rational CONCLUSIONS = Rational.of(3, 10);

    @Override
    public List<Invented> slips(Problem problem) {
        return problem instanceof AugmentProblem augment ? slips(augment) : slips((LabellingProblem) problem);
    }

    private static List<Invented> slips(AugmentProblem problem) {
        NamedFlow start = problem.start();
        List<Flow.Augmentation> steps = start.flow().augmentations();
        Flow maximum = start.flow().maximised();
        List<Invented> slips = new ArrayList<>();
        List<ModelEntry> totals = new ArrayList<>(problem.modelAnswer());
        for (int i = 0; i < steps.size(); i++) {
            slips.add(overfilling(start, i));
            List<Integer> path = new ArrayList<>(steps.get(i).path());
            path.set(1, start.network().sink());
            List<ModelEntry> entries = new ArrayList<>(problem.modelAnswer());
            entries.set(2 * i, new ModelEntry("path", start.written(path)));
            slips.add(Invented.of("path", entries));
            totals.set(
                    2 * i + 1,
                    new ModelEntry("amount", steps.get(i).after().value().toString()));
        }
        slips.add(Invented.of("amount", totals));
        slips.add(Invented.changing(problem, "value", maximum.value().add(Rational.ONE)));
        if (!start.flow().value().isZero()) {
            slips.add(Invented.changing(
                    problem, "value", maximum.value().subtract(start.flow().value())));
        }
        slips.add(Invented.changing(
                problem, "cut", start.names().set(start.network().otherSide(maximum.reached()))));
        return slips;
    }

    /** One amount is too large by one, and the search goes on from the flow that this gives. */
    private static Invented overfilling(NamedFlow start, int slipped) {
        List<ModelEntry> entries = new ArrayList<>();
        Flow own = start.flow();
        Flow legal = own;
        while (!own.isMaximum()) {
            List<Integer> path = own.shortestPath().orElseThrow();
            Rational amount = own.bottleneck(path).add(entries.size() == 2 * slipped ? Rational.ONE : Rational.ZERO);
            addStep(entries, start, path, amount);
            own = own.push(path, amount);
            legal = legal.push(path, amount.min(legal.bottleneck(path)));
        }
        int taken = entries.size() / 2;
        int due = start.flow().augmentations().size();
        Invented sheet =
                concluding("amount", entries, own.value(), start.names().set(own.reached()));
        return taken >= due || legal.isMaximum() ? sheet : sheet.earningAtMost(shareFor(taken, due));
    }

    private static void addStep(List<ModelEntry> entries, NamedFlow start, List<Integer> path, Rational amount) {
        entries.add(new ModelEntry("path", start.written(path)));
        entries.add(new ModelEntry("amount", amount.toString()));
    }

    private static Invented concluding(String key, List<ModelEntry> steps, Rational value, String cut) {
        List<ModelEntry> entries = new ArrayList<>(steps);
        entries.add(new ModelEntry("value", value.toString()));
        entries.add(new ModelEntry("cut", cut));
        return Invented.of(key, entries);
    }

    /** The conclusions, and so many steps of the work. */
    private static Rational shareFor(int taken, int due) {
        return Rational.of(7L * taken, 10L * due).add(CONCLUSIONS);
    }

    private static List<Invented> slips(LabellingProblem problem) {
        NamedFlow start = problem.start();
        List<Set<Integer>> rounds = start.flow().rounds();
        List<Invented> slips = new ArrayList<>();
        for (int i = 1; i < rounds.size(); i++) {
            Set<Integer> earlier = Flow.union(rounds.subList(0, i));
            Set<Integer> round = rounds.get(i);
            for (int node : start.network().otherSide(earlier)) {
                Set<Integer> changed = new TreeSet<>(round);
                if (!changed.remove(node)) {
                    changed.add(node);
                }
                boolean isBeside =
                        earlier.stream().anyMatch(from -> start.network().joins(from, node));
                if (isBeside
                        && !changed.isEmpty()
                        && !round.contains(start.network().sink())) {
                    slips.add(labelling(start, rounds.subList(0, i), changed));
                }
            }
        }
        if (start.flow().isMaximum()) {
            slips.add(Invented.changing(
                    problem,
                    "cut",
                    start.names().set(start.network().otherSide(start.flow().reached()))));
        } else {
            List<Integer> path = new ArrayList<>(start.flow().shortestPath().orElseThrow());
            path.remove(1);
            slips.add(Invented.changing(problem, "path", start.written(path)));
        }
        return slips;
    }

    /** Goes on from one wrong round, looking only at the nodes of the round before. */
    private static Invented labelling(NamedFlow start, List<Set<Integer>> earlier, Set<Integer> wrong) {
        List<Set<Integer>> rounds = new ArrayList<>(earlier);
        int sink = start.network().sink();
        Set<Integer> next = wrong;
        while (!next.isEmpty() && !Flow.union(rounds).contains(sink)) {
            rounds.add(next);
            next = start.flow().beyond(next);
            next.removeAll(Flow.union(rounds));
        }
        List<ModelEntry> entries = labelled(start, rounds);
        boolean isStuck = !Flow.union(rounds).contains(sink);
        entries.add(new ModelEntry("maximum", isStuck ? "yes" : "no"));
        entries.add(
                isStuck
                        ? new ModelEntry("cut", start.names().set(Flow.union(rounds)))
                        : new ModelEntry("path", start.written(tracedBack(start, rounds))));
        Invented sheet = Invented.of("labelled", entries);
        int due = start.flow().rounds().size() - 1;
        return rounds.size() > due ? sheet : sheet.earningAtMost(shareFor(rounds.size() - 1, due));
    }

    private static List<ModelEntry> labelled(NamedFlow start, List<Set<Integer>> rounds) {
        return rounds.stream()
                .map(round -> new ModelEntry("labelled", start.names().set(round)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Each node has its label along a step with room or, failing that, along any arc from an earlier round. */
    private static List<Integer> tracedBack(NamedFlow start, List<Set<Integer>> rounds) {
        List<Integer> path = new ArrayList<>(List.of(start.network().sink()));
        for (int i = rounds.size() - 1; i > 0; i--) {
            int node = path.get(0);
            if (rounds.get(i).contains(node)) {
                Flow.union(rounds.subList(0, i)).stream()
                        .filter(from -> start.network().joins(from, node))
                        .max(Comparator.comparing(from -> start.flow().room(from, node)))
                        .ifPresent(from -> path.add(0, from));
            }
        }
        return path;
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        if (problem instanceof LabellingProblem labelling) {
            NamedFlow start = labelling.start();
            String all = start.names().set(IndexLists.all(start.network().size()));
            List<ModelEntry> plain = labelled(start, Flow.zero(start.network()).rounds());
            plain.add(new ModelEntry("maximum", "no"));
            plain.add(new ModelEntry(
                    "path",
                    start.written(Flow.zero(start.network()).shortestPath().orElseThrow())));
            int luckyRounds = (int) IntStream.range(1, start.flow().rounds().size())
                    .takeWhile(i -> plain.get(i)
                            .text()
                            .equals(start.names().set(start.flow().rounds().get(i))))
                    .count();
            Rational lucky =
                    Rational.of(7L * luckyRounds, 10L * (start.flow().rounds().size() - 1));
            return List.of(
                    Invented.at("labelled", "labelled", "{1}", "maximum", "yes", "cut", "{1}")
                            .earningAtMost(Rational.of(1, 10)),
                    Invented.at("labelled", "labelled", all, "maximum", "no").earningAtMost(Rational.of(1, 10)),
                    Invented.of("labelled", plain).earningAtMost(lucky.add(Rational.of(1, 10))));
        }
        NamedFlow start = ((AugmentProblem) problem).start();
        List<Flow.Augmentation> steps = start.flow().augmentations();
        Flow maximum = start.flow().maximised();
        String cut = start.names().set(maximum.reached());
        List<ModelEntry> allAtOnce = new ArrayList<>();
        addStep(
                allAtOnce,
                start,
                steps.get(0).path(),
                maximum.value().subtract(start.flow().value()));
        List<ModelEntry> repeated = new ArrayList<>();
        steps.forEach(step ->
                addStep(repeated, start, steps.get(0).path(), steps.get(0).amount()));
        return List.of(
                concluding("value", List.of(), maximum.value(), cut).earningAtMost(CONCLUSIONS),
                concluding("amount", allAtOnce, maximum.value(), cut).earningAtMost(shareFor(1, steps.size())),
                concluding("path", repeated, maximum.value(), cut).earningAtMost(shareFor(1, steps.size())));
    }

    /** Each path gets its smallest capacity, as if the arcs were empty. Just once, that would be a slip. */
    @Override
    public List<Invented> wrongMethods(Problem problem) {
        if (!(problem instanceof AugmentProblem augment)) {
            return List.of();
        }
        NamedFlow start = augment.start();
        List<ModelEntry> entries = new ArrayList<>();
        Rational value = start.flow().value();
        int overfilled = 0;
        for (Flow.Augmentation step : start.flow().augmentations()) {
            Rational amount = Flow.zero(start.network()).bottleneck(step.path()).max(step.amount());
            overfilled += amount.equals(step.amount()) ? 0 : 1;
            value = value.add(amount);
            addStep(entries, start, step.path(), amount);
        }
        return overfilled < 2
                ? List.of()
                : List.of(concluding(
                        "amount",
                        entries,
                        value,
                        start.names().set(start.flow().maximised().reached())));
    }

    /** Each path is filled in two halves. */
    @Override
    public List<Invented> longWays(Problem problem) {
        if (!(problem instanceof AugmentProblem augment)) {
            return List.of();
        }
        NamedFlow start = augment.start();
        List<ModelEntry> entries = new ArrayList<>();
        for (Flow.Augmentation step : start.flow().augmentations()) {
            addStep(entries, start, step.path(), step.amount().multiply(Rational.HALF));
            addStep(entries, start, step.path(), step.amount().multiply(Rational.HALF));
        }
        Flow maximum = start.flow().maximised();
        return List.of(
                concluding("path", entries, maximum.value(), start.names().set(maximum.reached())));
    }
}
