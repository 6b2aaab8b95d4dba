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
import pivotlab.syntax.Entry;
import pivotlab.syntax.Passage;
import pivotlab.syntax.SeveralAnswers;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** Marks the two rows and the strategies as the work, and the value as the conclusion. */
record FamilyMarker(FamilyProblem problem, Family family, Game game) {
    static final Mistake WRONG_ROWS = new Mistake("wrong-rows");
    static final Mistake OTHER_SHAPE = new Mistake("other-shape");

    Marks mark(Marking marking) {
        StrategyMarker strategies = new StrategyMarker(game, marking);
        Optional<Answer<List<Integer>>> answer = namedRows(marking);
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
                strategies.mark(Player.ROW, strategies.reader(Player.ROW, rows)::readAmongKept),
                strategies.mark(Player.COLUMN)));
        return new Marks(work, strategies.markValue());
    }

    /** Since b is also the key, "b = 6, b = 7" arrives as two entries. */
    private Optional<Answer<List<Integer>>> namedRows(Marking marking) {
        List<Entry> entries = marking.entries(FamilyProblem.ROWS);
        boolean oneEach = entries.size() == 2
                && entries.stream()
                        .allMatch(entry -> SeveralAnswers.holds(
                                entry.passage(), passage -> readRows(passage).size() == 1));
        if (!oneEach) {
            return marking.single(FamilyProblem.ROWS, this::readRows);
        }
        int line = entries.get(0).line();
        String both = entries.get(0).passage().text() + ", "
                + entries.get(1).passage().text();
        return marking.read(new Entry(FamilyProblem.ROWS, line, Passage.of(both, line)), this::readRows);
    }

    private List<Integer> readRows(Passage passage) {
        List<Integer> rows = VectorReader.wholeNumbers(passage);
        if (rows.stream().anyMatch(row -> row < 1 || row > family.rows())) {
            throw new Unreadable("the rows are numbered from 1 to " + family.rows());
        }
        return rows.stream().map(row -> row - 1).distinct().toList();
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
