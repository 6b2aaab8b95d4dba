package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Marks the two rows and the strategies as the work, and the value as the conclusion. */
record FamilyMarker(FamilyProblem problem, Family family, Game game) {
    static final Mistake WRONG_ROWS = new Mistake("wrong-rows");
    static final Mistake OTHER_SHAPE = new Mistake("other-shape");

    Marks mark(Marking marking) {
        StrategyMarker strategies = new StrategyMarker(game, marking);
        Optional<Answer<List<Integer>>> answer = marking.single(problem.rows());
        List<Integer> rows = answer.map(Answer::value).orElse(List.of());
        Rational forRows = Rational.ZERO;
        if (answer.isPresent()) {
            Judgement judgement = marking.record(answer.get().entry(), judgeRows(rows));
            forRows = judgement.credit();
            if (judgement.isWrong() && judgement.isNear()) {
                carry(rows, strategies);
            }
        }
        Rational work = Marks.mean(List.of(
                forRows,
                strategies.mark(Player.ROW, new Strategies(game, Player.ROW).amongKept(rows)),
                strategies.mark(Player.COLUMN)));
        return new Marks(work, strategies.markValue());
    }

    private Judgement judgeRows(List<Integer> rows) {
        if (rows.size() <= 2 && problem.suffice(rows)) {
            return Judgement.correct("The row player needs no other rows.");
        }
        List<Integer> kept = problem.kept();
        return diagnose(rows, kept)
                .withCorrection("Rows " + (kept.get(0) + 1) + " and " + (kept.get(1) + 1) + " are enough.");
    }

    private Judgement diagnose(List<Integer> rows, List<Integer> kept) {
        if (rows.size() > 2) {
            return Judgement.wrong(WRONG_ROWS, "Two rows are enough; name no more than two.");
        }
        boolean neighbours = rows.size() == 2 && Math.abs(rows.get(0) - rows.get(1)) == 1;
        boolean otherShape = family.shape() == Family.Shape.CONVEX ? neighbours : rows.containsAll(problem.ends());
        if (otherShape) {
            return Judgement.wrong(
                    OTHER_SHAPE,
                    "Look again at which way the payments curve as b grows: does a row lie above or below the average "
                            + "of its two neighbours?");
        }
        String message = "With these rows alone the row player makes sure of only "
                + game.within(rows).value() + ", and she can do better.";
        return Judgement.fault(rows.stream().anyMatch(kept::contains), WRONG_ROWS, message);
    }

    private void carry(List<Integer> rows, StrategyMarker strategies) {
        Game own = Game.solve(new Matrix(rows.stream().map(game.matrix()::row).toList()));
        strategies.carryValue(own.value());
        strategies.carry(Player.COLUMN, q -> own.isOptimal(Player.COLUMN, q));
        strategies.carry(
                Player.ROW,
                p -> rows.containsAll(p.support())
                        && own.isOptimal(
                                Player.ROW, new Vector(rows.stream().map(p::get).toList())));
    }
}
