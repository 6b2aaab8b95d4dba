package pivotlab.exercise.assignment;

import java.util.List;
import java.util.stream.Stream;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ProvedClaim;

/** Marks a cycle, or an order of striking out, as the work. */
final class BasisMarker {
    static final Mistake NOT_A_CYCLE = new Mistake("not-a-cycle");
    static final Mistake NOT_ALONE = new Mistake("not-alone");
    static final Mistake CELL_LEFT_OUT = new Mistake("cell-left-out");

    private final List<Cell> cells;
    private final List<Cell> cycle;

    BasisMarker(List<Cell> cells) {
        this.cells = cells;
        cycle = Forests.cycle(cells);
    }

    Marks mark(Marking marking) {
        String fact = cycle.isEmpty() ? "The cells can be basic together." : "The cells cannot be basic together.";
        return new ProvedClaim(
                        BasisProblem.BASIC,
                        "basic",
                        cycle.isEmpty(),
                        fact,
                        ProvedClaim.Proof.of(BasisProblem.ORDER, this::judgeOrder),
                        ProvedClaim.Proof.of(BasisProblem.CYCLE, this::judgeCycle))
                .mark(marking);
    }

    private Judgement judgeCycle(List<Cell> typed) {
        List<Cell> own = typed.stream().distinct().toList();
        List<Cell> given = own.stream().filter(cells::contains).toList();
        if (given.equals(own) && Forests.isCycle(own)) {
            return Judgement.correct("These cells form a cycle.");
        }
        if (!given.equals(own)) {
            return miscopied(own, own.size() - given.size() == 1 && lacksAtMostOne(given));
        }
        Cell loose = own.stream()
                .filter(cell -> !Forests.isEven(cell, own))
                .findFirst()
                .orElseThrow();
        boolean near = lacksAtMostOne(own) || own.stream().anyMatch(cell -> lacksAtMostOne(Forests.without(own, cell)));
        return fault(
                NOT_A_CYCLE,
                "A cycle has two cells in each row and column that it meets. Yours breaks off at " + loose + ".",
                near);
    }

    /** Whether some cells are a cycle, or would be with one more of the given ones. */
    private boolean lacksAtMostOne(List<Cell> some) {
        return Forests.isCycle(some)
                || cells.stream()
                        .filter(cell -> !some.contains(cell))
                        .anyMatch(cell -> Forests.isCycle(
                                Stream.concat(some.stream(), Stream.of(cell)).toList()));
    }

    private Judgement judgeOrder(List<Cell> typed) {
        List<Cell> own = typed.stream().distinct().toList();
        List<Cell> given = own.stream().filter(cells::contains).toList();
        List<Cell> lacking = cells.stream().filter(cell -> !own.contains(cell)).toList();
        boolean restIsRight = cycle.isEmpty() && lacking.size() <= 1 && Forests.isPeeling(given);
        if (!given.equals(own)) {
            return miscopied(own, restIsRight && own.size() - given.size() == 1);
        }
        if (!lacking.isEmpty()) {
            return fault(
                    CELL_LEFT_OUT, "Every cell must be struck out, and " + lacking.get(0) + " is not.", restIsRight);
        }
        if (restIsRight) {
            return Judgement.correct("This order shows that the cells contain no cycle.");
        }
        return fault(
                NOT_ALONE,
                "When its turn comes, " + Forests.firstStuck(own).orElseThrow()
                        + " still shares both its row and its column with other cells.",
                cycle.isEmpty() && Forests.isNearlyPeeling(own));
    }

    private Judgement miscopied(List<Cell> own, boolean near) {
        Cell foreign =
                own.stream().filter(cell -> !cells.contains(cell)).findFirst().orElseThrow();
        return fault(Mistake.MISCOPIED, foreign + " is not one of the given cells.", near);
    }

    private Judgement fault(Mistake mistake, String message, boolean near) {
        String correction = cycle.isEmpty()
                ? "One order is " + Cell.list(Forests.peel(cells)) + "."
                : "One cycle is " + Cell.list(cycle) + ".";
        return Judgement.fault(near, mistake, message).withCorrection(correction);
    }
}
