package pivotlab.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * Compares two programs exactly. Their variables correspond by position, and maximising an objective is the same as
 * minimising its negative. The order and scale of the rows do not matter, and nor do redundant ones.
 */
public final class Equivalence {
    /** A point that tells two programs apart. */
    public sealed interface Witness {
        Vector point();
    }

    /** The first program allows the point and the second forbids it. */
    public record OnlyFirst(Vector point) implements Witness {}

    /** The second program allows the point and the first forbids it. */
    public record OnlySecond(Vector point) implements Witness {}

    /** Both programs allow the point, and value it differently. */
    public record OtherValue(Vector point) implements Witness {}

    private Equivalence() {}

    /** Empty if the programs have one feasible set, and objectives that agree on it. */
    public static Optional<Witness> witness(LinearProgram first, LinearProgram second) {
        Optional<Vector> onlySecond = pointOutside(second, first);
        if (onlySecond.isPresent()) {
            return Optional.of(new OnlySecond(onlySecond.get()));
        }
        Optional<Vector> onlyFirst = pointOutside(first, second);
        if (onlyFirst.isPresent()) {
            return Optional.of(new OnlyFirst(onlyFirst.get()));
        }
        return otherValue(first, second).map(OtherValue::new);
    }

    /** A point that one program allows and the other forbids. */
    public static Optional<Vector> pointOutside(LinearProgram allowing, LinearProgram forbidding) {
        for (Constraint condition : conditions(forbidding)) {
            Optional<Vector> point = violation(allowing, condition);
            if (point.isPresent()) {
                return point;
            }
        }
        return Optional.empty();
    }

    /** A feasible point of the first program at which the two objectives disagree. */
    public static Optional<Vector> otherValue(LinearProgram first, LinearProgram second) {
        Vector gap = merit(first).subtract(merit(second));
        if (gap.isZero()) {
            return Optional.empty();
        }
        int width = first.width();
        return violation(
                first,
                new Constraint(
                        gap.slice(0, width), Relation.EQUAL, gap.get(width).negate()));
    }

    /** The coefficients and then the constant of the objective, as one to maximise. */
    public static Vector merit(LinearProgram program) {
        return program.costs()
                .append(program.objective().constant())
                .scale(program.goal().sign());
    }

    /** A feasible point that breaks a row; empty if the program implies the row. */
    public static Optional<Vector> violation(LinearProgram program, Constraint row) {
        if (conditions(program).contains(row)) {
            return Optional.empty();
        }
        for (Constraint half : halves(row)) {
            Outcome furthest = Solver.solve(program.withObjective(Goal.MAX, half.coefficients(), Rational.ZERO));
            if (furthest instanceof Outcome.Optimal optimal && !half.holdsAt(optimal.x())) {
                return Optional.of(tidy(optimal.x(), program, half));
            }
            if (furthest instanceof Outcome.Unbounded unbounded) {
                Rational toBoundary =
                        half.slackAt(unbounded.x()).divide(half.coefficients().dot(unbounded.ray()));
                Rational beyond = toBoundary.max(Rational.ZERO).floor().add(Rational.ONE);
                return Optional.of(tidy(unbounded.x().addMultiple(beyond, unbounded.ray()), program, half));
            }
        }
        return Optional.empty();
    }

    /** Whether the other constraints and the signs imply some constraint. */
    public static boolean hasRedundantRow(LinearProgram program) {
        for (int i = 0; i < program.height(); i++) {
            List<Constraint> others = new ArrayList<>(program.constraints());
            Constraint row = others.remove(i);
            if (violation(program.withConstraints(others), row).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** The constraints, and then each sign as a row. */
    public static List<Constraint> conditions(LinearProgram program) {
        List<Constraint> conditions = new ArrayList<>(program.constraints());
        for (int j = 0; j < program.width(); j++) {
            signRow(program, j).ifPresent(conditions::add);
        }
        return conditions;
    }

    /** A variable's sign as a row, unless it is free. */
    public static Optional<Constraint> signRow(LinearProgram program, int variable) {
        Sign sign = program.signs().get(variable);
        if (sign == Sign.FREE) {
            return Optional.empty();
        }
        Relation relation = sign == Sign.NONNEGATIVE ? Relation.AT_LEAST : Relation.AT_MOST;
        return Optional.of(new Constraint(Vector.unit(program.width(), variable), relation, Rational.ZERO));
    }

    /** The one or two "at most" rows that say the same as a row. */
    public static List<Constraint> halves(Constraint row) {
        Constraint upper = new Constraint(row.coefficients(), Relation.AT_MOST, row.rightSide());
        Constraint lower = new Constraint(row.coefficients(), Relation.AT_LEAST, row.rightSide()).negate();
        return switch (row.relation()) {
            case AT_MOST -> List.of(upper);
            case AT_LEAST -> List.of(lower);
            case EQUAL -> List.of(upper, lower);
        };
    }

    /** A person checks whole numbers more easily, so the point is rounded if it then still serves. */
    private static Vector tidy(Vector point, LinearProgram program, Constraint broken) {
        Vector down = Vector.of(point.size(), j -> point.get(j).floor());
        Vector up = Vector.of(point.size(), j -> point.get(j).negate().floor().negate());
        for (Vector rounded : List.of(down, up)) {
            if (program.isFeasible(rounded) && !broken.holdsAt(rounded)) {
                return rounded;
            }
        }
        return point;
    }
}
