package pivotlab.exercise.modelling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.exercise.formulation.TypedProgram;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Relation;
import pivotlab.lp.Solver;
import pivotlab.math.Rational;
import pivotlab.syntax.Node;
import pivotlab.syntax.Printer;

/** A story with its numbers filled in, and the model that it means. */
record ModellingProblem(Story story, StoryModel model) implements Problem {
    /** One constraint of the model; the label may be empty, and {@code uncollected} is its form in the story. */
    record Limit(String label, Optional<String> uncollected, Expression left, Relation relation, Rational rightSide) {}

    /** The worked solution; {@code optimum} is there if the model has one. */
    record Solution(LinearProgram program, List<Limit> limits, Optional<Outcome.Optimal> optimum) {}

    @Override
    public Node.Mapping options() {
        return Node.mapping();
    }

    @Override
    public Node.Mapping given() {
        Node.Mapping given = Node.mapping().with("story", Node.of(String.join("\n\n", story.paragraphs())));
        if (!story.table().isEmpty()) {
            String table =
                    story.table().stream().map(row -> String.join(" | ", row)).collect(Collectors.joining("\n"));
            given = given.with("table", Node.of(table));
        }
        Map<String, String> meanings = new LinkedHashMap<>();
        story.variables().forEach(meaning -> meanings.put(meaning.variable().name(), meaning.text()));
        return given.with("variables", Node.mapping(meanings, Node::of)).with("lp", Node.of(model.text()));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(TypedProgram.slot(model.program().variables()));
    }

    @Override
    public Story statement() {
        return story;
    }

    @Override
    public Solution solution() {
        LinearProgram program = model.program();
        List<Limit> limits = new ArrayList<>();
        for (int i = 0; i < program.height(); i++) {
            Constraint row = program.constraints().get(i);
            limits.add(new Limit(
                    model.label(i),
                    model.uncollected(i),
                    new Expression(program.variables(), row.coefficients()),
                    row.relation(),
                    row.rightSide()));
        }
        return new Solution(
                program,
                limits,
                Solver.solve(program) instanceof Outcome.Optimal found ? Optional.of(found) : Optional.empty());
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(ModelEntry.of(TypedProgram.KEY, Printer.tidyProgram(model.program())));
    }

    @Override
    public Marks mark(Marking marking) {
        return new ModellingMarker(story, model, marking).mark();
    }

    /** Other words round the same numbers are the same problem. */
    @Override
    public String fingerprint() {
        return Printer.program(model.program());
    }
}
