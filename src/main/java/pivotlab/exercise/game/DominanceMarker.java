package pivotlab.exercise.game;

import java.util.List;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Mixtures;
import pivotlab.math.Vector;
import pivotlab.messages.Message;

/** Marks the dominated row, its mix and the two strategies as the work, and the value as the conclusion. */
record DominanceMarker(Game game, List<Domination> dominations, Marking marking) {
    static final Mistake NOT_DOMINATED = new Mistake("not-dominated");
    static final Mistake FALLS_SHORT = new Mistake("falls-short");
    static final Mistake OWN_ROW = new Mistake("own-row");

    Marks mark() {
        Checked<Integer> row = marking.check()
                .exact(DominanceProblem.row(game))
                .validIf(named -> dominations.stream().anyMatch(each -> each.row() == named))
                .explain(named -> Fault.of(NOT_DOMINATED, "game.not-dominated", named + 1))
                .praise(Message.of("game.dominated"))
                .correction(Message.of("game.dominated-row", dominations.get(0).row() + 1))
                .mark();
        List<Integer> kept = row.written().map(game::rowsOtherThan).orElse(List.of());
        Strategies ofRows = new Strategies(game, Player.ROW);
        Checked<Vector> mix = markMix(marking.check().vector(ofRows.mix(kept)), row);
        return StrategyMarker.ofBoth(game, marking, ofRows.afterStrikingOut(kept))
                .markAfter(List.of(row, mix));
    }

    private Checked<Vector> markMix(Check<Vector> check, Checked<Integer> row) {
        // A mix that dominates some row is right even if the row was misnamed.
        List<Domination> targets = dominations.stream()
                .filter(each -> each.row() == row.ownOr(each.row()))
                .toList();
        Domination first = targets.get(0);
        return Mixtures.expect(
                        check,
                        mix -> targets.stream().anyMatch(each -> Domination.holds(game.matrix(), mix, each.row())),
                        mix -> row.written()
                                .map(named -> explain(mix, named))
                                .orElse(Fault.of(FALLS_SHORT, "game.dominates-none")))
                .suchAs(first.mix())
                .nearIf(mix -> row.isRight() && Mixtures.isMixture(mix) && isNear(mix, first))
                .praise(Message.of("game.dominates"))
                .correction(Message.of("game.dominating-mix", first.mix(), first.row() + 1))
                .mark();
    }

    /** It has the right rows and fails in one column, or it fails only by using the row itself. */
    private boolean isNear(Vector mix, Domination target) {
        int failures = Domination.shortColumns(game.matrix(), mix, target.row()).size();
        return failures == 0
                || (failures == 1 && mix.support().equals(target.mix().support()));
    }

    private Fault explain(Vector mix, int row) {
        if (!mix.get(row).isZero()) {
            return Fault.of(OWN_ROW, "game.own-row", row + 1);
        }
        int column = Domination.shortColumns(game.matrix(), mix, row).get(0);
        Vector payments = game.matrix().column(column);
        return Fault.of(FALLS_SHORT, "game.falls-short", column + 1, payments.dot(mix), payments.get(row), row + 1);
    }
}
