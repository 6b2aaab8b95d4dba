package pivotlab.exercise.assignment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cells as the edges of a graph on the rows and columns. They can be basic together exactly when it has no cycle. */
final class Forests {
    private Forests() {}

    static boolean isAloneInRow(Cell cell, List<Cell> cells) {
        return countInRow(cell, cells) == 1;
    }

    static boolean isAloneInColumn(Cell cell, List<Cell> cells) {
        return countInColumn(cell, cells) == 1;
    }

    private static long countInRow(Cell cell, List<Cell> cells) {
        return cells.stream().filter(other -> other.row() == cell.row()).count();
    }

    private static long countInColumn(Cell cell, List<Cell> cells) {
        return cells.stream().filter(other -> other.column() == cell.column()).count();
    }

    static boolean isLeaf(Cell cell, List<Cell> cells) {
        return isAloneInRow(cell, cells) || isAloneInColumn(cell, cells);
    }

    static boolean isForest(List<Cell> cells) {
        return peel(cells).size() == cells.size();
    }

    /** The cells that can be struck out one by one, each alone in its row or column when its turn comes. */
    static List<Cell> peel(List<Cell> cells) {
        List<Cell> left = new ArrayList<>(cells);
        List<Cell> struck = new ArrayList<>();
        while (true) {
            Optional<Cell> leaf =
                    left.stream().filter(cell -> isLeaf(cell, left)).findFirst();
            if (leaf.isEmpty()) {
                return struck;
            }
            left.remove(leaf.get());
            struck.add(leaf.get());
        }
    }

    /** A cycle in the order in which it runs, or nothing if the cells are a forest. */
    static List<Cell> cycle(List<Cell> cells) {
        List<Cell> core = new ArrayList<>(cells);
        core.removeAll(peel(cells));
        // Drop every cell that leaves a cycle behind; what remains is exactly one.
        for (Cell cell : cells) {
            if (!isForest(without(core, cell))) {
                core.remove(cell);
            }
        }
        List<Cell> walk = new ArrayList<>();
        while (!core.isEmpty()) {
            Cell next = walk.isEmpty() ? core.get(0) : neighbour(walk.get(walk.size() - 1), core);
            core.remove(next);
            walk.add(next);
        }
        return walk;
    }

    /** Whether the cells, in any order, make up one or more cycles. */
    static boolean isCycle(List<Cell> cells) {
        return !cells.isEmpty() && cells.stream().allMatch(cell -> isEven(cell, cells));
    }

    /** The cells of a closed walk, without those that it passes straight through. */
    static List<Cell> corners(List<Cell> walk) {
        int length = walk.size();
        return IntStream.range(0, length)
                .filter(k -> !areInLine(
                        List.of(walk.get((k + length - 1) % length), walk.get(k), walk.get((k + 1) % length))))
                .mapToObj(walk::get)
                .toList();
    }

    /** Whether the cells all lie in one row, or in one column. */
    static boolean areInLine(List<Cell> cells) {
        return cells.stream().map(Cell::row).distinct().count() == 1
                || cells.stream().map(Cell::column).distinct().count() == 1;
    }

    /** Whether the cell's row and column each hold an even number of the cells. */
    static boolean isEven(Cell cell, List<Cell> cells) {
        return countInRow(cell, cells) % 2 == 0 && countInColumn(cell, cells) % 2 == 0;
    }

    /** The first cell of an order that cannot be struck out when its turn comes. */
    static Optional<Cell> firstStuck(List<Cell> order) {
        return IntStream.range(0, order.size())
                .filter(k -> !isLeaf(order.get(k), order.subList(k, order.size())))
                .mapToObj(order::get)
                .findFirst();
    }

    /** Whether an order shows a forest. Read backwards, one that builds the forest up is as good. */
    static boolean isPeeling(List<Cell> order) {
        return firstStuck(order).isEmpty() || firstStuck(backwards(order)).isEmpty();
    }

    /** The orders that take no thought: as listed, by rows or by columns, and each of them backwards. */
    static List<List<Cell>> plainOrders(List<Cell> cells) {
        return Stream.of(
                        cells,
                        cells.stream().sorted(Cell.BY_ROWS).toList(),
                        cells.stream().sorted(Cell.BY_COLUMNS).toList())
                .flatMap(order -> Stream.of(order, backwards(order)))
                .distinct()
                .toList();
    }

    private static List<Cell> backwards(List<Cell> order) {
        List<Cell> backwards = new ArrayList<>(order);
        Collections.reverse(backwards);
        return backwards;
    }

    /** Whether an order shows a forest once one cell is left out. */
    static boolean isNearlyPeeling(List<Cell> order) {
        return order.stream().anyMatch(cell -> isPeeling(without(order, cell)));
    }

    static List<Cell> without(List<Cell> cells, Cell dropped) {
        return cells.stream().filter(cell -> !cell.equals(dropped)).toList();
    }

    private static Cell neighbour(Cell from, List<Cell> cells) {
        return cells.stream()
                .filter(cell -> cell.row() == from.row() || cell.column() == from.column())
                .findFirst()
                .orElseThrow();
    }
}
