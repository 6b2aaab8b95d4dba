package pivotlab.exercise.pivoting;

import java.util.Map;
import java.util.regex.Pattern;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Vector;
import pivotlab.syntax.Node;
import pivotlab.syntax.Passage;
import pivotlab.syntax.WordReader;

/** How a method ends. */
public enum Status {
    OPTIMAL,
    UNBOUNDED,
    INFEASIBLE;

    private static final Map<String, Status> WORDS = Map.of(
            "optimal",
            OPTIMAL,
            "optimum",
            OPTIMAL,
            "opt",
            OPTIMAL,
            "optima",
            OPTIMAL,
            "bounded",
            OPTIMAL,
            "unbounded",
            UNBOUNDED,
            "infeasible",
            INFEASIBLE);
    private static final Pattern NOT_FEASIBLE =
            Pattern.compile("(?i)(?:(?:it|there|the (?:program|problem|lp)) (?:is|has) "
                    + ")?(?:not feasible|no feasible (?:point|solution)s?)\\.?");

    static Status read(Passage passage, LinearProgram program) {
        if (NOT_FEASIBLE.matcher(passage.text()).matches()) {
            return INFEASIBLE;
        }
        boolean plainlyFeasible = program.isFeasible(Vector.zero(program.width()));
        return WordReader.choice(
                passage,
                WORDS,
                plainlyFeasible ? "`optimal` or `unbounded`" : "`optimal`, `unbounded` or `infeasible`");
    }

    String sentence() {
        return "The program " + (this == OPTIMAL ? "has an optimum." : "is " + Node.spelling(this) + ".");
    }
}
