package pivotlab.exercise.game;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.answer.Indices;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/** Use the shape of a family of rows to keep two of them, and solve the game. */
record FamilyProblem(Family family, Game game) implements Problem {
    static final Key ROWS = Key.line("rows", "row", "b", "rows kept");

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
    public List<Slot<?>> slots() {
        return Stream.concat(Stream.of(rows()), new SolveProblem(game).slots().stream())
                .toList();
    }

    @Override
    public Statement statement() {
        return new Statement(Task.FAMILY, family.columns(), family.rows());
    }

    @Override
    public Solution solution() {
        List<Integer> kept = kept();
        return new Solution(family.shape(), game.matrix(), IndexLists.fromOne(kept), WorkedGame.of(solvedIn(kept)));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        List<Integer> kept = kept();
        return Stream.concat(
                        Stream.of(ModelEntry.of(ROWS, IndexLists.asVector(kept))),
                        new SolveProblem(solvedIn(kept)).modelAnswer().stream())
                .toList();
    }

    @Override
    public Marks mark(Marking marking) {
        return new FamilyMarker(this, game).mark(marking);
    }

    /** The ends of a convex family, or the first two neighbours of a concave one that reach the value. */
    List<Integer> kept() {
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

    List<Integer> ends() {
        return List.of(0, family.rows() - 1);
    }

    boolean suffice(List<Integer> rows) {
        return game.within(rows).value().equals(game.value());
    }

    Slot<List<Integer>> rows() {
        return new Slot<>(
                ROWS,
                Indices.of("row", family.rows())
                        .list()
                        .map(rows -> rows.stream().distinct().toList()));
    }
}
