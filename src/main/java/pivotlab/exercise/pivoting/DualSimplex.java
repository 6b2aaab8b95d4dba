package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Judgement;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;

/** The dual simplex method: a negative variable leaves, and a ratio test along its row says which enters. */
public record DualSimplex(PivotRule rule) implements Procedure {
    @Override
    public List<Pivot> legalPivots(Tableau state) {
        List<Pivot> pivots = new ArrayList<>();
        for (int row : leavingRows(state)) {
            pivots.addAll(pivotsAmong(state, row, state.raisingColumns(row)));
        }
        return pivots;
    }

    @Override
    public Optional<Pivot> usualPivot(Tableau state) {
        if (ending(state).isPresent()) {
            return Optional.empty();
        }
        return new DualSimplex(rule == PivotRule.BLAND ? rule : PivotRule.LARGEST)
                .legalPivots(state).stream().findFirst();
    }

    @Override
    public Optional<Status> ending(Tableau state) {
        if (state.isFeasible()) {
            return Optional.of(Status.OPTIMAL);
        }
        return state.impossibleRows().isEmpty() ? Optional.empty() : Optional.of(Status.INFEASIBLE);
    }

    @Override
    public boolean isSound(Tableau state) {
        return state.isOptimal() || !state.impossibleRows().isEmpty();
    }

    @Override
    public boolean allows(Tableau state, Pivot pivot) {
        int row = state.rowOf(pivot.leaving());
        if (!leavingRows(state).contains(row)) {
            return false;
        }
        // After a slip a reduced cost may have the wrong sign; courses differ on whether its ratio counts.
        List<Integer> sound = state.raisingColumns(row).stream()
                .filter(column -> state.reducedCost(column).signum() <= 0)
                .toList();
        return legalPivots(state).contains(pivot)
                || pivotsAmong(state, row, sound).contains(pivot);
    }

    @Override
    public Judgement fault(Tableau state, Pivot pivot, Voice voice) {
        Optional<Judgement> inRow = faultInRow(state, pivot, voice);
        if (inRow.isPresent()) {
            return inRow.get();
        }
        if (!new DualSimplex(PivotRule.ANY).allows(state, pivot)) {
            return Judgement.wrong(
                    PivotJudge.RATIO_TEST,
                    Message.of("pivoting.dual-ratio", state.variables().get(pivot.entering()), voice.sign()));
        }
        if (leavingRows(state).contains(state.rowOf(pivot.leaving()))) {
            return PivotJudge.brokenRule(Message.of("pivoting.rule-bland-tie"), true);
        }
        return PivotJudge.brokenRule(
                Message.of(rule == PivotRule.BLAND ? "pivoting.rule-first-negative" : "pivoting.rule-most-negative"),
                false);
    }

    /** What is wrong with a pivot that is meant to raise a negative variable to zero, ratios apart. */
    public static Optional<Judgement> faultInRow(Tableau state, Pivot pivot, Voice voice) {
        int row = state.rowOf(pivot.leaving());
        Variable leaving = state.basicVariable(row);
        if (state.isFeasible()) {
            return Optional.of(
                    Judgement.wrong(PivotJudge.LEAVING, Message.of("pivoting.already-feasible", voice.subject())));
        }
        if (state.rightSide(row).signum() >= 0) {
            return Optional.of(Judgement.wrong(PivotJudge.LEAVING, Message.of("pivoting.not-negative", leaving)));
        }
        if (!state.raisingColumns(row).contains(pivot.entering())) {
            return Optional.of(Judgement.wrong(
                    PivotJudge.ENTERING,
                    Message.of("pivoting.does-not-raise", state.variables().get(pivot.entering()), leaving)));
        }
        return Optional.empty();
    }

    @Override
    public boolean isDeadEnd(Tableau state, int column) {
        return state.impossibleRows().contains(state.rowOf(column));
    }

    @Override
    public Judgement deadEndFault(Tableau state, int column, Voice voice) {
        Variable variable = state.variables().get(column);
        return state.infeasibleRows().contains(state.rowOf(column))
                ? Judgement.wrong(PivotJudge.ENTERING, Message.of("pivoting.some-variable-raises", variable))
                : Judgement.wrong(PivotJudge.LEAVING, Message.of("pivoting.not-negative", variable));
    }

    @Override
    public Message left(Tableau state, Voice voice) {
        return Message.of("pivoting.left-dual");
    }

    @Override
    public String remaining(Tableau state, Voice voice) {
        return left(state, voice).text();
    }

    private List<Integer> leavingRows(Tableau state) {
        List<Integer> rows = state.infeasibleRows();
        return switch (rule) {
            case ANY, LEXICOGRAPHIC -> rows;
            case LARGEST -> PivotRule.smallest(rows, state::rightSide);
            case BLAND -> rows.stream().limit(1).toList();
        };
    }

    private List<Pivot> pivotsAmong(Tableau state, int row, List<Integer> columns) {
        return PivotRule.smallest(columns, j -> state.reducedCost(j).divide(state.entry(row, j))).stream()
                .limit(rule == PivotRule.BLAND ? 1 : columns.size())
                .map(column -> new Pivot(column, state.basis().get(row)))
                .toList();
    }
}
