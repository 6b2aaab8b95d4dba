package pivotlab.exercise.graph;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Tally;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.network.SearchForest;
import pivotlab.syntax.Numeral;

/** Marks the tree as the work, and the distances as the conclusion. */
record BreadthFirstMarker(NamedGraph named, int root, SearchForest search) {
    static final Mistake NOT_A_TREE = new Mistake("not-a-tree");
    static final Mistake NOT_SHORTEST = new Mistake("not-shortest");
    static final Mistake WRONG_ROOT = new Mistake("wrong-root");
    static final Mistake COUNTED_FROM_ONE = new Mistake("counted-from-one");

    Marks mark(Marking marking) {
        Optional<BreadthFirstMarker> ownSearch = searchOfDistances(marking);
        Optional<BreadthFirstMarker> elsewhere = ownSearch.filter(other -> other.root() != root);
        Fault wrongRoot = Fault.of(WRONG_ROOT, "graph.wrong-root", named.names().of(root));
        Checked<Set<Edge>> tree = marking.check()
                .exact(BreadthFirstProblem.tree(named))
                .validIf(this::isTree)
                .slipIf(
                        wrongRoot,
                        edges -> elsewhere.filter(other -> other.isTree(edges)).isPresent())
                .nearIf(edges -> tally(edges).faults() > 1 && overlooksOneEdge(edges))
                .tallied(this::tally)
                // Any spanning tree may come near by luck, so it needs true distances to show that it was searched for.
                .doubtfulIf(edges -> isSpanningTree(edges) && ownSearch.isEmpty())
                .trivialIf(edges -> edges.equals(firstEdges())
                        || edges.containsAll(named.graph().edges()))
                .explain(this::explain)
                .praise(Message.of("graph.tree"))
                .correction(Message.of("graph.one-tree", named.written(search.edges())))
                .mark();
        Check<Vector> distances = marking.check()
                .vector(BreadthFirstProblem.distances(named), named.names().names())
                .is(distances())
                .restsOn(tree)
                .miswritten(
                        Fault.of(COUNTED_FROM_ONE, "graph.counted-from-one"),
                        right -> Vector.of(right.size(), i -> right.get(i).add(Rational.ONE)))
                .miswritten(Fault.of(Degrees.OUT_OF_ORDER, "graph.distances-sorted"), Degrees::rising)
                .otherwise(Mistake.ARITHMETIC)
                .hint(Message.of("graph.distance-hint"));
        elsewhere.ifPresent(other -> distances.slip(wrongRoot, other.distances()));
        tree.own()
                .map(this::searchAlong)
                .filter(own -> own.level(0).size() == 1)
                .ifPresent(own -> distances.carried(NamedGraph.vector(own.depths())));
        return Checked.marks(List.of(tree), List.of(distances.mark()));
    }

    /** The search that gives the student's distances, from whichever vertex. */
    private Optional<BreadthFirstMarker> searchOfDistances(Marking marking) {
        return marking.peek(BreadthFirstProblem.distances(named))
                .map(typed -> new Vector(typed.stream().map(Numeral::value).toList()))
                .flatMap(typed -> IndexLists.all(named.size()).stream()
                        .map(vertex -> searchOf(named.graph(), vertex))
                        .filter(other -> other.distances().equals(typed))
                        .findFirst());
    }

    private BreadthFirstMarker searchOf(Graph graph, int from) {
        return new BreadthFirstMarker(new NamedGraph(named.names(), graph), from, SearchForest.of(graph, from));
    }

    private Vector distances() {
        return NamedGraph.vector(search.depths());
    }

    private boolean overlooksOneEdge(Set<Edge> edges) {
        return isSpanningTree(edges)
                && named.graph().edges().stream()
                        .anyMatch(edge -> searchOf(named.graph().without(List.of(edge)), root)
                                .isTree(edges));
    }

    private boolean isSpanningTree(Set<Edge> edges) {
        return edges.size() == named.size() - 1
                && named.absent(edges).isEmpty()
                && searchAlong(edges).level(0).size() == 1;
    }

    /** As many edges as a tree has, copied from the start of the handout's list. */
    Set<Edge> firstEdges() {
        return Set.copyOf(named.graph().edges().subList(0, named.size() - 1));
    }

    boolean isTree(Set<Edge> edges) {
        return tally(edges).faults() == 0;
    }

    /**
     * One wrong edge is one fault, whatever hangs from it. After more, only the vertices that are reached by a shortest
     * path count, since most edges of any spanning tree join two levels.
     */
    private Tally tally(Set<Edge> edges) {
        Set<Integer> hung = new HashSet<>();
        Set<Integer> reached = new HashSet<>(List.of(root));
        for (int depth = 1; depth <= search.height(); depth++) {
            for (int vertex : search.level(depth)) {
                List<Integer> parents = search.level(depth - 1).stream()
                        .filter(named.graph().neighbours(vertex)::contains)
                        .filter(parent -> edges.contains(Edge.between(parent, vertex)))
                        .toList();
                if (!parents.isEmpty()) {
                    hung.add(vertex);
                }
                if (!Collections.disjoint(parents, reached)) {
                    reached.add(vertex);
                }
            }
        }
        Tally byEdges = tally(hung.size(), edges);
        return byEdges.faults() <= 1 ? byEdges : tally(reached.size() - 1, edges);
    }

    private Tally tally(int right, Set<Edge> edges) {
        return new Tally(named.size() - 1, right, edges.size() - right);
    }

    private SearchForest searchAlong(Set<Edge> edges) {
        return SearchForest.of(new Graph(named.size(), List.copyOf(edges)), root);
    }

    private Fault explain(Set<Edge> edges) {
        List<Edge> absent = named.absent(edges);
        if (!absent.isEmpty()) {
            return named.noEdge(absent.get(0));
        }
        SearchForest own = searchAlong(edges);
        for (int vertex : own.level(0)) {
            if (vertex != root) {
                return Fault.of(NOT_A_TREE, "graph.vertex-missed", named.names().of(vertex));
            }
        }
        if (edges.size() >= named.size()) {
            return Fault.of(NOT_A_TREE, "graph.tree-has-cycle");
        }
        int late = IntStream.range(0, named.size())
                .filter(vertex -> own.depths().get(vertex) > search.depths().get(vertex))
                .boxed()
                .min(Comparator.comparing(own.depths()::get))
                .orElseThrow();
        return Fault.of(NOT_SHORTEST, "graph.not-shortest", named.names().of(late));
    }
}
