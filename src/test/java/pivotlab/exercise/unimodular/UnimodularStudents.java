package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;
import pivotlab.testing.BruteForce;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who get one line of an arrangement or one vertex wrong, and conclude from what they have. */
public final class UnimodularStudents implements Students {
    private static final Rational BARE = Rational.of(1, 5);

    @Override
    public List<Invented> slips(Problem problem) {
        if (problem instanceof PolyhedronProblem drawn) {
            return slipsIn(drawn.polyhedron());
        }
        List<ModelEntry> key = problem.modelAnswer();
        if (key.get(0).text().equals("no")) {
            return List.of();
        }
        ModelEntry proof = key.get(1);
        List<Invented> slips = new ArrayList<>();
        // Each line in turn is typed as one that the matrix lacks.
        for (int line : UnimodularOracle.positions(proof.text())) {
            slips.add(Invented.changing(problem, proof.key(), proof.text().replace(String.valueOf(line + 1), "9")));
        }
        return slips;
    }

    private static List<Invented> slipsIn(Polyhedron polyhedron) {
        List<Vector> vertices = List.copyOf(BruteForce.vertices(polyhedron.program()));
        List<Invented> slips = new ArrayList<>();
        for (Vector vertex : vertices) {
            List<Vector> others =
                    vertices.stream().filter(other -> !other.equals(vertex)).toList();
            for (int axis = 0; axis < vertex.size(); axis++) {
                Vector slipped = vertex.with(axis, vertex.get(axis).add(Rational.of(1, 11)));
                slips.add(concluding(
                        Stream.concat(others.stream(), Stream.of(slipped)).toList()));
                if (!vertex.get(1 - axis).isInteger()) {
                    slips.add(concluding(List.of(slipped)));
                }
            }
            if (isWhole(vertices) && others.stream().anyMatch(other -> other.countNonzero() > 1)) {
                slips.add(concluding(others));
            }
        }
        return slips;
    }

    private static Invented concluding(List<Vector> points) {
        return Invented.at("vertices", "integral", isWhole(points) ? "yes" : "no", "vertices", listed(points));
    }

    private static boolean isWhole(List<Vector> points) {
        return new Matrix(points).all(Rational::isInteger);
    }

    private static String listed(Collection<Vector> points) {
        return points.stream().map(Vector::toString).collect(Collectors.joining(", "));
    }

    @Override
    public List<Invented> wrongMethods(Problem problem) {
        if (!(problem instanceof PolyhedronProblem drawn)) {
            return List.of();
        }
        LinearProgram program = drawn.polyhedron().program();
        return Subsets.of(program.constraints(), 2).stream()
                .flatMap(pair ->
                        Matrix.of(2, i -> pair.get(i).coefficients())
                                .solve(Vector.of(2, i -> pair.get(i).rightSide()))
                                .stream())
                .filter(crossing -> !program.isFeasible(crossing))
                .map(crossing -> concluding(List.of(crossing)))
                .toList();
    }

    @Override
    public List<Invented> longWays(Problem problem) {
        return problem instanceof PolyhedronProblem drawn
                ? List.of(concluding(
                        List.copyOf(BruteForce.vertices(drawn.polyhedron().program()))))
                : List.of();
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        List<Invented> fakes = new ArrayList<>();
        for (String claim : List.of("yes", "no")) {
            if (problem instanceof PolyhedronProblem drawn) {
                List<Vector> onAxes = BruteForce.vertices(drawn.polyhedron().program()).stream()
                        .filter(vertex -> vertex.countNonzero() < 2)
                        .toList();
                Stream.of("(0, 0)", "(1/11, 1/11)", listed(onAxes))
                        .forEach(points -> fakes.add(Invented.at("vertices", "integral", claim, "vertices", points)));
            } else {
                Matrix matrix = ((MatrixProblem) problem).matrix();
                String rows = "1.." + matrix.height();
                fakes.add(Invented.at("rows", "unimodular", claim, "rows", "1, 2, 3", "columns", "1, 2, 3"));
                fakes.add(Invented.at("row-split", "unimodular", claim, "row-split", "1, 2 | 3.." + matrix.height()));
                fakes.add(Invented.at(
                        "row-order", "unimodular", claim, "row-order", rows, "column-order", "1.." + matrix.width()));
            }
        }
        return fakes.stream().map(fake -> fake.earningAtMost(BARE)).toList();
    }

    @Override
    public Set<String> choiceKeys() {
        return Set.of("rows", "columns");
    }
}
