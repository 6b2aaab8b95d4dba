package pivotlab.exercise.game;

import java.util.List;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.answer.WrittenProgram;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Printer;

/** Write one player's linear program, and solve it. */
record ProgramProblem(Game game, Player player) implements Problem {
    static final Key PROGRAM = Key.equations("lp", "program", "linear program", "model");
    static final Slot<WrittenProgram> MODEL = new Slot<>(PROGRAM, Shapes.program(List.of()));

    /** What the handout shows. */
    record Statement(Task task, Matrix matrix, Player player, List<Variable> probabilities) {}

    /** The worked solution. */
    record Solution(LinearProgram program, WorkedGame game) {}

    @Override
    public Node.Mapping options() {
        return Task.LP.asOptions().with("player", Node.of(player));
    }

    @Override
    public Node.Mapping given() {
        return new SolveProblem(game).given();
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(MODEL, new Strategies(game, player).plain(), Slot.number(StrategyMarker.VALUE));
    }

    @Override
    public Statement statement() {
        return new Statement(Task.LP, game.matrix(), player, game.side(player).probabilities());
    }

    @Override
    public Solution solution() {
        return new Solution(game.side(player).program(), WorkedGame.of(game));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(
                ModelEntry.of(PROGRAM, Printer.tidyProgram(game.side(player).program())),
                ModelEntry.of(player.key(), game.strategy(player)),
                ModelEntry.of(StrategyMarker.VALUE, game.value()));
    }

    @Override
    public Marks mark(Marking marking) {
        return new ProgramMarker(game, game.side(player), marking).mark();
    }
}
