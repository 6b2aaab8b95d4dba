package pivotlab.exercise.graph;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.nodes.Miswritings;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.YesOrNo;
import pivotlab.math.IndexLists;
import pivotlab.messages.Message;
import pivotlab.network.Edge;
import pivotlab.network.SearchForest;

/** Marks the colouring or the odd cycle as the work, and the yes or no as the conclusion. */
record ColouringMarker(NamedGraph named, SearchForest search, Optional<List<Integer>> oddCycle) {
    static final Mistake SAME_COLOUR = new Mistake("same-colour");
    static final Mistake EVEN_CYCLE = new Mistake("even-cycle");

    /** A guess is too often one vertex away from a proof with fewer vertices than this. */
    private static final int FEWEST_FOR_A_SLIP = 5;

    Marks mark(Marking marking) {
        return new YesOrNo(
                        YesOrNo.slot(ColouringProblem.BIPARTITE, "bipartite"),
                        oddCycle.isEmpty(),
                        oddCycle.isEmpty() ? Message.of("graph.bipartite") : Message.of("graph.not-bipartite"),
                        new YesOrNo.Proof(ColouringProblem.SIDE, () -> markSide(marking)),
                        new YesOrNo.Proof(ColouringProblem.CYCLE, () -> markCycle(marking)))
                .mark(marking);
    }

    private Checked<Set<Integer>> markSide(Marking marking) {
        return marking.check()
                .exact(ColouringProblem.side(named))
                .validIf(side -> named.clashes(side).isEmpty())
                .nearIf(side -> named.size() >= FEWEST_FOR_A_SLIP && named.isOneVertexFromASide(side))
                .doubtfulIf(side -> true)
                .trivialIf(named.plainSides()::contains)
                .explain(side -> Fault.of(
                        SAME_COLOUR,
                        "graph.same-colour",
                        named.names().edge(named.clashes(side).get(0))))
                .praise(Message.of("graph.colouring"))
                .correction(correction())
                .mark();
    }

    /** A closed walk of odd length holds an odd cycle, so a vertex may come twice. */
    private Checked<List<Integer>> markCycle(Marking marking) {
        return marking.check()
                .exact(ColouringProblem.cycle(named))
                .validIf(walk -> walk.size() % 2 == 1 && named.isClosedWalk(walk))
                .slipIf(Fault.of(Degrees.OUT_OF_ORDER, "graph.cycle-out-of-order"), this::areVerticesOfOddCycle)
                .nearIf(this::isMiswrittenOddCycle)
                .doubtfulIf(walk -> true)
                .trivialIf(walk -> walk.equals(IndexLists.all(walk.size())))
                .explain(walk -> named.isClosedWalk(walk)
                        ? Fault.of(EVEN_CYCLE, "graph.even-cycle", walk.size())
                        : named.noEdge(named.absent(Edge.around(walk)).get(0)))
                .praise(Message.of("graph.odd-cycle"))
                .correction(correction())
                .mark();
    }

    private boolean areVerticesOfOddCycle(List<Integer> vertices) {
        return vertices.size() % 2 == 1
                && Set.copyOf(vertices).size() == vertices.size()
                && vertices.stream()
                        .map(named.graph()::neighbours)
                        .allMatch(neighbours ->
                                neighbours.stream().filter(vertices::contains).count() == 2);
    }

    private boolean isMiswrittenOddCycle(List<Integer> walk) {
        return !named.isClosedWalk(walk)
                && Miswritings.of(walk, named.size()).stream()
                        .filter(meant -> meant.size() % 2 == 1 && meant.size() >= FEWEST_FOR_A_SLIP)
                        .anyMatch(named::isCycle);
    }

    private Message correction() {
        return oddCycle.map(cycle -> Message.of("graph.one-odd-cycle", named.writtenCycle(cycle)))
                .orElseGet(() -> Message.of("graph.one-side", named.names().set(search.evenSide())));
    }
}
