package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.List;
import pivotlab.answer.Slot;
import pivotlab.exercise.Diagram;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Rational;
import pivotlab.network.Flow;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/** A flow to be raised to a maximum, path by path. */
record AugmentProblem(NamedFlow start) implements Problem {
    static final Key PATH = Key.line("path", "augmenting path", "route").forEachStep();
    static final Key AMOUNT = Key.line("amount", "bottleneck", "increase", "delta", "send", "push")
            .forEachStep();
    static final Key VALUE = Key.line("value", "max flow", "maximum flow", "flow value", "total", "total flow");
    static final Key CUT = Key.line("cut", "min cut", "minimum cut", "source side");

    /** One augmentation: the rounds of labelling that find it, the value after it, and a figure of the flow before. */
    record Step(
            List<List<String>> rounds, List<NamedFlow.Hop> hops, Rational amount, Rational value, Diagram diagram) {}

    /** The worked solution. */
    record Solution(Rational startValue, List<Step> steps, NamedFlow.ShownCut cut) {}

    @Override
    public Node.Mapping options() {
        return Task.AUGMENT.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return start.given();
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(
                new Slot<>(PATH, start.route()), Slot.number(AMOUNT), Slot.number(VALUE), new Cuts(start).slot());
    }

    @Override
    public NamedFlow.Statement statement() {
        return start.statement(Task.AUGMENT);
    }

    @Override
    public Solution solution() {
        List<Step> steps = start.flow().augmentations().stream()
                .map(step -> new Step(
                        step.before().rounds().stream()
                                .map(start.names()::formulas)
                                .toList(),
                        start.hops(step.before(), step.path()),
                        step.amount(),
                        step.after().value(),
                        start.pathDiagram(step.before(), step.path())))
                .toList();
        return new Solution(start.flow().value(), steps, start.cut(start.flow().maximised()));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        List<ModelEntry> entries = new ArrayList<>();
        for (Flow.Augmentation step : start.flow().augmentations()) {
            entries.add(ModelEntry.of(PATH, start.written(step.path())));
            entries.add(ModelEntry.of(AMOUNT, step.amount()));
        }
        Flow maximum = start.flow().maximised();
        entries.add(ModelEntry.of(VALUE, maximum.value()));
        entries.add(ModelEntry.of(CUT, start.names().set(maximum.reached())));
        return entries;
    }

    @Override
    public Marks mark(Marking marking) {
        return new AugmentMarker(start, marking).mark();
    }
}
