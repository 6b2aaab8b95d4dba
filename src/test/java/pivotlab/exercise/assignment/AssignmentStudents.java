package pivotlab.exercise.assignment;

import java.util.List;
import pivotlab.exercise.Problem;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** The students of the three tasks. */
public final class AssignmentStudents implements Students {
    @Override
    public List<Invented> slips(Problem problem) {
        return of(problem).slips(problem);
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        return of(problem).fakes(problem);
    }

    @Override
    public List<Invented> wrongMethods(Problem problem) {
        return of(problem).wrongMethods(problem);
    }

    @Override
    public List<Invented> longWays(Problem problem) {
        return of(problem).longWays(problem);
    }

    private static Students of(Problem problem) {
        if (problem instanceof SolveProblem) {
            return new SolveStudents();
        }
        return problem instanceof BasisProblem ? new BasisStudents() : new TriplesStudents();
    }
}
