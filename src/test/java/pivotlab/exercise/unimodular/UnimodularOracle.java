package pivotlab.exercise.unimodular;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Section;
import pivotlab.testing.BruteForce;
import pivotlab.testing.Given;
import pivotlab.testing.Oracle;

/** Decides total unimodularity by Ghouila-Houri's test, which uses no determinant, and integrality by brute force. */
public final class UnimodularOracle implements Oracle {
    @Override
    public void checkDraw(Section options, Section random, Problem problem) {
        boolean yes;
        if (problem instanceof MatrixProblem drawn) {
            assertThat(drawn.matrix().height()).isEqualTo(random.get("rows", "").integer(1, 9));
            assertThat(drawn.matrix().width())
                    .isEqualTo(random.get("columns", "").integer(1, 9));
            yes = isTotallyUnimodular(drawn.matrix());
            assertNoGuessIsRight(drawn.matrix());
            drawn.witness()
                    .ifPresent(found -> assertThat(random.get("witness", "")
                                    .range(1, 9)
                                    .contains(found.rows().size()))
                            .isTrue());
        } else {
            Polyhedron polygon = ((PolyhedronProblem) problem).polyhedron();
            polygon.matrix()
                    .rows()
                    .forEach(row -> BruteForce.assertWithin(
                            row, random.get("coefficients", "").range(-99, 99)));
            assertThat(isTotallyUnimodular(polygon.matrix())).isFalse();
            assertThat(BruteForce.vertices(polygon.program()))
                    .as("a fraction on an axis shows at a glance")
                    .allMatch(vertex -> vertex.countNonzero() > 1 || vertex.all(Rational::isInteger));
            yes = BruteForce.vertices(polygon.program()).stream().allMatch(vertex -> vertex.all(Rational::isInteger));
        }
        List<ModelEntry> key = problem.modelAnswer();
        assertThat(key.get(0).text()).isEqualTo(yes ? "yes" : "no");
        assertThat(random.get("answer", "").text()).isIn("either", key.get(0).text());
        assertThat(isAlsoRight(problem, key.get(1))).isTrue();
    }

    private static void assertNoGuessIsRight(Matrix matrix) {
        for (Matrix turned : List.of(matrix, matrix.transpose())) {
            List<Integer> all = IndexLists.all(turned.height());
            assertThat(proves(turned, new ModelEntry("order", IndexLists.listed(all))))
                    .isFalse();
            for (int cut = 1; cut <= all.size(); cut++) {
                String split = IndexLists.listed(all.subList(0, cut)) + " | "
                        + IndexLists.listed(all.subList(cut, all.size()));
                assertThat(proves(turned, new ModelEntry("split", split)))
                        .as(split)
                        .isFalse();
            }
        }
        for (int size = 1; size <= Math.min(matrix.height(), matrix.width()); size++) {
            assertThat(new Submatrix(IndexLists.all(size), IndexLists.all(size))
                            .determinantIn(matrix)
                            .abs())
                    .isIn(Rational.ZERO, Rational.ONE);
        }
    }

    @Override
    public boolean isAlsoRight(Problem problem, ModelEntry changed) {
        if (problem instanceof PolyhedronProblem drawn) {
            Set<Vector> vertices = BruteForce.vertices(drawn.polyhedron().program());
            Matrix listed = Given.matrix(changed.text().replace("),", ");"));
            return vertices.containsAll(listed.rows())
                    && (listed.rows().containsAll(vertices) || !listed.all(Rational::isInteger));
        }
        Matrix matrix = ((MatrixProblem) problem).matrix();
        if (changed.key().contains("-")) {
            return proves(changed.key().startsWith("row") ? matrix : matrix.transpose(), changed);
        }
        List<ModelEntry> key = problem.modelAnswer();
        List<Integer> rows = positions((changed.key().equals("rows") ? changed : key.get(1)).text());
        List<Integer> columns = positions((changed.key().equals("columns") ? changed : key.get(2)).text());
        // No smaller submatrix fails, so one of this size fails exactly when it is not totally unimodular.
        return !isTotallyUnimodular(Matrix.of(
                rows.size(), i -> Vector.of(rows.size(), j -> matrix.get(rows.get(i), columns.get(j)))));
    }

    private static boolean proves(Matrix matrix, ModelEntry entry) {
        List<Integer> listed = positions(entry.text());
        if (!listed.stream()
                .sorted()
                .toList()
                .equals(IntStream.range(0, matrix.height()).boxed().toList())) {
            return false;
        }
        if (entry.key().endsWith("order")) {
            return matrix.transpose().rows().stream()
                    .map(column ->
                            listed.stream().map(i -> column.get(i).toString()).collect(Collectors.joining()))
                    .allMatch(column -> column.matches("0*(?:1*|(?:-1)*)0*"));
        }
        List<Integer> first = positions(entry.text().split("\\|", -1)[0]);
        Vector signs = Vector.of(matrix.height(), i -> Rational.of(first.contains(i) ? 1 : -1));
        return matrix.transpose().rows().stream()
                .allMatch(column ->
                        column.support().size() == 2 && column.dot(signs).isZero());
    }

    static List<Integer> positions(String text) {
        return Given.vector(text).entries().stream()
                .map(number -> number.numerator().intValue() - 1)
                .toList();
    }

    /** Every set of rows can be given signs so that it adds up to a row of -1, 0 and 1. */
    static boolean isTotallyUnimodular(Matrix matrix) {
        int sets = 1 << matrix.height();
        Matrix columns = matrix.transpose();
        return IntStream.range(0, sets)
                .allMatch(set -> IntStream.range(0, sets)
                        .filter(negated -> (negated & ~set) == 0)
                        .mapToObj(negated ->
                                Vector.of(matrix.height(), i -> Rational.of((set >> i & 1) - 2 * (negated >> i & 1))))
                        .anyMatch(signs -> columns.times(signs).all(sum -> !Rational.ONE.isLessThan(sum.abs()))));
    }
}
