package pivotlab.lp;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** The reference solver: the two-phase simplex method, exact, for any program. */
public final class Solver {
    private final LinearProgram program;
    private final EqualityForm form;
    private final Consumer<Move> observer;

    /** Why the solver pivots. */
    public enum Stage {
        PHASE_ONE,
        /** An artificial variable is still basic, at zero, and is exchanged for a real one. */
        CLEAN_UP,
        PHASE_TWO
    }

    /** A tableau that the solver passes through, with its pivot unless it is the last of its phase. */
    public record Move(Stage stage, Tableau tableau, Optional<Pivot> pivot) {}

    private Solver(LinearProgram program, Consumer<Move> observer) {
        this.program = program;
        this.form = new EqualityForm(program);
        this.observer = observer;
    }

    public static Outcome solve(LinearProgram program) {
        return solve(program, move -> {});
    }

    /** Solves while showing each tableau to the observer. */
    public static Outcome solve(LinearProgram program, Consumer<Move> observer) {
        Outcome outcome = new Solver(program, observer).run();
        if (!Certificates.proves(program, outcome)) {
            throw new IllegalStateException("the solver's certificate does not hold: " + outcome);
        }
        return outcome;
    }

    private Outcome run() {
        Tableau state = form.start();
        if (!form.artificialVariables().isEmpty()) {
            state = climb(Stage.PHASE_ONE, state.withObjective(form.phaseOneCosts(), Rational.ZERO));
            if (state.value().signum() < 0) {
                return new Outcome.Infeasible(form.multipliers(state, form.phaseOneCosts()));
            }
            state = removeArtificials(state);
        }
        Rational sign = program.goal().sign();
        Vector costs = form.phaseTwoCosts(state.width());
        state = climb(
                Stage.PHASE_TWO,
                state.withObjective(costs, program.objective().constant().multiply(sign)));
        Vector point = form.original(state.point());
        for (int column : state.unboundedColumns()) {
            if (!form.isArtificial(column)) {
                return new Outcome.Unbounded(point, form.original(state.direction(column)));
            }
        }
        return new Outcome.Optimal(
                point, form.multipliers(state, costs).scale(sign), state.value().multiply(sign));
    }

    /** Takes the largest coefficient, and Bland's rule from a repeated basis until the value next rises. */
    private Tableau climb(Stage stage, Tableau first) {
        Tableau state = first;
        Set<Set<Integer>> seenAtThisValue = new HashSet<>();
        boolean cycled = false;
        while (true) {
            cycled |= !seenAtThisValue.add(state.basisSet());
            Optional<Pivot> pivot = choose(stage, state, cycled);
            observer.accept(new Move(stage, state, pivot));
            if (pivot.isEmpty()) {
                return state;
            }
            Tableau next = state.pivot(pivot.get());
            if (!next.value().equals(state.value())) {
                seenAtThisValue.clear();
                cycled = false;
            }
            state = next;
        }
    }

    private Optional<Pivot> choose(Stage stage, Tableau state, boolean byBland) {
        if (stage == Stage.PHASE_ONE && state.value().isZero()) {
            return Optional.empty();
        }
        int best = -1;
        for (int column : state.improvingColumns()) {
            boolean allowed = stage == Stage.PHASE_ONE || !form.isArtificial(column);
            if (allowed && (best < 0 || (!byBland && state.reducedCost(best).isLessThan(state.reducedCost(column))))) {
                best = column;
            }
        }
        return best < 0
                ? Optional.empty()
                : PivotRule.BLAND.pivotsIn(state, best).stream().findFirst();
    }

    /** An artificial variable that cannot leave belongs to a redundant row, and stays at zero for good. */
    private Tableau removeArtificials(Tableau feasible) {
        Tableau state = feasible;
        for (int leaving : feasible.basis()) {
            if (form.isArtificial(leaving)) {
                Optional<Pivot> pivot = state.nonbasic().stream()
                        .filter(column -> !form.isArtificial(column))
                        .map(column -> new Pivot(column, leaving))
                        .filter(state::canPivot)
                        .findFirst();
                if (pivot.isPresent()) {
                    observer.accept(new Move(Stage.CLEAN_UP, state, pivot));
                    state = state.pivot(pivot.get());
                }
            }
        }
        return state;
    }
}
