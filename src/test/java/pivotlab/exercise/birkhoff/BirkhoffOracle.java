package pivotlab.exercise.birkhoff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;
import pivotlab.testing.Given;
import pivotlab.testing.Oracle;

/** Adds the key's terms up again, entry by entry. Changing one number always changes the sum. */
public final class BirkhoffOracle implements Oracle {
    @Override
    public void checkDraw(Section options, Section random, Problem problem) {
        Matrix matrix = ((BirkhoffProblem) problem).matrix();
        int size = random.get("size", "").integer(2, 9);
        assertThat(matrix.height()).isEqualTo(size);
        List<ModelEntry> key = problem.modelAnswer();
        assertThat(random.get("terms", "").range(2, 99).contains(key.size() / 2))
                .isTrue();
        Range denominator = random.get("denominator", "").range(2, 99);
        assertThat(IntStream.rangeClosed(denominator.low(), denominator.high()))
                .anyMatch(whole -> matrix.scale(Rational.of(whole)).all(Rational::isInteger));
        assertThat(key.stream().filter(entry -> entry.key().equals("weight")).distinct())
                .as("equal weights could be guessed")
                .hasSizeGreaterThan(1);
        for (int row = 0; row < size; row++) {
            Vector sum = Vector.zero(size);
            for (int k = 0; k < key.size(); k += 2) {
                int column =
                        Given.vector(key.get(k + 1).text()).get(row).numerator().intValue() - 1;
                assertThat(Given.number(key.get(k).text())).isStrictlyBetween(Rational.ZERO, Rational.ONE);
                sum = sum.with(
                        column, sum.get(column).add(Given.number(key.get(k).text())));
            }
            assertThat(sum).isEqualTo(matrix.row(row));
            assertThat(matrix.column(row).sum()).isEqualTo(Rational.ONE);
        }
    }

    @Override
    public boolean isAlsoRight(Problem problem, ModelEntry changed) {
        return false;
    }
}
