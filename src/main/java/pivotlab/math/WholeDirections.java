package pivotlab.math;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Vectors that matter only up to a positive multiple, written in the smallest whole numbers. */
@API(status = API.Status.INTERNAL)
public final class WholeDirections {
    private WholeDirections() {}

    public static Vector of(Vector direction) {
        Vector whole = direction;
        for (int j = 0; j < direction.size(); j++) {
            whole = whole.scale(Rational.of(whole.get(j).denominator(), BigInteger.ONE));
        }
        BigInteger common = whole.entries().stream().map(Rational::numerator).reduce(BigInteger.ZERO, BigInteger::gcd);
        return direction.isZero() ? direction : whole.scale(Rational.of(BigInteger.ONE, common));
    }

    /** A nonzero vector of this size whose product with each row is zero, if there is one. */
    public static Optional<Vector> orthogonalTo(List<Vector> rows, int size) {
        for (int j = 0; j < size; j++) {
            List<Vector> equations = new ArrayList<>(rows);
            equations.add(Vector.unit(size, j));
            Optional<Vector> found = new Matrix(equations).solve(Vector.unit(equations.size(), rows.size()));
            if (found.isPresent()) {
                return Optional.of(of(found.get()));
            }
        }
        return Optional.empty();
    }
}
