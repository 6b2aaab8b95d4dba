package pivotlab.exercise.kleeminty;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import pivotlab.answer.WrittenProgram;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.Weights;
import pivotlab.exercise.formulation.Discrepancy;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.exercise.formulation.TypedProgram;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Printer;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/** Compares a student's program with the cube, and with the cube that a misreading of the formula gives. */
record CubeJudge(Cube cube) {
    static final Mistake OBJECTIVE = new Mistake("objective");
    static final Mistake MISSING_CONSTRAINT = new Mistake("missing-constraint");

    /** A program in the cube's variables. A slack that is written out is taken back into its row. */
    ProgramReader.Reading inCube(WrittenProgram typed, Decimals decimals) {
        List<Variable> variables = cube.program().variables();
        ProgramReader.Reading reading = typed.reading(decimals::simplest);
        LinearProgram written = reading.program();
        for (int j = 0; j < written.width(); j++) {
            Variable variable = written.variables().get(j);
            boolean defined = written.column(j).support().stream()
                    .anyMatch(i -> written.constraints().get(i).relation() == Relation.EQUAL);
            if (!defined && !variables.contains(variable)) {
                throw new Unreadable(Unreadable.quote(variable.name())
                        + " is not a variable of the cube; write it out in x1 to x" + variables.size());
            }
        }
        return TypedProgram.within(variables, reading);
    }

    Judgement judge(ProgramReader.Reading reading) {
        LinearProgram right = cube.program();
        ProgramComparison comparison = compare(right, reading);
        if (comparison.isRight()) {
            return Judgement.correct("This is the cube.");
        }
        Judgement fault = firstFault(comparison);
        if (comparison.discrepancies().size() > 1) {
            Judgement misread = asMisread(reading);
            fault = misread.isNear() && !misread.credit().isLessThan(fault.credit()) ? misread : fault;
        }
        return fault.withCorrection(
                "The cube is " + Printer.tidyProgram(right).strip().replace("\n", "; ") + ".");
    }

    /** The likeliest misreading costs one slip, and anything else is measured against the program that it gives. */
    private Judgement asMisread(ProgramReader.Reading reading) {
        ToIntFunction<LinearProgram> likeness = program -> ProgramComparison.likeness(program, reading.program());
        Misreading likeliest = Collections.max(
                Misreading.allOf(cube), Comparator.comparingInt(each -> likeness.applyAsInt(each.program())));
        if (likeness.applyAsInt(likeliest.program()) <= likeness.applyAsInt(cube.program())) {
            return Judgement.wrong(Mistake.MISCOPIED, "");
        }
        ProgramComparison rest = compare(likeliest.program(), reading);
        return Judgement.partly(
                rest.credit().subtract(ProgramComparison.SLIP.multiply(Weights.USUAL.work())),
                Mistake.MISCOPIED,
                "One misreading of the formula runs through the program, and costs once. Look again at "
                        + likeliest.part() + "."
                        + (rest.isRight() ? "" : " " + firstFault(rest).message()));
    }

    private static Judgement firstFault(ProgramComparison comparison) {
        Discrepancy first = comparison.discrepancies().get(0);
        Rational credit = comparison.credit();
        String more = comparison.discrepancies().stream().anyMatch(other -> !isSameFault(first, other))
                ? " Check the rest against the formula too."
                : "";
        if (first.written() >= 0) {
            int line = comparison.reading().lines().get(first.written());
            return Judgement.partly(
                    credit,
                    Mistake.MISCOPIED,
                    "The constraint on line " + line + " is not one that the formula gives." + more);
        }
        if (first.due() < 0) {
            return Judgement.partly(
                    credit, OBJECTIVE, "The objective is not the formula's. Put in j = 1, 2, ... term by term." + more);
        }
        return first.kind().isAboutRow()
                ? Judgement.partly(
                        credit,
                        MISSING_CONSTRAINT,
                        "The constraint for i = " + (first.due() + 1) + " is missing." + more)
                : Judgement.partly(credit, Mistake.MISSING_SIGN, "Say that every variable is at least 0." + more);
    }

    /** The signs are one fault between them. */
    private static boolean isSameFault(Discrepancy one, Discrepancy other) {
        return one.equals(other) || (!one.kind().isAboutRow() && !other.kind().isAboutRow());
    }

    private static ProgramComparison compare(LinearProgram due, ProgramReader.Reading reading) {
        return ProgramComparison.of(new ProgramComparison.Due(due, true), reading);
    }
}
