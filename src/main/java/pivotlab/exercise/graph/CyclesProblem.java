package pivotlab.exercise.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.answer.Slot;
import pivotlab.exercise.Diagram;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/** A graph with even degrees, whose edges are to be split into cycles. */
record CyclesProblem(NamedGraph named) implements Problem {
    static final Key CYCLE = Key.line("cycle", "circuit").forEachStep();

    /** A walk that ends where it meets itself, and the cycle that this closes. */
    record Step(List<String> walk, List<String> cycle, Diagram diagram) {}

    /** The worked solution. */
    record Solution(List<Step> steps) {}

    @Override
    public Node.Mapping options() {
        return Task.CYCLES.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return named.given();
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(cycles(named));
    }

    @Override
    public NamedGraph.Statement statement() {
        return named.statement(Task.CYCLES, Optional.empty());
    }

    @Override
    public Solution solution() {
        List<Step> steps = new ArrayList<>();
        Graph rest = named.graph();
        for (List<Integer> cycle : named.graph().cycles()) {
            steps.add(step(rest, cycle));
            rest = rest.without(Edge.around(cycle));
        }
        return new Solution(steps);
    }

    private Step step(Graph rest, List<Integer> cycle) {
        List<Edge> edges = Edge.around(cycle);
        Diagram diagram = named.diagram(cycle, edge -> {
            if (edges.contains(edge)) {
                return Diagram.Style.STRESSED;
            }
            return rest.has(edge) ? Diagram.Style.PLAIN : Diagram.Style.FAINT;
        });
        return new Step(
                named.names().formulas(rest.walkUntilRepeat()), named.names().formulas(cycle), diagram);
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return named.graph().cycles().stream()
                .map(cycle -> ModelEntry.of(CYCLE, named.writtenCycle(cycle)))
                .toList();
    }

    @Override
    public Marks mark(Marking marking) {
        return new CyclesMarker(named, marking).mark();
    }

    static Slot<List<Integer>> cycles(NamedGraph named) {
        return new Slot<>(CYCLE, named.vertices().cycle());
    }
}
