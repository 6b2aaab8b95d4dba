package pivotlab.exercise.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import pivotlab.exercise.Plot;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** For a player with two choices: the payment against each reply, and the worst of them, over the first probability. */
final class EnvelopePlot {
    /** Among more lines than this, a label could belong to any of several. */
    private static final int MOST_LABELS = 5;

    private EnvelopePlot() {}

    static Plot of(Game game, Player player) {
        Side side = game.side(player);
        List<Integer> used = game.strategy(player.opponent()).support();
        List<Plot.Stroke> strokes = new ArrayList<>();
        for (int reply = 0; reply < side.replies(); reply++) {
            boolean named = side.replies() <= MOST_LABELS;
            strokes.add(new Plot.Stroke(
                    Vector.of(Rational.ZERO, side.payment(side.gains().get(1, reply))),
                    Vector.of(Rational.ONE, side.payment(side.gains().get(0, reply))),
                    used.contains(reply) ? Plot.Style.BOUNDARY : Plot.Style.GUIDE,
                    named ? "\\text{" + player.opponent().line() + " " + (reply + 1) + "}" : ""));
        }
        List<Vector> bends = side.corners().stream()
                .map(strategy -> Vector.of(strategy.get(0), side.payment(side.guarantee(strategy))))
                .sorted(Comparator.comparing(point -> point.get(0)))
                .toList();
        for (int k = 1; k < bends.size(); k++) {
            strokes.add(new Plot.Stroke(bends.get(k - 1), bends.get(k), Plot.Style.RESULT, ""));
        }
        List<Rational> payments = game.matrix().rows().stream()
                .flatMap(row -> row.entries().stream())
                .toList();
        Rational least = Collections.min(payments);
        Rational most = Collections.max(payments);
        Rational margin =
                least.equals(most) ? Rational.ONE : most.subtract(least).divide(Rational.of(10));
        Vector best = Vector.of(game.strategy(player).get(0), game.value());
        return new Plot(
                Vector.of(Rational.ZERO, least.subtract(margin)),
                Vector.of(Rational.ONE, most.add(margin)),
                side.probabilities().get(0),
                new Variable("v"),
                List.of(),
                strokes,
                List.of(new Plot.Dot(best, true, "")));
    }
}
