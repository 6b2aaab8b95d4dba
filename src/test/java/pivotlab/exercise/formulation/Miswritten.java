package pivotlab.exercise.formulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Sign;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Printer;
import pivotlab.testing.Invented;

/** The slips and fakes that any program invites, for the invented students of each type that asks for one. */
public final class Miswritten {
    private Miswritten() {}

    /** One wrong number or one misunderstanding each. Those that change nothing are left out. */
    public static List<LinearProgram> slipsIn(LinearProgram right) {
        List<LinearProgram> slips = new ArrayList<>(wrongNumbersIn(right));
        slips.add(right.withObjective(
                right.goal() == Goal.MAX ? Goal.MIN : Goal.MAX,
                right.costs(),
                right.objective().constant()));
        slips.add(right.withSigns(Collections.nCopies(right.width(), Sign.FREE)));
        if (right.height() > 1) {
            slips.add(right.withConstraints(right.constraints().subList(1, right.height())));
        }
        slips.add(withEachRow(
                right, row -> new Constraint(row.coefficients(), row.relation().reversed(), row.rightSide())));
        return slips.stream()
                .filter(slip -> Equivalence.witness(right, slip).isPresent())
                .toList();
    }

    /** A wrong cost, and in each row a wrong coefficient or a wrong right side. */
    public static List<LinearProgram> wrongNumbersIn(LinearProgram right) {
        List<LinearProgram> slips = new ArrayList<>();
        slips.add(right.withObjective(
                right.goal(), misread(right.costs()), right.objective().constant()));
        for (int i = 0; i < right.height(); i++) {
            Constraint row = right.constraints().get(i);
            slips.add(withRow(right, i, new Constraint(misread(row.coefficients()), row.relation(), row.rightSide())));
            slips.add(withRow(right, i, new Constraint(row.coefficients(), row.relation(), misread(row.rightSide()))));
        }
        return slips.stream()
                .filter(slip -> Equivalence.witness(right, slip).isPresent())
                .toList();
    }

    /** The right goal, senses and signs, round numbers that are made up. */
    public static LinearProgram skeletonOf(LinearProgram right) {
        Vector madeUp = Vector.of(right.width(), j -> Rational.of(101 + 6 * j * j));
        return withEachRow(right, row -> new Constraint(madeUp, row.relation(), Rational.of(997)))
                .withObjective(right.goal(), madeUp, Rational.ZERO);
    }

    public static LinearProgram withRow(LinearProgram program, int place, Constraint row) {
        List<Constraint> rows = new ArrayList<>(program.constraints());
        rows.set(place, row);
        return program.withConstraints(rows);
    }

    public static LinearProgram withEachRow(LinearProgram program, UnaryOperator<Constraint> change) {
        return program.withConstraints(
                program.constraints().stream().map(change).toList());
    }

    public static Invented sheet(LinearProgram program) {
        return Invented.at("lp", "lp", Printer.program(program));
    }

    private static Vector misread(Vector numbers) {
        int first = numbers.support().get(0);
        return numbers.with(first, misread(numbers.get(first)));
    }

    private static Rational misread(Rational number) {
        return number.add(Rational.of(number.signum() < 0 ? -1 : 1));
    }
}
