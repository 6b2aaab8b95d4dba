package pivotlab.exercise.game;

import java.util.List;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.exercise.specs.SmallData;
import pivotlab.math.Matrix;
import pivotlab.syntax.Field;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** The {@code game} exercise. */
public final class GameType implements ExerciseType {
    static final int MOST_CARDS = 200;
    static final int MOST_STAKE = 100;

    @Override
    public String name() {
        return "game";
    }

    @Override
    public Problem given(Section options, Section given) {
        return switch (options.choice("task", Task.SOLVE)) {
            case SOLVE -> new SolveProblem(game(given, 2, 12));
            case LP -> new ProgramProblem(game(given, 2, 6), options.choice("player", Player.ROW));
            case DOMINANCE -> dominance(given);
            case FAMILY -> family(given);
            case POKER -> poker(given);
        };
    }

    @Override
    public Generator random(Section options, Section random) {
        Task task = options.choice("task", Task.SOLVE);
        return switch (task) {
            case SOLVE, DOMINANCE -> MatrixGenerator.read(task, Player.ROW, random);
            case LP -> MatrixGenerator.read(task, options.choice("player", Player.ROW), random);
            case FAMILY -> FamilyGenerator.read(random);
            case POKER -> PokerGenerator.read(random);
        };
    }

    private static Game game(Section given, int leastRows, int most) {
        return Game.solve(SmallData.matrix(
                given.get("matrix", "[[2, -5], [-4, 3]]"),
                new Range(leastRows, most),
                new Range(2, most),
                "give from " + leastRows + " to " + most + " rows and from 2 to " + most + " columns"));
    }

    private static Problem dominance(Section given) {
        Game game = game(given, 3, 12);
        List<Domination> dominations = Domination.all(game);
        if (dominations.isEmpty()) {
            throw given.error(
                    "matrix",
                    "no row is dominated by a mix of the others; lower a row's entries, or use `task: solve`");
        }
        return new DominanceProblem(game, dominations);
    }

    private static Problem family(Section given) {
        Field field = given.get("columns", "[[1, 0, 0], [1, -14, 49]]");
        Matrix columns = SmallData.matrix(
                field, new Range(2, 2), new Range(3, 3), "give two columns, each as its coefficients of b^2, b and 1");
        Family family = new Family(columns, given.get("rows", "6").integer(3, 20));
        if (!family.hasOneShape()) {
            throw field.error("the columns must curve one way; give the two coefficients of b^2 the same sign");
        }
        return FamilyProblem.of(family);
    }

    private static Problem poker(Section given) {
        int cards = given.get("cards", "52").integer(3, MOST_CARDS);
        Poker poker = new Poker(
                cards,
                given.integer("ante", 1, 1, MOST_STAKE),
                given.integer("bet", 1, 1, MOST_STAKE),
                Poker.Reading.TRUE);
        if (!poker.hasSaddle()) {
            throw given.error("bet", "with this bet no single b is optimal; lower `bet`, or raise `ante`");
        }
        return new PokerProblem(poker, given.integer("trial", cards / 3, 1, cards));
    }
}
