package pivotlab.exercise.convexity;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import pivotlab.lp.Constraint;
import pivotlab.lp.Relation;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.EquationReader;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Printer;
import pivotlab.syntax.Unreadable;

/** The points x with {@code normal . x = level}: a line, in the plane. */
record Plane(Vector normal, Rational level) {
    private static final List<String> LETTERS = List.of("x", "y", "z");

    static List<Variable> coordinates(int dimension) {
        return Variable.numbered("x", dimension);
    }

    /** Reads an equation or an inequality, as its coefficients and then its right side. Its sense does not matter. */
    static List<Numeral> read(Passage passage, int dimension) {
        List<Variable> coordinates = coordinates(dimension);
        Names names = Names.of(coordinates);
        for (int axis = 0; axis < Math.min(dimension, LETTERS.size()); axis++) {
            names.alias(LETTERS.get(axis), coordinates.get(axis));
        }
        Passage asEquation = Passage.of(
                passage.text().replaceAll("[<>=]+", "="), passage.lines().get(0).number());
        boolean hasOneRelation =
                asEquation.text().chars().filter(character -> character == '=').count() == 1;
        List<EquationReader.Equation> equations = hasOneRelation ? EquationReader.read(asEquation, names) : List.of();
        if (equations.size() != 1) {
            throw new Unreadable("give one equation or inequality, such as 2 x1 - 3 x2 <= 7");
        }
        EquationReader.Equation equation = equations.get(0);
        LinearForm form = equation.left().subtract(equation.right());
        return Stream.concat(
                        coordinates.stream().map(form::coefficient),
                        Stream.of(form.constant().negate()))
                .toList();
    }

    /** From the coefficients and then the right side. */
    static Plane of(Vector numbers) {
        return new Plane(numbers.slice(0, numbers.size() - 1), numbers.get(numbers.size() - 1));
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
        return points.indices().stream()
                .filter(index -> sign.test(excess(points.get(index)).signum()))
                .toList();
    }

    Constraint asConstraint() {
        return new Constraint(normal, Relation.AT_MOST, level);
    }

    @Override
    public String toString() {
        return Printer.constraint(coordinates(normal.size()), asConstraint());
    }
}
