package pivotlab.exercise.vertices;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.marking.Fault;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** A program with one number of one constraint changed, which moves every point of that constraint's boundary. */
record Miscopy(int row, LinearProgram program) {
    /** The miscopy that explains several stray points at once. One stray alone is a slip in that point. */
    static Optional<Miscopy> behind(LinearProgram right, Collection<Vector> strays, Predicate<LinearProgram> gives) {
        return strays.size() < 2
                ? Optional.empty()
                : through(right, strays.iterator().next()).stream()
                        .filter(miscopy -> gives.test(miscopy.program()))
                        .findFirst();
    }

    private static List<Miscopy> through(LinearProgram right, Vector point) {
        List<Miscopy> all = new ArrayList<>();
        for (int i = 0; i < right.height(); i++) {
            Constraint row = right.constraints().get(i);
            Vector left = row.coefficients();
            Rational room = row.rightSide().subtract(left.dot(point));
            all.add(of(right, i, new Constraint(left, row.relation(), left.dot(point))));
            for (int j : point.support()) {
                Vector tilted = left.with(j, left.get(j).add(room.divide(point.get(j))));
                all.add(of(right, i, new Constraint(tilted, row.relation(), row.rightSide())));
            }
        }
        return all;
    }

    static Miscopy of(LinearProgram right, int row, Constraint written) {
        List<Constraint> rows = new ArrayList<>(right.constraints());
        rows.set(row, written);
        return new Miscopy(row, right.withConstraints(rows));
    }

    Fault fault() {
        return Fault.of(Mistake.MISCOPIED, "vertices.miscopied-constraint", row + 1);
    }
}
