package pivotlab.exercise.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ProvedClaim;
import pivotlab.network.Edge;
import pivotlab.network.SearchForest;

/** Marks the colouring or the odd cycle as the work, and the yes or no as the conclusion. */
record ColouringMarker(NamedGraph named, SearchForest search, Optional<List<Integer>> oddCycle) {
    static final Mistake SAME_COLOUR = new Mistake("same-colour");
    static final Mistake EVEN_CYCLE = new Mistake("even-cycle");

    Marks mark(Marking marking) {
        boolean bipartite = oddCycle.isEmpty();
        return new ProvedClaim(
                        ColouringProblem.BIPARTITE,
                        "bipartite",
                        bipartite,
                        bipartite ? "The graph is bipartite." : "The graph is not bipartite.",
                        ProvedClaim.Proof.of(ColouringProblem.side(named), this::judgeSide),
                        ProvedClaim.Proof.of(ColouringProblem.cycle(named), this::judgeCycle))
                .markStrictly(marking);
    }

    private Judgement judgeSide(Set<Integer> side) {
        List<Edge> clashes = named.graph().edges().stream()
                .filter(edge -> side.contains(edge.low()) == side.contains(edge.high()))
                .toList();
        if (clashes.isEmpty()) {
            return Judgement.correct("Every edge joins the two colours.");
        }
        // Recolouring a vertex mends everything if the edges that clash are exactly its own.
        boolean near = named.size() > 4
                && IntStream.range(0, named.size())
                        .anyMatch(vertex -> named.graph().degree(vertex) == clashes.size()
                                && clashes.stream().allMatch(edge -> edge.touches(vertex)));
        String message = "Both ends of the edge " + named.names().edge(clashes.get(0)) + " have the same colour.";
        return Judgement.fault(near, SAME_COLOUR, message).withCorrection(correction());
    }

    /** A closed walk of odd length holds an odd cycle, so a vertex may come twice. */
    private Judgement judgeCycle(List<Integer> cycle) {
        List<Edge> absent = named.absent(Edge.around(cycle));
        if (absent.isEmpty()) {
            return cycle.size() % 2 == 1
                    ? Judgement.correct("This cycle has an odd number of edges.")
                    : Judgement.wrong(
                                    EVEN_CYCLE,
                                    "This cycle has " + cycle.size() + " edges, so two colours can alternate "
                                            + "round it. A proof needs an odd number.")
                            .withCorrection(correction());
        }
        String message = named.noEdge(absent.get(0));
        return Judgement.fault(isOneVertexOff(cycle), NamedGraph.NOT_AN_EDGE, message)
                .withCorrection(correction());
    }

    private boolean isOneVertexOff(List<Integer> cycle) {
        if (cycle.size() % 2 == 0 || cycle.size() < 5 || cycle.size() > named.size()) {
            return false;
        }
        for (int place = 0; place < cycle.size(); place++) {
            for (int vertex = 0; vertex < named.size(); vertex++) {
                List<Integer> mended = new ArrayList<>(cycle);
                mended.set(place, vertex);
                if (named.absent(Edge.around(mended)).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    private String correction() {
        return oddCycle.map(cycle -> "One odd cycle is " + named.writtenCycle(cycle) + ".")
                .orElseGet(() -> "One colour can go to " + named.names().set(search.evenSide()) + ".");
    }
}
