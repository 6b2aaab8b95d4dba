package pivotlab.exercise.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.network.SearchForest;

/** Marks the tree as the work, and the distances as the conclusion. */
record BreadthFirstMarker(NamedGraph named, int root, SearchForest search) {
    static final Mistake NOT_A_TREE = new Mistake("not-a-tree");
    static final Mistake NOT_SHORTEST = new Mistake("not-shortest");
    static final Mistake COUNTED_FROM_ONE = new Mistake("counted-from-one");

    Marks mark(Marking marking) {
        Optional<Answer<Set<Edge>>> tree = marking.single(BreadthFirstProblem.tree(named));
        Rational work = tree.map(answer -> marking.record(answer.entry(), judgeTree(answer.value()))
                        .credit())
                .orElse(Rational.ZERO);
        List<Vector> carried = new ArrayList<>();
        if (tree.isPresent() && work.signum() > 0) {
            Graph own = new Graph(named.size(), List.copyOf(tree.get().value()));
            if (own.isConnected()) {
                carried.add(VertexNumbers.vector(SearchForest.of(own, root).depths()));
            }
        }
        VertexNumbers numbers = new VertexNumbers(named, "distance", search.depths(), marking.decimals());
        Rational distances = marking.credit(
                numbers.meant(BreadthFirstProblem.distances(named)), typed -> judgeDistances(numbers, typed, carried));
        return new Marks(work, distances);
    }

    /** A tree is right if every vertex but the root has just one edge to the level before its own. */
    private Judgement judgeTree(Set<Edge> edges) {
        List<Integer> depths = search.depths();
        Set<Integer> hung = new HashSet<>(List.of(root));
        List<Edge> extra = new ArrayList<>();
        for (Edge edge : edges) {
            int rise = depths.get(edge.high()) - depths.get(edge.low());
            if (!named.graph().has(edge) || rise == 0 || !hung.add(rise > 0 ? edge.high() : edge.low())) {
                extra.add(edge);
            }
        }
        if (extra.isEmpty() && hung.size() == named.size()) {
            return Judgement.correct("This tree reaches every vertex by a shortest path.");
        }
        boolean near = extra.size() <= 1 && hung.size() >= Math.max(3, named.size() - 1);
        return diagnose(edges, near).withCorrection("One breadth-first tree is " + named.written(search.edges()) + ".");
    }

    private Judgement diagnose(Set<Edge> edges, boolean near) {
        List<Edge> absent = named.absent(edges);
        if (!absent.isEmpty()) {
            return Judgement.fault(near, NamedGraph.NOT_AN_EDGE, named.noEdge(absent.get(0)));
        }
        SearchForest own = SearchForest.of(new Graph(named.size(), List.copyOf(edges)), root);
        for (int vertex : own.level(0)) {
            if (vertex != root) {
                return Judgement.fault(
                        near,
                        NOT_A_TREE,
                        "These edges do not lead from the root to vertex "
                                + named.names().of(vertex) + ".");
            }
        }
        if (edges.size() >= named.size()) {
            return Judgement.fault(
                    near,
                    NOT_A_TREE,
                    "These edges hold a cycle. Each vertex keeps only the edge that first reached it.");
        }
        List<Integer> depths = search.depths();
        int late = IntStream.range(0, named.size())
                .filter(vertex -> own.depths().get(vertex) > depths.get(vertex))
                .boxed()
                .min(Comparator.comparing(own.depths()::get))
                .orElseThrow();
        return Judgement.fault(
                near,
                NOT_SHORTEST,
                "The graph has a shorter way to vertex " + named.names().of(late)
                        + " than your tree has. Try every edge of one level before you go on to the next.");
    }

    private static Judgement judgeDistances(VertexNumbers numbers, Vector typed, List<Vector> carried) {
        if (typed.subtract(VertexNumbers.vector(numbers.truth())).all(Rational.ONE::equals)) {
            return Judgement.slip(COUNTED_FROM_ONE, "Each is one too large. A distance counts edges, not vertices.")
                    .withCorrection(numbers.correction());
        }
        return numbers.judge(typed, carried, "Count the edges of a shortest path from the root.");
    }
}
