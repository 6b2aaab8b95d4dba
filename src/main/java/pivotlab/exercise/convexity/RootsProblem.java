package pivotlab.exercise.convexity;

import java.util.List;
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

/**
 * Write a root of a polynomial's derivative as a convex combination of its roots, as the Gauss-Lucas theorem promises.
 * A complex number is a point in the plane.
 */
record RootsProblem(Points roots, Vector critical) implements Problem {
    static final Key DISTANCES = Key.line("distances", "squared distances", "squares");

    /** What the handout shows. */
    record Statement(Task task, List<Vector> roots, Vector critical) {}

    /**
     * The worked solution.
     *
     * @param differences the root of the derivative less each root
     * @param total the sum of the reciprocals of the squared distances
     */
    record Solution(
            List<Vector> differences,
            Vector distances,
            Vector reciprocals,
            Rational total,
            Vector weights,
            Plot figure) {}

    /** Weights in inverse proportion to some positive numbers. */
    static Vector inverseShares(Vector numbers) {
        Vector reciprocals = reciprocals(numbers);
        return reciprocals.scale(reciprocals.sum().reciprocal());
    }

    static Vector reciprocals(Vector numbers) {
        return Vector.of(numbers.size(), k -> numbers.get(k).reciprocal());
    }

    /** The squared distances to the roots. */
    Vector distances() {
        return new Vector(differences().stream().map(each -> each.dot(each)).toList());
    }

    Vector weights() {
        return inverseShares(distances());
    }

    /** For a point that is no root: the weights give it back exactly when the derivative is zero there. */
    boolean isCritical() {
        return roots.combine(weights()).equals(critical);
    }

    @Override
    public Node.Mapping options() {
        return Task.GAUSS_LUCAS.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("roots", roots.toNode()).with("critical", Node.of(critical));
    }

    @Override
    public String fingerprint() {
        return roots.all().stream().map(Vector::toString).sorted().toList() + " " + critical;
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(new PointNumbers(roots).distances(), new PointNumbers(roots).weights());
    }

    @Override
    public Statement statement() {
        return new Statement(Task.GAUSS_LUCAS, roots.all(), critical);
    }

    @Override
    public Solution solution() {
        Vector reciprocals = reciprocals(distances());
        Plot figure =
                new HullPlot(roots, "z", List.of()).withTarget(critical, "c").plot("x", "y");
        return new Solution(differences(), distances(), reciprocals, reciprocals.sum(), weights(), figure);
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(ModelEntry.of(DISTANCES, distances()), ModelEntry.of(Combination.WEIGHTS, weights()));
    }

    @Override
    public Marks mark(Marking marking) {
        return new RootsMarker(this, marking).mark();
    }

    private List<Vector> differences() {
        return roots.all().stream().map(critical::subtract).toList();
    }
}
