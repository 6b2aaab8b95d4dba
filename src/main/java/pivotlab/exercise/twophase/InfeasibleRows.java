package pivotlab.exercise.twophase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.pivoting.DualSimplex;
import pivotlab.exercise.pivoting.PivotJudge;
import pivotlab.exercise.pivoting.PrimalSimplex;
import pivotlab.exercise.pivoting.Procedure;
import pivotlab.exercise.pivoting.Status;
import pivotlab.exercise.pivoting.Voice;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.messages.Message;

/** Both phases with no new variable: pivots that raise a negative variable to zero, and then the simplex method. */
record InfeasibleRows(PivotRule rule) implements Procedure {
    @Override
    public List<Pivot> legalPivots(Tableau state) {
        if (state.isFeasible()) {
            return rule.legalPivots(state);
        }
        List<Pivot> pivots = new ArrayList<>();
        for (int row : state.infeasibleRows()) {
            for (int column : state.raisingColumns(row)) {
                pivots.add(new Pivot(column, state.basis().get(row)));
            }
        }
        return rule == PivotRule.BLAND ? pivots.stream().limit(1).toList() : pivots;
    }

    /** Smallest indices, whatever the rule, since that choice cannot cycle. */
    @Override
    public Optional<Pivot> usualPivot(Tableau state) {
        if (state.isFeasible()) {
            return rule.usualPivot(state);
        }
        return state.impossibleRows().isEmpty() ? legalPivots(state).stream().findFirst() : Optional.empty();
    }

    @Override
    public Optional<Status> ending(Tableau state) {
        return kindred(state).ending(state);
    }

    @Override
    public boolean isSound(Tableau state) {
        return true;
    }

    @Override
    public Judgement fault(Tableau state, Pivot pivot, Voice voice) {
        if (state.isFeasible()) {
            return new PrimalSimplex(rule).fault(state, pivot, voice);
        }
        return DualSimplex.faultInRow(state, pivot, voice)
                .orElseGet(() -> PivotJudge.brokenRule(
                        Message.of("two-phase.rule-bland"),
                        legalPivots(state).get(0).leaving() == pivot.leaving()));
    }

    @Override
    public boolean isDeadEnd(Tableau state, int column) {
        return kindred(state).isDeadEnd(state, column);
    }

    @Override
    public Judgement deadEndFault(Tableau state, int column, Voice voice) {
        return kindred(state).deadEndFault(state, column, voice);
    }

    @Override
    public Message left(Tableau state, Voice voice) {
        return kindred(state).left(state, voice);
    }

    @Override
    public String remaining(Tableau state, Voice voice) {
        return left(state, voice).text();
    }

    /** Phase one stops where the dual simplex method would. */
    private Procedure kindred(Tableau state) {
        return state.isFeasible() ? new PrimalSimplex(rule) : new DualSimplex(rule);
    }
}
