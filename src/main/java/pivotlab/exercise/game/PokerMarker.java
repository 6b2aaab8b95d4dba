package pivotlab.exercise.game;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;

/** Marks the two payments and the best b as the work. A misreading of the rules is carried into what follows. */
record PokerMarker(Poker poker, int trial, Marking marking) {
    static final Mistake REPLACEMENT = new Mistake("replacement");
    static final Mistake STAKE = new Mistake("stake");
    static final Mistake LOST_ANTE = new Mistake("lost-ante");
    static final Mistake OTHER_END = new Mistake("other-end");

    private static final Fault HIS_GAIN = Fault.of(Mistake.SIGN, "game.his-gain");
    private static final SortedMap<Poker.Reading, Fault> MISREADINGS = new TreeMap<>(Map.of(
            Poker.Reading.REPLACEMENT, Fault.of(REPLACEMENT, "game.replacement"),
            Poker.Reading.BET_ONLY, Fault.of(STAKE, "game.stake"),
            Poker.Reading.FREE_FOLD, Fault.of(LOST_ANTE, "game.lost-ante")));

    Marks mark() {
        Checked<Rational> call = markPayment(PokerProblem.CALL, game -> game.call(trial), poker.fold(trial));
        Checked<Rational> fold = markPayment(PokerProblem.FOLD, game -> game.fold(trial), poker.call(trial));
        Poker own = MISREADINGS.keySet().stream()
                .map(poker::readAs)
                .filter(misread -> shows(call, misread.call(trial)) || shows(fold, misread.fold(trial)))
                .findFirst()
                .orElse(poker);
        Checked<Rational> best = markBest(own, call.isEvidence() || fold.isEvidence());
        Check<Rational> value = marking.check()
                .number(Slot.number(StrategyMarker.VALUE))
                .is(poker.value())
                .restsOn(call, best)
                .slip(HIS_GAIN, poker.value().negate())
                .hint(Message.of("game.how-poker-value"));
        if (!own.equals(poker)) {
            value.carried(own.value());
        }
        best.own()
                .flatMap(this::asCount)
                .filter(b -> !best.isRight())
                .ifPresent(b -> value.carried(own.guarantee(b)).carried(own.call(b)));
        return Checked.marks(List.of(call, fold, best), List.of(value.mark()));
    }

    private Checked<Rational> markPayment(Key key, Function<Poker, Rational> payment, Rational other) {
        Check<Rational> check = marking.check()
                .number(Slot.number(key))
                .is(payment.apply(poker))
                .trivialIf(Rational::isZero)
                .hint(Message.of("game.how-payment"));
        MISREADINGS.forEach((reading, fault) -> check.slip(fault, payment.apply(poker.readAs(reading))));
        return check.slipBy(HIS_GAIN, Rational::negate)
                .slip(Fault.of(Mistake.SWAPPED, "game.other-reply"), other)
                .mark();
    }

    private static boolean shows(Checked<Rational> payment, Rational misread) {
        return !payment.isRight() && payment.own().equals(Optional.of(misread));
    }

    /** A b that is nearly right could be a guess, so it counts only after a payment that shows work. */
    private Checked<Rational> markBest(Poker own, boolean hasWork) {
        List<Rational> right = poker.best().stream().map(Rational::of).toList();
        List<Rational> ownBest = own.best().stream().map(Rational::of).toList();
        Rational cards = Rational.of(poker.cards());
        return marking.check()
                .number(marking.single(Slot.number(PokerProblem.BEST), b -> right.contains(b.value())))
                .validIf(right::contains)
                .carriedIf(ownBest::contains)
                .trivialIf(b -> !hasWork || b.equals(cards) || b.equals(Rational.of(trial)))
                .slipIf(
                        Fault.of(OTHER_END, "game.other-end"),
                        b -> ownBest.contains(cards.subtract(b))
                                || ownBest.contains(cards.subtract(b).add(Rational.ONE)))
                .nearIf(b -> ownBest.stream()
                        .anyMatch(best ->
                                !Rational.ONE.isLessThan(b.subtract(best).abs())))
                .explain(b -> asCount(b)
                        .map(count -> Fault.of(Mistake.NOT_OPTIMAL, "game.better-b", count, poker.guarantee(count)))
                        .orElse(Fault.of(Mistake.NOT_OPTIMAL, "game.b-counts-cards", cards)))
                .praise(Message.of("game.best-b"))
                .correction(Message.of("game.bet-top", right.get(0)))
                .mark();
    }

    private Optional<Integer> asCount(Rational b) {
        return IndexLists.where(poker.cards() + 1, count -> b.equals(Rational.of(count))).stream()
                .findFirst();
    }
}
