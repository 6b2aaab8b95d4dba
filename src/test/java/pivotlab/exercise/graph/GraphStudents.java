package pivotlab.exercise.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.network.SearchForest;
import pivotlab.syntax.Printer;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who overlook or misread one edge or vertex, and those who copy the list of edges or count 1, 2, 3. */
public final class GraphStudents implements Students {
    private static final Rational BARE = Rational.of(1, 5);

    @Override
    public List<Invented> slips(Problem problem) {
        if (problem instanceof AdjacencyProblem adjacency) {
            return matrixSlips(adjacency);
        }
        if (problem instanceof BreadthFirstProblem search) {
            return searchSlips(search);
        }
        if (problem instanceof ColouringProblem colouring) {
            return colouringSlips(colouring.named());
        }
        return problem instanceof CyclesProblem cycles ? cycleSlips(cycles) : triangleSlips((TriangleProblem) problem);
    }

    private static List<Invented> matrixSlips(AdjacencyProblem problem) {
        Graph graph = problem.named().graph();
        Matrix right = graph.adjacency();
        int size = graph.size();
        List<Matrix> matrices = new ArrayList<>();
        for (Edge edge : graph.edges()) {
            matrices.add(graph.without(List.of(edge)).adjacency());
        }
        for (int row = 0; row < size; row++) {
            Vector changed = right.row(row)
                    .with((row + 2) % size, Rational.ONE.subtract(right.row(row).get((row + 2) % size)));
            int at = row;
            matrices.add(Matrix.of(size, i -> i == at ? changed : right.row(i)));
        }
        matrices.add(right.addMultiple(Rational.ONE, Matrix.identity(size)));
        matrices.add(Matrix.of(
                size, i -> Vector.of(size, j -> i < j ? right.row(i).get(j) : Rational.ZERO)));
        List<Invented> slips = new ArrayList<>();
        for (Matrix matrix : matrices) {
            Vector sums = Vector.of(size, i -> matrix.row(i).sum());
            slips.add(Invented.at("matrix", "matrix", Printer.matrix(matrix), "degrees", sums));
        }
        slips.addAll(numberSlips(problem, "degrees", graph.degrees()));
        return slips;
    }

    /** Each number in turn, and the numbers sorted by size. */
    private static List<Invented> numberSlips(Problem problem, String key, List<Integer> right) {
        Vector sorted = NamedGraph.vector(right.stream().sorted().toList());
        return Stream.concat(Invented.slipsIn(NamedGraph.vector(right)).stream(), Stream.of(sorted))
                .filter(numbers -> !numbers.equals(NamedGraph.vector(right)))
                .map(numbers -> Invented.changing(problem, key, numbers))
                .toList();
    }

    private static List<Invented> searchSlips(BreadthFirstProblem problem) {
        NamedGraph named = problem.named();
        SearchForest search = SearchForest.of(named.graph(), problem.root());
        List<Invented> slips = new ArrayList<>(numberSlips(problem, "distances", search.depths()));
        slips.add(Invented.changing(
                problem,
                "distances",
                NamedGraph.vector(
                        search.depths().stream().map(depth -> depth + 1).toList())));
        SearchForest elsewhere = SearchForest.of(named.graph(), (problem.root() + 1) % named.size());
        slips.add(Invented.at(
                "tree", "tree", named.written(elsewhere.edges()), "distances", NamedGraph.vector(elsewhere.depths())));
        for (Edge overlooked : search.edges()) {
            SearchForest own = SearchForest.of(named.graph().without(List.of(overlooked)), problem.root());
            long moved = own.edges().stream()
                    .filter(edge -> !search.edges().contains(edge))
                    .count();
            if (moved == 1 && own.level(0).size() == 1 && !own.depths().equals(search.depths())) {
                slips.add(Invented.at(
                        "tree", "tree", named.written(own.edges()), "distances", NamedGraph.vector(own.depths())));
            } else {
                List<Edge> rest = search.edges().stream()
                        .filter(edge -> !edge.equals(overlooked))
                        .toList();
                slips.add(Invented.changing(problem, "tree", named.written(rest)));
            }
        }
        return slips;
    }

    private static List<Invented> colouringSlips(NamedGraph named) {
        SearchForest search = SearchForest.of(named.graph(), 0);
        Optional<List<Integer>> odd = search.levelEdge(named.graph()).map(search::cycleThrough);
        if (odd.isPresent()) {
            return miswritten(named, odd.get()).stream()
                    .map(cycle -> Invented.at("cycle", "bipartite", "no", "cycle", cycle))
                    .toList();
        }
        List<Invented> slips = new ArrayList<>();
        for (int vertex : IndexLists.where(named.size(), i -> named.graph().degree(i) > 0)) {
            List<Integer> side =
                    IndexLists.where(named.size(), i -> search.evenSide().contains(i) != (i == vertex));
            slips.add(Invented.at(
                    "side", "bipartite", "yes", "side", named.names().set(side)));
        }
        return slips;
    }

    /** The cycle with each vertex in turn replaced by one that does not fit there. */
    private static List<String> miswritten(NamedGraph named, List<Integer> cycle) {
        List<String> written = new ArrayList<>();
        for (int place = 0; place < cycle.size(); place++) {
            List<Integer> neighbours = named.graph().neighbours(cycle.get((place + 1) % cycle.size()));
            List<Integer> strangers =
                    IndexLists.where(named.size(), i -> !cycle.contains(i) && !neighbours.contains(i));
            if (!strangers.isEmpty()) {
                List<Integer> changed = new ArrayList<>(cycle);
                changed.set(place, strangers.get(strangers.size() - 1));
                written.add(named.writtenCycle(changed));
            }
        }
        return written;
    }

    private static List<Invented> cycleSlips(CyclesProblem problem) {
        List<List<Integer>> cycles = problem.named().graph().cycles();
        List<Invented> slips = new ArrayList<>();
        for (int i = 0; i < cycles.size(); i++) {
            for (String cycle : miswritten(problem.named(), cycles.get(i))) {
                List<ModelEntry> entries = new ArrayList<>(problem.modelAnswer());
                entries.set(i, new ModelEntry("cycle", cycle));
                slips.add(Invented.of("cycle", entries));
            }
        }
        return slips;
    }

    private static List<Invented> triangleSlips(TriangleProblem problem) {
        NamedGraph named = problem.named();
        List<Invented> slips = new ArrayList<>();
        for (Vector degrees : Invented.slipsIn(named.degrees())) {
            Edge first = named.graph().edges().stream()
                    .filter(edge -> Rational.of(named.size())
                            .isLessThan(degrees.get(edge.low()).add(degrees.get(edge.high()))))
                    .findFirst()
                    .orElseThrow();
            String triangle = problem.modelAnswer().get(2).text();
            slips.add(Invented.at(
                    "degrees", "degrees", degrees, "edge", named.names().edge(first), "triangle", triangle));
        }
        slips.add(Invented.changing(
                problem, "edge", named.names().edge(named.graph().edges().get(0))));
        slips.add(Invented.changing(problem, "triangle", "{1, 2, 3}"));
        return slips;
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        if (problem instanceof AdjacencyProblem adjacency) {
            int size = adjacency.named().size();
            Matrix full = Matrix.of(size, i -> Vector.of(size, j -> i == j ? Rational.ZERO : Rational.ONE));
            Vector sums = Vector.of(size, i -> Rational.of(size - 1L));
            return List.of(Invented.at("matrix", "matrix", Printer.matrix(full), "degrees", sums)
                    .earningAtMost(Rational.ZERO));
        }
        if (problem instanceof BreadthFirstProblem search) {
            List<Edge> edges = search.named().graph().edges();
            return Stream.of(edges, edges.subList(0, search.named().size() - 1))
                    .map(copied -> Invented.at("tree", "tree", search.named().written(copied))
                            .earningAtMost(Rational.ZERO))
                    .toList();
        }
        if (problem instanceof ColouringProblem colouring) {
            NamedGraph named = colouring.named();
            String half = named.names().set(IndexLists.all(named.size() / 2));
            return List.of(
                    Invented.at("side", "bipartite", "yes", "side", half).earningAtMost(BARE),
                    Invented.at("cycle", "bipartite", "no", "cycle", named.writtenCycle(IndexLists.all(3)))
                            .earningAtMost(BARE));
        }
        if (problem instanceof CyclesProblem cycles) {
            Graph graph = cycles.named().graph();
            return List.of(Invented.of(
                            "cycle",
                            Collections.nCopies(4, problem.modelAnswer().get(0)))
                    .earningAtMost(Rational.of(
                            graph.cycles().get(0).size(), graph.edges().size())));
        }
        NamedGraph named = ((TriangleProblem) problem).named();
        String first = named.names().edge(named.graph().edges().get(0));
        Vector large = Vector.of(named.size(), i -> Rational.of(named.size()));
        return List.of(Invented.at("degrees", "degrees", large, "edge", first, "triangle", "{1, 2, 3}")
                .earningAtMost(Rational.ZERO));
    }

    /** A depth-first tree, with the distances along it, unless it is within two edges of a right one. */
    @Override
    public List<Invented> wrongMethods(Problem problem) {
        if (!(problem instanceof BreadthFirstProblem search)) {
            return List.of();
        }
        Graph graph = search.named().graph();
        List<Edge> tree = new ArrayList<>();
        goDeep(graph, search.root(), new HashSet<>(List.of(search.root())), tree);
        List<Integer> depths =
                SearchForest.of(new Graph(graph.size(), tree), search.root()).depths();
        List<Integer> right = SearchForest.of(graph, search.root()).depths();
        long moved = IntStream.range(0, graph.size())
                .filter(vertex -> vertex != search.root())
                .filter(vertex -> new Graph(graph.size(), tree)
                        .neighbours(vertex).stream().noneMatch(other -> right.get(other) < right.get(vertex)))
                .count();
        return moved < 2
                ? List.of()
                : List.of(Invented.at(
                        "tree", "tree", search.named().written(tree), "distances", NamedGraph.vector(depths)));
    }

    private static void goDeep(Graph graph, int vertex, Set<Integer> seen, List<Edge> tree) {
        for (int next : graph.neighbours(vertex)) {
            if (seen.add(next)) {
                tree.add(Edge.between(vertex, next));
                goDeep(graph, next, seen, tree);
            }
        }
    }
}
