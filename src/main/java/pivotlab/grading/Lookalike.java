package pivotlab.grading;

import java.util.List;
import pivotlab.course.Student;

/** A sheet with work that is wrong for its own problems and right for a classmate's. It changes no mark. */
public record Lookalike(Student student, Student classmate, List<Fit> problems) {

    /**
     * One such problem.
     *
     * @param own the percentage that the work earns on the student's problem
     * @param theirs the percentage that it earns on the classmate's
     * @param lines where the entries start that are right only for the classmate
     * @param symbols how many names and numbers other than 0 those entries hold, with common entries discounted
     */
    public record Fit(int number, int own, int theirs, List<Integer> lines, int symbols) {}
}
