package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.answer.Indices;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Matrix;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/** Strike out a row that a mix of the others dominates, and solve what is left. */
record DominanceProblem(Game game, List<Domination> dominations) implements Problem {
    static final Key ROW = Key.line("row", "dominated", "dominated row");
    static final Key MIX = Key.line("mix", "mixture", "weights", "dominating mix");

    /** What the handout shows. */
    record Statement(Task task, Matrix matrix) {}

    /**
     * The worked solution.
     *
     * @param row the dominated row, from 1
     * @param mixed what the mix pays in each column
     */
    record Solution(int row, Vector mix, Optional<Domination.Blend> blend, Vector mixed, WorkedGame game) {}

    @Override
    public Node.Mapping options() {
        return Task.DOMINANCE.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return new SolveProblem(game).given();
    }

    @Override
    public List<Slot<?>> slots() {
        Stream<Slot<?>> own = Stream.of(row(game), new Strategies(game, Player.ROW).mix(List.of()));
        return Stream.concat(own, new SolveProblem(game).slots().stream()).toList();
    }

    @Override
    public Statement statement() {
        return new Statement(Task.DOMINANCE, game.matrix());
    }

    @Override
    public Solution solution() {
        Domination first = dominations.get(0);
        Vector mixed = game.matrix().transpose().times(first.mix());
        return new Solution(first.row() + 1, first.mix(), first.blend(), mixed, WorkedGame.of(reduced()));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        Domination first = dominations.get(0);
        return Stream.concat(
                        Stream.of(ModelEntry.of(ROW, first.row() + 1), ModelEntry.of(MIX, first.mix())),
                        new SolveProblem(reduced()).modelAnswer().stream())
                .toList();
    }

    @Override
    public Marks mark(Marking marking) {
        return new DominanceMarker(game, dominations, marking).mark();
    }

    private Game reduced() {
        return game.within(game.rowsOtherThan(dominations.get(0).row()));
    }

    static Slot<Integer> row(Game game) {
        Matrix matrix = game.matrix();
        return new Slot<>(
                ROW,
                Indices.of("row", matrix.height()).standingFor(matrix.rows()).one());
    }
}
