package pivotlab.exercise.regression;

import java.util.ArrayList;
import java.util.List;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.MaxDenominator;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Scatters points about a trend until their best line is a simple one. */
record RegressionGenerator(
        Fit.Norm norm, Fit.Signs signs, int points, Range x, Range y, MaxDenominator maxDenominator, Optima optima)
        implements Generator {
    /** How many best lines there are. */
    enum Optima {
        ONE,
        MANY
    }

    static RegressionGenerator read(Fit.Norm norm, Fit.Signs signs, Section random) {
        int points = random.integer("points", norm == Fit.Norm.MAX ? 4 : 5, 3, 8);
        Range x = random.range("x", new Range(0, points + 1), -999, 999);
        if (x.size() < points) {
            throw random.error(
                    "x",
                    "`x` has fewer values than there are points; widen it to " + x.low() + ".."
                            + (x.low() + points - 1));
        }
        Optima optima = random.choice("optima", Optima.ONE);
        if (optima == Optima.MANY && norm == Fit.Norm.MAX) {
            throw random.error(
                    "optima", "under `norm: max` points with different x have one best line; use `norm: sum`");
        }
        return new RegressionGenerator(
                norm,
                signs,
                points,
                x,
                random.range("y", new Range(0, 15), -999, 999),
                MaxDenominator.read(random, 4),
                optima);
    }

    @Override
    public int patience() {
        return (norm == Fit.Norm.MAX ? 2_000_000 / (points * points) : 400_000) / (points * 4);
    }

    @Override
    public Draw draw(Dice dice) {
        List<Integer> xs = dice.distinct(points, x.size()).stream()
                .sorted()
                .map(offset -> x.low() + offset)
                .toList();
        int first = dice.in(y);
        int rise = dice.in(y) - first;
        int scatter = Math.max(1, y.size() / 6);
        List<Vector> rows = new ArrayList<>();
        for (int at : xs) {
            int trend = first + rise * (at - xs.get(0)) / (xs.get(points - 1) - xs.get(0));
            int height = dice.between(Math.max(y.low(), trend - scatter), Math.min(y.high(), trend + scatter));
            rows.add(Vector.of(Rational.of(at), Rational.of(height)));
        }
        return check(new Fit(norm, signs, new Matrix(rows)));
    }

    private Draw check(Fit fit) {
        List<Vector> best = fit.bestLines();
        Vector line = best.get(0);
        if (fit.residuals(fit.leastSquares()).isZero()) {
            return new Draw.Rejected("y", "all their points on one line");
        }
        if (line.get(1).isZero()) {
            return new Draw.Rejected("y", "a level best line");
        }
        if ((best.size() > 1) != (optima == Optima.MANY)) {
            return new Draw.Rejected("optima", best.size() > 1 ? "many best lines" : "only one best line");
        }
        if (!best.stream().allMatch(corner -> maxDenominator.allows(corner.append(fit.error(corner))))) {
            return new Draw.Rejected("max-denominator", "a larger denominator in a, b or the error");
        }
        if (fit.error(fit.leastSquares()).equals(fit.error(line))) {
            return new Draw.Rejected("y", "a best line that least squares finds too");
        }
        if (best.stream().anyMatch(WrittenNumbers::isTrivial)) {
            return new Draw.Rejected("y", "a best line whose two numbers are the same");
        }
        // With three points, or many best lines, hardly any draw would be left.
        if (norm == Fit.Norm.SUM
                && points > 3
                && best.size() == 1
                && fit.decisive(line).containsAll(List.of(0, points - 1))) {
            return new Draw.Rejected("y", "a best line that joins the first point to the last");
        }
        return new Draw.Accepted(new RegressionProblem(fit));
    }
}
