package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Answer;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.MixtureJudge;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Numeral;

/** Marks the dominated row, its mix and the two strategies as the work, and the value as the conclusion. */
final class DominanceMarker {
    static final Mistake NOT_DOMINATED = new Mistake("not-dominated");
    static final Mistake FALLS_SHORT = new Mistake("falls-short");
    static final Mistake OWN_ROW = new Mistake("own-row");

    private final Game game;
    private final Matrix matrix;
    private final List<Domination> dominations;
    private final Marking marking;

    DominanceMarker(DominanceProblem problem, Marking marking) {
        game = problem.game();
        matrix = game.matrix();
        dominations = problem.dominations();
        this.marking = marking;
    }

    Marks mark() {
        Optional<Answer<Integer>> row = marking.single(DominanceProblem.row(game));
        List<Integer> kept =
                row.map(answer -> game.rowsOtherThan(answer.value())).orElse(List.of());
        List<Domination> named = dominations.stream()
                .filter(each -> row.isPresent() && each.row() == row.get().value())
                .toList();
        Rational forRow = row.map(answer -> marking.record(answer.entry(), judgeRow(answer.value(), !named.isEmpty()))
                        .credit())
                .orElse(Rational.ZERO);
        StrategyMarker strategies = new StrategyMarker(game, marking);
        Strategies ofRows = new Strategies(game, Player.ROW);
        Optional<Answer<List<Numeral>>> mix = marking.single(ofRows.mix(kept));
        Rational forMix = Rational.ZERO;
        if (mix.isPresent()) {
            // A mix that dominates some row is right even if the row was misnamed.
            Judgement judgement =
                    judgeMix(mix.get().value(), named.isEmpty() ? dominations : named, row.map(Answer::value));
            forMix = marking.record(mix.get().entry(), judgement).credit();
        }
        Rational work = Marks.mean(List.of(
                forRow,
                forMix,
                strategies.mark(Player.ROW, ofRows.afterStrikingOut(kept)),
                strategies.mark(Player.COLUMN)));
        return new Marks(work, strategies.markValue());
    }

    private Judgement judgeRow(int row, boolean dominated) {
        if (dominated) {
            return Judgement.correct("A mix of the other rows dominates row " + (row + 1) + ".");
        }
        return Judgement.wrong(
                        NOT_DOMINATED,
                        "No mix of the other rows pays at least as much as row " + (row + 1) + " in every column.")
                .withCorrection("Row " + (dominations.get(0).row() + 1) + " is dominated.");
    }

    private Judgement judgeMix(List<Numeral> typed, List<Domination> targets, Optional<Integer> row) {
        MixtureJudge mixtures = new MixtureJudge(
                "weights",
                mix -> targets.stream()
                        .anyMatch(each -> mix.get(each.row()).isZero() && Domination.covers(matrix, mix, each.row())),
                targets.stream().map(Domination::mix).toList(),
                marking.decimals());
        Domination first = targets.get(0);
        boolean isTarget = row.equals(Optional.of(first.row()));
        Judgement judgement = mixtures.judge(
                typed,
                "This mix dominates a row that it does not use.",
                mix -> row.isPresent()
                        ? diagnose(
                                mix,
                                row.get(),
                                isTarget && mix.support().equals(first.mix().support()))
                        : Judgement.wrong(FALLS_SHORT, "This mix dominates none of the rows that it leaves out."));
        return judgement.isWrong()
                ? judgement.withCorrection("The mix " + first.mix() + " dominates row " + (first.row() + 1) + ".")
                : judgement;
    }

    private Judgement diagnose(Vector mix, int row, boolean rightRows) {
        Vector paid = matrix.transpose().times(mix);
        List<Integer> shortColumns =
                IndexLists.where(matrix.width(), j -> paid.get(j).isLessThan(matrix.get(row, j)));
        if (!mix.get(row).isZero()) {
            String message = "The mix must be made of the other rows, so row " + (row + 1) + " has the weight 0.";
            return Judgement.fault(shortColumns.isEmpty() && mix.support().size() > 1, OWN_ROW, message);
        }
        int column = shortColumns.get(0);
        String message = "In column " + (column + 1) + " your mix pays " + paid.get(column)
                + ", which is less than the " + matrix.get(row, column) + " of row " + (row + 1) + ".";
        return Judgement.fault(rightRows && shortColumns.size() == 1, FALLS_SHORT, message);
    }
}
