package pivotlab.exercise.formulation;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.marking.Price;
import pivotlab.marking.Prices;
import pivotlab.marking.Tally;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;

/**
 * What the constraints of a program earn. Each is an item of a {@link Tally}, and a slip costs what it would in one
 * item. Senses, signs and a row such as {@code p1 + p2 = 1} are no items: they can cost a slip, but earn nothing.
 */
record RowCredit(LinearProgram due, Prices prices) {

    Rational of(RowMatcher rows) {
        List<Integer> items = items();
        Set<Integer> lost = new HashSet<>();
        Set<Discrepancy.Kind> seen = EnumSet.noneOf(Discrepancy.Kind.class);
        int extra = 0;
        int slips = 0;
        for (Discrepancy each : rows.discrepancies()) {
            Discrepancy.Kind kind = each.kind();
            if (kind.losesRow() && items.contains(each.due())) {
                lost.add(each.due());
            } else if (kind == Discrepancy.Kind.EXTRA_ROW) {
                extra++;
            } else if (kind != Discrepancy.Kind.REPEATED && (seen.add(kind) || !kind.costsOnce())) {
                slips++;
            }
        }
        Rational kept = lost.isEmpty()
                ? new Tally(Math.max(1, items.size()), Math.max(1, items.size()), extra).credit(prices)
                : afterLosing(lost, rows.recognised(), extra);
        return kept.subtract(slip().multiply(Rational.of(slips))).max(Rational.ZERO);
    }

    private Rational afterLosing(Set<Integer> lost, Set<Integer> recognised, int extra) {
        int right = (int) items().stream()
                .filter(row -> recognised.contains(row) && !lost.contains(row))
                .count();
        // An attempt at a row costs no more than leaving it out, unless there are more rows than places.
        int wrong = extra == 0 ? 0 : extra + lost.size();
        if (rowsWithData().isEmpty()) {
            // Such rows follow one pattern, so a gap in it is a slip in the whole of it.
            return new Tally(due.height(), right, wrong).credit(prices).multiply(prices.of(Price.SLIP));
        }
        // A row that the others merely imply is neither right nor due.
        return new Tally(right + lost.size(), right, wrong).credit(prices);
    }

    /** What one slip costs. */
    Rational slip() {
        return Rational.ONE.subtract(prices.of(Price.SLIP)).divide(Rational.of(Math.max(1, items().size())));
    }

    /** The rows that hold the problem's data. Where hardly any does, the pattern of the rows is the work. */
    private List<Integer> items() {
        List<Integer> withData = rowsWithData();
        return withData.size() > 1 ? withData : IndexLists.all(due.height());
    }

    private List<Integer> rowsWithData() {
        return IndexLists.where(due.height(), i -> {
            Constraint row = due.constraints().get(i);
            return !WrittenNumbers.areZerosAndOnes(row.coefficients().append(row.rightSide()));
        });
    }
}
