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
        // The trial is well short of the best b, and not half the pack, where folding pays 0.
        return new Draw.Accepted(new PokerProblem(poker, dice.between(2, (poker.cards() - 1) / 2)));
    }
}
