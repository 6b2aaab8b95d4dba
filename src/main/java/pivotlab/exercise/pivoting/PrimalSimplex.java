package pivotlab.exercise.pivoting;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Judgement;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;

/** The simplex method from a feasible state: an improving variable enters, and the ratio test says which leaves. */
public record PrimalSimplex(PivotRule rule) implements Procedure {
    @Override
    public List<Pivot> legalPivots(Tableau state) {
        return rule.legalPivots(state);
    }

    @Override
    public Optional<Pivot> usualPivot(Tableau state) {
        return rule.usualPivot(state);
    }

    @Override
    public Optional<Status> ending(Tableau state) {
        if (!state.isFinal()) {
            return Optional.empty();
        }
        return Optional.of(state.isOptimal() ? Status.OPTIMAL : Status.UNBOUNDED);
    }

    @Override
    public boolean isSound(Tableau state) {
        return state.isFeasible();
    }

    @Override
    public boolean allows(Tableau state, Pivot pivot) {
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

    @Override
    public Judgement fault(Tableau state, Pivot pivot, Voice voice) {
        Variable entering = state.variables().get(pivot.entering());
        Variable leaving = state.variables().get(pivot.leaving());
        if (!state.improvingColumns().contains(pivot.entering())) {
            return Judgement.wrong(
                    PivotJudge.ENTERING,
                    state.isOptimal()
                            ? "The " + voice.state()
                                    + " before this pivot is already optimal, so no variable should enter."
                            : noGain(entering, voice)
                                    + " A variable may enter only if its coefficient in the objective row is "
                                    + voice.improving() + ".");
        }
        if (state.entry(state.rowOf(pivot.leaving()), pivot.entering()).signum() <= 0) {
            return Judgement.wrong(
                    PivotJudge.RATIO_TEST,
                    leaving + " does not fall as " + entering + " grows, so its row takes no part in the ratio test.");
        }
        if (!new PrimalSimplex(PivotRule.ANY).allows(state, pivot)) {
            return Judgement.wrong(
                    PivotJudge.RATIO_TEST,
                    "The ratio of " + leaving + " is not the smallest: another basic variable reaches zero first as "
                            + entering + " grows, and this pivot makes it negative.");
        }
        boolean column = !rule.enteringColumns(state).contains(pivot.entering());
        String demand =
                switch (rule) {
                    case LARGEST ->
                        "the largest-coefficient rule takes the variable that " + voice.verb()
                                + "s the objective fastest";
                    case BLAND ->
                        column
                                ? "Bland's rule takes the improving variable with the smallest index"
                                : "Bland's rule breaks a tie in the ratio test by the smallest index";
                    case LEXICOGRAPHIC, ANY -> "the lexicographic rule breaks this tie in the ratio test the other way";
                };
        return PivotJudge.brokenRule(demand, column);
    }

    @Override
    public boolean isDeadEnd(Tableau state, int column) {
        return state.unboundedColumns().contains(column);
    }

    @Override
    public Judgement deadEndFault(Tableau state, int column, Voice voice) {
        Variable variable = state.variables().get(column);
        return state.improvingColumns().contains(column)
                ? Judgement.wrong(
                        PivotJudge.RATIO_TEST, "Some row does limit " + variable + ". Do the ratio test again.")
                : Judgement.wrong(PivotJudge.ENTERING, noGain(variable, voice));
    }

    @Override
    public String remaining(Tableau state, Voice voice) {
        return "a variable can still enter and " + voice.verb() + " the objective";
    }

    private static String noGain(Variable variable, Voice voice) {
        return "Raising " + variable + " does not " + voice.verb() + " the objective.";
    }
}
