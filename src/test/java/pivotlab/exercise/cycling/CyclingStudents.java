package pivotlab.exercise.cycling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.Bases;
import pivotlab.exercise.pivoting.PivotSheet;
import pivotlab.exercise.pivoting.PivotStudents;
import pivotlab.lp.Tableau;

/** Students who go round their own cycle, as far as it goes, and escape from a state of their own. */
public final class CyclingStudents extends PivotStudents {
    @Override
    protected void solve(Problem problem, PivotSheet sheet) {
        CyclingProblem cycling = (CyclingProblem) problem;
        Tableau start = cycling.cycle().first();
        List<Tableau> round = new ArrayList<>(List.of(start));
        for (int k = 0; k < cycling.cycle().length() && k < round.size(); k++) {
            Tableau state = round.get(k);
            new CyclingRule().usualPivot(state).ifPresent(pivot -> round.add(sheet.pivot(state, pivot)));
        }
        Tableau fork = round.get(Math.min(cycling.fork(), round.size() - 1));
        sheet.write("restart", Bases.text(fork));
        Tableau last = sheet.run(fork, CyclingProblem.BLAND);
        // Work that has lost its cycle is short, even if it ends at the true optimum.
        boolean isRound = round.size() > cycling.cycle().length();
        Optional<Tableau> truth = isRound ? start.atBasis(last.basis()) : Optional.empty();
        sheet.conclude(cycling.program(), last, CyclingProblem.BLAND, truth);
    }

    /** The handout does not ask where the escape starts, which its first pivot shows. */
    @Override
    public Set<String> optionalKeys() {
        return Set.of("pivot", "restart");
    }
}
