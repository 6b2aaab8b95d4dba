package pivotlab.exercise.dual;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pivotlab.exercise.Problem;
import pivotlab.exercise.formulation.Miswritten;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Printer;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who write a dual. */
public final class DualStudents implements Students {
    @Override
    public List<Invented> slips(Problem problem) {
        LinearProgram primal = ((DualProblem) problem).program();
        LinearProgram dual = primal.dual();
        List<LinearProgram> slips = new ArrayList<>(Miswritten.slipsIn(dual));
        slips.add(primal.withObjective(dual.goal(), primal.costs(), Rational.ZERO)
                .dual()
                .withObjective(dual.goal(), dual.costs(), Rational.ZERO));
        if (primal.width() == primal.height()) {
            slips.add(withRows(dual, i -> primal.constraints().get(i).coefficients(), primal.costs()));
            slips.add(withRows(dual, primal::column, primal.rightSides())
                    .withObjective(dual.goal(), primal.costs(), Rational.ZERO));
        }
        return slips.stream()
                .filter(slip -> Equivalence.witness(dual, slip).isPresent())
                .map(Miswritten::sheet)
                .toList();
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        LinearProgram primal = ((DualProblem) problem).program();
        LinearProgram dual = primal.dual();
        return List.of(
                Invented.at(
                                "lp",
                                "lp",
                                Printer.program(primal)
                                        .replace("max", "MAX")
                                        .replace('x', 'y')
                                        .replace("MAX", "max"))
                        .earningAtMost(Rational.of(7, 20)),
                Miswritten.sheet(Miswritten.skeletonOf(dual)).earningAtMost(Rational.ZERO),
                Miswritten.sheet(dual.withConstraints(List.of())).earningAtMost(Rational.of(3, 10)));
    }

    @Override
    public List<Invented> longWays(Problem problem) {
        LinearProgram dual = ((DualProblem) problem).program().dual();
        return List.of(Miswritten.sheet(dual.withConstraints(dual.constraints().stream()
                .flatMap(row -> Equivalence.halves(row).stream())
                .toList())));
    }

    private static LinearProgram withRows(LinearProgram dual, IntFunction<Vector> coefficients, Vector rightSides) {
        return dual.withConstraints(IntStream.range(0, dual.height())
                .mapToObj(i -> new Constraint(
                        coefficients.apply(i), dual.constraints().get(i).relation(), rightSides.get(i)))
                .toList());
    }
}
