package pivotlab.exercise.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.nodes.Miswritings;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Tally;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.syntax.Entry;

/** Marks a split into cycles by the edges that its cycles use. They are both the work and the conclusion. */
record CyclesMarker(NamedGraph named, Marking marking) {
    static final Mistake NOT_A_CYCLE = new Mistake("not-a-cycle");
    static final Mistake EDGE_REUSED = new Mistake("edge-reused");
    static final Mistake INCOMPLETE = new Mistake("incomplete");

    /** A closed walk as it stands on the sheet. */
    private record Walk(Answer<List<Integer>> answer, Set<Edge> edges) {
        List<Integer> vertices() {
            return answer.value();
        }

        boolean overlaps(Walk other) {
            return !Collections.disjoint(edges, other.edges);
        }
    }

    Marks mark() {
        List<Walk> walks = read();
        List<Walk> kept = withoutOverlaps(walks.stream().filter(this::isTrail).toList());
        List<Walk> rejected =
                walks.stream().filter(walk -> !kept.contains(walk)).toList();
        Graph left = named.graph()
                .without(kept.stream().flatMap(walk -> walk.edges().stream()).toList());
        int due = named.graph().edges().size();
        int right = due - left.edges().size();
        Set<Fault> told = new HashSet<>();
        for (Walk walk : rejected) {
            Fault fault = explain(walk.vertices(), kept);
            if (!told.add(fault)) {
                marking.note(walk.answer().entry().line(), Message.of("graph.same-fault"));
                continue;
            }
            Checked<List<Integer>> checked = check(walk)
                    .nearIf(vertices -> rejected.size() == 1 && isMiswritten(vertices, left))
                    .explain(any -> fault)
                    .correction(correction(left))
                    .mark();
            if (checked.isEvidence()) {
                right += (int) walk.edges().stream().filter(left::has).count();
            }
        }
        if (right < due && rejected.isEmpty() && !marking.hasUnreadable()) {
            marking.missing(CyclesProblem.CYCLE, Optional.of(INCOMPLETE), Message.of("graph.edges-left", due - right));
        }
        Rational share =
                new Tally(due, right, rejected.size()).credit(marking.scheme().prices());
        for (Walk walk : kept) {
            Rational lost = Rational.ONE.subtract(markKept(walk, kept).credit());
            share = share.subtract(lost.multiply(Rational.of(walk.edges().size(), due)))
                    .max(Rational.ZERO);
        }
        return new Marks(share, share);
    }

    private List<Walk> read() {
        List<Walk> walks = new ArrayList<>();
        for (Entry entry : marking.entries(CyclesProblem.CYCLE)) {
            marking.read(entry, CyclesProblem.cycles(named).shape()).ifPresent(answer -> {
                Walk walk = new Walk(answer, Set.copyOf(Edge.around(answer.value())));
                if (walks.stream().anyMatch(earlier -> isSame(earlier, walk))) {
                    marking.note(entry.line(), Message.of("graph.cycle-again"));
                } else {
                    walks.add(walk);
                }
            });
        }
        return walks;
    }

    private static boolean isSame(Walk one, Walk other) {
        return one.vertices().size() == other.vertices().size() && one.edges().equals(other.edges());
    }

    /** Whether it runs along edges of the graph, none of them twice. */
    private boolean isTrail(Walk walk) {
        return named.isClosedWalk(walk.vertices())
                && walk.edges().size() == walk.vertices().size();
    }

    /** Drops the walk that overlaps most others until none does, so that one stray cycle does not spoil the rest. */
    private static List<Walk> withoutOverlaps(List<Walk> trails) {
        int[] overlaps = trails.stream()
                .mapToInt(walk -> (int) trails.stream().filter(walk::overlaps).count() - 1)
                .toArray();
        List<Integer> kept = new ArrayList<>(IndexLists.all(trails.size()));
        Comparator<Integer> byBlame =
                Comparator.comparingInt((Integer i) -> overlaps[i]).thenComparingInt(i -> i);
        while (kept.stream().anyMatch(i -> overlaps[i] > 0)) {
            Integer worst = Collections.max(kept, byBlame);
            kept.remove(worst);
            kept.stream().filter(i -> trails.get(i).overlaps(trails.get(worst))).forEach(i -> overlaps[i]--);
        }
        return kept.stream().map(trails::get).toList();
    }

    private Check<List<Integer>> check(Walk walk) {
        return marking.check().exact(Optional.of(walk.answer()));
    }

    /** A walk that meets itself is a slip beside true cycles. With none, the student has not split anything. */
    private Checked<List<Integer>> markKept(Walk walk, List<Walk> kept) {
        Check<List<Integer>> check = check(walk).validIf(named::isCycle).praise(Message.of("graph.cycle"));
        boolean hasCycle = kept.stream().map(Walk::vertices).anyMatch(named::isCycle);
        walk.vertices().stream()
                .filter(vertex -> Collections.frequency(walk.vertices(), vertex) > 1)
                .findFirst()
                .map(vertex -> Fault.of(
                        NOT_A_CYCLE, "graph.vertex-twice", named.names().of(vertex)))
                .ifPresent(fault -> {
                    if (hasCycle) {
                        check.nearIf(any -> true).explain(any -> fault);
                    } else {
                        check.wrongMethod(fault, walk.vertices());
                    }
                });
        return check.mark();
    }

    /** Whether a walk is, but for one vertex, the cycle that the unused edges form. */
    private boolean isMiswritten(List<Integer> walk, Graph left) {
        return Miswritings.of(walk, named.size()).stream()
                .filter(named::isCycle)
                .anyMatch(meant -> new Graph(named.size(), Edge.around(meant)).equals(left));
    }

    private Fault explain(List<Integer> walk, List<Walk> kept) {
        List<Edge> steps = Edge.around(walk);
        if (steps.size() < 3) {
            return Fault.of(NOT_A_CYCLE, "graph.short-cycle");
        }
        if (!named.isClosedWalk(walk)) {
            return named.noEdge(named.absent(steps).get(0));
        }
        for (Edge edge : steps) {
            String name = named.names().edge(edge);
            if (Collections.frequency(steps, edge) > 1) {
                return Fault.of(EDGE_REUSED, "graph.edge-twice", name);
            }
            for (Walk other : kept) {
                if (other.edges().contains(edge)) {
                    return Fault.of(
                            EDGE_REUSED,
                            "graph.edge-shared",
                            name,
                            other.answer().entry().line());
                }
            }
        }
        return Fault.of(EDGE_REUSED, "graph.some-edge-shared");
    }

    private Message correction(Graph left) {
        return left.edges().isEmpty()
                ? Message.of("graph.no-edge-left")
                : Message.of(
                        "graph.cycles-left",
                        Message.list(
                                left.cycles().stream().map(named::writtenCycle).toList()));
    }
}
