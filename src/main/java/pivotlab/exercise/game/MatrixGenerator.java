package pivotlab.exercise.game;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.MaxDenominator;
import pivotlab.marking.Mixtures;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws matrices until one has a single solution that takes work to find and is easy to write. */
record MatrixGenerator(
        Task task, Player player, int rows, int columns, Range payoffs, int support, MaxDenominator maxDenominator)
        implements Generator {

    static MatrixGenerator read(Task task, Player player, Section random) {
        int rows = random.integer("rows", task == Task.DOMINANCE ? 4 : 3, task == Task.DOMINANCE ? 3 : 2, 6);
        int columns = random.integer("columns", 2, 2, 6);
        int support = random.integer("support", 2, 2, 4);
        int room = Math.min(task == Task.DOMINANCE ? rows - 1 : rows, columns);
        if (support > room) {
            throw random.error(
                    "support",
                    "the players can mix at most " + room + " lines here; lower it, or add rows and columns");
        }
        return new MatrixGenerator(
                task,
                player,
                rows,
                columns,
                random.range("payoffs", new Range(-6, 8), -999, 999),
                support,
                MaxDenominator.readForWeights(random, 12));
    }

    @Override
    public int patience() {
        return 10_000;
    }

    @Override
    public Draw draw(Dice dice) {
        Matrix matrix = dice.matrix(rows, columns, payoffs);
        if (task == Task.DOMINANCE && columns == 2) {
            matrix = withOpposedColumns(matrix, dice);
        }
        if (task == Task.DOMINANCE && hasPlainDominance(matrix)) {
            return new Draw.Rejected("rows", "a row that one other row dominates");
        }
        if (Set.copyOf(matrix.rows()).size() < rows
                || Set.copyOf(matrix.transpose().rows()).size() < columns) {
            return new Draw.Rejected("payoffs", "two equal rows or columns");
        }
        if (hasLevelRow(matrix) || hasLevelRow(matrix.transpose())) {
            return new Draw.Rejected("payoffs", "a row or column whose entries are all equal");
        }
        if (Game.hasSaddle(matrix)) {
            return new Draw.Rejected("payoffs", "a saddle point");
        }
        Game game = Game.solve(matrix);
        Optional<Draw> flaw = flaw(game, support, maxDenominator);
        if (flaw.isPresent()) {
            return flaw.get();
        }
        if (task == Task.DOMINANCE) {
            return withDominance(game);
        }
        if (task == Task.SOLVE) {
            return new Draw.Accepted(new SolveProblem(game));
        }
        // With a negative value, a student who writes v >= 0 is wrong beyond dispute.
        return game.value().signum() < 0
                ? new Draw.Accepted(new ProgramProblem(game, player))
                : new Draw.Rejected("payoffs", "a value that is not negative, so that v need not be free");
    }

    /** Why a game would make a poor exercise, if it would. */
    static Optional<Draw> flaw(Game game, int support, MaxDenominator maxDenominator) {
        if (game.p().support().size() != support || !game.isNondegenerate()) {
            return Optional.of(new Draw.Rejected("support", "another number of lines in play, or a tie among them"));
        }
        if (!maxDenominator.allows(game.p().append(game.q()))) {
            return Optional.of(new Draw.Rejected("max-denominator", "a larger denominator in a strategy"));
        }
        if (game.value().isZero()
                || Mixtures.isEven(game.p())
                || Mixtures.isEven(game.q())
                || game.p().equals(game.q())) {
            return Optional.of(new Draw.Rejected("max-denominator", "an answer that is easy to guess"));
        }
        return Optional.empty();
    }

    /** The same entries, paired so that a row that is better in one column is worse in the other. */
    private static Matrix withOpposedColumns(Matrix matrix, Dice dice) {
        List<Rational> rising = matrix.column(0).entries().stream().sorted().toList();
        List<Rational> falling = matrix.column(1).entries().stream()
                .sorted(Comparator.reverseOrder())
                .toList();
        return new Matrix(dice.distinct(matrix.height(), matrix.height()).stream()
                .map(i -> Vector.of(rising.get(i), falling.get(i)))
                .toList());
    }

    private static boolean hasLevelRow(Matrix matrix) {
        return matrix.rows().stream().anyMatch(row -> Set.copyOf(row.entries()).size() == 1);
    }

    private static boolean hasPlainDominance(Matrix matrix) {
        for (List<Vector> pair : Subsets.of(matrix.rows(), 2)) {
            Vector difference = pair.get(0).subtract(pair.get(1));
            if (difference.isNonnegative() || difference.negate().isNonnegative()) {
                return true;
            }
        }
        return false;
    }

    /** Whether a guesser's equal weights, on two of the other rows or on all of them, dominate a row. */
    private boolean hasEvenMix(Game game, int row) {
        List<Integer> others = game.rowsOtherThan(row);
        return Stream.concat(Subsets.of(others, 2).stream(), Stream.of(others))
                .map(used -> Vector.of(rows, i -> used.contains(i) ? Rational.of(1, used.size()) : Rational.ZERO))
                .anyMatch(mix -> Domination.holds(game.matrix(), mix, row));
    }

    private Draw withDominance(Game game) {
        List<Domination> dominations = Domination.all(game);
        if (dominations.size() != 1 || dominations.get(0).blend().isEmpty()) {
            return new Draw.Rejected("rows", "no row, or several, that a mix of two others dominates");
        }
        Vector mix = dominations.get(0).mix();
        if (hasEvenMix(game, dominations.get(0).row()) || !maxDenominator.allows(mix)) {
            return new Draw.Rejected("max-denominator", "a dominating mix that is even, or has a larger denominator");
        }
        return new Draw.Accepted(new DominanceProblem(game, dominations));
    }
}
