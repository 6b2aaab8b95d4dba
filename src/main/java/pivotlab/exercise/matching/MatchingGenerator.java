package pivotlab.exercise.matching;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Wanted;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.network.Bipartite;
import pivotlab.network.Matching;
import pivotlab.syntax.Range;

/**
 * Confines some rows to as many columns, for a yes, or to one fewer, for a no. The two kinds look alike, and neither
 * can be settled by a lone 1 or by taking the first free column of each row.
 */
record MatchingGenerator(int size, Range ones, Wanted perfect) implements Generator {
    private static final int LEAST_IN_A_LINE = 2;

    @Override
    public int patience() {
        return 20_000;
    }

    @Override
    public Draw draw(Dice dice) {
        boolean yes = perfect.isYes(dice);
        int confined = dice.between(3, size - 2);
        List<Integer> rows = dice.distinct(confined, size);
        List<Integer> columns = dice.distinct(yes ? confined : confined - 1, size);
        List<Integer> cells = dice.distinct(size * size, size * size).stream()
                .filter(cell -> !rows.contains(cell / size) || columns.contains(cell % size))
                .toList();
        int count = dice.in(ones);
        Set<Integer> chosen = choose(cells, count);
        if (chosen.size() != count) {
            return new Draw.Rejected("ones", "no way to place that many ones, with two in every row and column");
        }
        Bipartite graph = new Bipartite(Matrix.of(
                size, i -> Vector.of(size, j -> chosen.contains(i * size + j) ? Rational.ONE : Rational.ZERO)));
        Matching greedy = Matching.greedy(graph);
        if (greedy.hasEveryRow()) {
            return new Draw.Rejected("ones", "a perfect matching from the first free column of each row");
        }
        if (isProvedByAGuess(graph)) {
            return new Draw.Rejected("ones", "a proof in the other diagonal, or in the first or last rows");
        }
        return greedy.extended().hasEveryRow() == yes
                ? new Draw.Accepted(new MatchingProblem(graph))
                : new Draw.Rejected("perfect", "the other answer");
    }

    private boolean isProvedByAGuess(Bipartite graph) {
        List<Integer> rows = IndexLists.all(size);
        return rows.stream().allMatch(row -> graph.joins(row, size - 1 - row))
                || rows.stream()
                        .flatMap(row -> Stream.of(rows.subList(0, row), rows.subList(row, size)))
                        .anyMatch(end -> graph.isHallSet(Set.copyOf(end)));
    }

    /** First the cells that a row and a column both need, then those that one needs, then any. */
    private Set<Integer> choose(List<Integer> cells, int count) {
        Set<Integer> chosen = new HashSet<>();
        int[] inRow = new int[size];
        int[] inColumn = new int[size];
        for (int needs = 2; needs >= 0; needs--) {
            for (int cell : cells) {
                int needy = (inRow[cell / size] < LEAST_IN_A_LINE ? 1 : 0)
                        + (inColumn[cell % size] < LEAST_IN_A_LINE ? 1 : 0);
                if (needy >= needs && (needs > 0 || chosen.size() < count) && chosen.add(cell)) {
                    inRow[cell / size]++;
                    inColumn[cell % size]++;
                }
            }
        }
        return chosen;
    }
}
