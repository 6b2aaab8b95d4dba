package pivotlab.exercise.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import pivotlab.answer.Indices;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.exercise.Diagram;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.marking.YesOrNo;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.network.Bipartite;
import pivotlab.network.Matching;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/** A 0/1 matrix in which every row may or may not be able to have a column of its own. */
record MatchingProblem(Bipartite graph) implements Problem {
    static final Key PERFECT = Key.line("perfect", "perfect matching", "is perfect", "exists", "conclusion");
    static final Key MATCHING = Key.matrix("matching", "assignment", "permutation", "pairs");
    static final Key ROWS = Key.line("rows", "hall set", "hall", "hall violator", "violator");
    static final Key COLUMNS = Key.line("columns", "cols");

    /** What the handout shows. */
    record Statement(Matrix matrix, boolean square, Diagram diagram) {}

    /** A row and a column, counted from 1 as are all of those below. */
    record Pair(int row, int column) {}

    /** A search that matches one more row, and the pairs that its path makes. */
    record Exchange(int row, List<Pair> pairs, Diagram diagram) {}

    /** A search that fails, with the rows and columns that it reaches. */
    record Failure(int row, List<Integer> rows, List<Integer> columns) {}

    /** The worked solution: {@code columns} is the last matching, which is perfect unless there is a failure. */
    record Solution(
            List<Pair> first,
            List<Exchange> exchanges,
            List<Integer> columns,
            Optional<Failure> failure,
            Diagram diagram) {}

    @Override
    public Node.Mapping options() {
        return Node.mapping();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("matrix", Node.of(graph.matrix()));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(YesOrNo.slot(PERFECT, "perfect"), matching(graph), rows(graph), columns(graph));
    }

    @Override
    public Statement statement() {
        return new Statement(
                graph.matrix(),
                graph.rows() == graph.columns(),
                diagram(Set.of(), (row, column) -> Diagram.Style.PLAIN));
    }

    @Override
    public Solution solution() {
        Matching greedy = Matching.greedy(graph);
        List<Pair> first = IntStream.range(0, graph.rows())
                .filter(row -> greedy.columns().get(row) != Matching.NONE)
                .mapToObj(row -> new Pair(row + 1, greedy.columns().get(row) + 1))
                .toList();
        List<Exchange> exchanges = greedy.searches().stream()
                .filter(search -> !search.path().isEmpty())
                .map(this::exchange)
                .toList();
        Matching last = greedy.extended();
        Set<Integer> hallSet = greedy.hallSet();
        if (hallSet.isEmpty()) {
            Diagram diagram = diagram(
                    Set.of(),
                    (row, column) -> stressedIf(last.columns().get(row).equals(column)));
            return new Solution(first, exchanges, IndexLists.fromOne(last.columns()), Optional.empty(), diagram);
        }
        Failure failure = new Failure(
                last.columns().indexOf(Matching.NONE) + 1,
                IndexLists.fromOne(hallSet),
                IndexLists.fromOne(graph.neighbours(hallSet)));
        Diagram diagram = diagram(hallSet, (row, column) -> stressedIf(hallSet.contains(row)));
        return new Solution(first, exchanges, IndexLists.fromOne(last.columns()), Optional.of(failure), diagram);
    }

    private Exchange exchange(Matching.Search search) {
        List<Integer> before = search.before().columns();
        List<Integer> after = search.after().columns();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < search.path().size(); i += 2) {
            pairs.add(new Pair(search.path().get(i) + 1, search.path().get(i + 1) + 1));
        }
        Diagram diagram = diagram(
                Set.of(),
                (row, column) -> before.get(row).equals(column)
                        ? Diagram.Style.PLAIN
                        : stressedIf(after.get(row).equals(column)));
        return new Exchange(search.start() + 1, pairs, diagram);
    }

    private static Diagram.Style stressedIf(boolean stressed) {
        return stressed ? Diagram.Style.STRESSED : Diagram.Style.FAINT;
    }

    /** The rows above the columns, with some rows and their neighbours shaded. */
    private Diagram diagram(Set<Integer> shadedRows, BiFunction<Integer, Integer, Diagram.Style> style) {
        List<Diagram.Vertex> vertices = new ArrayList<>();
        List<Diagram.Link> links = new ArrayList<>();
        for (int row = 0; row < graph.rows(); row++) {
            vertices.add(new Diagram.Vertex("r_{" + (row + 1) + "}", shadedRows.contains(row)));
            for (int column : graph.neighbours(row)) {
                links.add(new Diagram.Link(row, graph.rows() + column, "", style.apply(row, column)));
            }
        }
        Set<Integer> shadedColumns = graph.neighbours(shadedRows);
        for (int column = 0; column < graph.columns(); column++) {
            vertices.add(new Diagram.Vertex("c_{" + (column + 1) + "}", shadedColumns.contains(column)));
        }
        return new Diagram(new Diagram.TwoRows(graph.rows()), false, vertices, links);
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        Matching last = Matching.greedy(graph).extended();
        return last.hasEveryRow()
                ? List.of(
                        ModelEntry.of(PERFECT, "yes"),
                        ModelEntry.of(MATCHING, "(" + IndexLists.listed(last.columns()) + ")"))
                : List.of(
                        ModelEntry.of(PERFECT, "no"),
                        ModelEntry.of(ROWS, "{" + IndexLists.listed(last.hallSet()) + "}"));
    }

    @Override
    public Marks mark(Marking marking) {
        return new MatchingMarker(graph).mark(marking);
    }

    static Slot<List<Integer>> matching(Bipartite graph) {
        return new Slot<>(MATCHING, Shapes.matching(graph.rows(), graph.columns()));
    }

    static Slot<SortedSet<Integer>> rows(Bipartite graph) {
        return new Slot<>(ROWS, Indices.of("row", graph.rows()).set());
    }

    static Slot<SortedSet<Integer>> columns(Bipartite graph) {
        return new Slot<>(COLUMNS, Indices.of("column", graph.columns()).set());
    }
}
