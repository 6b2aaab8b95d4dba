package pivotlab.exercise.kleeminty;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pivotlab.exercise.HalfSpaces;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Printer;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/**
 * Compares a student's program with the cube. Each of the cube's conditions is a facet, so an equal program has them
 * all, up to scale; anything more that it has must hold at every corner.
 */
record CubeJudge(LinearProgram cube, List<Vector> corners) {
    static final Mistake OBJECTIVE = new Mistake("objective");
    static final Mistake MISSING_CONSTRAINT = new Mistake("missing-constraint");

    /** Reads a program in the cube's variables. A slack that is written out is taken back into its row. */
    ProgramReader.Reading read(Passage passage, Decimals decimals) {
        ProgramReader.Reading reading = ProgramReader.readAnswer(passage, cube.variables(), decimals::simplest);
        LinearProgram written = reading.program();
        List<Integer> kept =
                cube.variables().stream().map(written.variables()::indexOf).toList();
        List<Constraint> rows = new ArrayList<>(written.constraints());
        for (int j = 0; j < written.width(); j++) {
            if (!kept.contains(j)) {
                int row = rowOfSlack(written, rows, j);
                Constraint equation = rows.get(row);
                Relation relation = equation.coefficients().get(j).signum() > 0 ? Relation.AT_MOST : Relation.AT_LEAST;
                rows.set(row, new Constraint(equation.coefficients(), relation, equation.rightSide()));
            }
        }
        UnaryOperator<Vector> narrowed = wide -> Vector.of(kept.size(), j -> wide.get(kept.get(j)));
        rows.replaceAll(row -> new Constraint(narrowed.apply(row.coefficients()), row.relation(), row.rightSide()));
        LinearProgram program = new LinearProgram(
                written.goal(),
                new Expression(
                        cube.variables(),
                        narrowed.apply(written.costs()),
                        written.objective().constant()),
                rows,
                kept.stream().map(written.signs()::get).toList());
        return new ProgramReader.Reading(program, reading.lines(), reading.unstated());
    }

    /** The objective, the signs and each constraint count equally. */
    Judgement judge(ProgramReader.Reading reading) {
        LinearProgram own = reading.program();
        List<Constraint> written = HalfSpaces.of(own);
        List<Constraint> facets = HalfSpaces.of(cube);
        List<Integer> absent = IntStream.range(0, facets.size())
                .filter(i -> written.stream().noneMatch(row -> isSame(row, facets.get(i))))
                .boxed()
                .toList();
        List<Integer> absentRows =
                absent.stream().filter(i -> i < cube.height()).toList();
        boolean wrongSigns = absent.size() > absentRows.size() || own.signs().contains(Sign.NONPOSITIVE);
        // A wrong bound on a variable stands for its missing sign, and a loose row for a missing constraint.
        List<Integer> wrongRows = IntStream.range(0, own.height())
                .filter(i -> {
                    Constraint row = own.constraints().get(i);
                    boolean isBound = row.coefficients().support().size() == 1 && row.relation() == Relation.AT_LEAST;
                    return !(wrongSigns && isBound) && !corners.stream().allMatch(row::holdsAt);
                })
                .boxed()
                .toList();
        boolean wrongObjective = !own.costs().scale(own.goal().sign()).equals(cube.costs())
                || !own.objective().constant().isZero();
        int faults = Math.max(absentRows.size(), wrongRows.size()) + (wrongSigns ? 1 : 0) + (wrongObjective ? 1 : 0);
        if (faults == 0) {
            return Judgement.correct("This is the cube.");
        }
        int parts = cube.height() + 2;
        Rational credit = Rational.of(parts - faults, parts);
        String more = faults > 1 ? " Check the rest against the formula too." : "";
        Judgement fault;
        if (wrongObjective) {
            fault = NearVectors.partly(
                    credit, OBJECTIVE, "The objective is not the formula's. Put in j = 1, 2, ... term by term." + more);
        } else if (!wrongRows.isEmpty() || (!absentRows.isEmpty() && own.height() >= cube.height())) {
            int row = wrongRows.isEmpty() ? firstUnmatched(own, facets) : wrongRows.get(0);
            fault = NearVectors.partly(
                    credit,
                    Mistake.MISCOPIED,
                    "The constraint on line " + reading.lines().get(row) + " is not one that the formula gives."
                            + more);
        } else if (!absentRows.isEmpty()) {
            fault = NearVectors.partly(
                    credit,
                    MISSING_CONSTRAINT,
                    "The constraint for i = " + (absentRows.get(0) + 1) + " is missing." + more);
        } else {
            fault = NearVectors.partly(credit, Mistake.MISSING_SIGN, "Say that every variable is at least 0.");
        }
        return fault.withCorrection(
                "The cube is " + Printer.tidyProgram(cube).strip().replace("\n", "; ") + ".");
    }

    private static int firstUnmatched(LinearProgram own, List<Constraint> facets) {
        for (int i = 0; i < own.height(); i++) {
            Constraint row = HalfSpaces.of(own.constraints().get(i)).get(0);
            if (facets.stream().noneMatch(facet -> isSame(row, facet))) {
                return i;
            }
        }
        return own.height() - 1;
    }

    private int rowOfSlack(LinearProgram written, List<Constraint> rows, int column) {
        List<Integer> used = written.column(column).support();
        boolean isSlack = used.size() == 1
                && rows.get(used.get(0)).relation() == Relation.EQUAL
                && written.signs().get(column) == Sign.NONNEGATIVE
                && written.costs().get(column).isZero();
        if (!isSlack) {
            throw new Unreadable(
                    Unreadable.quote(written.variables().get(column).name())
                            + " is not a variable of the cube; write it out in x1 to x" + cube.width());
        }
        return used.get(0);
    }

    private static boolean isSame(Constraint one, Constraint other) {
        return one.coefficients()
                .append(one.rightSide())
                .ratioTo(other.coefficients().append(other.rightSide()))
                .filter(ratio -> ratio.signum() > 0)
                .isPresent();
    }
}
