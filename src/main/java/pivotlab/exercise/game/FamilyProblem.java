package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Indices;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Passage;
import pivotlab.syntax.SeveralAnswers;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** Use the shape of a family of rows to keep two of them, and solve the game. */
record FamilyProblem(Family family, Game game) implements Problem {
    static final Key ROWS = Key.line("rows", "row", "b", "rows kept");
    static final Mistake WRONG_ROWS = new Mistake("wrong-rows");
    static final Mistake OTHER_SHAPE = new Mistake("other-shape");

    /** What the handout shows. */
    record Statement(Task task, Matrix columns, int rows) {}

    /**
     * The worked solution.
     *
     * @param kept the two rows that matter, from 1
     */
    record Solution(Family.Shape shape, Matrix matrix, List<Integer> kept, WorkedGame game) {}

    static FamilyProblem of(Family family) {
        return new FamilyProblem(family, Game.solve(family.matrix()));
    }

    @Override
    public Node.Mapping options() {
        return Task.FAMILY.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("columns", Node.of(family.columns())).with("rows", Node.of(family.rows()));
    }

    @Override
    public List<Key> keys() {
        return Stream.concat(Stream.of(ROWS), new SolveProblem(game).keys().stream())
                .toList();
    }

    @Override
    public Statement statement() {
        return new Statement(Task.FAMILY, family.columns(), family.rows());
    }

    @Override
    public Solution solution() {
        List<Integer> kept = kept();
        return new Solution(family.shape(), game.matrix(), Indices.fromOne(kept), WorkedGame.of(solvedIn(kept)));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        List<Integer> kept = kept();
        return Stream.concat(
                        Stream.of(ModelEntry.of(ROWS, Indices.asVector(kept))),
                        new SolveProblem(solvedIn(kept)).modelAnswer().stream())
                .toList();
    }

    @Override
    public Marks mark(Marking marking) {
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

    /** The ends of a convex family, or the first two neighbours of a concave one that reach the value. */
    private List<Integer> kept() {
        if (family.shape() == Family.Shape.CONVEX) {
            return ends();
        }
        return IntStream.range(1, family.rows())
                .mapToObj(row -> List.of(row - 1, row))
                .filter(this::suffice)
                .findFirst()
                .orElseThrow();
    }

    /** With a saddle point, a q that is optimal against two rows need not be so against them all. */
    private Game solvedIn(List<Integer> rows) {
        return new Game(game.matrix(), game.within(rows).p(), game.q(), game.value());
    }

    private List<Integer> ends() {
        return List.of(0, family.rows() - 1);
    }

    private boolean suffice(List<Integer> rows) {
        return game.within(rows).value().equals(game.value());
    }

    /** Since b is also the key, "b = 6, b = 7" arrives as two entries. */
    private Optional<Answer<List<Integer>>> namedRows(Marking marking) {
        List<Entry> entries = marking.entries(ROWS);
        boolean oneEach = entries.size() == 2
                && entries.stream()
                        .allMatch(entry -> SeveralAnswers.holds(
                                entry.passage(), passage -> readRows(passage).size() == 1));
        if (!oneEach) {
            return marking.single(ROWS, this::readRows);
        }
        int line = entries.get(0).line();
        String both = entries.get(0).passage().text() + ", "
                + entries.get(1).passage().text();
        return marking.read(new Entry(ROWS, line, Passage.of(both, line)), this::readRows);
    }

    private List<Integer> readRows(Passage passage) {
        List<Integer> rows = VectorReader.wholeNumbers(passage);
        if (rows.stream().anyMatch(row -> row < 1 || row > family.rows())) {
            throw new Unreadable("the rows are numbered from 1 to " + family.rows());
        }
        return rows.stream().map(row -> row - 1).distinct().toList();
    }

    private Judgement judgeRows(List<Integer> rows) {
        if (rows.size() <= 2 && suffice(rows)) {
            return Judgement.correct("The row player needs no other rows.");
        }
        List<Integer> kept = kept();
        return diagnose(rows, kept)
                .withCorrection("Rows " + (kept.get(0) + 1) + " and " + (kept.get(1) + 1) + " are enough.");
    }

    private Judgement diagnose(List<Integer> rows, List<Integer> kept) {
        if (rows.size() > 2) {
            return Judgement.wrong(WRONG_ROWS, "Two rows are enough; name no more than two.");
        }
        boolean neighbours = rows.size() == 2 && Math.abs(rows.get(0) - rows.get(1)) == 1;
        boolean otherShape = family.shape() == Family.Shape.CONVEX ? neighbours : rows.containsAll(ends());
        if (otherShape) {
            return Judgement.wrong(
                    OTHER_SHAPE,
                    "Look again at which way the payments curve as b grows: does a row lie above or below the average "
                            + "of its two neighbours?");
        }
        String message = "With these rows alone the row player makes sure of only "
                + game.within(rows).value() + ", and she can do better.";
        return rows.stream().anyMatch(kept::contains)
                ? Judgement.slip(WRONG_ROWS, message)
                : Judgement.wrong(WRONG_ROWS, message);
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
