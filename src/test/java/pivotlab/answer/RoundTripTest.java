package pivotlab.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Printer;
import pivotlab.testing.Given;
import pivotlab.testing.RandomPrograms;

/** Whatever the product prints reads back as the same value. */
class RoundTripTest {
    private static Matrix matrix(Random random) {
        int width = 1 + random.nextInt(6);
        return Matrix.of(
                1 + random.nextInt(5),
                i -> Vector.of(width, j -> Rational.of(random.nextInt(9) - 3, 1 + random.nextInt(3))));
    }

    @Property(seed = "11")
    void numbers(@ForAll BigInteger top, @ForAll long bottom) {
        Rational number = Rational.of(top, BigInteger.valueOf(bottom == 0 ? 1 : bottom));
        assertThat(Shapes.number().read(Passage.of(number.toString()))).isEqualTo(Numeral.exact(number));
    }

    @Property(seed = "12")
    void vectorsAndMatrices(@ForAll long seed) {
        Matrix matrix = matrix(new Random(seed));
        for (String text : List.of(Printer.matrix(matrix), matrix.toString())) {
            assertThat(Shapes.table(List.of(matrix.height()), List.of(matrix.width()))
                            .read(Passage.of(text))
                            .values())
                    .isEqualTo(matrix);
        }
        Passage row = Passage.of(matrix.row(0).toString());
        assertThat(Numeral.values(
                        Shapes.vector(Variable.numbered("x", matrix.width())).read(row)))
                .isEqualTo(matrix.row(0));
    }

    @Property(seed = "13", tries = 1_000)
    void programs(@ForAll long seed) {
        Random random = new Random(seed);
        LinearProgram numbered = RandomPrograms.any(random);
        List<Variable> names = new ArrayList<>(
                Stream.of("e", "e1", "b", "Wheat", "t2", "x").map(Variable::new).toList());
        Collections.shuffle(names, random);
        Expression objective = new Expression(
                names.subList(0, numbered.width()),
                numbered.costs(),
                numbered.objective().constant());
        for (LinearProgram program : List.of(
                numbered, new LinearProgram(numbered.goal(), objective, numbered.constraints(), numbered.signs()))) {
            assertThat(Given.program(Printer.program(program))).isEqualTo(program);
        }
    }
}
