package pivotlab.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Small programs of every shape, with numbers so small that ties and dependent rows are common. */
public final class RandomPrograms {
    private RandomPrograms() {}

    public static LinearProgram any(Random random) {
        int width = 1 + random.nextInt(4);
        Supplier<Rational> number = () -> Rational.of(random.nextInt(8) - 3, random.nextInt(6) == 0 ? 2 : 1);
        List<Constraint> rows = new ArrayList<>();
        for (int i = random.nextInt(5); i >= 0; i--) {
            Relation relation = Relation.values()[Math.max(0, random.nextInt(5) - 2)];
            rows.add(new Constraint(Vector.of(width, j -> number.get()), relation, number.get()));
        }
        List<Sign> signs = Stream.generate(() -> Sign.values()[Math.max(0, random.nextInt(6) - 3)])
                .limit(width)
                .toList();
        Expression objective =
                new Expression(Variable.numbered("x", width), Vector.of(width, j -> number.get()), number.get());
        return new LinearProgram(random.nextBoolean() ? Goal.MAX : Goal.MIN, objective, rows, signs);
    }
}
