package pivotlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;

/** Facts about small programs by trying every basis, as a check that shares nothing with the simplex method. */
public final class BruteForce {
    private BruteForce() {}

    /** Every way to choose some of the numbers below a size. */
    public static List<List<Integer>> subsets(int size, int count) {
        return IntStream.range(0, 1 << size)
                .filter(mask -> Integer.bitCount(mask) == count)
                .mapToObj(mask -> IntStream.range(0, size)
                        .filter(i -> (mask >> i & 1) == 1)
                        .boxed()
                        .toList())
                .toList();
    }

    /** The vertices of the feasible set. */
    public static Set<Vector> vertices(LinearProgram program) {
        List<Constraint> planes = new ArrayList<>(program.constraints());
        for (int j = 0; j < program.width(); j++) {
            if (program.signs().get(j) != Sign.FREE) {
                planes.add(new Constraint(Vector.unit(program.width(), j), Relation.EQUAL, Rational.ZERO));
            }
        }
        Set<Vector> vertices = new HashSet<>();
        for (List<Integer> chosen : subsets(planes.size(), program.width())) {
            Matrix.of(chosen.size(), i -> planes.get(chosen.get(i)).coefficients())
                    .inverse()
                    .map(inverse -> inverse.times(Vector.of(
                            chosen.size(), i -> planes.get(chosen.get(i)).rightSide())))
                    .filter(program::isFeasible)
                    .ifPresent(vertices::add);
        }
        return vertices;
    }

    /** The vertices with the best value. */
    public static List<Vector> bestVertices(LinearProgram program) {
        Function<Vector, Rational> merit =
                x -> program.objective().valueAt(x).multiply(program.goal().sign());
        Set<Vector> vertices = vertices(program);
        Rational best =
                vertices.stream().map(merit).max(Comparator.naturalOrder()).orElseThrow();
        return vertices.stream().filter(x -> merit.apply(x).equals(best)).toList();
    }

    public static void assertWithin(Vector numbers, Range range) {
        assertThat(numbers.entries())
                .allMatch(
                        number -> number.isInteger()
                                && range.contains(number.numerator().intValue()),
                        "in " + range);
    }
}
