package pivotlab.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pivotlab.testing.BruteForce;
import pivotlab.testing.Given;
import pivotlab.testing.RandomPrograms;

class EquivalenceTest {
    private static final LinearProgram S = Given.program(Given.S);

    private static Optional<Equivalence.Witness> against(String other) {
        return Equivalence.witness(S, Given.program(other));
    }

    @Test
    void orderScaleRedundancyAndTheWayRoundDoNotMatter() {
        assertThat(against(
                        "min -4x1 - 5x2; x1 + x2/2 <= 4; -x1 - x2 >= -5; x1 <= 9; 3x1 + 6x2 <= 24; 2x1 >= 0; x2 >= 0"))
                .isEmpty();
    }

    @Test
    void objectivesNeedAgreeOnlyWhereTheProgramsAreFeasible() {
        LinearProgram line = Given.program("max 2x1 + x2; x1 + x2 = 1; x >= 0");
        assertThat(Equivalence.witness(line, Given.program("max x1 + 1; x1 + x2 <= 1; x1 + x2 >= 1; x >= 0")))
                .isEmpty();
        assertThat(Equivalence.witness(line, Given.program("max x1; x1 + x2 = 1; x >= 0")))
                .containsInstanceOf(Equivalence.OtherValue.class);
    }

    @Test
    void theWitnessSaysWhichProgramAllowsIt() {
        assertThat(against(Given.S + "; x1 <= 3")).containsInstanceOf(Equivalence.OnlyFirst.class);
        assertThat(against(Given.S.replace("x1, x2 >= 0", "x1 >= 0"))).containsInstanceOf(Equivalence.OnlySecond.class);
    }

    @Test
    void findsARedundantRow() {
        assertThat(Equivalence.hasRedundantRow(S)).isFalse();
        assertThat(Equivalence.hasRedundantRow(Given.program(Given.S + "; x1 <= 4")))
                .isTrue();
    }

    @Test
    void everyWitnessHoldsAndNoWitnessMeansTheSameVertices() {
        Random random = new Random(4);
        for (int trial = 0; trial < 500; trial++) {
            LinearProgram first = RandomPrograms.any(random);
            LinearProgram second = first.withConstraints(first.constraints().subList(1, first.height()));
            Optional<Equivalence.Witness> witness = Equivalence.witness(first, second);
            if (witness.isPresent()) {
                assertThat(second.isFeasible(witness.get().point())).isTrue();
                assertThat(first.isFeasible(witness.get().point())).isFalse();
            } else {
                assertThat(BruteForce.vertices(second)).isEqualTo(BruteForce.vertices(first));
            }
        }
    }
}
