package pivotlab.exercise.birkhoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/** A doubly stochastic matrix with the decomposition that its worked solution finds. */
record BirkhoffProblem(Matrix matrix, Optional<Integer> maxTerms, List<Term> terms) implements Problem {
    static final Key WEIGHT = Key.line("weight", "lambda", "coefficient", "w").forEachStep();
    static final Key PERMUTATION =
            Key.matrix("permutation", "perm", "P", "permutation matrix").forEachStep();

    /** What the handout shows. */
    record Statement(Matrix matrix, Optional<Integer> maxTerms) {}

    /** One term, with what was left of the matrix before it was taken. */
    record Step(Matrix before, Rational weight, Vector permutation, Matrix matrix) {}

    /** The worked solution. */
    record Solution(List<Step> steps) {}

    @Override
    public Node.Mapping options() {
        return maxTerms.map(most -> Node.mapping().with("max-terms", Node.of(most)))
                .orElse(Node.mapping());
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("matrix", Node.of(matrix));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(Slot.number(WEIGHT), new Slot<>(PERMUTATION, Permutation.shape(matrix.height())));
    }

    @Override
    public Statement statement() {
        return new Statement(matrix, maxTerms);
    }

    @Override
    public Solution solution() {
        List<Step> steps = new ArrayList<>();
        Matrix rest = matrix;
        for (Term term : terms) {
            steps.add(new Step(
                    rest,
                    term.weight(),
                    term.permutation().numbers(),
                    term.permutation().matrix()));
            rest = term.takenFrom(rest);
        }
        return new Solution(steps);
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return terms.stream()
                .flatMap(term -> Stream.of(
                        ModelEntry.of(WEIGHT, term.weight()),
                        ModelEntry.of(PERMUTATION, term.permutation().numbers())))
                .toList();
    }

    @Override
    public Marks mark(Marking marking) {
        return new BirkhoffMarker(this, marking, WrittenTerms.read(marking, matrix.height())).mark();
    }
}
