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
                        ? Judgement.correct("A legal pivot.")
                        : Judgement.followThrough("The right pivot for your own " + voice.noun() + ".");
            }
        }
        if (position.sources().stream().anyMatch(source -> reachesOtherOptimum(source, pivot))) {
            return Judgement.correct("This pivot moves to another optimal basis.");
        }
        if (position.invented().filter(state -> procedure.allows(state, pivot)).isPresent()
                || position.inView().isEmpty()) {
            return unsupported();
        }
        Tableau state = position.inView().get();
        String legal = procedure.legalPivots(state).stream()
                .map(each -> Board.describe(each, state))
                .collect(Collectors.joining("; or "));
        return fault(state, pivot).withCorrection(legal.isEmpty() ? "" : "Here " + legal + ".");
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
                "The " + voice.state() + " below comes from another pivot: "
                        + Board.describe(made, position.inView().orElseThrow()) + ".");
    }

    /** For "x2 enters, nothing leaves" and "w2 leaves, nothing enters". */
    public Judgement judgeDeadEnd(int column) {
        for (Tableau source : position.sources()) {
            if (procedure.isDeadEnd(source, column)) {
                String message = (source.isBasic(column) ? "No variable can raise " : "No row limits ")
                        + source.variables().get(column);
                return position.isTrue(source)
                        ? Judgement.correct(message + ".")
                        : Judgement.followThrough(message + " in your own " + voice.noun() + ".");
            }
        }
        return position.inView()
                .map(state -> procedure.deadEndFault(state, column, voice))
                .orElseGet(this::unsupported);
    }

    /** Whether a judgement says that a pivot breaks the method itself, and not just the rule among its choices. */
    public static boolean isIllegal(Judgement judgement) {
        return judgement
                .mistake()
                .filter(List.of(ENTERING, LEAVING, RATIO_TEST)::contains)
                .isPresent();
    }

    /** For a pivot that the method allows and the rule does not, in its entering or else its leaving variable. */
    public static Judgement brokenRule(String demand, boolean inEntering) {
        return Judgement.wrong(RULE, "This pivot is legal, but " + demand + ".")
                .asHabit(inEntering ? "entering rule" : "leaving rule");
    }

    private Judgement unsupported() {
        return Judgement.wrong(Mistake.UNSUPPORTED, "This pivot rests on a " + voice.noun() + " that earned no marks.");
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
                    ? Judgement.wrong(ENTERING, entering + " is already basic, so it cannot enter.")
                    : Judgement.slip(
                                    Mistake.SWAPPED,
                                    "The two names are the wrong way round: " + entering
                                            + " is basic, so it can only leave.")
                            .asHabit("enters and leaves");
        }
        if (!state.isBasic(pivot.leaving())) {
            return Judgement.wrong(
                    RATIO_TEST, state.variables().get(pivot.leaving()) + " is not basic, so it cannot leave.");
        }
        return procedure.fault(state, pivot, voice);
    }
}
