package pivotlab.exercise.matching;

import java.util.ArrayList;
import java.util.List;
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
        return matching.validIf(columns -> soundPairs(graph, columns) == graph.rows())
                .slipIf(
                        Fault.of(Mistake.TRANSPOSED, "matching.transposed"),
                        columns -> square && soundPairs(graph.transposed(), columns) == graph.rows())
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
        if (columns.contains(Matching.NONE)) {
            return false;
        }
        for (int row = 0; row < graph.rows(); row++) {
            for (int column = 0; column < graph.columns(); column++) {
                List<Integer> changed = new ArrayList<>(columns);
                changed.set(row, column);
                if (graph.joins(row, column) && soundPairs(graph, changed) == graph.rows()) {
                    return true;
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

    /** How many rows keep their column, if each needs a 1 there and a column serves only once. */
    private static long soundPairs(Bipartite graph, List<Integer> columns) {
        return IntStream.range(0, graph.rows())
                .filter(row -> columns.get(row) != Matching.NONE && graph.joins(row, columns.get(row)))
                .map(columns::get)
                .distinct()
                .count();
    }

    /** A set is never near: among so few rows, chance often comes within one member of a Hall set. */
    private Checked<SortedSet<Integer>> markHallSet(Check<SortedSet<Integer>> set, boolean ofColumns) {
        Bipartite sides = ofColumns ? graph.transposed() : graph;
        return set.validIf(sides::isHallSet)
                .explain(members -> Fault.of(
                        ENOUGH_NEIGHBOURS,
                        ofColumns ? "matching.enough-rows" : "matching.enough-columns",
                        IndexLists.listed(sides.neighbours(members)),
                        sides.neighbours(members).size(),
                        members.size()))
                .praise(Message.of("matching.hall-set"))
                .correction(correction())
                .mark();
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
