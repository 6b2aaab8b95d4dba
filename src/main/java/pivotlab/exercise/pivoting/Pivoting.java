package pivotlab.exercise.pivoting;

import java.util.Optional;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Problem;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Tableau;

/** A problem that is solved by pivots. Practice can do its arithmetic, and give hints for any path. */
public interface Pivoting extends Problem {
    LinearProgram program();

    Stage firstStage();

    /** The stage that follows one which has ended at a state, if the work goes on. */
    default Optional<Stage> stageAfter(Stage stage, Tableau last) {
        return Optional.empty();
    }

    /** Where the student's own work stands. Only for a problem whose sheet has {@code pivot} entries. */
    default Outlook outlook(Marking marking) {
        return new NextStep(this, marking).outlook();
    }
}
