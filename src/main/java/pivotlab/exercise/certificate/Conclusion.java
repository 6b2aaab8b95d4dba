package pivotlab.exercise.certificate;

import java.util.List;
import java.util.Map;
import pivotlab.answer.Shape;
import pivotlab.answer.Shapes;
import pivotlab.lp.Outcome;

/** The three things that can be proved of a program. */
enum Conclusion {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED;

    /** "Bounded" alone does not say that there is a feasible point. */
    static final Shape<Conclusion> SHAPE = Shapes.choice(
            Map.of(
                    "optimal", OPTIMAL,
                    "optimum", OPTIMAL,
                    "optima", OPTIMAL,
                    "feasible and bounded", OPTIMAL,
                    "infeasible", INFEASIBLE,
                    "unfeasible", INFEASIBLE,
                    "inconsistent", INFEASIBLE,
                    "not feasible", INFEASIBLE,
                    "unbounded", UNBOUNDED,
                    "not bounded", UNBOUNDED),
            List.of("optimal", "infeasible", "unbounded"));

    static Conclusion of(Outcome outcome) {
        if (outcome instanceof Outcome.Optimal) {
            return OPTIMAL;
        }
        return outcome instanceof Outcome.Infeasible ? INFEASIBLE : UNBOUNDED;
    }
}
