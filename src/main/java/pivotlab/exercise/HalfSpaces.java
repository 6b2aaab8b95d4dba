package pivotlab.exercise;

import java.util.List;
import java.util.Optional;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Vector;
import pivotlab.syntax.Printer;

/** A program's feasible set as one list of conditions, and the words for the one that a point breaks. */
public final class HalfSpaces {
    private HalfSpaces() {}

    /** Every constraint and then every sign, as "at most" rows. An equation gives two. */
    public static List<Constraint> of(LinearProgram program) {
        return Equivalence.conditions(program).stream()
                .flatMap(row -> Equivalence.halves(row).stream())
                .toList();
    }

    /** The first condition that a point breaks, to follow the word "breaks". */
    public static Optional<String> brokenBy(LinearProgram program, Vector point) {
        for (int j = 0; j < program.width(); j++) {
            if (!program.signs().get(j).allows(point.get(j))) {
                return Optional.of(program.variables().get(j) + (point.get(j).signum() < 0 ? " >= 0" : " <= 0"));
            }
        }
        for (Constraint row : program.constraints()) {
            if (!row.holdsAt(point)) {
                return Optional.of(Printer.constraint(program.variables(), row) + ", whose left side comes to "
                        + row.coefficients().dot(point));
            }
        }
        return Optional.empty();
    }
}
