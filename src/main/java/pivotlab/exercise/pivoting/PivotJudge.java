package pivotlab.exercise.pivoting;

import java.util.List;
import org.apiguardian.api.API;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;

/** Judges the choice of a pivot, on the true state or on the student's own. */
public record PivotJudge(Procedure procedure, Position position, Voice voice) {
    public static final Mistake ENTERING = new Mistake("entering");
    public static final Mistake LEAVING = new Mistake("leaving");
    static final Mistake RATIO_TEST = new Mistake("ratio-test");
    static final Mistake RULE = new Mistake("rule");
    static final Mistake MISNAMED = new Mistake("misnamed-pivot");

    public Judgement judge(Pivot pivot) {
        for (Tableau source : position.sources()) {
            if (procedure.allows(source, pivot)) {
                return position.isTrue(source)
                        ? Judgement.correct(Message.of("pivoting.legal"))
                        : Judgement.followThrough(Message.of("pivoting.legal-for-own", voice.work()));
            }
        }
        if (position.sources().stream().anyMatch(source -> reachesOtherOptimum(source, pivot))) {
            return Judgement.correct(Message.of("pivoting.other-optimum"));
        }
        if (position.invented().filter(state -> procedure.allows(state, pivot)).isPresent()
                || position.inView().isEmpty()) {
            return unsupported();
        }
        Tableau state = position.inView().get();
        Message legal = procedure.legalPivots(state).stream()
                .map(each -> Board.phrase(each, state))
                .reduce((some, next) -> Message.of("pivoting.or", some, next))
                .map(all -> Message.of("pivoting.legal-are", all))
                .orElse(Message.none());
        return fault(state, pivot).withCorrection(legal);
    }

    /** For a sheet that names one pivot, and may have made another. */
    public Judgement judge(Pivot named, Pivot made) {
        Judgement judgement = judge(made);
        if (made.equals(named) || judgement.isWrong()) {
            return judgement;
        }
        if (made.equals(named.reversed())) {
            return judge(named);
        }
        return Judgement.slip(
                MISNAMED,
                Message.of(
                        "pivoting.misnamed",
                        voice.subject(),
                        Board.phrase(made, position.inView().orElseThrow())));
    }

    /** For "x2 enters, nothing leaves" and "w2 leaves, nothing enters". */
    public Judgement judgeDeadEnd(int column) {
        for (Tableau source : position.sources()) {
            if (procedure.isDeadEnd(source, column)) {
                return deadEnd(source, column);
            }
        }
        return position.inView()
                .map(state -> procedure.deadEndFault(state, column, voice))
                .orElseGet(this::unsupported);
    }

    private Judgement deadEnd(Tableau source, int column) {
        Variable variable = source.variables().get(column);
        boolean leaves = source.isBasic(column);
        return position.isTrue(source)
                ? Judgement.correct(
                        Message.of(leaves ? "pivoting.nothing-raises" : "pivoting.nothing-limits", variable))
                : Judgement.followThrough(Message.of(
                        leaves ? "pivoting.nothing-raises-own" : "pivoting.nothing-limits-own",
                        variable,
                        voice.work()));
    }

    /** Whether a judgement says that a pivot breaks the method itself, and not just the rule among its choices. */
    public static boolean isIllegal(Judgement judgement) {
        return judgement
                .mistake()
                .filter(List.of(ENTERING, LEAVING, RATIO_TEST)::contains)
                .isPresent();
    }

    /** For a pivot that the method allows and the rule does not, in its entering or else its leaving variable. */
    @API(status = API.Status.INTERNAL)
    public static Judgement brokenRule(Message demand, boolean inEntering) {
        return Judgement.wrong(RULE, Message.of("pivoting.rule-broken", demand))
                .asHabit(inEntering ? "entering rule" : "leaving rule");
    }

    public static Judgement brokenRule(String demand, boolean inEntering) {
        return brokenRule(Message.verbatim(demand), inEntering);
    }

    private Judgement unsupported() {
        return Judgement.wrong(Mistake.UNSUPPORTED, Message.of("pivoting.pivot-unsupported", voice.work()));
    }

    private static boolean reachesOtherOptimum(Tableau state, Pivot pivot) {
        return state.isOptimal()
                && state.isFeasible()
                && !state.isBasic(pivot.entering())
                && state.reducedCost(pivot.entering()).isZero()
                && PivotRule.ANY.pivotsIn(state, pivot.entering()).contains(pivot);
    }

    private Judgement fault(Tableau state, Pivot pivot) {
        Variable entering = state.variables().get(pivot.entering());
        if (state.isBasic(pivot.entering())) {
            return state.isBasic(pivot.leaving())
                    ? Judgement.wrong(ENTERING, Message.of("pivoting.already-basic", entering))
                    : Judgement.slip(Mistake.SWAPPED, Message.of("pivoting.names-swapped", entering))
                            .asHabit("enters and leaves");
        }
        if (!state.isBasic(pivot.leaving())) {
            return Judgement.wrong(
                    RATIO_TEST,
                    Message.of("pivoting.not-basic", state.variables().get(pivot.leaving())));
        }
        return procedure.fault(state, pivot, voice);
    }
}
