package pivotlab.exercise.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;

/**
 * A game as one player sees it, so that one piece of reasoning serves both.
 *
 * @param gains what the player wins: a row for each own choice, and a column for each reply
 */
record Side(Player player, Matrix gains) {
    static Side of(Player player, Matrix matrix) {
        return new Side(
                player, player == Player.ROW ? matrix : matrix.transpose().scale(Rational.ONE.negate()));
    }

    int choices() {
        return gains.height();
    }

    int replies() {
        return gains.width();
    }

    List<Variable> probabilities() {
        return player.probabilities(choices());
    }

    /** The player's gain against each reply. */
    Vector against(Vector strategy) {
        return Vector.of(replies(), reply -> gains.column(reply).dot(strategy));
    }

    Rational guarantee(Vector strategy) {
        return Collections.min(against(strategy).entries());
    }

    /** The replies against which a strategy gains exactly this much. */
    List<Integer> repliesAt(Vector strategy, Rational gain) {
        Vector against = against(strategy);
        return IndexLists.where(replies(), reply -> against.get(reply).equals(gain));
    }

    /** Whether a strategy gains the same against each of some replies. */
    boolean levels(Vector strategy, List<Integer> some) {
        return some.stream().map(against(strategy)::get).distinct().count() == 1;
    }

    List<Integer> bestReplies(Vector strategy) {
        return repliesAt(strategy, guarantee(strategy));
    }

    /** The most that a single row or column guarantees. */
    Rational pureGuarantee() {
        return Collections.max(
                gains.rows().stream().map(row -> Collections.min(row.entries())).toList());
    }

    /** Turns the player's gain into a payment to the row player, and back. */
    Rational payment(Rational gain) {
        return gain.multiply(player.goal().sign());
    }

    /** The player's program, in the probabilities and then the payment v. */
    LinearProgram program() {
        List<Variable> variables = new ArrayList<>(probabilities());
        variables.add(new Variable("v"));
        List<Constraint> rows = new ArrayList<>();
        for (int reply = 0; reply < replies(); reply++) {
            Vector payments = gains.column(reply).scale(player.goal().sign());
            Relation sense = player == Player.ROW ? Relation.AT_LEAST : Relation.AT_MOST;
            rows.add(new Constraint(payments.append(Rational.ONE.negate()), sense, Rational.ZERO));
        }
        rows.add(new Constraint(total(choices() + 1), Relation.EQUAL, Rational.ONE));
        List<Sign> signs = new ArrayList<>(Collections.nCopies(choices(), Sign.NONNEGATIVE));
        signs.add(Sign.FREE);
        Expression objective = new Expression(variables, Vector.unit(choices() + 1, choices()));
        return new LinearProgram(player.goal(), objective, rows, signs);
    }

    /** The sum of the probabilities, in a program of this width that has them first. */
    Vector total(int width) {
        return Vector.of(width, j -> j < choices() ? Rational.ONE : Rational.ZERO);
    }

    /** The strategies at which the guarantee bends, or the set of strategies has a corner. */
    List<Vector> corners() {
        LinearProgram program = program();
        List<Vector> planes = new ArrayList<>();
        IntStream.range(0, choices()).forEach(j -> planes.add(Vector.unit(program.width(), j)));
        program.constraints().subList(0, replies()).forEach(row -> planes.add(row.coefficients()));
        Set<Vector> corners = new LinkedHashSet<>();
        for (List<Vector> tight : Subsets.of(planes, choices())) {
            Matrix system = Matrix.of(program.width(), i -> i < choices() ? tight.get(i) : total(program.width()));
            system.solve(Vector.unit(program.width(), choices()))
                    .filter(program::isFeasible)
                    .ifPresent(point -> corners.add(point.slice(0, choices())));
        }
        return List.copyOf(corners);
    }
}
