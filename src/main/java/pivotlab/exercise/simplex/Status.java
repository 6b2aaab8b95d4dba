package pivotlab.exercise.simplex;

import java.util.Map;
import pivotlab.lp.Tableau;
import pivotlab.syntax.Passage;
import pivotlab.syntax.WordReader;

/** How the simplex method ends. A program in standard form is never infeasible, but a student may say so. */
enum Status {
    OPTIMAL,
    UNBOUNDED,
    INFEASIBLE;

    static Status at(Tableau last) {
        return last.isOptimal() ? OPTIMAL : UNBOUNDED;
    }

    static Status read(Passage passage) {
        Map<String, Status> words = Map.of(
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
        return WordReader.choice(passage, words, "`optimal` or `unbounded`");
    }

    /** Whether a state shows this ending. */
    boolean isShownBy(Tableau state) {
        return switch (this) {
            case OPTIMAL -> state.isOptimal();
            case UNBOUNDED -> !state.unboundedColumns().isEmpty();
            case INFEASIBLE -> false;
        };
    }
}
