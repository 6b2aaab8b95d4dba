package pivotlab.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The column of each row of a bipartite graph, or {@link #NONE}. */
public record Matching(Bipartite graph, List<Integer> columns) {
    public static final int NONE = -1;

    /**
     * A search from an unmatched row, out along any edge and back along matched ones.
     *
     * @param rows the rows that it reached; if it finds no path, they are a Hall set
     * @param path row, column, row, ... to a free column; empty if there is none
     */
    public record Search(Matching before, int start, Set<Integer> rows, List<Integer> path) {
        /** The matching with the path's edges exchanged. */
        public Matching after() {
            List<Integer> exchanged = new ArrayList<>(before.columns);
            for (int i = 0; i < path.size(); i += 2) {
                exchanged.set(path.get(i), path.get(i + 1));
            }
            return new Matching(before.graph, exchanged);
        }
    }

    public Matching {
        columns = List.copyOf(columns);
    }

    /** Gives each row in turn its first free column. */
    public static Matching greedy(Bipartite graph) {
        List<Integer> columns = new ArrayList<>();
        for (int row = 0; row < graph.rows(); row++) {
            columns.add(graph.neighbours(row).stream()
                    .filter(column -> !columns.contains(column))
                    .findFirst()
                    .orElse(NONE));
        }
        return new Matching(graph, columns);
    }

    public boolean hasEveryRow() {
        return !columns.contains(NONE);
    }

    /** The searches that match the remaining rows. They end with the first that fails, if one does. */
    public List<Search> searches() {
        List<Search> searches = new ArrayList<>();
        Matching matching = this;
        while (!matching.hasEveryRow()) {
            Search search = matching.searchFrom(matching.columns.indexOf(NONE));
            searches.add(search);
            if (search.path().isEmpty()) {
                break;
            }
            matching = search.after();
        }
        return searches;
    }

    /** The matching in which the searches end. It has every row if any matching has. */
    public Matching extended() {
        List<Search> searches = searches();
        return searches.isEmpty() ? this : searches.get(searches.size() - 1).after();
    }

    /** Rows with fewer neighbours than members; empty if every row can be matched. */
    public Set<Integer> hallSet() {
        Matching last = extended();
        return last.hasEveryRow()
                ? Set.of()
                : last.searchFrom(last.columns.indexOf(NONE)).rows();
    }

    private Search searchFrom(int start) {
        int[] reachedFrom = new int[graph.columns()];
        Arrays.fill(reachedFrom, NONE);
        List<Integer> rows = new ArrayList<>(List.of(start));
        for (int next = 0; next < rows.size(); next++) {
            for (int column : graph.neighbours(rows.get(next))) {
                if (reachedFrom[column] != NONE) {
                    continue;
                }
                reachedFrom[column] = rows.get(next);
                if (!columns.contains(column)) {
                    return new Search(this, start, new TreeSet<>(rows), pathTo(column, reachedFrom));
                }
                rows.add(columns.indexOf(column));
            }
        }
        return new Search(this, start, new TreeSet<>(rows), List.of());
    }

    private List<Integer> pathTo(int freeColumn, int[] reachedFrom) {
        Deque<Integer> path = new ArrayDeque<>();
        for (int column = freeColumn; column != NONE; column = columns.get(reachedFrom[column])) {
            path.addFirst(column);
            path.addFirst(reachedFrom[column]);
        }
        return List.copyOf(path);
    }
}
