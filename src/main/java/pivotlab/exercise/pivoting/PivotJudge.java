package pivotlab.exercise.pivoting;

import java.util.List;
import java.util.stream.Collectors;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;

/** Judges the choice of a pivot, on the true state or on the student's own. */
record PivotJudge(Board board, Position position) {
    static final Mistake ENTERING = new Mistake("entering");
    static final Mistake RATIO_TEST = new Mistake("ratio-test");
    static final Mistake RULE = new Mistake("rule");
    static final Mistake MISNAMED = new Mistake("misnamed-pivot");

    Judgement judge(Pivot pivot) {
        for (Tableau source : position.sources()) {
            if (isLegal(source, pivot, board.rule())) {
                return position.isTrue(source)
                        ? Judgement.correct("A legal pivot.")
                        : Judgement.followThrough("The right pivot for your own " + board.noun() + ".");
            }
        }
        if (position.sources().stream().anyMatch(source -> reachesOtherOptimum(source, pivot))) {
            return Judgement.correct("This pivot moves to another optimal basis.");
        }
        if (position.invented()
                        .filter(state -> isLegal(state, pivot, board.rule()))
                        .isPresent()
                || position.inView().isEmpty()) {
            return Judgement.wrong(
                    Mistake.UNSUPPORTED, "This pivot rests on a " + board.noun() + " that earned no marks.");
        }
        Tableau state = position.inView().get();
        String legal = board.rule().legalPivots(state).stream()
                .map(each -> Board.describe(each, state))
                .collect(Collectors.joining("; or "));
        return fault(state, pivot).withCorrection(legal.isEmpty() ? "" : "Here " + legal + ".");
    }

    /** For "x2 enters, nothing leaves". */
    Judgement judgeUnlimited(int column) {
        for (Tableau source : position.sources()) {
            if (source.unboundedColumns().contains(column)) {
                String message = "No row limits " + board.variable(column);
                return position.isTrue(source)
                        ? Judgement.correct(message + ".")
                        : Judgement.followThrough(message + " in your own " + board.noun() + ".");
            }
        }
        boolean improves = position.inView()
                .filter(state -> state.improvingColumns().contains(column))
                .isPresent();
        return improves
                ? Judgement.wrong(
                        RATIO_TEST, "Some row does limit " + board.variable(column) + ". Do the ratio test again.")
                : Judgement.wrong(ENTERING, "Raising " + board.variable(column) + " does not raise the objective.");
    }

    private static boolean reachesOtherOptimum(Tableau state, Pivot pivot) {
        return state.isOptimal()
                && !state.isBasic(pivot.entering())
                && state.reducedCost(pivot.entering()).isZero()
                && PivotRule.ANY.pivotsIn(state, pivot.entering()).contains(pivot);
    }

    private static boolean isLegal(Tableau state, Pivot pivot, PivotRule rule) {
        int column = pivot.entering();
        if (!rule.enteringColumns(state).contains(column)) {
            return false;
        }
        // After a slip a right side may be negative; courses differ on whether its ratio counts.
        List<Integer> sound = state.limitingRows(column).stream()
                .filter(row -> state.rightSide(row).signum() >= 0)
                .toList();
        return rule.pivotsIn(state, column).contains(pivot)
                || rule.pivotsAmong(state, column, sound).contains(pivot);
    }

    private Judgement fault(Tableau state, Pivot pivot) {
        Variable entering = board.variable(pivot.entering());
        Variable leaving = board.variable(pivot.leaving());
        if (state.isBasic(pivot.entering())) {
            return state.isBasic(pivot.leaving())
                    ? Judgement.wrong(ENTERING, entering + " is already basic, so it cannot enter.")
                    : Judgement.slip(
                                    Mistake.SWAPPED,
                                    "The two names are the wrong way round: " + entering
                                            + " is basic, so it can only leave.")
                            .asHabit("enters and leaves");
        }
        if (!state.improvingColumns().contains(pivot.entering())) {
            String sign = board.notation().hasZColumn() ? "negative" : "positive";
            return Judgement.wrong(
                    ENTERING,
                    state.isOptimal()
                            ? "The " + board.noun()
                                    + " before this pivot is already optimal, so no variable should enter."
                            : "Raising " + entering
                                    + " does not raise the objective. A variable may enter "
                                    + "only if its coefficient in the objective row is "
                                    + sign + ".");
        }
        if (!state.isBasic(pivot.leaving())) {
            return Judgement.wrong(RATIO_TEST, leaving + " is not basic, so it cannot leave.");
        }
        if (state.entry(state.rowOf(pivot.leaving()), pivot.entering()).signum() <= 0) {
            return Judgement.wrong(
                    RATIO_TEST,
                    leaving + " does not fall as " + entering + " grows, so its row takes no part in the ratio test.");
        }
        if (!isLegal(state, pivot, PivotRule.ANY)) {
            return Judgement.wrong(
                    RATIO_TEST,
                    "The ratio of " + leaving + " is not the smallest: another basic variable reaches zero first as "
                            + entering + " grows, and this pivot makes it negative.");
        }
        return brokenRule(state, pivot);
    }

    private Judgement brokenRule(Tableau state, Pivot pivot) {
        boolean column = !board.rule().enteringColumns(state).contains(pivot.entering());
        String demand =
                switch (board.rule()) {
                    case LARGEST -> "the largest-coefficient rule takes the variable that raises the objective fastest";
                    case BLAND ->
                        column
                                ? "Bland's rule takes the improving variable with the smallest index"
                                : "Bland's rule breaks a tie in the ratio test by the smallest index";
                    case LEXICOGRAPHIC, ANY -> "the lexicographic rule breaks this tie in the ratio test the other way";
                };
        return Judgement.wrong(RULE, "This pivot is legal, but " + demand + ".")
                .asHabit(column ? "entering rule" : "leaving rule");
    }
}
