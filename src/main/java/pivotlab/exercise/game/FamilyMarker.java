package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Fault;
import pivotlab.math.IndexLists;
import pivotlab.messages.Message;

/** Marks the two rows and the strategies as the work, and the value as the conclusion. */
record FamilyMarker(FamilyProblem problem, Game game) {
    static final Mistake WRONG_ROWS = new Mistake("wrong-rows");
    static final Mistake OTHER_SHAPE = new Mistake("other-shape");

    Marks mark(Marking marking) {
        Optional<Answer<List<Integer>>> answer = marking.single(problem.rows());
        List<Integer> named = answer.map(Answer::value).orElse(List.of());
        StrategyMarker strategies =
                StrategyMarker.ofBoth(game, marking, new Strategies(game, Player.ROW).amongKept(named));
        List<Integer> kept = IndexLists.fromOne(problem.kept());
        Check<List<Integer>> rows = marking.check()
                .exact(answer)
                .validIf(some -> some.size() <= 2 && problem.suffice(some))
                .explain(this::explain)
                .praise(Message.of("game.rows-suffice"))
                .correction(Message.of("game.rows-kept", kept.get(0), kept.get(1)));
        // Naming a wrong pair takes no work. It counts as a method only once its game has been solved.
        if (named.size() == 2
                && !problem.suffice(named)
                && strategies.follows(Detour.wrongMethod(game.within(named), explain(named)))) {
            rows.wrongMethod(explain(named), named);
        }
        return strategies.markAfter(List.of(rows.mark()));
    }

    private Fault explain(List<Integer> rows) {
        if (rows.size() > 2) {
            return Fault.of(WRONG_ROWS, "game.too-many-rows");
        }
        boolean neighbours = rows.size() == 2 && Math.abs(rows.get(0) - rows.get(1)) == 1;
        boolean otherShape =
                problem.family().shape() == Family.Shape.CONVEX ? neighbours : rows.containsAll(problem.ends());
        return otherShape
                ? Fault.of(OTHER_SHAPE, "game.other-shape")
                : Fault.of(WRONG_ROWS, "game.wrong-rows", game.within(rows).value());
    }
}
