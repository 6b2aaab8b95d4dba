package pivotlab.exercise.slackness;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pivotlab.exercise.Problem;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.testing.Given;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who solve the slackness equations with one wrong right side, and then test their own multipliers. */
public final class SlacknessStudents implements Students {
    @Override
    public List<Invented> slips(Problem problem) {
        Conditions conditions = ((SlacknessProblem) problem).conditions();
        LinearProgram program = conditions.program();
        List<Invented> slips = new ArrayList<>();
        for (int column : conditions.x().support()) {
            Vector costs =
                    program.costs().with(column, program.costs().get(column).add(Rational.ONE));
            LinearProgram miscopied = program.withObjective(program.goal(), costs, Rational.ZERO);
            boolean hasOtherEvidence = conditions.x().support().stream()
                    .anyMatch(other -> other != column && !costs.get(other).isZero());
            new Conditions(miscopied, conditions.x())
                    .anySolution()
                    .filter(y -> hasOtherEvidence && !y.all(y.get(0)::equals) && !y.equals(conditions.x()))
                    .filter(y -> !y.all(entry -> entry.isZero() || entry.equals(Rational.ONE)))
                    .ifPresent(y -> slips.add(
                            Invented.at("y", "y", y, "optimal", program.dual().isFeasible(y) ? "yes" : "no")));
        }
        return slips;
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        Conditions conditions = ((SlacknessProblem) problem).conditions();
        Vector sides = conditions.program().rightSides();
        return Stream.of("yes", "no")
                .map(claim -> Invented.at("y", "y", Vector.of(sides.size(), i -> Rational.of(2)), "optimal", claim))
                .filter(fake ->
                        !conditions.areMetBy(Given.vector(fake.entries().get(0).text())))
                .map(fake -> fake.earningAtMost(Rational.of(1, 5)))
                .toList();
    }
}
