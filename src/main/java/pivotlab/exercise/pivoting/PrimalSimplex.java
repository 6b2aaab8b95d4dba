package pivotlab.exercise.pivoting;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Judgement;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;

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
                            ? Message.of("pivoting.already-optimal", voice.subject())
                            : noGain(entering, voice).then(Message.of("pivoting.entering-sign", voice.sign())));
        }
        if (state.entry(state.rowOf(pivot.leaving()), pivot.entering()).signum() <= 0) {
            return Judgement.wrong(PivotJudge.RATIO_TEST, Message.of("pivoting.does-not-fall", leaving, entering));
        }
        if (!new PrimalSimplex(PivotRule.ANY).allows(state, pivot)) {
            return Judgement.wrong(PivotJudge.RATIO_TEST, Message.of("pivoting.ratio", leaving, entering));
        }
        boolean column = !rule.enteringColumns(state).contains(pivot.entering());
        Message demand =
                switch (rule) {
                    case LARGEST -> Message.of("pivoting.rule-largest");
                    case BLAND -> Message.of(column ? "pivoting.rule-bland" : "pivoting.rule-bland-tie");
                    case LEXICOGRAPHIC, ANY -> Message.of("pivoting.rule-lexicographic");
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
                ? Judgement.wrong(PivotJudge.RATIO_TEST, Message.of("pivoting.some-row-limits", variable))
                : Judgement.wrong(PivotJudge.ENTERING, noGain(variable, voice));
    }

    @Override
    public Message left(Tableau state, Voice voice) {
        return Message.of("pivoting.left-primal", voice.gain());
    }

    @Override
    public String remaining(Tableau state, Voice voice) {
        return left(state, voice).text();
    }

    private static Message noGain(Variable variable, Voice voice) {
        return Message.of("pivoting.no-gain", variable, voice.gain());
    }
}
