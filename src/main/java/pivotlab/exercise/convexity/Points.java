package pivotlab.exercise.convexity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Relation;
import pivotlab.lp.Solver;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;
import pivotlab.math.WholeDirections;
import pivotlab.syntax.Node;

/** Finitely many points, and what can be said of their convex hull. */
record Points(List<Vector> all) {
    int count() {
        return all.size();
    }

    int dimension() {
        return all.get(0).size();
    }

    Vector get(int index) {
        return all.get(index);
    }

    List<Integer> indices() {
        return IndexLists.all(count());
    }

    Node toNode() {
        return Node.list(all, Node::of);
    }

    Vector combine(Vector weights) {
        return new Matrix(all).transpose().times(weights);
    }

    /** The combination, and after it the sum of the weights. */
    Vector combineWithTotal(Vector weights) {
        return combine(weights).append(weights.sum());
    }

    /** Whether the points lie on no one line, in the plane, or on no one plane, in space. */
    boolean spanTheSpace() {
        return equations(indices()).rank() == dimension() + 1;
    }

    /** Numbers on some points, not all zero, that add up to 0 and combine them to 0. */
    Optional<Vector> dependency(List<Integer> among) {
        for (int k = 1; k < among.size(); k++) {
            Optional<Vector> earlier = affineWeights(get(among.get(k)), among.subList(0, k));
            if (earlier.isPresent()) {
                return Optional.of(WholeDirections.of(earlier.get().subtract(Vector.unit(count(), among.get(k)))));
            }
        }
        return Optional.empty();
    }

    /** Convex weights for a target on some of the points: as few as can be, and then the simplest. */
    Optional<Vector> weights(Vector target, List<Integer> among) {
        for (int size = 1; size <= dimension() + 1; size++) {
            Optional<Vector> simplest = Subsets.of(among, size).stream()
                    .flatMap(chosen -> affineWeights(target, chosen).stream())
                    .filter(Vector::isNonnegative)
                    .min(Comparator.comparing(Points::commonDenominator));
            if (simplest.isPresent()) {
                return simplest;
            }
        }
        return Optional.empty();
    }

    /** Whether a target is the plain average of at most n + 1 of the points, which a guess would find. */
    boolean haveAsAverage(Vector target) {
        return IntStream.rangeClosed(1, dimension() + 1)
                .boxed()
                .flatMap(size -> Subsets.of(all, size).stream())
                .anyMatch(chosen -> chosen.stream()
                        .reduce(Vector.zero(dimension()), Vector::add)
                        .equals(target.scale(Rational.of(chosen.size()))));
    }

    /** A plane with every point on one side and the target strictly on the other, unless the target is in the hull. */
    Optional<Plane> separation(Vector target) {
        if (!(solveFor(target) instanceof Outcome.Infeasible proof)) {
            return Optional.empty();
        }
        // An edge of a polygon is what one finds by hand, so prefer it to the solver's multipliers.
        Stream<Vector> normals = Stream.concat(
                edgeNormals().stream(),
                Stream.of(proof.farkas().slice(0, dimension()).negate()));
        return normals.map(WholeDirections::of)
                .map(normal -> new Plane(
                        normal, Collections.max(all.stream().map(normal::dot).toList())))
                .filter(plane -> plane.excess(target).signum() > 0)
                .findFirst();
    }

    /** The points that are no convex combination of the others. */
    List<Integer> extreme() {
        return IndexLists.where(count(), index -> without(index).solveFor(get(index)) instanceof Outcome.Infeasible);
    }

    Points without(int index) {
        return new Points(IndexLists.where(count(), other -> other != index).stream()
                .map(this::get)
                .toList());
    }

    /** In the plane, the corners of the hull, anticlockwise. */
    List<Vector> polygon() {
        List<Vector> sorted = new ArrayList<>(all.stream()
                .distinct()
                .sorted(Comparator.comparing((Vector point) -> point.get(0)).thenComparing(point -> point.get(1)))
                .toList());
        List<Vector> corners = new ArrayList<>(lowerChain(sorted));
        Collections.reverse(sorted);
        corners.addAll(lowerChain(sorted));
        return corners;
    }

    /** In the plane, whether a point lies on the line of an edge of the hull. */
    boolean isInLineWithEdge(Vector point) {
        List<Vector> corners = polygon();
        return IntStream.range(0, corners.size())
                .anyMatch(k -> turn(corners.get(k), corners.get((k + 1) % corners.size()), point) == 0);
    }

    /** The least or the greatest of each coordinate. */
    Vector corner(BinaryOperator<Rational> choose) {
        return Vector.of(
                dimension(),
                axis -> all.stream()
                        .map(point -> point.get(axis))
                        .reduce(choose)
                        .orElseThrow());
    }

    private List<Vector> edgeNormals() {
        List<Vector> corners = dimension() == 2 ? polygon() : List.of();
        return IntStream.range(0, corners.size())
                .mapToObj(k -> corners.get((k + 1) % corners.size()).subtract(corners.get(k)))
                .map(edge -> Vector.of(edge.get(1), edge.get(0).negate()))
                .toList();
    }

    /** The corners met on turning left all the way from the first point, without the last. */
    private static List<Vector> lowerChain(List<Vector> sorted) {
        List<Vector> chain = new ArrayList<>();
        for (Vector point : sorted) {
            while (chain.size() > 1 && turn(chain.get(chain.size() - 2), chain.get(chain.size() - 1), point) <= 0) {
                chain.remove(chain.size() - 1);
            }
            chain.add(point);
        }
        return chain.subList(0, chain.size() - 1);
    }

    private static int turn(Vector from, Vector via, Vector to) {
        Vector first = via.subtract(from);
        Vector second = to.subtract(from);
        return first.get(0).multiply(second.get(1)).compareTo(first.get(1).multiply(second.get(0)));
    }

    private Optional<Vector> affineWeights(Vector target, List<Integer> chosen) {
        return equations(chosen)
                .solve(target.append(Rational.ONE))
                .map(found ->
                        Vector.of(count(), i -> chosen.contains(i) ? found.get(chosen.indexOf(i)) : Rational.ZERO));
    }

    /** A column for each chosen point: its coordinates, and then a 1. */
    private Matrix equations(List<Integer> chosen) {
        return Matrix.of(chosen.size(), k -> get(chosen.get(k)).append(Rational.ONE))
                .transpose();
    }

    /** Looks for convex weights that give a target. */
    private Outcome solveFor(Vector target) {
        Matrix rows = equations(indices());
        Vector sides = target.append(Rational.ONE);
        List<Constraint> constraints = IntStream.range(0, rows.height())
                .mapToObj(i -> new Constraint(rows.row(i), Relation.EQUAL, sides.get(i)))
                .toList();
        return Solver.solve(
                LinearProgram.standard(Vector.zero(count()), rows, sides).withConstraints(constraints));
    }

    /** Of weights that add up to 1. */
    private static Rational commonDenominator(Vector weights) {
        return WholeDirections.of(weights).sum();
    }
}
