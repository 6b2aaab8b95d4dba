package pivotlab.exercise.written;

import java.util.List;
import java.util.Optional;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.exercise.WrittenPart;
import pivotlab.math.Rational;
import pivotlab.syntax.Node;
import pivotlab.syntax.Paragraph;

/** A problem that is all one written part, and so has no entries to mark automatically. */
record WrittenProblem(WrittenPart part) implements Problem {
    /** The pages set a written part themselves, the same way for every type. */
    record Nothing() {}

    @Override
    public Node.Mapping options() {
        return Node.mapping();
    }

    @Override
    public Node.Mapping given() {
        return part.toNode();
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of();
    }

    @Override
    public Nothing statement() {
        return new Nothing();
    }

    @Override
    public Nothing solution() {
        return new Nothing();
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of();
    }

    @Override
    public Marks mark(Marking marking) {
        return new Marks(Rational.ZERO, Rational.ZERO);
    }

    @Override
    public Optional<WrittenPart> writtenPart() {
        return Optional.of(part);
    }

    @Override
    public String fingerprint() {
        return Paragraph.join(part.question());
    }
}
