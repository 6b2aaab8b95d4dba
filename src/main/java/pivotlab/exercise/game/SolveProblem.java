package pivotlab.exercise.game;

import java.util.List;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Matrix;
import pivotlab.syntax.Node;

/** Find both optimal strategies and the value. */
record SolveProblem(Game game) implements Problem {
    /** What the handout shows. */
    record Statement(Task task, Matrix matrix) {}

    /** The worked solution. */
    record Solution(WorkedGame game) {}

    @Override
    public Node.Mapping options() {
        return Task.SOLVE.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("matrix", Node.of(game.matrix()));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(
                new Strategies(game, Player.ROW).plain(),
                new Strategies(game, Player.COLUMN).plain(),
                Slot.number(StrategyMarker.VALUE));
    }

    @Override
    public Statement statement() {
        return new Statement(Task.SOLVE, game.matrix());
    }

    @Override
    public Solution solution() {
        return new Solution(WorkedGame.of(game));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(
                ModelEntry.of(Player.ROW.key(), game.p()),
                ModelEntry.of(Player.COLUMN.key(), game.q()),
                ModelEntry.of(StrategyMarker.VALUE, game.value()));
    }

    @Override
    public Marks mark(Marking marking) {
        return StrategyMarker.ofBoth(game, marking, new Strategies(game, Player.ROW).plain())
                .markAfter(List.of());
    }
}
