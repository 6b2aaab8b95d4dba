package pivotlab.exercise.assignment;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Tally;
import pivotlab.marking.Written;
import pivotlab.marking.YesOrNo;
import pivotlab.messages.Message;

/** Marks a cycle, or an order of striking out, as the work. */
record BasisMarker(List<Cell> cells, Marking marking) {
    static final Mistake NOT_A_CYCLE = new Mistake("not-a-cycle");
    static final Mistake NOT_ALONE = new Mistake("not-alone");
    static final Mistake CELL_LEFT_OUT = new Mistake("cell-left-out");

    Marks mark() {
        boolean forest = Forests.isForest(cells);
        return new YesOrNo(
                        BasisProblem.BASIC,
                        forest,
                        forest ? Message.of("assignment.basic") : Message.of("assignment.not-basic"),
                        new YesOrNo.Proof(BasisProblem.ORDER.key(), this::markOrder),
                        new YesOrNo.Proof(BasisProblem.CYCLE.key(), this::markCycle))
                .mark(marking);
    }

    private Checked<List<Cell>> markCycle() {
        return check(
                        BasisProblem.CYCLE,
                        own -> cells.containsAll(own)
                                && (Forests.isCycle(own) || Forests.isCycle(Forests.corners(own))))
                .trivialIf(own -> own.containsAll(cells))
                .nearIf(own -> lacksAtMostOne(own)
                        || own.stream().anyMatch(cell -> lacksAtMostOne(Forests.without(own, cell))))
                .doubtfulIf(own -> cells.containsAll(own) && !lacksAtMostOne(own))
                .explain(own -> miscopied(own)
                        .orElseGet(() -> Fault.of(
                                NOT_A_CYCLE,
                                "assignment.not-a-cycle",
                                own.stream()
                                        .filter(cell -> !Forests.isEven(cell, own))
                                        .findFirst()
                                        .orElseThrow())))
                .praise(Message.of("assignment.cycle"))
                .mark();
    }

    /** Whether some cells are a cycle among the given ones, or would be with one more. */
    private boolean lacksAtMostOne(List<Cell> some) {
        return cells.containsAll(some)
                && cells.stream()
                        .map(cell -> Stream.concat(some.stream(), Stream.of(cell))
                                .distinct()
                                .toList())
                        .anyMatch(Forests::isCycle);
    }

    private Checked<List<Cell>> markOrder() {
        return check(BasisProblem.ORDER, own -> hasTheGivenCells(own) && Forests.isPeeling(own))
                .trivialIf(own -> Forests.plainOrders(cells).contains(own))
                .nearIf(own -> Forests.isForest(cells) && isOneCellAway(own))
                .doubtfulIf(own -> hasTheGivenCells(own)
                        || Forests.plainOrders(
                                        cells.stream().filter(own::contains).toList())
                                .contains(given(own)))
                .explain(own -> miscopied(own)
                        .or(() -> leftOut(own))
                        .orElseGet(() -> Fault.of(
                                NOT_ALONE,
                                "assignment.not-alone",
                                Forests.firstStuck(own).orElseThrow())))
                .praise(Message.of("assignment.order"))
                .mark();
    }

    /** One cell is out of its turn, left out, or miscopied. */
    private boolean isOneCellAway(List<Cell> order) {
        if (hasTheGivenCells(order)) {
            return Forests.isNearlyPeeling(order);
        }
        return Tally.of(cells, order).faults() == 1 && Forests.isPeeling(given(order));
    }

    private Optional<Fault> miscopied(List<Cell> own) {
        return own.stream()
                .filter(cell -> !cells.contains(cell))
                .findFirst()
                .map(cell -> Fault.of(Mistake.MISCOPIED, "assignment.not-given", cell));
    }

    private Optional<Fault> leftOut(List<Cell> own) {
        return cells.stream()
                .filter(cell -> !own.contains(cell))
                .findFirst()
                .map(cell -> Fault.of(CELL_LEFT_OUT, "assignment.left-out", cell));
    }

    private boolean hasTheGivenCells(List<Cell> own) {
        return Set.copyOf(own).equals(Set.copyOf(cells));
    }

    private List<Cell> given(List<Cell> own) {
        return own.stream().filter(cells::contains).toList();
    }

    /** A cell counts once, since a cycle may end where it began. */
    private Check<List<Cell>> check(Slot<List<Cell>> slot, Predicate<List<Cell>> isProof) {
        Message correction = Forests.isForest(cells)
                ? Message.of("assignment.one-order", Cell.list(Forests.peel(cells)))
                : Message.of("assignment.one-cycle", Cell.list(Forests.cycle(cells)));
        return marking.check()
                .of(
                        marking.single(slot),
                        own -> Written.exactly(own.stream().distinct().toList()))
                .validIf(isProof)
                .slipIf(
                        Fault.of(Mistake.TRANSPOSED, "assignment.cells-transposed"),
                        own -> isProof.test(own.stream().map(Cell::transposed).toList()))
                .correction(correction);
    }
}
