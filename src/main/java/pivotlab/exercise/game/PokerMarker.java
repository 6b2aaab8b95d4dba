package pivotlab.exercise.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.math.Rational;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/** Marks the two payments and the best b as the work. A misreading of the rules is carried into what follows. */
final class PokerMarker {
    static final Mistake REPLACEMENT = new Mistake("replacement");
    static final Mistake STAKE = new Mistake("stake");
    static final Mistake LOST_ANTE = new Mistake("lost-ante");
    static final Mistake OTHER_END = new Mistake("other-end");

    private final Poker poker;
    private final int trial;
    private final Marking marking;
    private final List<Rational> ownValues = new ArrayList<>();
    /** The game as the student's payments show it. */
    private Poker own;

    PokerMarker(Poker poker, int trial, Marking marking) {
        this.poker = poker;
        this.trial = trial;
        this.marking = marking;
        own = poker;
    }

    Marks mark() {
        Rational call = markPayment(PokerProblem.CALL, "The payment against a call", game -> game.call(trial));
        Rational fold = markPayment(PokerProblem.FOLD, "The payment against a fold", game -> game.fold(trial));
        ownValues.add(own.value());
        Rational best = marking.credit(
                marking.single(Slot.number(PokerProblem.BEST), b -> isAmong(b.value(), poker.best())), this::judgeBest);
        Rational value = marking.number(StrategyMarker.VALUE, "The value", poker.value(), ownValues);
        return new Marks(Marks.mean(List.of(call, fold, best)), value);
    }

    private Rational markPayment(Key key, String what, Function<Poker, Rational> payment) {
        Optional<Answer<Numeral>> answer = marking.single(Slot.number(key));
        if (answer.isEmpty()) {
            return Rational.ZERO;
        }
        Rational truth = payment.apply(poker);
        // The true reading comes first, so a payment that a misreading does not change is never blamed on it.
        Poker.Reading reading = Stream.of(Poker.Reading.values())
                .filter(each -> marking.decimals().accepts(answer.get().value(), payment.apply(poker.readAs(each))))
                .findFirst()
                .orElse(Poker.Reading.TRUE);
        if (reading == Poker.Reading.TRUE) {
            return marking.number(key, what, truth, List.of());
        }
        own = poker.readAs(reading);
        Judgement judgement = misreading(reading).asHabit(reading.name()).withCorrection("It should be " + truth + ".");
        return marking.record(answer.get().entry(), judgement).credit();
    }

    private static Judgement misreading(Poker.Reading reading) {
        if (reading == Poker.Reading.REPLACEMENT) {
            return Judgement.slip(REPLACEMENT, "His card is one of the other cards: he cannot draw hers.");
        }
        if (reading == Poker.Reading.BET_ONLY) {
            return Judgement.slip(STAKE, "The winner of a showdown takes the loser's ante as well as the bet.");
        }
        return Judgement.slip(LOST_ANTE, "She loses her ante on every card that she folds; count those hands too.");
    }

    private Judgement judgeBest(Numeral typed) {
        Rational number = typed.value();
        if (isAmong(number, poker.best())) {
            return Judgement.correct("No other number of cards makes sure of more.");
        }
        String correction = "She should bet the top " + poker.best().get(0) + " cards.";
        if (isAmong(number, own.best())) {
            return Judgement.followThrough("This is best for your own payments.")
                    .withCorrection(correction);
        }
        return diagnose(number).withCorrection(correction);
    }

    private Judgement diagnose(Rational number) {
        boolean adjacent = own.best().stream()
                .anyMatch(b ->
                        !Rational.ONE.isLessThan(number.subtract(Rational.of(b)).abs()));
        if (!number.isInteger()
                || number.signum() < 0
                || Rational.of(poker.cards()).isLessThan(number)) {
            String message = "b counts cards, so it is a whole number from 0 to " + poker.cards() + ".";
            return Judgement.fault(adjacent, Mistake.NOT_OPTIMAL, message);
        }
        int b = number.numerator().intValue();
        String message = "Betting the top " + b + " makes sure of " + poker.guarantee(b) + ", and she can do better.";
        if (adjacent) {
            ownValues.add(own.guarantee(b));
            ownValues.add(own.call(b));
            return Judgement.slip(Mistake.NOT_OPTIMAL, message);
        }
        if (own.best().contains(poker.cards() - b) || own.best().contains(poker.cards() - b + 1)) {
            return Judgement.slip(
                    OTHER_END, "You have counted from the bottom. b is the number of cards that she bets.");
        }
        return Judgement.wrong(Mistake.NOT_OPTIMAL, message);
    }

    private static boolean isAmong(Rational number, List<Integer> choices) {
        return choices.stream().anyMatch(b -> number.equals(Rational.of(b)));
    }
}
