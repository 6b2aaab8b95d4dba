package pivotlab.exercise.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Solver;
import pivotlab.lp.Variable;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Points, a row each, and how a line's error on them is measured. */
record Fit(Norm norm, Signs signs, Matrix points) {
    static final List<Variable> LINE = List.of(new Variable("a"), new Variable("b"));

    /** The largest distance, or the sum of the distances. */
    enum Norm {
        MAX,
        SUM
    }

    /** Under {@code positive}, a and b must both be at least 0. */
    enum Signs {
        FREE,
        POSITIVE
    }

    int size() {
        return points.height();
    }

    /** What multiplies (a, b) at a point: (1, x). */
    Vector regressors(int point) {
        return Vector.of(Rational.ONE, points.get(point, 0));
    }

    Rational y(int point) {
        return points.get(point, 1);
    }

    Vector residuals(Vector line) {
        return Vector.of(size(), i -> y(i).subtract(regressors(i).dot(line)));
    }

    Rational error(Vector line) {
        Stream<Rational> distances = residuals(line).entries().stream().map(Rational::abs);
        return distances.reduce(Rational.ZERO, norm == Norm.MAX ? Rational::max : Rational::add);
    }

    boolean allows(Vector line) {
        return signs == Signs.FREE || line.isNonnegative();
    }

    /** The points, from 0, that are furthest from a line. */
    List<Integer> furthest(Vector line) {
        Vector residuals = residuals(line);
        Rational largest = withNorm(Norm.MAX).error(line);
        return IndexLists.where(size(), i -> residuals.get(i).abs().equals(largest));
    }

    /** The points that settle a line: the furthest under max, and those on it under sum. */
    List<Integer> decisive(Vector line) {
        return norm == Norm.MAX
                ? furthest(line)
                : IndexLists.where(size(), i -> residuals(line).get(i).isZero());
    }

    Fit withOtherNorm() {
        return withNorm(norm == Norm.MAX ? Norm.SUM : Norm.MAX);
    }

    private Fit withNorm(Norm other) {
        return new Fit(other, signs, points);
    }

    /** With x and y exchanged, if the points still settle a slope. */
    Optional<Fit> mirrored() {
        Matrix exchanged = points.withColumn(0, points.column(1)).withColumn(1, points.column(0));
        return Optional.of(new Fit(norm, signs, exchanged)).filter(Fit::settlesSlope);
    }

    boolean settlesSlope() {
        return Set.copyOf(points.column(0).entries()).size() > 1;
    }

    Fit on(List<Integer> chosen) {
        return new Fit(norm, signs, new Matrix(chosen.stream().map(points::row).toList()));
    }

    Vector leastSquares() {
        Matrix design = Matrix.of(size(), this::regressors);
        Matrix transposed = design.transpose();
        return transposed
                .times(design)
                .solve(transposed.times(points.column(1)))
                .orElseThrow();
    }

    /** The usual program: two rows for each point, with one bound d or a bound e for each. */
    LinearProgram program() {
        List<Variable> bounds = norm == Norm.MAX ? List.of(new Variable("d")) : Variable.numbered("e", size());
        List<Constraint> rows = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            Vector bound = Vector.unit(bounds.size(), norm == Norm.MAX ? 0 : i);
            rows.add(new Constraint(regressors(i).append(bound), Relation.AT_LEAST, y(i)));
            rows.add(new Constraint(regressors(i).append(bound.negate()), Relation.AT_MOST, y(i)));
        }
        List<Sign> allSigns =
                new ArrayList<>(Collections.nCopies(2, signs == Signs.FREE ? Sign.FREE : Sign.NONNEGATIVE));
        allSigns.addAll(Collections.nCopies(bounds.size(), Sign.NONNEGATIVE));
        Vector costs = Vector.zero(2).append(Vector.of(bounds.size(), j -> Rational.ONE));
        Expression objective =
                new Expression(Stream.concat(LINE.stream(), bounds.stream()).toList(), costs);
        return new LinearProgram(Goal.MIN, objective, rows, allSigns);
    }

    /** The vertices of the set of best lines, by their intercepts. */
    List<Vector> bestLines() {
        List<Vector> corners = new ErrorSurface(this).corners();
        Rational least = corners.stream().map(this::error).reduce(Rational::min).orElseThrow();
        return corners.stream()
                .filter(line -> error(line).equals(least))
                .sorted(Comparator.comparing(line -> line.get(0)))
                .toList();
    }

    /** The program's optimum, which always exists. */
    Outcome.Optimal optimum() {
        return (Outcome.Optimal) Solver.solve(program());
    }
}
