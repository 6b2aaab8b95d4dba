package pivotlab.exercise.assignment;

import java.util.List;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Wanted;
import pivotlab.syntax.Section;

/** Draws cells that are few enough to be basic, so that counting them does not give the answer. */
record BasisGenerator(int size, int cells, Wanted basic, int shortestCycle) implements Generator {

    static BasisGenerator read(Section random) {
        int size = random.integer("size", 5, 4, Cell.MOST_ROWS);
        int cells = random.integer("cells", 2 * size - 1, 7, 2 * size - 1);
        int shortest = random.integer("shortest-cycle", cells > 7 ? 6 : 4, 4, cells - 2);
        return new BasisGenerator(size, cells, Wanted.read(random, "basic"), shortest);
    }

    @Override
    public int patience() {
        return 30_000;
    }

    @Override
    public Draw draw(Dice dice) {
        boolean forest = basic.isYes(dice);
        List<Cell> chosen = dice.distinct(cells, size * size).stream()
                .sorted()
                .map(place -> new Cell(place / size, place % size))
                .toList();
        List<Cell> cycle = Forests.cycle(chosen);
        if (cycle.isEmpty() != forest) {
            return new Draw.Rejected("cells", forest ? "a cycle" : "no cycle");
        }
        if (forest && Forests.isNearlyPeeling(chosen)) {
            return new Draw.Rejected("cells", "cells that can be struck out almost in the order listed");
        }
        if (!forest && (cycle.size() < shortestCycle || Forests.peel(chosen).size() + cycle.size() < cells)) {
            return new Draw.Rejected("shortest-cycle", "a shorter cycle, or several");
        }
        if (!forest && cycle.size() + 2 > cells) {
            return new Draw.Rejected("cells", "a cycle through nearly every cell");
        }
        return new Draw.Accepted(new BasisProblem(size, chosen));
    }
}
