package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.math.Matrix;

/** Verifies a split or an order of a matrix's rows or columns. */
record ArrangementJudge(Arrangement kind, Matrix matrix) {
    static final Mistake SPLIT = new Mistake("split");
    static final Mistake NOT_CONSECUTIVE = new Mistake("not-consecutive");
    static final Mistake INDEX = new Mistake("index");

    Judgement judge(List<List<Integer>> groups) {
        Matrix turned = kind.turn(matrix);
        if (!matrix.all(Submatrix::isAllowed)) {
            return Judgement.wrong(mistake(), "This test is only for a matrix whose entries are all -1, 0 or 1.");
        }
        Structure core = Structure.core(turned);
        Structure whole = Structure.whole(turned);
        List<Integer> listed = groups.stream().flatMap(List::stream).toList();
        boolean complete = listed.containsAll(core.rows()) || (kind.isSplit() && groups.size() == 1);
        boolean wellFormed = complete
                && whole.rows().containsAll(listed)
                && Set.copyOf(listed).size() == listed.size();
        List<Integer> lines = groups.get(0);
        List<Integer> spoilt = against(core, lines);
        if (wellFormed && spoilt.isEmpty()) {
            return Judgement.correct("Every " + kind.crossLine() + " fits, so the matrix is totally unimodular.");
        }
        boolean near = 2 * spoilt.size() < core.columns().size() && isOneMoveAway(core, lines);
        if (!wellFormed) {
            String message = "List each " + kind.line() + " from 1 to " + turned.height() + " once.";
            boolean oneOut =
                    core.rows().stream().filter(row -> !listed.contains(row)).count() <= 1
                            && listed.size() <= turned.height() + 1;
            return Judgement.fault(oneOut && (spoilt.isEmpty() || near), INDEX, message);
        }
        String message = explain(core, spoilt.get(0));
        return Judgement.fault(near, mistake(), message);
    }

    private Mistake mistake() {
        return kind.isSplit() ? SPLIT : NOT_CONSECUTIVE;
    }

    private List<Integer> against(Structure structure, List<Integer> lines) {
        return kind.isSplit()
                ? structure.againstSplit(lines)
                : structure.againstOrder(lines.stream().distinct().toList());
    }

    /** Whether moving one line, to the other group or to another place, would mend it. */
    private boolean isOneMoveAway(Structure structure, List<Integer> lines) {
        for (int moved : structure.rows()) {
            List<Integer> rest =
                    lines.stream().filter(line -> line != moved).distinct().toList();
            if (kind.isSplit() && against(structure, rest).isEmpty()) {
                return true;
            }
            for (int place = 0; place <= rest.size(); place++) {
                List<Integer> mended = new ArrayList<>(rest);
                mended.add(place, moved);
                if (against(structure, mended).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    private String explain(Structure structure, int column) {
        String where = "In " + kind.crossLine() + " " + (column + 1) + ", ";
        boolean oneSign = structure.hasOneSign(column);
        if (!kind.isSplit()) {
            return where
                    + (oneSign
                            ? "this order leaves a gap between the nonzero entries."
                            : "the nonzero entries differ in sign, so no order of the " + kind.line() + "s will do.");
        }
        if (structure.support(column).size() > 2) {
            return where + "more than two entries are not zero, so no split of the " + kind.line() + "s will do.";
        }
        return where
                + (oneSign
                        ? "the two nonzero entries are equal, but lie in the same group."
                        : "the two nonzero entries are opposite, but lie in different groups.");
    }
}
