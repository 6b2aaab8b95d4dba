package pivotlab.exercise.modelling;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.answer.Shape;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.formulation.Discrepancy;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.exercise.formulation.ProgramExaminer;
import pivotlab.exercise.formulation.TypedProgram;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.marking.Fault;
import pivotlab.marking.Price;
import pivotlab.marking.Prices;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.ProgramReader;

/** Marks the constraints and signs as the work and the objective as the conclusion, and shows a plan that tells. */
record ModellingMarker(Story story, StoryModel model, Marking marking) {
    Marks mark() {
        LinearProgram right = model.program();
        Shape<TypedProgram> inStory = TypedProgram.slot(right.variables(), right, marking.decimals())
                .shape()
                .map(typed -> typed.map(reading -> TypedProgram.within(right.variables(), reading)));
        ProgramExaminer examiner = new ProgramExaminer(right, marking)
                .comparing(ModellingMarker::compare)
                .praise(Message.of("modelling.right"))
                .hint(this::hint)
                .closing(comparison -> witness(comparison.reading().program()));
        TableMisreadings table = TableMisreadings.of(story, right);
        table.sideways()
                .ifPresent(program ->
                        examiner.mistake(Fault.of(Mistake.TRANSPOSED, "modelling.sideways"), Price.SLIP, program));
        table.revenue()
                .ifPresent(program ->
                        examiner.slip(Fault.of(Discrepancy.Kind.OBJECTIVE.mistake(), "modelling.revenue"), program));
        return examiner.mark(marking.single(new Slot<>(TypedProgram.KEY, inStory)))
                .marks();
    }

    /** An objective in other units, or without its fixed part, ranks the plans alike. */
    private static ProgramComparison compare(ProgramComparison.Due due, ProgramReader.Reading reading, Prices prices) {
        LinearProgram right = due.program();
        int width = right.width();
        Vector own = Equivalence.merit(reading.program());
        Vector merit = own.get(width).isZero()
                ? Equivalence.merit(right).with(width, Rational.ZERO)
                : Equivalence.merit(right);
        LinearProgram target = own.ratioTo(merit)
                .map(unit -> merit.scale(unit.abs()))
                .map(scaled -> right.withObjective(Goal.MAX, scaled.slice(0, width), scaled.get(width)))
                .orElse(right);
        return ProgramComparison.of(new ProgramComparison.Due(target, true), reading, prices);
    }

    private Message hint(Discrepancy discrepancy) {
        if (discrepancy.kind() == Discrepancy.Kind.DIRECTION) {
            return Message.of("modelling.direction");
        }
        if (discrepancy.kind() == Discrepancy.Kind.OBJECTIVE
                || discrepancy.kind() == Discrepancy.Kind.OBJECTIVE_NUMBER) {
            return Message.of("modelling.objective");
        }
        String label = discrepancy.kind().isAboutRow() && discrepancy.due() >= 0 ? model.label(discrepancy.due()) : "";
        return label.isEmpty() ? Message.none() : Message.of("modelling.read-again", label);
    }

    private Message witness(LinearProgram written) {
        Optional<Equivalence.Witness> found = Equivalence.witness(model.program(), written);
        if (found.isEmpty() || found.get() instanceof Equivalence.OtherValue) {
            return Message.of("modelling.only-objective");
        }
        Vector point = found.get().point();
        String plan = IntStream.range(0, point.size())
                .mapToObj(j -> written.variables().get(j) + " = " + point.get(j))
                .collect(Collectors.joining(", "));
        return found.get() instanceof Equivalence.OnlyFirst
                ? Message.of("modelling.forbids", plan)
                : Message.of("modelling.allows", plan);
    }
}
