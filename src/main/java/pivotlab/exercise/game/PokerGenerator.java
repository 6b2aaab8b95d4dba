package pivotlab.exercise.game;

import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws the pack and the stakes. */
record PokerGenerator(Range cards, Range ante, Range bet) implements Generator {
    static PokerGenerator read(Section random) {
        return new PokerGenerator(
                random.range("cards", new Range(10, 60), 6, GameType.MOST_CARDS),
                random.range("ante", new Range(1, 5), 1, GameType.MOST_STAKE),
                random.range("bet", new Range(1, 5), 1, GameType.MOST_STAKE));
    }

    @Override
    public int patience() {
        return 5_000;
    }

    @Override
    public Draw draw(Dice dice) {
        Poker poker = new Poker(dice.in(cards), dice.in(ante), dice.in(bet), Poker.Reading.TRUE);
        if (!poker.hasSaddle()) {
            return new Draw.Rejected("bet", "a bet so large beside the ante that the players must mix");
        }
        if (poker.best().contains(poker.cards())) {
            return new Draw.Rejected("ante", "an ante so large that she bets every card");
        }
        if (poker.best().size() > 1) {
            return new Draw.Rejected("cards", "two values of b that are equally good");
        }
        // The trial is well short of the best b, and not half the pack, where folding pays 0.
        int trial = dice.between(2, (poker.cards() - 1) / 2);
        if (poker.call(trial).isInteger() || poker.fold(trial).isInteger()) {
            return new Draw.Rejected("cards", "a payment that is a whole number, and so easy to guess");
        }
        int folded = poker.cards() - poker.best().get(0);
        return trial == folded || trial == folded + 1
                ? new Draw.Rejected("cards", "a trial b that is the best b counted from the bottom")
                : new Draw.Accepted(new PokerProblem(poker, trial));
    }
}
