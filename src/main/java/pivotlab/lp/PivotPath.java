package pivotlab.lp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** A run of the simplex method: pivot k turns tableau k into tableau k + 1. */
public record PivotPath(List<Tableau> tableaux, List<Pivot> pivots) {
    /** A hand-sized problem has far fewer bases. */
    private static final int MOST_STATES_SEARCHED = 2_000;

    public PivotPath {
        tableaux = List.copyOf(tableaux);
        pivots = List.copyOf(pivots);
    }

    public static PivotPath startingAt(Tableau start) {
        return new PivotPath(List.of(start), List.of());
    }

    /** The path of {@link PivotRule#usualPivot}, unless it cycles. */
    public static Optional<PivotPath> usual(Tableau start, PivotRule rule) {
        return Optional.of(follow(start, rule::usualPivot)).filter(path -> !path.cycles());
    }

    /** Pivots until there is no next pivot, or a basis comes round again. */
    public static PivotPath follow(Tableau start, Function<Tableau, Optional<Pivot>> next) {
        List<Tableau> tableaux = new ArrayList<>();
        List<Pivot> pivots = new ArrayList<>();
        Tableau state = start;
        tableaux.add(state);
        while (firstVisit(tableaux, state) == pivots.size()) {
            Optional<Pivot> pivot = next.apply(state);
            if (pivot.isEmpty()) {
                break;
            }
            state = state.pivot(pivot.get());
            tableaux.add(state);
            pivots.add(pivot.get());
        }
        return new PivotPath(tableaux, pivots);
    }

    private static int firstVisit(List<Tableau> tableaux, Tableau state) {
        int visit = 0;
        while (!tableaux.get(visit).hasBasisOf(state)) {
            visit++;
        }
        return visit;
    }

    /** A shortest legal path to a final tableau, unless every path cycles or the search grows too large. */
    public static Optional<PivotPath> shortest(Tableau start, PivotRule rule) {
        Deque<PivotPath> queue = new ArrayDeque<>(List.of(startingAt(start)));
        Set<Set<Integer>> seen = new HashSet<>(Set.of(start.basisSet()));
        while (!queue.isEmpty() && seen.size() <= MOST_STATES_SEARCHED) {
            PivotPath path = queue.remove();
            if (path.last().isFinal()) {
                return Optional.of(path);
            }
            for (Pivot pivot : rule.legalPivots(path.last())) {
                if (seen.add(basisAfter(path.last(), pivot))) {
                    queue.add(path.then(pivot));
                }
            }
        }
        return Optional.empty();
    }

    /** A tableau on some legal path that meets the test, if there is one. */
    public static Optional<Tableau> findReachable(Tableau start, PivotRule rule, Predicate<Tableau> test) {
        return findReachable(start, rule::legalPivots, test);
    }

    /** The same, for any account of which pivots are legal. */
    public static Optional<Tableau> findReachable(
            Tableau start, Function<Tableau, List<Pivot>> legal, Predicate<Tableau> test) {
        Deque<Tableau> queue = new ArrayDeque<>(List.of(start));
        Set<Set<Integer>> seen = new HashSet<>(Set.of(start.basisSet()));
        while (!queue.isEmpty()) {
            Tableau state = queue.remove();
            if (test.test(state)) {
                return Optional.of(state);
            }
            for (Pivot pivot : legal.apply(state)) {
                if (seen.add(basisAfter(state, pivot))) {
                    queue.add(state.pivot(pivot));
                }
            }
        }
        return Optional.empty();
    }

    public PivotPath then(Pivot pivot) {
        List<Tableau> moreTableaux = new ArrayList<>(tableaux);
        moreTableaux.add(last().pivot(pivot));
        List<Pivot> morePivots = new ArrayList<>(pivots);
        morePivots.add(pivot);
        return new PivotPath(moreTableaux, morePivots);
    }

    public Tableau last() {
        return tableaux.get(tableaux.size() - 1);
    }

    public Tableau first() {
        return tableaux.get(0);
    }

    /** How many pivots lead to the first state that has the last one's basis. */
    public int firstVisitToLast() {
        return firstVisit(tableaux, last());
    }

    /** Whether it ends at a basis that it has passed before. */
    public boolean cycles() {
        return firstVisitToLast() < length();
    }

    public int length() {
        return pivots.size();
    }

    private static Set<Integer> basisAfter(Tableau tableau, Pivot pivot) {
        Set<Integer> basis = new HashSet<>(tableau.basis());
        basis.remove(pivot.leaving());
        basis.add(pivot.entering());
        return basis;
    }
}
