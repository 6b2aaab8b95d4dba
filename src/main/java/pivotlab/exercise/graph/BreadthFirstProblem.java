package pivotlab.exercise.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.answer.Slot;
import pivotlab.exercise.Diagram;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Vector;
import pivotlab.network.Edge;
import pivotlab.network.SearchForest;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;

/** A connected graph to be searched from a root. */
record BreadthFirstProblem(NamedGraph named, int root) implements Problem {
    static final Key TREE = Key.line("tree", "edges", "tree edges", "bfs tree", "breadth-first tree");
    static final Key DISTANCES = Key.line("distances", "distance", "dist", "depths");

    /** The vertices at one distance from the root, and the edges of the tree that reach them. */
    record Level(List<String> vertices, List<List<String>> edges) {}

    /** The worked solution; its levels start at distance 1. */
    record Solution(List<Level> levels, Vector distances, Diagram diagram) {}

    private SearchForest search() {
        return SearchForest.of(named.graph(), root);
    }

    @Override
    public Node.Mapping options() {
        return Task.BREADTH_FIRST.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return named.given().with("root", named.names().stored(root));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(tree(named), distances(named));
    }

    @Override
    public NamedGraph.Statement statement() {
        return named.statement(Task.BREADTH_FIRST, Optional.of(root));
    }

    @Override
    public Solution solution() {
        SearchForest search = search();
        List<Level> levels = new ArrayList<>();
        for (int depth = 1; depth <= search.height(); depth++) {
            List<List<String>> edges = search.level(depth).stream()
                    .map(vertex ->
                            named.names().formulas(List.of(search.parents().get(vertex), vertex)))
                    .toList();
            levels.add(new Level(named.names().formulas(search.level(depth)), edges));
        }
        return new Solution(levels, NamedGraph.vector(search.depths()), named.diagram(List.of(root), search.edges()));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(
                ModelEntry.of(TREE, named.written(search().edges())),
                ModelEntry.of(DISTANCES, NamedGraph.vector(search().depths())));
    }

    @Override
    public Marks mark(Marking marking) {
        return new BreadthFirstMarker(named, root, search()).mark(marking);
    }

    static Slot<Set<Edge>> tree(NamedGraph named) {
        return new Slot<>(TREE, named.vertices().edges());
    }

    static Slot<List<Numeral>> distances(NamedGraph named) {
        return new Slot<>(DISTANCES, named.vertices().numbers());
    }
}
