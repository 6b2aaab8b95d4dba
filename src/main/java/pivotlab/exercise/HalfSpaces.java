package pivotlab.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Printer;

/** A program's feasible set as one list of conditions, and the words for the one that a point breaks. */
public final class HalfSpaces {
    private HalfSpaces() {}

    /** Every constraint and then every sign, as "at most" rows. An equation gives two. */
    public static List<Constraint> of(LinearProgram program) {
        List<Constraint> halves = new ArrayList<>();
        program.constraints().forEach(row -> halves.addAll(of(row)));
        for (int j = 0; j < program.width(); j++) {
            Sign sign = program.signs().get(j);
            if (sign != Sign.FREE) {
                Relation relation = sign == Sign.NONNEGATIVE ? Relation.AT_LEAST : Relation.AT_MOST;
                halves.addAll(of(new Constraint(Vector.unit(program.width(), j), relation, Rational.ZERO)));
            }
        }
        return halves;
    }

    public static List<Constraint> of(Constraint row) {
        Constraint upper = new Constraint(row.coefficients(), Relation.AT_MOST, row.rightSide());
        Constraint lower = new Constraint(row.coefficients(), Relation.AT_LEAST, row.rightSide()).negate();
        return switch (row.relation()) {
            case AT_MOST -> List.of(upper);
            case AT_LEAST -> List.of(lower);
            case EQUAL -> List.of(upper, lower);
        };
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
