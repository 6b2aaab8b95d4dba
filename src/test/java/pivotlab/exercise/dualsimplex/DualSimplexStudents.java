package pivotlab.exercise.dualsimplex;

import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.PivotSheet;
import pivotlab.exercise.pivoting.PivotStudents;
import pivotlab.lp.Tableau;

/** Students who write out any added row, and then pivot by the dual method. */
public final class DualSimplexStudents extends PivotStudents {
    @Override
    protected void solve(Problem problem, PivotSheet sheet) {
        DualSimplexProblem dual = (DualSimplexProblem) problem;
        Tableau start = dual.path().first();
        Tableau last = sheet.run(dual.solved().isPresent() ? sheet.write("start", start) : start, dual.procedure());
        sheet.conclude(dual.program(), last, dual.procedure(), start.atBasis(last.basis()));
    }

    @Override
    protected int otherSteps(Problem problem) {
        return ((DualSimplexProblem) problem).solved().isPresent() ? 1 : 0;
    }
}
