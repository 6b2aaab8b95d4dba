package pivotlab.exercise.cycling;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.pivoting.PivotJudge;
import pivotlab.exercise.pivoting.PrimalSimplex;
import pivotlab.exercise.pivoting.Procedure;
import pivotlab.exercise.pivoting.Status;
import pivotlab.exercise.pivoting.Voice;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.messages.Message;

/** The rule under which the classic examples cycle: the largest coefficient, and every tie to the smallest index. */
record CyclingRule() implements Procedure {
    private static final PrimalSimplex LARGEST = new PrimalSimplex(PivotRule.LARGEST);

    @Override
    public List<Pivot> legalPivots(Tableau state) {
        return usualPivot(state).stream().toList();
    }

    @Override
    public Optional<Pivot> usualPivot(Tableau state) {
        return LARGEST.usualPivot(state);
    }

    @Override
    public Optional<Status> ending(Tableau state) {
        return Optional.empty();
    }

    @Override
    public boolean endsInCycle() {
        return true;
    }

    @Override
    public boolean isSound(Tableau state) {
        return state.isFeasible();
    }

    @Override
    public Judgement fault(Tableau state, Pivot pivot, Voice voice) {
        if (!LARGEST.allows(state, pivot)) {
            return LARGEST.fault(state, pivot, voice);
        }
        boolean inEntering = PivotRule.LARGEST.enteringColumns(state).get(0) != pivot.entering();
        return PivotJudge.brokenRule(Message.of("cycling.rule-tie"), inEntering);
    }

    @Override
    public boolean isDeadEnd(Tableau state, int column) {
        return LARGEST.isDeadEnd(state, column);
    }

    @Override
    public Judgement deadEndFault(Tableau state, int column, Voice voice) {
        return LARGEST.deadEndFault(state, column, voice);
    }

    @Override
    public Message left(Tableau state, Voice voice) {
        return Message.of("cycling.left");
    }

    @Override
    public String remaining(Tableau state, Voice voice) {
        return left(state, voice).text();
    }
}
