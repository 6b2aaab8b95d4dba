package pivotlab.exercise.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;
import pivotlab.syntax.Section;
import pivotlab.testing.BruteForce;
import pivotlab.testing.Given;
import pivotlab.testing.Oracle;

/** Checks strategies by the minimax inequalities, programs by their vertices, and poker by dealing every hand. */
public final class GameOracle implements Oracle {
    @Override
    public void checkDraw(Section options, Section random, Problem problem) {
        List<ModelEntry> key = problem.modelAnswer();
        key.forEach(
                entry -> assertThat(isAlsoRight(problem, entry)).as("%s", entry).isTrue());
        if (problem instanceof PokerProblem drawn) {
            assertThat(random.get("cards", "")
                            .range(0, 999)
                            .contains(drawn.poker().cards()))
                    .isTrue();
            assertThat(random.get("ante", "")
                            .range(0, 999)
                            .contains(drawn.poker().ante()))
                    .isTrue();
            assertThat(random.get("bet", "")
                            .range(0, 999)
                            .contains(drawn.poker().bet()))
                    .isTrue();
            assertThat(IntStream.rangeClosed(0, drawn.poker().cards()))
                    .filteredOn(b -> dealt(drawn.poker(), b, true)
                            .equals(Given.number(key.get(3).text())))
                    .hasSize(1);
            return;
        }
        Matrix matrix = gameOf(problem).matrix();
        assertThat(random.get("rows", "").range(0, 99).contains(matrix.height()))
                .isTrue();
        if (!(problem instanceof FamilyProblem)) {
            assertThat(matrix.width()).isEqualTo(random.get("columns", "").integer(0, 99));
            matrix.rows()
                    .forEach(row -> BruteForce.assertWithin(
                            row, random.get("payoffs", "").range(-99, 99)));
        }
        if (problem instanceof DominanceProblem) {
            for (List<Integer> two : Subsets.of(IndexLists.all(matrix.height()), 2)) {
                Vector halves = Vector.of(matrix.height(), i -> two.contains(i) ? Rational.HALF : Rational.ZERO);
                assertThat(isAlsoRight(problem, new ModelEntry("mix", halves.toString())))
                        .isFalse();
            }
        }
        int limit = random.get("max-denominator", "").integer(0, 99);
        for (ModelEntry entry : key) {
            if (Set.of("p", "q").contains(entry.key())) {
                Vector strategy = Given.vector(entry.text());
                assertThat(strategy.entries()).allMatch(share -> share.hasDenominatorAtMost(limit));
                assertThat(strategy.entries().stream()
                                .filter(share -> !share.isZero())
                                .distinct())
                        .hasSizeGreaterThan(1);
                assertThat(strategy.support()).hasSize(random.integer("support", 2, 2, 9));
            }
        }
    }

    @Override
    public boolean isAlsoRight(Problem problem, ModelEntry changed) {
        if (problem instanceof PokerProblem poker) {
            return isRightInPoker(poker, changed);
        }
        Matrix matrix = gameOf(problem).matrix();
        if (changed.key().equals("lp")) {
            return isRightProgram(matrix, ((ProgramProblem) problem).player(), Given.program(changed.text()));
        }
        Vector typed = Given.vector(changed.text());
        Rational value = value(matrix);
        return switch (changed.key()) {
            case "value" -> typed.get(0).equals(value);
            case "p" -> isMixture(typed) && matrix.transpose().times(typed).all(paid -> !paid.isLessThan(value));
            case "q" -> isMixture(typed) && matrix.times(typed).all(paid -> !value.isLessThan(paid));
            case "rows" ->
                value(Matrix.of(2, i -> matrix.row(whole(typed.get(i)) - 1))).equals(value);
            default -> dominates(problem, matrix, changed);
        };
    }

    private static boolean dominates(Problem problem, Matrix matrix, ModelEntry changed) {
        List<ModelEntry> key = problem.modelAnswer();
        int row = Integer.parseInt((changed.key().equals("row") ? changed : key.get(0)).text()) - 1;
        Vector mix = Given.vector((changed.key().equals("mix") ? changed : key.get(1)).text());
        return isMixture(mix)
                && mix.get(row).isZero()
                && matrix.transpose().times(mix).subtract(matrix.row(row)).isNonnegative();
    }

    private static boolean isRightProgram(Matrix matrix, Player player, LinearProgram typed) {
        LinearProgram right = program(player == Player.ROW ? matrix : matrix.transpose(), player == Player.ROW);
        // The reader lists variables as it meets them, so v comes first.
        return typed.goal() == right.goal() && BruteForce.vertices(typed).equals(BruteForce.vertices(right));
    }

    private static LinearProgram program(Matrix matrix, boolean maximise) {
        int width = matrix.height() + 1;
        List<Constraint> rows = new ArrayList<>();
        for (Vector column : matrix.transpose().rows()) {
            Relation sense = maximise ? Relation.AT_MOST : Relation.AT_LEAST;
            rows.add(new Constraint(Vector.of(Rational.ONE).append(column.negate()), sense, Rational.ZERO));
        }
        rows.add(new Constraint(Vector.of(width, j -> Rational.of(Math.min(j, 1))), Relation.EQUAL, Rational.ONE));
        List<Sign> signs = new ArrayList<>(Collections.nCopies(width, Sign.NONNEGATIVE));
        signs.set(0, Sign.FREE);
        Expression objective = new Expression(Variable.numbered("x", width), Vector.unit(width, 0));
        return new LinearProgram(maximise ? Goal.MAX : Goal.MIN, objective, rows, signs);
    }

    private static Rational value(Matrix matrix) {
        return BruteForce.bestVertices(program(matrix.transpose(), false))
                .get(0)
                .get(0);
    }

    private static boolean isRightInPoker(PokerProblem problem, ModelEntry entry) {
        Poker poker = problem.poker();
        Rational typed = Given.number(entry.text());
        if (entry.key().equals("call") || entry.key().equals("fold")) {
            return typed.equals(dealt(poker, problem.trial(), entry.key().equals("call")));
        }
        Rational most = Collections.max(IntStream.rangeClosed(0, poker.cards())
                .mapToObj(b -> dealt(poker, b, true))
                .toList());
        return entry.key().equals("value")
                ? typed.equals(most)
                : dealt(poker, whole(typed), true)
                        .min(dealt(poker, whole(typed), false))
                        .equals(most);
    }

    private static Rational dealt(Poker poker, int b, boolean calls) {
        long total = 0;
        for (int hers = 0; hers < poker.cards(); hers++) {
            for (int his = 0; his < poker.cards(); his++) {
                int showdown = Integer.compare(his, hers) * (poker.ante() + poker.bet());
                int afterBet = calls ? showdown : poker.ante();
                if (his != hers) {
                    total += hers < b ? afterBet : -poker.ante();
                }
            }
        }
        return Rational.of(total, (long) poker.cards() * (poker.cards() - 1));
    }

    static Game gameOf(Problem problem) {
        if (problem instanceof FamilyProblem family) {
            return family.game();
        }
        if (problem instanceof ProgramProblem program) {
            return program.game();
        }
        return problem instanceof DominanceProblem dominance ? dominance.game() : ((SolveProblem) problem).game();
    }

    private static boolean isMixture(Vector weights) {
        return weights.isNonnegative() && weights.sum().equals(Rational.ONE);
    }

    private static int whole(Rational number) {
        return number.numerator().intValue();
    }
}
