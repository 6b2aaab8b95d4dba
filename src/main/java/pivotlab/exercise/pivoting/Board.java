package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.List;
import pivotlab.exercise.ModelEntry;
import pivotlab.lp.Notation;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotPath;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.syntax.Key;
import pivotlab.syntax.Names;
import pivotlab.syntax.Printer;

/**
 * What a student's steps are played on.
 *
 * @param names every spelling of the variables of {@code start}
 * @param length the pivots of the worked solution, which is the unit of marks however long the student's path is
 */
public record Board(Tableau start, Notation notation, PivotRule rule, Names names, int length) {
    public static final Key PIVOT = Key.line("pivot").forEachStep();
    private static final Key TABLEAU = Key.matrix(
                    "tableau",
                    "table",
                    "tableaux",
                    "initial tableau",
                    "final tableau",
                    "optimal tableau",
                    "new tableau")
            .forEachStep();
    private static final Key DICTIONARY = Key.equations(
                    "dictionary",
                    "dict",
                    "initial dictionary",
                    "final dictionary",
                    "optimal dictionary",
                    "new dictionary")
            .forEachStep();

    /** The key under which a state is written. */
    public static Key stateKey(Notation notation) {
        return notation == Notation.DICTIONARY ? DICTIONARY : TABLEAU;
    }

    /** A path as it stands on a filled-in sheet. */
    public static List<ModelEntry> modelSteps(PivotPath path, Notation notation) {
        List<ModelEntry> entries = new ArrayList<>();
        for (int k = 0; k < path.length(); k++) {
            Tableau next = path.tableaux().get(k + 1);
            entries.add(ModelEntry.of(PIVOT, describe(path.pivots().get(k), next)));
            entries.add(ModelEntry.of(stateKey(notation), Printer.state(next, notation)));
        }
        return entries;
    }

    static String describe(Pivot pivot, Tableau tableau) {
        return tableau.variables().get(pivot.entering()) + " enters, "
                + tableau.variables().get(pivot.leaving()) + " leaves";
    }

    /** "tableau" or "dictionary". */
    public String noun() {
        return stateKey(notation).name();
    }

    /** The notation in which a {@link WrittenState} holds its numbers. */
    Notation heldAs() {
        return notation == Notation.DICTIONARY ? Notation.TABLEAU : notation;
    }

    Variable variable(int column) {
        return start.variables().get(column);
    }
}
