package pivotlab.exercise.convexity;

import java.util.List;
import java.util.function.IntPredicate;
import pivotlab.lp.Constraint;
import pivotlab.lp.Relation;
import pivotlab.lp.Variable;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Printer;

/** The points x with {@code normal . x = level}: a line, in the plane. */
record Plane(Vector normal, Rational level) {

    static List<Variable> coordinates(int dimension) {
        return Variable.numbered("x", dimension);
    }

    /** From the coefficients and then the right side. */
    static Plane of(Vector numbers) {
        return new Plane(numbers.slice(0, numbers.size() - 1), numbers.get(numbers.size() - 1));
    }

    Vector numbers() {
        return normal.append(level);
    }

    Rational excess(Vector point) {
        return normal.dot(point).subtract(level);
    }

    /** The points that the plane fails to tell from the target. One of the two sides may touch it. */
    List<Integer> unseparated(Points points, Vector target) {
        int side = excess(target).signum();
        if (side != 0) {
            return onSide(points, sign -> sign == side);
        }
        List<Integer> notBelow = onSide(points, sign -> sign >= 0);
        List<Integer> notAbove = onSide(points, sign -> sign <= 0);
        return notBelow.size() < notAbove.size() ? notBelow : notAbove;
    }

    List<Integer> onSide(Points points, IntPredicate sign) {
        return IndexLists.where(
                points.count(), index -> sign.test(excess(points.get(index)).signum()));
    }

    Constraint asConstraint() {
        return new Constraint(normal, Relation.AT_MOST, level);
    }

    @Override
    public String toString() {
        return Printer.constraint(coordinates(normal.size()), asConstraint());
    }
}
