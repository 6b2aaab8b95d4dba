package pivotlab.exercise.pivoting;

import java.util.List;
import java.util.Map;
import pivotlab.answer.Shape;
import pivotlab.answer.Shapes;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Vector;
import pivotlab.messages.Message;

/** How a method ends. */
public enum Status {
    OPTIMAL,
    UNBOUNDED,
    INFEASIBLE;

    private static final Map<String, Status> WORDS = Map.ofEntries(
            Map.entry("optimal", OPTIMAL),
            Map.entry("optimum", OPTIMAL),
            Map.entry("opt", OPTIMAL),
            Map.entry("optima", OPTIMAL),
            Map.entry("attained", OPTIMAL),
            Map.entry("bounded", OPTIMAL),
            Map.entry("unbounded", UNBOUNDED),
            Map.entry("not bounded", UNBOUNDED),
            Map.entry("infeasible", INFEASIBLE),
            Map.entry("not feasible", INFEASIBLE));

    static Shape<Status> shape(LinearProgram program) {
        boolean plainlyFeasible = program.isFeasible(Vector.zero(program.width()));
        return Shapes.choice(
                WORDS,
                plainlyFeasible ? List.of("optimal", "unbounded") : List.of("optimal", "unbounded", "infeasible"));
    }

    Message sentence() {
        return switch (this) {
            case OPTIMAL -> Message.of("pivoting.is-optimal");
            case UNBOUNDED -> Message.of("pivoting.is-unbounded");
            case INFEASIBLE -> Message.of("pivoting.is-infeasible");
        };
    }
}
