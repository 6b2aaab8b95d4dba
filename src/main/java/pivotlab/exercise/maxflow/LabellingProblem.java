package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.answer.Route;
import pivotlab.answer.Slot;
import pivotlab.exercise.Diagram;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.marking.YesOrNo;
import pivotlab.math.Rational;
import pivotlab.network.Flow;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/** A flow to be tested by labelling, which ends in an augmenting path or a cut. */
record LabellingProblem(NamedFlow start) implements Problem {
    static final Key LABELLED =
            Key.line("labelled", "labeled", "labels", "round").forEachStep();
    static final Key MAXIMUM = Key.line("maximum", "maximal", "is maximum", "optimal");
    static final Key PATH = Key.line("path", "augmenting path", "route");

    /** An augmenting path. */
    record ShownPath(List<NamedFlow.Hop> hops, Rational amount, Diagram diagram) {}

    /**
     * The worked solution, which has a path or a cut.
     *
     * @param rounds for each round after the source's, the steps that label its nodes
     */
    record Solution(
            List<List<NamedFlow.Hop>> rounds,
            Rational value,
            Optional<ShownPath> path,
            Optional<NamedFlow.ShownCut> cut) {}

    @Override
    public Node.Mapping options() {
        return Task.LABELLING.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return start.given();
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(
                new Slot<>(LABELLED, start.nodes().lists()),
                YesOrNo.slot(MAXIMUM, "maximum"),
                path(start),
                new Cuts(start).slot());
    }

    @Override
    public NamedFlow.Statement statement() {
        return start.statement(Task.LABELLING);
    }

    @Override
    public Solution solution() {
        Flow flow = start.flow();
        List<Set<Integer>> rounds = flow.rounds();
        List<List<NamedFlow.Hop>> steps = new ArrayList<>();
        for (int i = 1; i < rounds.size(); i++) {
            Set<Integer> earlier = rounds.get(i - 1);
            steps.add(rounds.get(i).stream().map(node -> labelOf(node, earlier)).toList());
        }
        Optional<ShownPath> path = flow.shortestPath()
                .map(nodes ->
                        new ShownPath(start.hops(flow, nodes), flow.bottleneck(nodes), start.pathDiagram(flow, nodes)));
        return new Solution(
                steps, flow.value(), path, path.isPresent() ? Optional.empty() : Optional.of(start.cut(flow)));
    }

    private NamedFlow.Hop labelOf(int node, Set<Integer> earlier) {
        return earlier.stream()
                .map(from -> start.hop(start.flow(), from, node))
                .filter(hop -> hop.room().signum() > 0)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        List<ModelEntry> entries = new ArrayList<>();
        start.flow()
                .rounds()
                .forEach(round ->
                        entries.add(ModelEntry.of(LABELLED, start.names().set(round))));
        Optional<List<Integer>> path = start.flow().shortestPath();
        entries.add(ModelEntry.of(MAXIMUM, path.isEmpty() ? "yes" : "no"));
        entries.add(
                path.isEmpty()
                        ? ModelEntry.of(
                                AugmentProblem.CUT,
                                start.names().set(start.flow().reached()))
                        : ModelEntry.of(PATH, start.written(path.get())));
        return entries;
    }

    @Override
    public Marks mark(Marking marking) {
        return new LabellingMarker(start, marking).mark();
    }

    static Slot<List<Integer>> path(NamedFlow start) {
        return new Slot<>(PATH, start.route().map(Route::nodes));
    }
}
