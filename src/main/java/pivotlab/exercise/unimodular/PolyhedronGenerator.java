package pivotlab.exercise.unimodular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Wanted;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws a polygon whose matrix is not totally unimodular, so that only its vertices can decide. */
record PolyhedronGenerator(int constraints, Range coefficients, Range rightSides, Wanted answer) implements Generator {
    private static final int LARGEST_COORDINATE = 8;
    private static final int LARGEST_DENOMINATOR = 7;
    private static final int TRIES_FOR_AN_EDGE = 30;

    static PolyhedronGenerator read(Section random) {
        return new PolyhedronGenerator(
                random.integer("constraints", 3, 2, 4),
                random.range("coefficients", new Range(-3, 4), -20, 20),
                random.range("right-sides", new Range(-12, 24), -200, 200),
                Wanted.read(random, "answer"));
    }

    @Override
    public int patience() {
        return 50_000;
    }

    /** Walks from one axis to the other through whole points. For a no, one edge then moves by one. */
    @Override
    public Draw draw(Dice dice) {
        boolean yes = answer.isYes(dice);
        List<Vector> rows = new ArrayList<>();
        List<Rational> sides = new ArrayList<>();
        Vector corner = Vector.of(Rational.of(dice.between(1, LARGEST_COORDINATE - 2)), Rational.ZERO);
        for (int i = 0; i < constraints; i++) {
            Vector row = nextEdge(dice, rows);
            rows.add(row);
            sides.add(row.dot(corner));
            Vector along = Vector.of(row.get(1).negate(), row.get(0));
            corner = corner.addMultiple(Rational.of(dice.between(1, 2)), along);
        }
        if (!yes) {
            int moved = dice.between(0, constraints - 1);
            sides.set(moved, sides.get(moved).add(Rational.of(dice.between(0, 1) * 2 - 1)));
        }
        if (!sides.stream()
                .allMatch(side -> rightSides.contains(side.numerator().intValue()))) {
            return new Draw.Rejected("right-sides", "a right side out of range");
        }
        List<Integer> order = dice.distinct(constraints, constraints);
        Matrix matrix = Matrix.of(constraints, i -> rows.get(order.get(i)));
        if (matrix.rows().stream().anyMatch(row -> row.support().size() < 2)
                || Submatrix.smallestWitness(matrix).isEmpty()) {
            return new Draw.Rejected("coefficients", "a constraint on one variable, or a totally unimodular matrix");
        }
        return check(Polyhedron.of(matrix, Vector.of(constraints, i -> sides.get(order.get(i)))), yes);
    }

    /** A row in lowest terms that turns left from the last, if one comes up soon. */
    private Vector nextEdge(Dice dice, List<Vector> rows) {
        Vector last = rows.isEmpty() ? Vector.unit(2, 1).negate() : rows.get(rows.size() - 1);
        Vector row = last;
        for (int attempt = 0; attempt < TRIES_FOR_AN_EDGE; attempt++) {
            row = dice.vector(2, coefficients);
            boolean turnsLeft =
                    last.get(1).multiply(row.get(0)).isLessThan(last.get(0).multiply(row.get(1)));
            boolean lowest = row.get(0).numerator().gcd(row.get(1).numerator()).equals(BigInteger.ONE);
            if (turnsLeft && lowest && row.support().size() == 2) {
                break;
            }
        }
        return row;
    }

    private Draw check(Polyhedron polygon, boolean yes) {
        List<Vector> vertices = polygon.vertices();
        boolean everyRowIsAnEdge = IndexLists.all(constraints).stream()
                .allMatch(row -> vertices.stream()
                                .filter(vertex -> polygon.tightRows(vertex).contains(row))
                                .count()
                        == 2);
        if (vertices.size() < 4 || !everyRowIsAnEdge || !polygon.isBounded()) {
            return new Draw.Rejected("constraints", "a region that is unbounded or a triangle, or an idle constraint");
        }
        Rational largest = Rational.of(LARGEST_COORDINATE);
        if (!new Matrix(vertices)
                .all(number -> !largest.isLessThan(number) && number.hasDenominatorAtMost(LARGEST_DENOMINATOR))) {
            return new Draw.Rejected("coefficients", "a vertex that is far out, or has a large denominator");
        }
        if (polygon.isIntegral() != yes) {
            return new Draw.Rejected("answer", "the other answer");
        }
        if (polygon.fractionalVertices().stream()
                .anyMatch(vertex -> vertex.support().size() < 2)) {
            return new Draw.Rejected("coefficients", "a fractional vertex on an axis, which shows at a glance");
        }
        return new Draw.Accepted(new PolyhedronProblem(polygon));
    }
}
