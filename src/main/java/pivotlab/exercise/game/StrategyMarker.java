package pivotlab.exercise.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import pivotlab.answer.Slot;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.MixtureJudge;
import pivotlab.exercise.Subsets;
import pivotlab.exercise.TypedMatrix;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/** Marks strategies and then the value, carrying each near miss into what follows. */
final class StrategyMarker {
    static final Key VALUE = Key.line("value", "v", "game value", "value of the game");
    static final Mistake DIRECTION = new Mistake("direction");
    static final Mistake PURE_STRATEGY = new Mistake("pure-strategy");
    static final Mistake WRONG_CROSSING = new Mistake("wrong-crossing");
    static final Mistake MISPLACED = new Mistake("misplaced");

    private record Carried(Player player, Predicate<Vector> follows) {}

    private final Game game;
    private final Marking marking;
    private final List<Carried> carried = new ArrayList<>();
    private final List<Rational> ownValues = new ArrayList<>();

    StrategyMarker(Game game, Marking marking) {
        this.game = game;
        this.marking = marking;
    }

    /** Lets a strategy follow through from an earlier near miss. */
    void carry(Player player, Predicate<Vector> follows) {
        carried.add(new Carried(player, follows));
    }

    void carryValue(Rational value) {
        ownValues.add(value);
    }

    Rational mark(Player player) {
        return mark(player, new Strategies(game, player).plain());
    }

    Rational mark(Player player, Slot<List<Numeral>> slot) {
        return marking.credit(slot, typed -> judge(player, typed));
    }

    Rational markValue() {
        return marking.number(VALUE, "The value", game.value(), ownValues);
    }

    private Judgement judge(Player player, List<Numeral> typed) {
        Vector known = game.strategy(player);
        MixtureJudge mixtures = new MixtureJudge(
                "probabilities", strategy -> game.isOptimal(player, strategy), List.of(known), marking.decimals());
        Judgement judgement = mixtures.judge(
                typed,
                "This strategy is optimal for the " + player.line() + " player.",
                strategy -> diagnose(player, strategy));
        if (!judgement.isWrong()) {
            return judgement;
        }
        Vector own = mixtures.meant(typed);
        if (carried.stream()
                .anyMatch(rule -> rule.player() == player && rule.follows().test(own))) {
            judgement = Judgement.followThrough("This strategy follows from your own work.");
        } else if (player == Player.ROW) {
            judgement = explainedByMiscopy(own, judgement);
        }
        if (judgement.isNear()) {
            Side side = game.side(player);
            side.against(Numeral.values(typed)).entries().forEach(gain -> carryValue(side.payment(gain)));
            side.against(own).entries().forEach(gain -> carryValue(side.payment(gain)));
            carry(player.opponent(), reply -> balanceEachOther(player, own, reply));
        }
        return judgement.withCorrection("An optimal strategy is " + known + ".");
    }

    /** Two strategies that solve the game with one entry changed have one slip behind them. */
    private Judgement explainedByMiscopy(Vector p, Judgement judgement) {
        Optional<Vector> q = marking.peek(new Strategies(game, Player.COLUMN).plain())
                .flatMap(typed -> marking.decimals().find(typed, MixtureJudge::isMixture, List.of()));
        Optional<TypedMatrix.Cell> cell = q.flatMap(found -> MiscopiedGame.changedCell(game.matrix(), p, found));
        if (cell.isEmpty()) {
            return judgement;
        }
        carry(Player.COLUMN, q.orElseThrow()::equals);
        boolean isNamed = judgement.isNear() && !judgement.mistake().equals(Optional.of(Mistake.ARITHMETIC));
        return isNamed
                ? judgement
                : Judgement.slip(
                        Mistake.MISCOPIED,
                        "Your strategies solve a game with another entry in " + cell.get()
                                + ". Check how you copied it.");
    }

    /** Whether two strategies solve the equations of the smaller game in the lines that they use. */
    private boolean balanceEachOther(Player player, Vector own, Vector reply) {
        return MixtureJudge.isMixture(reply)
                && own.support().size() > 1
                && levels(game.side(player), own, reply.support())
                && levels(game.side(player.opponent()), reply, own.support());
    }

    private static boolean levels(Side side, Vector strategy, List<Integer> replies) {
        return replies.size() > 1
                && replies.stream().map(side.against(strategy)::get).distinct().count() == 1;
    }

    private Judgement diagnose(Player player, Vector strategy) {
        Player opponent = player.opponent();
        String weakness = weakness(player, strategy);
        boolean pure = strategy.support().size() == 1;
        if (game.isOptimal(opponent, strategy) && !pure) {
            return Judgement.slip(
                            Mistake.SWAPPED,
                            "This strategy suits the " + opponent.line() + " player. `p` gives the probabilities of "
                                    + "the rows, and `q` those of the columns.")
                    .asHabit("swapped");
        }
        if (Game.solve(game.matrix().scale(Rational.ONE.negate())).isOptimal(player, strategy)) {
            return Judgement.slip(
                            DIRECTION,
                            "This would be optimal if the row player paid. She receives the entries, so she wants "
                                    + "them large and the column player wants them small.")
                    .asHabit("direction");
        }
        if (pure) {
            return Game.hasSaddle(game.matrix())
                    ? Judgement.wrong(Mistake.NOT_OPTIMAL, weakness)
                    : Judgement.wrong(PURE_STRATEGY, weakness + " Try mixing " + player.line() + "s.");
        }
        if (isMisplaced(player, strategy)) {
            return Judgement.slip(
                    MISPLACED, "The probabilities are right, but two of them have changed places. " + weakness);
        }
        if (isNeighbouringCrossing(player, strategy)) {
            return Judgement.slip(
                    WRONG_CROSSING,
                    "This makes some " + opponent.line() + "s equally good for the opponent, but it is not the best "
                            + "such point. " + weakness);
        }
        if (isExplainedBySign(player, strategy)) {
            return Judgement.slip(Mistake.SIGN, weakness + " Check the signs of the entries in your equations.");
        }
        return isClose(player, strategy)
                ? Judgement.slip(Mistake.ARITHMETIC, "It mixes the right " + player.line() + "s. " + weakness)
                : Judgement.wrong(Mistake.NOT_OPTIMAL, weakness);
    }

    private String weakness(Player player, Vector strategy) {
        Side side = game.side(player);
        return "Against " + player.opponent().line() + " "
                + (side.bestReplies(strategy).get(0) + 1)
                + " the average payment is " + side.payment(side.guarantee(strategy)) + ", and the " + player.line()
                + " player can make sure of " + (player == Player.ROW ? "more." : "less.");
    }

    private boolean isMisplaced(Player player, Vector strategy) {
        List<Integer> lines = IndexLists.all(strategy.size());
        for (List<Integer> pair : Subsets.of(lines, 2)) {
            Vector exchanged =
                    strategy.with(pair.get(0), strategy.get(pair.get(1))).with(pair.get(1), strategy.get(pair.get(0)));
            if (game.isOptimal(player, exchanged)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the strategy solves the equations of a choice of lines in which only one is wrong. */
    private boolean isNeighbouringCrossing(Player player, Vector strategy) {
        Side side = game.side(player);
        int mixed = strategy.support().size();
        long strayChoices = mixed - countAmong(strategy.support(), game.worthPlaying(player));
        for (Rational gain : side.against(strategy).entries()) {
            List<Integer> level = side.repliesAt(strategy, gain);
            long strayReplies = Math.max(0, mixed - countAmong(level, game.worthPlaying(player.opponent())));
            if (level.size() >= mixed && strayChoices + strayReplies <= 1) {
                return true;
            }
        }
        return false;
    }

    private static long countAmong(List<Integer> lines, List<Integer> others) {
        return lines.stream().filter(others::contains).count();
    }

    /** Whether the strategy solves the right equations with the sign of one entry lost. */
    private boolean isExplainedBySign(Player player, Vector strategy) {
        if (!strategy.support().equals(game.strategy(player).support())) {
            return false;
        }
        Matrix gains = game.side(player).gains();
        List<Integer> replies = game.strategy(player.opponent()).support();
        for (int choice : strategy.support()) {
            for (int reply : replies) {
                Vector miscopied =
                        gains.row(choice).with(reply, gains.get(choice, reply).negate());
                if (levels(new Side(player, gains.withRow(choice, miscopied)), strategy, replies)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The right lines show work if others had to be ruled out; otherwise the numbers must be near, and no guess. */
    private boolean isClose(Player player, Vector strategy) {
        Vector known = game.strategy(player);
        if (!strategy.support().equals(known.support())) {
            return false;
        }
        boolean uniform = Set.copyOf(strategy.entries()).size() == 1;
        return known.support().size() < known.size()
                || (!uniform && strategy.subtract(known).all(gap -> gap.abs().isLessThan(Rational.of(1, 8))));
    }
}
