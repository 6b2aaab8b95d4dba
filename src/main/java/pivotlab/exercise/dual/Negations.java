package pivotlab.exercise.dual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Sign;
import pivotlab.marking.Prices;
import pivotlab.math.IndexLists;
import pivotlab.math.Vector;
import pivotlab.syntax.ProgramReader;

/** Finds which dual variables a student has replaced by their negatives, as some textbooks do. */
final class Negations {
    private static final int MOST_COMPARED = 4;

    private Negations() {}

    /** The comparison under the choice of negated variables that does the student most justice. */
    static ProgramComparison compare(ProgramComparison.Due dual, ProgramReader.Reading reading, Prices prices) {
        IntFunction<ProgramComparison> under = choice -> ProgramComparison.of(
                dual, new ProgramReader.Reading(negate(reading.program(), choice), reading.lines(), List.of()), prices);
        LinearProgram written = reading.program();
        List<Integer> choices = new ArrayList<>(IndexLists.all(1 << written.width()));
        List<Integer> likeness = choices.stream()
                .map(choice -> ProgramComparison.likeness(dual.program(), negate(written, choice)))
                .toList();
        choices.sort(
                Comparator.comparing((Integer choice) -> -likeness.get(choice)).thenComparing(Integer::bitCount));
        List<ProgramComparison> tried = new ArrayList<>(List.of(under.apply(choices.get(0))));
        if (tried.get(0).discrepancies().size() > 1) {
            tried.add(under.apply(choices.get(1)));
        }
        // Rows that were combined look like nothing, so a choice that the objective bears out is tried too.
        Vector merit = Equivalence.merit(dual.program());
        choices.stream()
                .skip(tried.size())
                .filter(choice -> Equivalence.merit(negate(written, choice)).equals(merit))
                .limit(MOST_COMPARED)
                .forEach(choice -> tried.add(under.apply(choice)));
        return ProgramComparison.best(tried);
    }

    /** Each set bit of the choice negates one variable. */
    private static LinearProgram negate(LinearProgram program, int choice) {
        List<Constraint> rows = program.constraints().stream()
                .map(row -> new Constraint(negate(row.coefficients(), choice), row.relation(), row.rightSide()))
                .toList();
        List<Sign> signs = new ArrayList<>(program.signs());
        for (int j = 0; j < signs.size(); j++) {
            if (has(choice, j) && signs.get(j) != Sign.FREE) {
                signs.set(j, signs.get(j) == Sign.NONNEGATIVE ? Sign.NONPOSITIVE : Sign.NONNEGATIVE);
            }
        }
        return program.withObjective(
                        program.goal(),
                        negate(program.costs(), choice),
                        program.objective().constant())
                .withConstraints(rows)
                .withSigns(signs);
    }

    private static Vector negate(Vector numbers, int choice) {
        return Vector.of(numbers.size(), j -> has(choice, j) ? numbers.get(j).negate() : numbers.get(j));
    }

    private static boolean has(int choice, int variable) {
        return (choice >> variable & 1) == 1;
    }
}
