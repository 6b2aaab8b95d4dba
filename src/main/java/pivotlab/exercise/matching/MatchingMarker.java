package pivotlab.exercise.matching;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ProvedClaim;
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

        ProvedClaim.Proof byRows = ProvedClaim.Proof.of(MatchingProblem.rows(graph), this::judgeRows);
        ProvedClaim.Proof byColumns = ProvedClaim.Proof.of(MatchingProblem.columns(graph), this::judgeColumns);
        // In a square matrix, columns with too few rows are as good a proof. Beside rows, they are the neighbours.
        boolean useColumns = square && byColumns.isGiven(marking) && !byRows.isGiven(marking);
        if (byColumns.isGiven(marking) && !useColumns) {
            marking.note(
                    marking.entries(MatchingProblem.COLUMNS).get(0).line(),
                    "`columns:` was taken as working, and was not marked.");
        }
        return new ProvedClaim(
                        MatchingProblem.PERFECT,
                        "perfect",
                        perfect,
                        perfect ? "Every row can be matched." : "No matching has every row.",
                        ProvedClaim.Proof.of(MatchingProblem.matching(graph), this::judgeMatching),
                        useColumns ? byColumns : byRows)
                .markStrictly(marking);
    }

    private Judgement judgeMatching(List<Integer> columns) {
        if (soundPairs(graph, columns) == graph.rows()) {
            return Judgement.correct("Every row has a column of its own.");
        }
        if (square && soundPairs(graph.transposed(), columns) == graph.rows()) {
            return Judgement.slip(Mistake.TRANSPOSED, "This lists the row of each column. Give the column of each row.")
                    .withCorrection(correction());
        }
        // One row short of a matching that does not exist is no near miss, and nor is giving up on a row.
        boolean near = perfect && !columns.contains(Matching.NONE) && soundPairs(graph, columns) == graph.rows() - 1;
        for (int row = 0; row < graph.rows(); row++) {
            int column = columns.get(row);
            if (column != Matching.NONE && !graph.joins(row, column)) {
                return Judgement.fault(
                                near,
                                NOT_AN_EDGE,
                                "Row " + (row + 1) + " has a 0 in column " + (column + 1)
                                        + ", so they cannot be matched.")
                        .withCorrection(correction());
            }
            if (column != Matching.NONE && columns.indexOf(column) < row) {
                return Judgement.fault(
                                near,
                                COLUMN_TWICE,
                                "Rows " + (columns.indexOf(column) + 1) + " and " + (row + 1) + " both take column "
                                        + (column + 1) + ".")
                        .withCorrection(correction());
            }
        }
        return Judgement.wrong(
                        UNMATCHED_ROW,
                        "Row " + (columns.indexOf(Matching.NONE) + 1)
                                + " has no column. Search from it for an alternating path.")
                .withCorrection(correction());
    }

    /** How many rows keep their column, if each needs a 1 there and a column serves only once. */
    private static long soundPairs(Bipartite graph, List<Integer> columns) {
        return IntStream.range(0, graph.rows())
                .filter(row -> columns.get(row) != Matching.NONE && graph.joins(row, columns.get(row)))
                .map(columns::get)
                .distinct()
                .count();
    }

    private Judgement judgeRows(Set<Integer> rows) {
        return judgeHallSet(graph, rows, "rows", "columns");
    }

    private Judgement judgeColumns(Set<Integer> columns) {
        return judgeHallSet(graph.transposed(), columns, "columns", "rows");
    }

    private Judgement judgeHallSet(Bipartite sides, Set<Integer> members, String these, String others) {
        Set<Integer> neighbours = sides.neighbours(members);
        if (sides.isHallSet(members)) {
            return Judgement.correct("These " + these + " have fewer neighbours than members.");
        }
        String message = "Between them these " + these + " have ones in the " + others + " {"
                + IndexLists.listed(neighbours) + "}: " + neighbours.size() + " for " + members.size()
                + ". A proof needs strictly fewer " + others + " than " + these + ".";
        // Right but for one member, in a set large enough that this is not luck.
        boolean near = members.size() >= 3 && members.size() < sides.rows() && isOneChangeAway(sides, members);
        return Judgement.fault(near, ENOUGH_NEIGHBOURS, message).withCorrection(correction());
    }

    private static boolean isOneChangeAway(Bipartite sides, Set<Integer> members) {
        for (int changed = 0; changed < sides.rows(); changed++) {
            Set<Integer> other = new HashSet<>(members);
            if (!other.remove(changed)) {
                other.add(changed);
            }
            if (sides.isHallSet(other)) {
                return true;
            }
        }
        return false;
    }

    private String correction() {
        return perfect
                ? "One matching of every row is (" + IndexLists.listed(known.columns()) + ")."
                : "The rows {" + IndexLists.listed(known.hallSet()) + "} have ones only in the columns {"
                        + IndexLists.listed(graph.neighbours(known.hallSet())) + "}.";
    }
}
