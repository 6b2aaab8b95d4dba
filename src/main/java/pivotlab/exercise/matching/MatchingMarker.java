package pivotlab.exercise.matching;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.IntStream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.YesOrNo;
import pivotlab.math.IndexLists;
import pivotlab.messages.Message;
import pivotlab.network.Bipartite;
import pivotlab.network.Matching;

/** Marks the matching or the Hall set as the work, and the yes or no as the conclusion. */
final class MatchingMarker {
    static final Mistake NOT_AN_EDGE = new Mistake("not-an-edge");
    static final Mistake COLUMN_TWICE = new Mistake("column-twice");
    static final Mistake UNMATCHED_ROW = new Mistake("unmatched-row");
    static final Mistake ENOUGH_NEIGHBOURS = new Mistake("enough-neighbours");

    private static final int LEAST_ROWS_FOR_A_SLIP = 8;

    private final Bipartite graph;
    private final Matching known;
    private final boolean perfect;
    private final boolean square;

    MatchingMarker(Bipartite graph) {
        this.graph = graph;
        known = Matching.greedy(graph).extended();
        perfect = known.hasEveryRow();
        square = graph.rows() == graph.columns();
    }

    Marks mark(Marking marking) {
        Slot<SortedSet<Integer>> rows = MatchingProblem.rows(graph);
        Slot<SortedSet<Integer>> columns = MatchingProblem.columns(graph);
        // In a square matrix, columns with too few rows are as good a proof. Beside rows, they are the neighbours.
        boolean byColumns = square && marking.has(columns.key()) && !marking.has(rows.key());
        if (marking.has(columns.key()) && !byColumns) {
            marking.note(
                    marking.entries(columns.key()).get(0).line(),
                    Message.of("shared.taken-as-working", columns.key().name()));
        }
        Slot<List<Integer>> matching = MatchingProblem.matching(graph);
        Slot<SortedSet<Integer>> hallSet = byColumns ? columns : rows;
        return new YesOrNo(
                        YesOrNo.slot(MatchingProblem.PERFECT, "perfect"),
                        perfect,
                        perfect ? Message.of("matching.perfect") : Message.of("matching.not-perfect"),
                        new YesOrNo.Proof(
                                matching.key(),
                                () -> markMatching(marking.check().exact(matching))),
                        new YesOrNo.Proof(
                                hallSet.key(), () -> markHallSet(marking.check().exact(hallSet), byColumns)))
                .mark(marking);
    }

    private Checked<List<Integer>> markMatching(Check<List<Integer>> matching) {
        return matching.validIf(columns -> isMatching(graph, columns))
                .slipIf(
                        Fault.of(Mistake.TRANSPOSED, "matching.transposed"),
                        columns -> square && isMatching(graph.transposed(), columns))
                .nearIf(this::isOneColumnAway)
                .doubtfulIf(columns -> true)
                .trivialIf(IndexLists.all(graph.rows())::equals)
                .explain(this::explain)
                .praise(Message.of("matching.matched"))
                .correction(correction())
                .mark();
    }

    /** Greed matches all rows but one, so it is near only if that row alone could be put right. */
    private boolean isOneColumnAway(List<Integer> columns) {
        for (int row = 0; row < graph.rows(); row++) {
            for (int column : graph.neighbours(row)) {
                List<Integer> changed = new ArrayList<>(columns);
                changed.set(row, column);
                if (isMatching(graph, changed)) {
                    return !columns.contains(Matching.NONE);
                }
            }
        }
        return false;
    }

    private Fault explain(List<Integer> columns) {
        for (int row = 0; row < graph.rows(); row++) {
            int column = columns.get(row);
            if (column != Matching.NONE && !graph.joins(row, column)) {
                return Fault.of(NOT_AN_EDGE, "matching.not-an-edge", row + 1, column + 1);
            }
            if (column != Matching.NONE && columns.indexOf(column) < row) {
                return Fault.of(
                        COLUMN_TWICE, "matching.column-twice", columns.indexOf(column) + 1, row + 1, column + 1);
            }
        }
        return Fault.of(UNMATCHED_ROW, "matching.unmatched-row", columns.indexOf(Matching.NONE) + 1);
    }

    private static boolean isMatching(Bipartite graph, List<Integer> columns) {
        return Set.copyOf(columns).size() == graph.rows()
                && IntStream.range(0, graph.rows())
                        .allMatch(row -> graph.neighbours(row).contains(columns.get(row)));
    }

    /** One wrong member is no slip: among so few rows, chance often comes that near to a Hall set. */
    private Checked<SortedSet<Integer>> markHallSet(Check<SortedSet<Integer>> set, boolean ofColumns) {
        Bipartite sides = ofColumns ? graph.transposed() : graph;
        return set.validIf(sides::isHallSet)
                .slipIf(
                        Fault.of(Mistake.TRANSPOSED, "matching.columns-for-rows"),
                        members -> square && !ofColumns && areColumnsOfAProof(members))
                .nearIf(members -> isOneMemberAway(sides, members))
                .doubtfulIf(members -> true)
                .explain(members -> Fault.of(
                        ENOUGH_NEIGHBOURS,
                        ofColumns ? "matching.enough-rows" : "matching.enough-columns",
                        IndexLists.listed(sides.neighbours(members))))
                .praise(Message.of("matching.hall-set"))
                .correction(correction())
                .mark();
    }

    /** Among fewer rows, or in a smaller set, chance too often comes within one member of a proof. */
    private static boolean isOneMemberAway(Bipartite sides, Set<Integer> members) {
        if (sides.rows() < LEAST_ROWS_FOR_A_SLIP || members.size() < 3 || members.size() == sides.rows()) {
            return false;
        }
        return IntStream.range(0, sides.rows()).anyMatch(changed -> {
            Set<Integer> other = new HashSet<>(members);
            if (!other.remove(changed)) {
                other.add(changed);
            }
            return sides.isHallSet(other);
        });
    }

    /** Whether these columns have too few rows, or are all that a larger number of rows have. */
    private boolean areColumnsOfAProof(Set<Integer> columns) {
        List<Integer> confined = IndexLists.where(graph.rows(), row -> columns.containsAll(graph.neighbours(row)));
        return graph.transposed().isHallSet(columns) || confined.size() > columns.size();
    }

    private Message correction() {
        return perfect
                ? Message.of("matching.one-matching", IndexLists.listed(known.columns()))
                : Message.of(
                        "matching.one-hall-set",
                        IndexLists.listed(known.hallSet()),
                        IndexLists.listed(graph.neighbours(known.hallSet())));
    }
}
