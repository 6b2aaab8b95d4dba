package pivotlab.exercise.pivoting.tableau;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.exercise.pivoting.Board;
import pivotlab.lp.Tableau;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Unreadable;

/** Takes the real objective's row out of a tableau of phase one. It is working until phase two, and is not marked. */
final class SecondObjective {
    private SecondObjective() {}

    /** The two objectives are the rows with no unit column. The real one is less like that of the phase. */
    static List<List<Numeral>> without(List<List<Numeral>> rows, Board board) {
        int last = rows.size() - 1;
        Map<Integer, Integer> basic = new WrittenTableau(rows, Optional.empty())
                .unitColumns(board.start().width());
        // Both stand together, at the top or at the foot.
        boolean atTop = !basic.containsKey(0) && !basic.containsKey(1) && basic.containsKey(last);
        List<Integer> objectives = atTop ? List.of(0, 1) : List.of(last - 1, last);
        basic.keySet().removeAll(objectives);
        Tableau state = basic.size() == board.start().height()
                ? board.start().atBasis(List.copyOf(basic.values())).orElse(board.start())
                : board.start();
        long first = likeness(rows.get(objectives.get(0)), state);
        long second = likeness(rows.get(objectives.get(1)), state);
        if (first == second) {
            throw new Unreadable(Message.of("pivoting.two-objectives"));
        }
        List<List<Numeral>> kept = new ArrayList<>(rows);
        kept.remove((int) objectives.get(first > second ? 1 : 0));
        return kept;
    }

    /** In how many columns a row has the size of the phase's own reduced cost, whatever the book's sign. */
    private static long likeness(List<Numeral> row, Tableau state) {
        return IntStream.range(0, state.width())
                .filter(j -> Decimals.ANY.accepts(row.get(j), state.reducedCost(j))
                        || Decimals.ANY.accepts(row.get(j), state.reducedCost(j).negate()))
                .count();
    }
}
