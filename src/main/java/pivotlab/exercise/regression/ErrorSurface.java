package pivotlab.exercise.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.Relation;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * A fit's error as a function of (a, b). It is convex and piecewise linear, so its epigraph is described both by its
 * {@link #pieces} and by its {@link #corners} and {@link #directions}.
 */
record ErrorSurface(Fit fit) {
    /** The allowed lines above which the epigraph has a vertex, and perhaps a few more. */
    List<Vector> corners() {
        List<Constraint> creases = creases();
        Set<Vector> corners = new LinkedHashSet<>();
        for (int i = 0; i < creases.size(); i++) {
            for (Constraint other : creases.subList(0, i)) {
                crossing(creases.get(i), other).ifPresent(corners::add);
            }
        }
        return corners.stream()
                .filter(line -> fit.allows(line) && isSharp(line))
                .toList();
    }

    /** The directions of the epigraph's unbounded edges, and perhaps a few more. */
    List<Vector> directions() {
        List<Rational> xs = fit.points().column(0).entries();
        List<Rational> turningPoints = fit.norm() == Fit.Norm.SUM
                ? xs
                : List.of(Collections.min(xs).add(Collections.max(xs)).multiply(Rational.HALF));
        Stream<Vector> turns = turningPoints.stream().map(x -> Vector.of(x.negate(), Rational.ONE));
        return Stream.concat(Stream.of(Vector.unit(2, 0), Vector.unit(2, 1)), turns)
                .flatMap(direction -> Stream.of(direction, direction.negate()))
                .filter(fit::allows)
                .distinct()
                .toList();
    }

    /** How fast the error grows far out in a direction. */
    Rational slope(Vector direction) {
        return new Fit(fit.norm(), fit.signs(), fit.points().withColumn(1, Vector.zero(fit.size()))).error(direction);
    }

    /** Linear functions of (a, b) whose maximum is the error. Each is a signed sum of residuals. */
    List<Expression> pieces() {
        Set<Vector> signings = new LinkedHashSet<>();
        if (fit.norm() == Fit.Norm.MAX) {
            for (int i = 0; i < fit.size(); i++) {
                signings.add(Vector.unit(fit.size(), i));
                signings.add(Vector.unit(fit.size(), i).negate());
            }
        } else {
            corners().forEach(corner -> signings.addAll(signingsAround(corner)));
        }
        Matrix regressors = Matrix.of(fit.size(), fit::regressors).transpose();
        return signings.stream()
                .map(signs -> new Expression(
                        Fit.LINE,
                        regressors.times(signs).negate(),
                        signs.dot(fit.points().column(1))))
                .toList();
    }

    /** Moving a line slightly puts the points that were on it above it up to some x, and below it beyond. */
    private List<Vector> signingsAround(Vector line) {
        Vector residuals = fit.residuals(line);
        List<Vector> signings = new ArrayList<>();
        for (Rational cut : fit.points().column(0).entries()) {
            for (int side : List.of(1, -1)) {
                signings.add(Vector.of(fit.size(), i -> {
                    int moved = cut.isLessThan(fit.points().get(i, 0)) ? side : -side;
                    return Rational.of(
                            residuals.get(i).isZero() ? moved : residuals.get(i).signum());
                }));
            }
        }
        return signings;
    }

    /** The lines in the (a, b) plane along which the error may bend, or which bound the allowed region. */
    private List<Constraint> creases() {
        List<Constraint> creases = new ArrayList<>();
        for (int i = 0; i < fit.size(); i++) {
            creases.add(new Constraint(fit.regressors(i), Relation.EQUAL, fit.y(i)));
            for (int j = 0; j < i && fit.norm() == Fit.Norm.MAX; j++) {
                creases.add(new Constraint(
                        fit.regressors(i).add(fit.regressors(j)),
                        Relation.EQUAL,
                        fit.y(i).add(fit.y(j))));
                creases.add(new Constraint(
                        fit.regressors(i).subtract(fit.regressors(j)),
                        Relation.EQUAL,
                        fit.y(i).subtract(fit.y(j))));
            }
        }
        if (fit.signs() == Fit.Signs.POSITIVE) {
            creases.add(new Constraint(Vector.unit(2, 0), Relation.EQUAL, Rational.ZERO));
            creases.add(new Constraint(Vector.unit(2, 1), Relation.EQUAL, Rational.ZERO));
        }
        return creases;
    }

    /** Under the max norm a vertex needs three faces, each a furthest point or a sign condition. */
    private boolean isSharp(Vector line) {
        int bounds = fit.signs() == Fit.Signs.POSITIVE ? 2 - line.support().size() : 0;
        return fit.norm() == Fit.Norm.SUM
                || fit.error(line).isZero()
                || fit.furthest(line).size() + bounds >= 3;
    }

    /** By Cramer's rule, since elimination is too slow for so many pairs. */
    private static Optional<Vector> crossing(Constraint first, Constraint second) {
        Vector p = first.coefficients();
        Vector q = second.coefficients();
        Rational determinant = p.get(0).multiply(q.get(1)).subtract(p.get(1).multiply(q.get(0)));
        if (determinant.isZero()) {
            return Optional.empty();
        }
        Rational a =
                first.rightSide().multiply(q.get(1)).subtract(second.rightSide().multiply(p.get(1)));
        Rational b =
                second.rightSide().multiply(p.get(0)).subtract(first.rightSide().multiply(q.get(0)));
        return Optional.of(Vector.of(a, b).scale(determinant.reciprocal()));
    }
}
