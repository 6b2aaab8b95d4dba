package pivotlab.exercise.kleeminty;

import java.util.ArrayList;
import java.util.List;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * The program that comes of misreading one part of the cube's formula.
 *
 * @param part where to look, in words that give no number away
 */
record Misreading(LinearProgram program, String part) {
    static List<Misreading> allOf(Cube cube) {
        LinearProgram right = cube.program();
        Rational one = Rational.ONE;
        Rational base = Rational.of(cube.base());
        Rational growth = Rational.of(cube.growth());
        List<Misreading> all = new ArrayList<>();
        all.add(new Misreading(scaled(right, one, Rational.HALF, one), "the factor before the sum"));
        all.add(new Misreading(scaled(right, one, one, Rational.of(1, cube.scale())), "the right sides"));
        all.add(new Misreading(
                new Cube(cube.dimension(), cube.base(), cube.base(), cube.scale()).program(), "the right sides"));
        Vector backwards = Vector.of(right.height(), i -> right.rightSides().get(right.height() - 1 - i));
        all.add(new Misreading(
                LinearProgram.standard(right.costs(), rows(right, one), backwards), "the exponent in the right sides"));
        for (boolean up : List.of(true, false)) {
            Rational left = up ? base : base.reciprocal();
            Rational side = up ? growth : growth.reciprocal();
            all.add(new Misreading(scaled(right, one, one, side), "the exponent in the right sides"));
            all.add(new Misreading(scaled(right, one, left, one), "the exponent in the sum"));
            all.add(new Misreading(scaled(right, left, one, side), "the exponents"));
            all.add(new Misreading(scaled(right, left, left, side), "the exponents"));
        }
        return all;
    }

    private static LinearProgram scaled(LinearProgram right, Rational costs, Rational sums, Rational sides) {
        return LinearProgram.standard(
                right.costs().scale(costs),
                rows(right, sums),
                right.rightSides().scale(sides));
    }

    private static Matrix rows(LinearProgram right, Rational sums) {
        return Matrix.of(
                right.height(),
                i -> right.constraints().get(i).coefficients().scale(sums).with(i, Rational.ONE));
    }
}
