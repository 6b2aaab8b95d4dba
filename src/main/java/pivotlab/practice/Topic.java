package pivotlab.practice;

import java.util.List;
import pivotlab.course.Drawing;
import pivotlab.course.Spec;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.Pivoting;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Unreadable;

/** The specs that one run draws from. */
record Topic(String name, List<Source> sources) {
    /** A spec, with what to type for it alone. */
    record Source(String name, Spec spec) {}

    /** The seed picks the spec too. A spec gives the same problem for a seed however it was chosen. */
    Drawn draw(long seed, boolean choicesOnly) {
        for (int k = 0; k < sources.size(); k++) {
            Source source = sources.get((Math.floorMod(seed, sources.size()) + k) % sources.size());
            Dice dice = Dice.seededBy("practice", source.spec().name(), String.valueOf(seed));
            Problem problem = Drawing.draw(source.spec(), dice, any -> true, 0);
            if (suits(problem, choicesOnly)) {
                return new Drawn(source.spec(), source.name(), seed, problem);
            }
        }
        throw new InputException(Unreadable.quote(name)
                + (choicesOnly
                        ? " has no pivots to choose; leave out --choices-only, or try `simplex`"
                        : " is marked by a person, so it cannot be practised; run `pivotlab practice` for a list"));
    }

    static boolean suits(Problem problem, boolean choicesOnly) {
        return problem.writtenPart().isEmpty() && (!choicesOnly || problem instanceof Pivoting);
    }
}
