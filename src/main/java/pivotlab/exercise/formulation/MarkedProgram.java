package pivotlab.exercise.formulation;

import org.apiguardian.api.API;
import pivotlab.exercise.Marks;
import pivotlab.lp.LinearProgram;
import pivotlab.marking.Checked;
import pivotlab.math.Rational;

/**
 * A program that has been marked.
 *
 * @param entry for a problem in which the program is one entry among others; later work may follow from its own program
 * @param marks for a problem that is only the program: its constraints are the work, and its objective the conclusion
 */
@API(status = API.Status.INTERNAL)
public record MarkedProgram(Checked<LinearProgram> entry, Marks marks) {
    static final MarkedProgram ABSENT = new MarkedProgram(Checked.absent(), new Marks(Rational.ZERO, Rational.ZERO));
}
