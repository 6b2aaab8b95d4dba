package pivotlab.exercise.kleeminty;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.ListedPoint;
import pivotlab.exercise.Mistake;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;

/**
 * Compares a list of vertices with a run. On a cube the zero coordinates say which corner a point is meant to be, so a
 * wrong number is told apart from a wrong turn.
 *
 * @param run the vertices from the origin on
 */
record RunJudge(LinearProgram program, List<Vector> run, Decimals decimals) {
    static final Mistake WRONG_TURN = new Mistake("wrong-turn");
    static final Mistake STOPPED_EARLY = new Mistake("stopped-early");

    private static final int MOST_CARRIED_SLIPS = 2;

    /** A wrong value of a coordinate, which may recur wherever the true value does. */
    private record Slip(int coordinate, Rational truth, Rational typed) {}

    /** A judgement of the whole list, with the position of the point that it is about. */
    record Ruling(Judgement judgement, int position) {}

    /** Judges the points that follow the origin. */
    Ruling judge(List<ListedPoint> points) {
        List<Integer> corners = points.stream().map(this::cornerOf).toList();
        List<Integer> inOrder = longestRising(corners);
        Set<Slip> slips = new HashSet<>();
        List<Integer> fresh = new ArrayList<>();
        int inexact = 0;
        for (int position : inOrder) {
            Vector truth = run.get(corners.get(position));
            if (!points.get(position).is(truth, decimals)) {
                inexact++;
                if (hasNewSlip(points.get(position).meant(decimals), truth, slips)) {
                    fresh.add(position);
                }
            }
        }
        int pivots = run.size() - 1;
        int misplaced = Math.max(pivots, points.size()) - inOrder.size();
        int faults = misplaced + (fresh.size() <= MOST_CARRIED_SLIPS ? fresh.size() : inexact);
        if (faults == 0) {
            return new Ruling(Judgement.correct("These are the vertices that the rule visits, in order."), 0);
        }
        Rational credit = Rational.of(pivots - faults, pivots);
        int turn = 0;
        while (turn < points.size() && corners.get(turn) == turn + 1) {
            turn++;
        }
        if (!fresh.isEmpty() && fresh.get(0) < turn) {
            int position = fresh.get(0);
            String message = points.get(position) + " is not a vertex. A variable that is not 0 here must make its own "
                    + "constraint tight."
                    + (inexact > fresh.size() ? " Where that slip is carried on, it costs no more." : "");
            return ruling(Judgement.partly(credit, Mistake.ARITHMETIC, message), position, position + 1);
        }
        String last = turn == 0 ? "the origin" : points.get(turn - 1).toString();
        if (turn == points.size()) {
            String message = "At " + last + " some variable may still enter, so the rule goes on.";
            return ruling(Judgement.partly(credit, STOPPED_EARLY, message), Math.max(0, turn - 1), turn + 1);
        }
        String message = turn == pivots
                ? "The rule stops at " + last + ", so nothing follows it."
                : "From " + last + " the rule does not go to " + points.get(turn)
                        + ". Let the variable or slack with the largest coefficient enter.";
        return ruling(Judgement.partly(credit, WRONG_TURN, message), turn, turn + 1);
    }

    private Ruling ruling(Judgement judgement, int position, int pivot) {
        String correction = pivot < run.size() ? "Pivot " + pivot + " leads to " + run.get(pivot) + "." : "";
        return new Ruling(judgement.withCorrection(correction), position);
    }

    /** The place in the run of the vertex that a point is meant to be, or 0 if that is none after the origin. */
    private int cornerOf(ListedPoint point) {
        List<Integer> support = point.meant(decimals).support();
        int similar = 0;
        for (int k = run.size() - 1; k > 0; k--) {
            if (point.is(run.get(k), decimals)) {
                return k;
            }
            similar = run.get(k).support().equals(support) ? k : similar;
        }
        return similar;
    }

    /** The positions of a longest choice of corners that are in the run's order. */
    private static List<Integer> longestRising(List<Integer> corners) {
        List<List<Integer>> endingAt = new ArrayList<>();
        List<Integer> longest = List.of();
        for (int position = 0; position < corners.size(); position++) {
            List<Integer> chain = new ArrayList<>();
            for (int earlier = 0; earlier < position; earlier++) {
                if (corners.get(earlier) < corners.get(position)
                        && endingAt.get(earlier).size() > chain.size()) {
                    chain = new ArrayList<>(endingAt.get(earlier));
                }
            }
            if (corners.get(position) > 0) {
                chain.add(position);
            }
            endingAt.add(chain);
            longest = chain.size() > longest.size() ? chain : longest;
        }
        return longest;
    }

    /** A wrong coordinate is old if it was wrong in this way before, or is rightly worked out from one that is. */
    private boolean hasNewSlip(Vector typed, Vector truth, Set<Slip> slips) {
        List<Integer> wrong = typed.subtract(truth).support();
        boolean fresh = wrong.isEmpty();
        for (int j : wrong) {
            boolean workedOut = j < wrong.get(wrong.size() - 1)
                    && program.constraints().stream()
                            .anyMatch(row -> row.coefficients().support().indexOf(j) == 0
                                    && row.slackAt(typed).isZero());
            fresh |= !workedOut && slips.add(new Slip(j, truth.get(j), typed.get(j)));
        }
        return fresh;
    }
}
