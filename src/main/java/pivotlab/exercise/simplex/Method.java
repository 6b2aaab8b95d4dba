package pivotlab.exercise.simplex;

import pivotlab.exercise.pivoting.Slacks;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Notation;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.syntax.Section;

/** How the course writes the simplex method, and which pivots it allows. */
record Method(Notation notation, Slacks slacks, PivotRule rule) {
    static Method read(Section options) {
        return new Method(
                options.choice("notation", Notation.DICTIONARY),
                options.choice("slacks", Slacks.W),
                options.choice("rule", PivotRule.ANY));
    }

    Tableau start(LinearProgram program) {
        return Tableau.initial(program, slacks.of(program));
    }
}
