package pivotlab.exercise.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.LinearProgram;
import pivotlab.marking.Price;
import pivotlab.marking.Prices;
import pivotlab.math.Rational;
import pivotlab.syntax.ProgramReader;
import pivotlab.testing.Given;
import pivotlab.testing.RandomPrograms;

class ProgramComparisonTest {
    private static ProgramComparison compare(LinearProgram due, LinearProgram written) {
        return ProgramComparison.of(
                ProgramComparison.Due.of(due),
                new ProgramReader.Reading(written, Collections.nCopies(written.height(), 1), List.of()));
    }

    @Test
    void thereIsADiscrepancyExactlyWhenSomePointTellsThePrograms() {
        Random random = new Random(7);
        int different = 0;
        for (int trial = 0; trial < 2_000; trial++) {
            LinearProgram due = RandomPrograms.any(random);
            LinearProgram other = RandomPrograms.any(random);
            if (due.width() != other.width() || !ProgramComparison.Due.of(due).feasible()) {
                continue;
            }
            List<Constraint> rows = new ArrayList<>(due.constraints());
            rows.set(
                    0,
                    random.nextBoolean()
                            ? other.constraints().get(0)
                            : rows.get(0).negate());
            LinearProgram written =
                    due.withConstraints(rows).withSigns(random.nextBoolean() ? other.signs() : due.signs());
            boolean differs = Equivalence.witness(due, written).isPresent();
            ProgramComparison comparison = compare(due, written);
            assertThat(comparison.isRight()).as("%s and %s", due, written).isEqualTo(!differs);
            assertThat(comparison.credit().equals(Rational.ONE)).isEqualTo(!differs);
            comparison
                    .discrepancies()
                    .forEach(each ->
                            assertThat(each.says(comparison.reading()).text()).endsWith("."));
            different += differs ? 1 : 0;
        }
        assertThat(different).isGreaterThan(50);
    }

    @Test
    void aSkeletonEarnsNothingButCanCostASlip() {
        String rows = "; 2x1 - 4x2 - x3 >= 0; -5x1 + 3x2 - x3 >= 0";
        LinearProgram due = Given.program("max 0x1 + 0x2 + x3" + rows + "; x1 + x2 = 1; x1, x2 >= 0");
        assertThat(compare(due, Given.program("max 0x1 + 0x2 + x3; x1 + x2 = 1; x1, x2 >= 0"))
                        .credit())
                .isEqualTo(Rational.ZERO);
        assertThat(compare(due, Given.program("max 0x1 + 0x2 + x3" + rows + "; x1, x2 >= 0"))
                        .credit())
                .isEqualTo(Rational.of(33, 40));
    }

    @Test
    void aSlipCostsWhatTheCourseSays() {
        LinearProgram written = Given.program(Given.S.replace("<= 5", "<= 6"));
        ProgramComparison comparison = ProgramComparison.of(
                ProgramComparison.Due.of(Given.program(Given.S)),
                new ProgramReader.Reading(written, List.of(1, 2, 3), List.of()),
                new Prices(new TreeMap<>(Map.of(Price.SLIP, Rational.of(1, 4)))));
        assertThat(comparison.constraints()).isEqualTo(Rational.of(3, 4));
    }

    @Test
    void twoInfeasibleProgramsAreNotThereforeAlike() {
        LinearProgram due = Given.program("max x1; x1 + x2 <= 1; x1 + x2 >= 2");
        assertThat(compare(due, Given.program("max x1; 2x1 + 2x2 >= 4; x1 + x2 <= 1"))
                        .isRight())
                .isTrue();
        assertThat(compare(due, Given.program("max x1; x1 - x2 <= 3; x1 - x2 >= 9"))
                        .constraints())
                .isEqualTo(Rational.ZERO);
    }

    @Test
    void aGapInAPatternOfOnesCostsMoreThanAWrongNumber() {
        String workers = "max 5x1 + 2x2 + 3x3 + 7x4; x1 + x2 = 1; x3 + x4 = 1; x >= 0";
        String jobs = "; x1 + x3 = 1; x2 + x4 = 1";
        LinearProgram due = Given.program(workers + jobs);

        assertThat(compare(due, Given.program(workers)).constraints()).isEqualTo(Rational.of(1, 4));
        assertThat(compare(due, Given.program(workers + jobs.replace("x4 = 1", "x4 = 2")))
                        .constraints())
                .isEqualTo(Rational.of(7, 8));
    }
}
