package pivotlab.exercise.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Checks;
import pivotlab.marking.Fault;
import pivotlab.marking.Mixtures;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/** Marks the strategies that a problem asks for, and then the value. */
final class StrategyMarker {
    static final Key VALUE = Key.line("value", "v", "game value", "value of the game");

    private static final Fault ZEROS_LEFT_OUT = Fault.of(Checks.ZEROS_LEFT_OUT, "game.zeros-left-out");

    private final Game game;
    private final Marking marking;
    private final Map<Player, Answer<List<Numeral>>> answers = new EnumMap<>(Player.class);
    /** The strategies that had to be put in their places, each with the reason. */
    private final Map<Player, Fault> moved = new EnumMap<>(Player.class);

    private Optional<Detour> detour;

    /** Reads the strategies. Those with no slot here are not asked for. */
    StrategyMarker(Game game, Marking marking, Map<Player, Slot<List<Numeral>>> slots) {
        this.game = game;
        this.marking = marking;
        new TreeMap<>(slots)
                .forEach((player, slot) -> marking.single(new Strategies(game, player).orShorter(slot))
                        .ifPresent(answer -> answers.put(player, answer)));
        new TreeMap<>(answers).forEach(this::restoreZeros);
        Map<Player, Vector> written = new EnumMap<>(Player.class);
        answers.keySet().forEach(player -> written(player).ifPresent(strategy -> written.put(player, strategy)));
        Optional<Numeral> value = marking.peek(Slot.number(VALUE));
        detour = Detour.behind(
                game, written, own -> value.isPresent() && marking.decimals().accepts(value.get(), own));
    }

    /** For a problem that asks for both strategies. */
    static StrategyMarker ofBoth(Game game, Marking marking, Slot<List<Numeral>> p) {
        Slot<List<Numeral>> q = new Strategies(game, Player.COLUMN).plain();
        Map<Player, Slot<List<Numeral>>> exchanged =
                Map.of(Player.ROW, new Slot<>(q.key(), p.shape()), Player.COLUMN, new Slot<>(p.key(), q.shape()));
        // Unless the game is square, one of two exchanged strategies is too long to be read where it stands.
        boolean areExchanged = (marking.peek(p).isEmpty() || marking.peek(q).isEmpty())
                && exchanged.entrySet().stream()
                        .allMatch(each -> marking.peek(each.getValue())
                                .filter(weights -> game.isRoughlyOptimal(each.getKey(), weights))
                                .isPresent());
        if (!areExchanged) {
            return new StrategyMarker(game, marking, Map.of(Player.ROW, p, Player.COLUMN, q));
        }
        StrategyMarker marker = new StrategyMarker(game, marking, exchanged);
        exchanged.keySet().forEach(player -> marker.moved.put(player, StrategyFaults.SWAPPED));
        return marker;
    }

    /** Takes a detour that an earlier entry began as the cause, if a strategy that is no guess bears it out. */
    boolean follows(Detour begun) {
        boolean follows = answers.keySet().stream()
                .flatMap(player -> resultOf(begun, player).filter(own -> !game.isOptimal(player, own)).stream())
                .anyMatch(own -> !Mixtures.isEven(own));
        if (follows) {
            detour = Optional.of(begun);
        }
        return follows;
    }

    /** The earlier entries and both strategies are the work, and the value is the conclusion. */
    Marks markAfter(List<Checked<?>> earlier) {
        // Either strategy may have been found from the other, so the better one is taken to come first.
        Player first = check(Player.ROW)
                        .judge()
                        .credit()
                        .isLessThan(check(Player.COLUMN).judge().credit())
                ? Player.COLUMN
                : Player.ROW;
        Checked<Vector> one = check(first).mark();
        Checked<Vector> other = checkAfter(first, one).mark();
        List<Checked<?>> work = new ArrayList<>(earlier);
        work.addAll(List.of(one, other));
        return Checked.marks(
                work, List.of(value(Map.of(first, one, first.opponent(), other)).mark()));
    }

    Check<Vector> check(Player player) {
        Check<Vector> check = marking.check()
                .vector(answer(player), game.side(player).probabilities())
                .correction(Message.of("shared.one-answer", game.strategy(player)))
                .praise(Message.of("game.optimal"));
        Predicate<Vector> optimal = strategy -> game.isOptimal(player, strategy);
        Optional<Vector> replayed = detour.flatMap(cause -> resultOf(cause, player));
        if (replayed.isPresent()) {
            return detour.orElseThrow().replayIn(check.validIf(optimal), replayed.get());
        }
        Optional<Fault> misplacement = Optional.ofNullable(moved.get(player));
        if (misplacement.isPresent()) {
            boolean hasRightWeights =
                    game.isRoughlyOptimal(player, answer(player).orElseThrow().value());
            return check.trivialIf(strategy -> !hasRightWeights)
                    .slipIf(misplacement.get(), strategy -> hasRightWeights)
                    .explain(strategy -> Fault.of(Mistake.NOT_OPTIMAL, "game.short-and-wrong"));
        }
        StrategyFaults faults = new StrategyFaults(game, player);
        written(player).ifPresent(own -> faults.slipIn(own).ifPresent(fault -> check.slip(fault, own)));
        return Mixtures.expect(check, optimal, faults::explain).suchAs(game.strategy(player));
    }

    /** An entry of the matrix is what pure play gives, so it is a guess unless a strategy shows work. */
    Check<Rational> value(Map<Player, Checked<Vector>> strategies) {
        Check<Rational> value = marking.check()
                .number(Slot.number(VALUE))
                .is(game.value())
                .trivialIf(own -> game.matrix().rows().stream()
                                .anyMatch(row -> row.entries().contains(own))
                        && strategies.values().stream().noneMatch(Checked::isEvidence))
                // After both strategies, even a 0 or a 1 is more likely a slip than a guess.
                .nearIf(own ->
                        strategies.size() == 2 && strategies.values().stream().allMatch(Checked::isRight))
                .hint(Message.of("game.how-value"));
        new TreeMap<>(strategies).forEach((player, strategy) -> {
            value.restsOn(strategy);
            slipped(player, strategy)
                    .ifPresent(own ->
                            new StrategyFaults(game, player).valuesOf(own).forEach(value::carried));
        });
        for (Detour cause : detour.stream().toList()) {
            cause.values().forEach(own -> cause.replayIn(value, own));
        }
        return value;
    }

    /** The second strategy, which the first may vouch for or lead astray. */
    private Check<Vector> checkAfter(Player first, Checked<Vector> earlier) {
        Player player = first.opponent();
        StrategyFaults faults = new StrategyFaults(game, player);
        Check<Vector> check = check(player);
        // The right lines could be chance, but not beside the opponent's right mix.
        written(player)
                .filter(own -> earlier.isRight() && own.countNonzero() > 1 && faults.mixesRightLines(own))
                .ifPresent(own -> check.slip(faults.wrongProportions(own), own));
        slipped(first, earlier)
                .map(new StrategyFaults(game, first)::valuesOf)
                .ifPresent(values -> check.carriedIf(own -> !moved.containsKey(player)
                        && faults.mixesRightLines(own)
                        && !Mixtures.isEven(own)
                        && !Collections.disjoint(values, faults.valuesOf(own))));
        return check;
    }

    /** A strategy that is wrong by a slip of its own, from which later entries may follow. */
    private Optional<Vector> slipped(Player player, Checked<Vector> strategy) {
        boolean isOnDetour = detour.flatMap(cause -> resultOf(cause, player)).isPresent();
        return strategy.own().filter(own -> !isOnDetour && !game.isOptimal(player, own));
    }

    /** The strategy that a detour gives, if it is the one on the sheet. */
    private Optional<Vector> resultOf(Detour cause, Player player) {
        return Optional.ofNullable(cause.strategies().get(player))
                .filter(own -> answer(player)
                        .filter(read -> marking.decimals().accepts(read.value(), own))
                        .isPresent());
    }

    private Optional<Answer<List<Numeral>>> answer(Player player) {
        return Optional.ofNullable(answers.get(player));
    }

    /** What a strategy with a number for every line stands for. */
    private Optional<Vector> written(Player player) {
        return answer(player)
                .map(Answer::value)
                .filter(weights -> weights.size() == game.side(player).choices())
                .map(weights -> marking.decimals().accepts(weights, game.strategy(player))
                        ? game.strategy(player)
                        : WrittenNumbers.of(weights, marking.decimals()).meant());
    }

    private void restoreZeros(Player player, Answer<List<Numeral>> answer) {
        if (answer.value().size() < game.side(player).choices()) {
            Strategies strategies = new Strategies(game, player);
            Optional<List<Numeral>> named = strategies.onNamedLines(answer);
            if (named.isEmpty()) {
                moved.put(player, ZEROS_LEFT_OUT);
            }
            List<Numeral> weights =
                    named.orElseGet(() -> strategies.spread(answer.value(), written(player.opponent())));
            answers.put(player, new Answer<>(answer.entry(), weights));
        }
    }
}
