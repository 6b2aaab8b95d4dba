package pivotlab.exercise.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.math.Rational;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.syntax.Entry;

/** Marks the edges that sound cycles use as the work, and using them all as the conclusion. */
final class CyclesMarker {
    static final Mistake NOT_A_CYCLE = new Mistake("not-a-cycle");
    static final Mistake EDGE_REUSED = new Mistake("edge-reused");
    static final Mistake INCOMPLETE = new Mistake("incomplete");

    /** A closed walk as it stands on the sheet. */
    private record Walk(Entry entry, List<Integer> vertices, Set<Edge> edges) {
        boolean isSimple() {
            return Set.copyOf(vertices).size() == vertices.size();
        }

        boolean overlaps(Walk other) {
            return !Collections.disjoint(edges, other.edges);
        }
    }

    private final NamedGraph named;
    private final Marking marking;

    CyclesMarker(NamedGraph named, Marking marking) {
        this.named = named;
        this.marking = marking;
    }

    Marks mark() {
        List<Walk> walks = read();
        List<Walk> kept = withoutOverlaps(walks.stream().filter(this::isTrail).toList());
        List<Walk> rejected =
                walks.stream().filter(walk -> !kept.contains(walk)).toList();
        List<Edge> left = named.graph()
                .without(kept.stream().flatMap(walk -> walk.edges().stream()).toList())
                .edges();
        Rational earned = Rational.ZERO;
        for (Walk walk : kept) {
            Judgement judgement = marking.record(walk.entry(), judgeKept(walk));
            earned = earned.add(
                    judgement.credit().multiply(Rational.of(walk.edges().size())));
        }
        boolean someCycle = kept.stream().anyMatch(Walk::isSimple);
        boolean near = someCycle && rejected.size() == 1 && isNearly(rejected.get(0), left);
        rejected.forEach(walk ->
                marking.record(walk.entry(), judgeRejected(walk, kept, near).withCorrection(correction(left))));
        if (!left.isEmpty() && rejected.isEmpty() && !marking.hasUnreadable()) {
            marking.missing(
                    CyclesProblem.CYCLE,
                    Optional.of(INCOMPLETE),
                    left.size()
                            + " edges are in none of your cycles. Their degrees are still even, so they hold another.");
        }
        // A near miss keeps half of its edges. Any other rejected walk costs, so that guessing does not pay.
        Rational share = earned.add(near ? Rational.of(left.size(), 2) : Rational.ZERO)
                .divide(Rational.of(named.graph().edges().size()));
        Rational cost = near
                ? Rational.ZERO
                : Rational.of(rejected.size(), 4L * named.graph().cycles().size());
        boolean complete = near || (left.isEmpty() && someCycle && rejected.size() <= 1);
        return new Marks(share.subtract(cost).max(Rational.ZERO), complete ? Rational.ONE : Rational.ZERO);
    }

    private List<Walk> read() {
        List<Walk> walks = new ArrayList<>();
        for (Entry entry : marking.entries(CyclesProblem.CYCLE)) {
            marking.read(entry, CyclesProblem.cycles(named).shape()).ifPresent(answer -> {
                Walk walk = new Walk(entry, answer.value(), Set.copyOf(Edge.around(answer.value())));
                if (walks.stream().anyMatch(earlier -> isSame(earlier, walk))) {
                    marking.note(entry.line(), "This cycle is already given, so it was counted once.");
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
        return named.absent(walk.edges()).isEmpty()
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

    /** Whether a walk is, but for one vertex, the cycle that the unused edges form. */
    private static boolean isNearly(Walk walk, List<Edge> left) {
        long shared = left.stream().filter(walk.edges()::contains).count();
        return shared > 0
                && shared >= left.size() - 2
                && shared >= walk.vertices().size() - 2;
    }

    private Judgement judgeKept(Walk walk) {
        for (int vertex : walk.vertices()) {
            if (Collections.frequency(walk.vertices(), vertex) > 1) {
                return Judgement.slip(
                        NOT_A_CYCLE,
                        "This passes through vertex " + named.names().of(vertex)
                                + " more than once. Split it there into cycles.");
            }
        }
        return Judgement.correct("This is a cycle of edges that no other uses.");
    }

    private Judgement judgeRejected(Walk walk, List<Walk> kept, boolean near) {
        List<Edge> steps = Edge.around(walk.vertices());
        if (steps.size() < 3) {
            return Judgement.fault(near, NOT_A_CYCLE, "A cycle has at least three vertices.");
        }
        List<Edge> absent = named.absent(steps);
        if (!absent.isEmpty()) {
            return Judgement.fault(near, NamedGraph.NOT_AN_EDGE, named.noEdge(absent.get(0)));
        }
        for (Edge edge : steps) {
            String name = "The edge " + named.names().edge(edge);
            if (Collections.frequency(steps, edge) > 1) {
                return Judgement.fault(near, EDGE_REUSED, name + " comes twice in this cycle.");
            }
            for (Walk other : kept) {
                if (other.edges().contains(edge)) {
                    return Judgement.fault(
                            near,
                            EDGE_REUSED,
                            name + " is also in the cycle on line "
                                    + other.entry().line() + ".");
                }
            }
        }
        return Judgement.fault(near, EDGE_REUSED, "This shares an edge with another of your cycles.");
    }

    private String correction(List<Edge> left) {
        if (left.isEmpty()) {
            return "Your other cycles already use every edge.";
        }
        return new Graph(named.size(), left)
                .cycles().stream()
                        .map(named::writtenCycle)
                        .collect(Collectors.joining(" and ", "The edges that are left form ", "."));
    }
}
