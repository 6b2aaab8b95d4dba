package pivotlab.lp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import pivotlab.math.Rational;

/** Which pivots a rule allows. Every tie that the rule leaves open is listed, smallest index first. */
public enum PivotRule {
    /** Any improving column; any row with the smallest ratio. */
    ANY,
    /** A column with the largest reduced cost; any row with the smallest ratio. */
    LARGEST,
    /** The smallest index, both among improving columns and among tied rows. */
    BLAND,
    /** Any improving column; tied rows are compared on the slack columns in order, each divided by its pivot. */
    LEXICOGRAPHIC;

    public List<Integer> enteringColumns(Tableau tableau) {
        List<Integer> improving = tableau.improvingColumns();
        return switch (this) {
            case ANY, LEXICOGRAPHIC -> improving;
            case LARGEST ->
                smallest(improving, column -> tableau.reducedCost(column).negate());
            case BLAND -> improving.isEmpty() ? improving : List.of(improving.get(0));
        };
    }

    /** The pivots allowed in a column: none if no row limits it. */
    public List<Pivot> pivotsIn(Tableau tableau, int column) {
        return pivotsAmong(tableau, column, tableau.limitingRows(column));
    }

    /** The pivots allowed in a column when only these rows take part in the ratio test. */
    public List<Pivot> pivotsAmong(Tableau tableau, int column, List<Integer> candidates) {
        List<Integer> rows =
                candidates.size() > 1 ? smallest(candidates, row -> tableau.ratio(row, column)) : candidates;
        if (rows.size() == 1) {
            return List.of(new Pivot(column, tableau.basis().get(rows.get(0))));
        }
        if (this == LEXICOGRAPHIC) {
            for (int j = tableau.width() - tableau.height(); j < tableau.width() && rows.size() > 1; j++) {
                int slack = j;
                rows = smallest(rows, row -> tableau.entry(row, slack).divide(tableau.entry(row, column)));
            }
        }
        List<Pivot> pivots = new ArrayList<>();
        for (int row : rows) {
            pivots.add(new Pivot(column, tableau.basis().get(row)));
        }
        pivots.sort(Comparator.comparingInt(Pivot::leaving));
        return List.copyOf(this == BLAND && !pivots.isEmpty() ? pivots.subList(0, 1) : pivots);
    }

    public List<Pivot> legalPivots(Tableau tableau) {
        List<Pivot> pivots = new ArrayList<>();
        for (int column : enteringColumns(tableau)) {
            pivots.addAll(pivotsIn(tableau, column));
        }
        return pivots;
    }

    /** A worked solution's pivot: by the largest coefficient where the rule is silent, ties by smallest index. */
    public Optional<Pivot> usualPivot(Tableau tableau) {
        int best = -1;
        for (int column = 0; column < tableau.width(); column++) {
            Rational cost = tableau.reducedCost(column);
            boolean better =
                    best < 0 || (this != BLAND && tableau.reducedCost(best).isLessThan(cost));
            if (cost.signum() > 0 && better && !tableau.isBasic(column)) {
                best = column;
            }
        }
        List<Pivot> pivots = best < 0 ? List.of() : pivotsIn(tableau, best);
        return pivots.isEmpty() ? Optional.empty() : Optional.of(pivots.get(0));
    }

    /** The candidates that tie for the least measure. */
    public static List<Integer> smallest(List<Integer> candidates, IntFunction<Rational> measure) {
        List<Integer> best = new ArrayList<>();
        Rational least = null;
        for (int candidate : candidates) {
            Rational value = measure.apply(candidate);
            if (least == null || value.isLessThan(least)) {
                least = value;
                best.clear();
            }
            if (value.equals(least)) {
                best.add(candidate);
            }
        }
        return best;
    }
}
