package pivotlab.exercise.assignment;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Wanted;
import pivotlab.math.Subsets;
import pivotlab.syntax.Section;

/**
 * Draws a forest, and a twin with a cycle that has as many cells in each row and each column. The student gets one of
 * the two, so no count of cells tells the answer.
 */
record BasisGenerator(int size, int cells, Wanted basic, int shortestCycle) implements Generator {
    private static final int FEWEST_CELLS = 7;

    static BasisGenerator read(Section random) {
        int size = random.integer("size", 5, 4, Cell.MOST_ROWS);
        int cells = random.integer("cells", 2 * size - 1, FEWEST_CELLS, 2 * size - 1);
        int shortest = random.integer("shortest-cycle", cells > FEWEST_CELLS ? 6 : 4, 4, cells - 2);
        return new BasisGenerator(size, cells, Wanted.read(random, "basic"), shortest);
    }

    @Override
    public int patience() {
        return 30_000;
    }

    @Override
    public Draw draw(Dice dice) {
        List<Cell> forest = dice.distinct(cells, size * size).stream()
                .map(Cell.all(size)::get)
                .sorted(Cell.BY_ROWS)
                .toList();
        if (!Forests.isForest(forest)) {
            return new Draw.Rejected("cells", "a cycle where a forest was needed");
        }
        // With the fewest cells, almost every order is within one cell of a proof.
        Predicate<List<Cell>> isTooEasy = cells > FEWEST_CELLS ? Forests::isNearlyPeeling : Forests::isPeeling;
        if (Forests.plainOrders(forest).stream().anyMatch(isTooEasy)) {
            return new Draw.Rejected("cells", "cells that can be struck out almost in the order listed");
        }
        List<List<Cell>> twins = Subsets.of(forest, 2).stream()
                .map(pair -> withColumnsExchanged(forest, pair.get(0), pair.get(1)))
                .filter(this::hidesACycle)
                .toList();
        if (twins.isEmpty()) {
            return new Draw.Rejected("shortest-cycle", "no room for a cycle of that length");
        }
        return new Draw.Accepted(new BasisProblem(size, basic.isYes(dice) ? forest : dice.pick(twins)));
    }

    private static List<Cell> withColumnsExchanged(List<Cell> forest, Cell first, Cell second) {
        Stream<Cell> others = Forests.without(Forests.without(forest, first), second).stream();
        Stream<Cell> moved = Stream.of(new Cell(first.row(), second.column()), new Cell(second.row(), first.column()));
        return Stream.concat(others, moved).distinct().sorted(Cell.BY_ROWS).toList();
    }

    /** A cell with both its row and its column to itself would give the cycle away. */
    private boolean hidesACycle(List<Cell> twin) {
        int length = twin.size() - Forests.peel(twin).size();
        return twin.size() == cells
                && length >= shortestCycle
                && twin.stream()
                        .noneMatch(cell -> Forests.isAloneInRow(cell, twin) && Forests.isAloneInColumn(cell, twin));
    }
}
