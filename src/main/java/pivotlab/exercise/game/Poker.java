package pivotlab.exercise.game;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import pivotlab.math.Rational;

/** One-card poker, as the rules have it or as a student has misread them. */
record Poker(int cards, int ante, int bet, Reading reading) {
    /** How the payment against a call is worked out. */
    enum Reading {
        TRUE,
        /** The second card is drawn from the whole pack. */
        REPLACEMENT,
        /** A showdown wins the bet but not the ante. */
        BET_ONLY,
        /** A hand that she folds costs nothing. */
        FREE_FOLD
    }

    Poker readAs(Reading other) {
        return new Poker(cards, ante, bet, other);
    }

    /** Her average gain if she bets the top b cards and he calls. */
    Rational call(int b) {
        long stake = reading == Reading.BET_ONLY ? bet : ante + bet;
        long deals = (long) cards * (reading == Reading.REPLACEMENT ? cards : cards - 1);
        // Showdowns among the top b cards cancel, and each of them beats each of the others.
        return Rational.of(stake * b * (cards - b), deals).subtract(lostAntes(b));
    }

    /** Her average gain if she bets the top b cards and he folds. */
    Rational fold(int b) {
        return Rational.of((long) ante * b, cards).subtract(lostAntes(b));
    }

    Rational guarantee(int b) {
        return call(b).min(fold(b));
    }

    /** Every b with the greatest guarantee. */
    List<Integer> best() {
        Rational most = Collections.max(
                IntStream.rangeClosed(0, cards).mapToObj(this::guarantee).toList());
        return IntStream.rangeClosed(0, cards)
                .filter(b -> guarantee(b).equals(most))
                .boxed()
                .toList();
    }

    Rational value() {
        return guarantee(best().get(0));
    }

    /** Whether calling always holds her to what one b guarantees, so that neither player needs to mix. */
    boolean hasSaddle() {
        Rational value = value();
        return IntStream.rangeClosed(0, cards).noneMatch(b -> value.isLessThan(call(b)));
    }

    /** Where the parabola of payments against a call has its top. */
    Rational peak() {
        return Rational.of(cards, 2).add(Rational.of((long) ante * (cards - 1), 2L * (ante + bet)));
    }

    private Rational lostAntes(int b) {
        return reading == Reading.FREE_FOLD ? Rational.ZERO : Rational.of((long) ante * (cards - b), cards);
    }
}
