package pivotlab.exercise.certificate;

import java.util.Map;
import java.util.regex.Pattern;
import pivotlab.lp.Outcome;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.WordReader;

/** The three things that can be proved of a program. */
enum Conclusion {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED;

    private static final Pattern NOT_FEASIBLE =
            Pattern.compile("(?i)(?:[a-z ]{0,30} )?no[tn]?[ -]?feasible(?: (?:point|solution)s?)?\\.?");

    static Conclusion of(Outcome outcome) {
        if (outcome instanceof Outcome.Optimal) {
            return OPTIMAL;
        }
        return outcome instanceof Outcome.Infeasible ? INFEASIBLE : UNBOUNDED;
    }

    static Conclusion read(Passage passage) {
        if (NOT_FEASIBLE.matcher(passage.text()).matches()) {
            return INFEASIBLE;
        }
        // These two are a misspelling away from their opposites, and neither says how the program ends.
        if (passage.text().matches("(?i)\\W*(?:feasible|bounded)\\W*")) {
            throw new Unreadable(
                    "that does not say how the program ends; write `optimal`, `infeasible` or `unbounded`");
        }
        Map<String, Conclusion> words = Map.of(
                "optimal",
                OPTIMAL,
                "optimum",
                OPTIMAL,
                "bounded",
                OPTIMAL,
                "infeasible",
                INFEASIBLE,
                "unfeasible",
                INFEASIBLE,
                "inconsistent",
                INFEASIBLE,
                "unbounded",
                UNBOUNDED);
        return WordReader.choice(passage, words, "`optimal`, `infeasible` or `unbounded`");
    }
}
