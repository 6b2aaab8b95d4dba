package pivotlab.exercise.game;

import java.util.ArrayList;
import java.util.List;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Plot;
import pivotlab.exercise.Problem;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Json;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/**
 * Find how many of the top cards to bet.
 *
 * @param trial the b for which the student works out both payments
 */
record PokerProblem(Poker poker, int trial) implements Problem {
    static final Key CALL = Key.line("call", "against a call", "calls");
    static final Key FOLD = Key.line("fold", "against a fold", "folds");
    static final Key BEST = Key.line("b", "best b", "best");
    private static final int MOST_SEGMENTS = 60;

    /** What the handout shows. */
    record Statement(Task task, int cards, int ante, int bet, int trial) {}

    /** The payments when she bets the top b cards. */
    record Row(int b, Rational call, Rational fold) {}

    /**
     * The worked solution.
     *
     * @param peak where the payment against a call is greatest, among all real b
     * @param around the whole numbers next to the peak
     */
    record Solution(Row trial, Rational peak, List<Row> around, Row best, Plot figure) {}

    @Override
    public Node.Mapping options() {
        return Task.POKER.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return rules().with("trial", Node.of(trial));
    }

    @Override
    public String fingerprint() {
        return Json.oneLine(rules());
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(Slot.number(CALL), Slot.number(FOLD), Slot.number(BEST), Slot.number(StrategyMarker.VALUE));
    }

    @Override
    public Statement statement() {
        return new Statement(Task.POKER, poker.cards(), poker.ante(), poker.bet(), trial);
    }

    @Override
    public Solution solution() {
        int below = poker.peak().floor().numerator().intValue();
        List<Row> around = poker.peak().isInteger() ? List.of(row(below)) : List.of(row(below), row(below + 1));
        return new Solution(row(trial), poker.peak(), around, row(poker.best().get(0)), figure());
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(
                ModelEntry.of(CALL, poker.call(trial)),
                ModelEntry.of(FOLD, poker.fold(trial)),
                ModelEntry.of(BEST, poker.best().get(0)),
                ModelEntry.of(StrategyMarker.VALUE, poker.value()));
    }

    @Override
    public Marks mark(Marking marking) {
        return new PokerMarker(poker, trial, marking).mark();
    }

    private Node.Mapping rules() {
        return Node.mapping()
                .with("cards", Node.of(poker.cards()))
                .with("ante", Node.of(poker.ante()))
                .with("bet", Node.of(poker.bet()));
    }

    private Row row(int b) {
        return new Row(b, poker.call(b), poker.fold(b));
    }

    private Plot figure() {
        int cards = poker.cards();
        List<Plot.Stroke> strokes = new ArrayList<>();
        strokes.add(new Plot.Stroke(
                point(0, poker.fold(0)), point(cards, poker.fold(cards)), Plot.Style.GUIDE, "\\text{fold}"));
        int segments = Math.min(cards, MOST_SEGMENTS);
        for (int k = 1; k <= segments; k++) {
            int from = (k - 1) * cards / segments;
            int to = k * cards / segments;
            strokes.add(new Plot.Stroke(
                    point(from, poker.call(from)),
                    point(to, poker.call(to)),
                    Plot.Style.BOUNDARY,
                    k == segments ? "\\text{call}" : ""));
        }
        int best = poker.best().get(0);
        Rational reach = Rational.of(poker.ante()).max(poker.value()).multiply(Rational.of(11, 10));
        return new Plot(
                point(0, reach.negate()),
                point(cards, reach),
                new Variable("b"),
                new Variable("v"),
                List.of(),
                strokes,
                List.of(new Plot.Dot(point(best, poker.value()), true, "b = " + best)));
    }

    private static Vector point(int b, Rational payment) {
        return Vector.of(Rational.of(b), payment);
    }
}
