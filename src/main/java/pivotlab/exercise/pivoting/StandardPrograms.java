package pivotlab.exercise.pivoting;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.syntax.Names;
import pivotlab.syntax.Printer;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Section;
import pivotlab.syntax.Unreadable;

/** Reads a program that the simplex method can start on at once, from its slack basis. */
public final class StandardPrograms {
    public static final int LARGEST = 10;

    private StandardPrograms() {}

    public static LinearProgram read(Section given, Slacks slacks) {
        return readMaximum(
                given,
                slacks,
                row -> row.relation() == Relation.AT_MOST && row.rightSide().signum() >= 0,
                "this type starts from the slack basis, so write each "
                        + "constraint with `<=` and a right side of at least 0");
    }

    /** A maximum in nonnegative variables. {@code mend} is the message for a row that does not fit. */
    public static LinearProgram readMaximum(Section given, Slacks slacks, Predicate<Constraint> fits, String mend) {
        return given.get("lp", "|").read(passage -> {
            ProgramReader.Reading reading = ProgramReader.read(passage);
            LinearProgram program = reading.program();
            if (program.goal() != Goal.MAX) {
                throw new Unreadable("this type needs a maximum; write `max` and negate the objective");
            }
            for (int i = 0; i < program.height(); i++) {
                if (!fits.test(program.constraints().get(i))) {
                    throw new Unreadable(reading.lines().get(i), mend);
                }
            }
            return checked(program, slacks);
        });
    }

    /** A program in nonnegative variables, with either goal and any rows. */
    public static LinearProgram readAny(Section given, Slacks slacks) {
        return given.get("lp", "|")
                .read(passage -> checked(ProgramReader.read(passage).program(), slacks));
    }

    private static LinearProgram checked(LinearProgram program, Slacks slacks) {
        if (Math.min(program.width(), program.height()) < 1 || Math.max(program.width(), program.height()) > LARGEST) {
            throw new Unreadable("give from 1 to " + LARGEST + " variables and from 1 to " + LARGEST + " constraints");
        }
        Names taken = Names.of(slacks.of(program));
        for (int j = 0; j < program.width(); j++) {
            Variable variable = program.variables().get(j);
            if (program.signs().get(j) != Sign.NONNEGATIVE) {
                throw new Unreadable("this type needs every variable nonnegative; add `" + variable + " >= 0`");
            }
            if (variable.name().equalsIgnoreCase("z")
                    || variable.name().equalsIgnoreCase("zeta")
                    || taken.find(variable.name()).isPresent()) {
                throw new Unreadable(
                        "`" + variable + "` is the name of the objective or of a slack; rename it, or set `slacks`");
            }
        }
        return program;
    }

    /** The same for two programs that differ only in the order of their rows. */
    public static String fingerprint(LinearProgram program) {
        return Printer.program(program).lines().sorted().collect(Collectors.joining("\n"));
    }
}
