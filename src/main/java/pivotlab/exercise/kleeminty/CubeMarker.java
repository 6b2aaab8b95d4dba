package pivotlab.exercise.kleeminty;

import java.util.List;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.formulation.Discrepancy;
import pivotlab.exercise.formulation.MarkedProgram;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.exercise.formulation.ProgramExaminer;
import pivotlab.exercise.formulation.TypedProgram;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Variable;
import pivotlab.marking.Fault;
import pivotlab.marking.Price;
import pivotlab.messages.Message;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/** Compares a student's program with the cube, and with each cube that a misreading of the formula gives. */
record CubeMarker(Cube cube, Marking marking) {
    MarkedProgram mark(Slot<TypedProgram> slot) {
        List<Misreading> misreadings = Misreading.allOf(cube);
        ProgramExaminer examiner = new ProgramExaminer(cube.program(), marking)
                .comparing((due, reading, prices) -> ProgramComparison.of(due, inCube(reading), prices))
                .praise(Message.of("klee-minty.cube"))
                .hint(CubeMarker::hint);
        misreadings.forEach(each -> examiner.slip(new Fault(Mistake.MISCOPIED, each.says()), each.program()));
        MarkedProgram marked = examiner.mark(marking.single(slot));
        // Many cubes share their left sides, so those could be a classmate's.
        List<LinearProgram> known = Stream.concat(
                        Stream.of(cube.program()), misreadings.stream().map(Misreading::program))
                .toList();
        if (!marked.entry().isRight()
                && marked.entry()
                        .written()
                        .filter(own -> hasForeignSides(own, known))
                        .isPresent()) {
            marking.limitTo(Price.DOUBTFUL_SLIP);
        }
        return marked;
    }

    /** A slack that is written out is taken back into its row. Any other variable is a mistyping. */
    private ProgramReader.Reading inCube(ProgramReader.Reading reading) {
        List<Variable> variables = cube.program().variables();
        LinearProgram written = reading.program();
        for (int j = 0; j < written.width(); j++) {
            Variable variable = written.variables().get(j);
            boolean defined = written.column(j).support().stream()
                    .anyMatch(i -> written.constraints().get(i).relation() == Relation.EQUAL);
            if (!defined && !variables.contains(variable)) {
                throw new Unreadable(
                        Message.of("klee-minty.unknown-variable", Unreadable.quote(variable.name()), variables.size()));
            }
        }
        return TypedProgram.within(variables, reading);
    }

    private static boolean hasForeignSides(LinearProgram own, List<LinearProgram> known) {
        return known.stream()
                .allMatch(program -> own.rightSides().entries().stream()
                                .filter(side -> !side.isZero()
                                        && !program.rightSides().entries().contains(side))
                                .count()
                        > 1);
    }

    private static Message hint(Discrepancy discrepancy) {
        if (discrepancy.kind() == Discrepancy.Kind.OBJECTIVE) {
            return Message.of("klee-minty.objective");
        }
        return discrepancy.kind().isAboutRow() && discrepancy.due() >= 0
                ? Message.of("klee-minty.row", discrepancy.due() + 1)
                : Message.none();
    }
}
