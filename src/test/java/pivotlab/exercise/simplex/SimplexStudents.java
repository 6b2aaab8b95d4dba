package pivotlab.exercise.simplex;

import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.PivotSheet;
import pivotlab.exercise.pivoting.PivotStudents;
import pivotlab.exercise.pivoting.PrimalSimplex;
import pivotlab.lp.Tableau;

/** Students who pivot from the slack basis. */
public final class SimplexStudents extends PivotStudents {
    @Override
    protected void solve(Problem problem, PivotSheet sheet) {
        SimplexProblem simplex = (SimplexProblem) problem;
        PrimalSimplex method = new PrimalSimplex(simplex.method().rule());
        Tableau start = simplex.path().first();
        Tableau last = sheet.run(start, method);
        sheet.conclude(simplex.program(), last, method, start.atBasis(last.basis()));
    }
}
