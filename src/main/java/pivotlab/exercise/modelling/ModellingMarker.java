package pivotlab.exercise.modelling;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.formulation.Discrepancy;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.exercise.formulation.TypedProgram;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Entry;
import pivotlab.syntax.ProgramReader;

/** Marks the constraints and signs as the work and the objective as the conclusion, and shows a plan that tells. */
final class ModellingMarker {
    private final StoryModel model;
    private final LinearProgram right;
    private final Marking marking;

    ModellingMarker(StoryModel model, Marking marking) {
        this.model = model;
        this.marking = marking;
        right = model.program();
    }

    Marks mark() {
        Optional<Answer<TypedProgram>> answer = marking.single(new Slot<>(
                TypedProgram.KEY,
                TypedProgram.slot(right.variables(), right, marking.decimals())
                        .shape()
                        .map(this::inStory)));
        if (answer.isEmpty()) {
            return new Marks(Rational.ZERO, Rational.ZERO);
        }
        Entry entry = answer.get().entry();
        TypedProgram typed = answer.get().value();
        ProgramComparison comparison = ProgramComparison.best(
                typed.readings().stream().map(this::compare).toList());
        if (comparison.isRight()) {
            marking.record(
                    entry, Judgement.correct("This model allows the same plans as the story, and ranks them alike."));
            return comparison.marks();
        }
        String correction = ProgramComparison.correction(right);
        if (typed.rough().filter(rough -> compare(rough).isRight()).isPresent()) {
            marking.record(
                    entry, Judgement.rounded("A number is", marking.decimals()).withCorrection(correction));
            return new Marks(Rational.HALF, Rational.ONE);
        }
        Judgement judgement = comparison.judgement(
                each -> explain(each, comparison.reading()),
                witness(comparison.reading().program()));
        marking.record(entry, judgement.withCorrection(correction));
        return comparison.marks();
    }

    private TypedProgram inStory(TypedProgram typed) {
        UnaryOperator<ProgramReader.Reading> within = reading -> TypedProgram.within(right.variables(), reading);
        return new TypedProgram(
                typed.readings().stream().map(within).toList(), typed.rough().map(within));
    }

    /** An objective in other units, or without its fixed part, ranks the plans alike. */
    private ProgramComparison compare(ProgramReader.Reading reading) {
        int width = right.width();
        Vector own = Equivalence.merit(reading.program());
        Vector due = Equivalence.merit(right);
        if (own.get(width).isZero()) {
            due = due.with(width, Rational.ZERO);
        }
        Optional<Rational> unit = own.ratioTo(due).map(Rational::abs);
        LinearProgram target = right;
        if (unit.isPresent()) {
            Vector scaled = due.scale(unit.get());
            target = right.withObjective(Goal.MAX, scaled.slice(0, width), scaled.get(width));
        }
        return ProgramComparison.of(new ProgramComparison.Due(target, true), reading);
    }

    private String explain(Discrepancy discrepancy, ProgramReader.Reading reading) {
        String label = discrepancy.kind().isAboutRow() && discrepancy.due() >= 0 ? model.label(discrepancy.due()) : "";
        return discrepancy.describe(reading)
                + (label.isEmpty() ? "" : " Read again what the story says about " + label + ".");
    }

    private String witness(LinearProgram written) {
        Optional<Equivalence.Witness> found = Equivalence.witness(right, written);
        if (found.isEmpty() || found.get() instanceof Equivalence.OtherValue) {
            return "Your constraints allow the right plans; work out "
                    + "from the story what one unit of each variable adds.";
        }
        Vector point = found.get().point();
        String plan = IntStream.range(0, point.size())
                .mapToObj(j -> right.variables().get(j) + " = " + point.get(j))
                .collect(Collectors.joining(", "));
        return found.get() instanceof Equivalence.OnlyFirst
                ? "The story allows the plan " + plan + ", but your model forbids it."
                : "Your model allows the plan " + plan + ", but the story forbids it.";
    }
}
