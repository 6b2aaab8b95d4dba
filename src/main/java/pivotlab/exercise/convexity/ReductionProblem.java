package pivotlab.exercise.convexity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Plot;
import pivotlab.exercise.Problem;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/** Reduce a convex combination in n dimensions to one of at most n + 1 points, as Carathéodory's proof does. */
record ReductionProblem(Points points, Vector weights) implements Problem {
    static final Key DEPENDENCY =
            Key.line("dependency", "dependence", "d", "mu").forEachStep();

    /** What the handout shows. */
    record Statement(Task task, List<Vector> points, Vector weights, Vector target, int most) {}

    /** One move along a dependency, as far as the weights stay nonnegative. */
    record Step(Vector before, Vector dependency, Rational length, Vector after) {}

    /** The worked solution. */
    record Solution(List<Step> steps, Vector weights, Optional<Plot> figure) {}

    Vector target() {
        return points.combine(weights);
    }

    int most() {
        return points.dimension() + 1;
    }

    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        Vector current = weights;
        while (current.support().size() > most()) {
            Step step = step(current, points.dependency(current.support()).orElseThrow());
            steps.add(step);
            current = step.after();
        }
        return steps;
    }

    Vector reduced() {
        List<Step> steps = steps();
        return steps.get(steps.size() - 1).after();
    }

    @Override
    public Node.Mapping options() {
        return Task.CARATHEODORY.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("points", points.toNode()).with("weights", Node.of(weights));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(new PointNumbers(points).dependency(), new PointNumbers(points).weights());
    }

    @Override
    public Statement statement() {
        return new Statement(Task.CARATHEODORY, points.all(), weights, target(), most());
    }

    @Override
    public Solution solution() {
        Optional<Plot> figure = Optional.empty();
        if (points.dimension() == 2) {
            figure = Optional.of(new HullPlot(points, "P", List.of())
                    .withSupport(reduced())
                    .withTarget(target(), "Q")
                    .plot("x1", "x2"));
        }
        return new Solution(steps(), reduced(), figure);
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return Stream.concat(
                        steps().stream().map(step -> ModelEntry.of(DEPENDENCY, step.dependency())),
                        Stream.of(ModelEntry.of(Combination.WEIGHTS, reduced())))
                .toList();
    }

    @Override
    public Marks mark(Marking marking) {
        return new ReductionMarker(this, marking).mark();
    }

    static Step step(Vector before, Vector dependency) {
        Rational length = Collections.min(dependency.support().stream()
                .filter(i -> dependency.get(i).signum() > 0)
                .map(i -> before.get(i).divide(dependency.get(i)))
                .toList());
        return new Step(before, dependency, length, before.addMultiple(length.negate(), dependency));
    }
}
