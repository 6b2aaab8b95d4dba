package pivotlab.exercise.convexity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws the extreme points first, and then whole-numbered combinations of them. */
record ExtremeGenerator(Scatter scatter, int inner, boolean onEdge) implements Generator {
    private static final Range PARTS = new Range(1, 4);
    private static final int TRIES = 40;

    static ExtremeGenerator read(Section random) {
        Scatter scatter = Scatter.read(random, 5);
        int room = scatter.count() - scatter.dimension() - 1;
        boolean onEdge = random.flag("on-edge", scatter.dimension() == 2);
        if (onEdge && scatter.dimension() != 2) {
            throw random.error("on-edge", "`on-edge` is for points in the plane; remove it, or use `dimension: 2`");
        }
        return new ExtremeGenerator(scatter, random.integer("inner", Math.min(2, room), 1, room), onEdge);
    }

    @Override
    public Draw draw(Dice dice) {
        Optional<Points> drawn = scatter.draw(dice, scatter.count() - inner);
        if (drawn.isEmpty()) {
            return Scatter.crowded();
        }
        Points corners = drawn.get();
        int found = scatter.dimension() == 2
                ? corners.polygon().size()
                : corners.extreme().size();
        if (found < corners.count()) {
            return new Draw.Rejected("inner", "more points that are not extreme");
        }
        List<Vector> all = new ArrayList<>(corners.all());
        for (int k = 0; k < inner; k++) {
            Optional<Vector> point = combination(dice, corners, onEdge && k == 0);
            if (point.isEmpty() || all.contains(point.get())) {
                return new Draw.Rejected("coordinates", "no room for a point with whole coordinates");
            }
            all.add(point.get());
        }
        ExtremeProblem problem = ExtremeProblem.of(new Points(
                dice.distinct(all.size(), all.size()).stream().map(all::get).toList()));
        if (problem.extreme().equals(corners.indices())) {
            return Scatter.guessable();
        }
        return problem.inner().stream().allMatch(each -> scatter.isSimple(each.weights()))
                ? new Draw.Accepted(problem)
                : Scatter.awkward();
    }

    @Override
    public int patience() {
        return 10_000;
    }

    private Optional<Vector> combination(Dice dice, Points corners, boolean edge) {
        for (int attempt = 0; attempt < TRIES; attempt++) {
            List<Integer> used = dice.distinct(edge ? 2 : scatter.dimension() + 1, corners.count());
            Vector parts = Vector.of(corners.count(), i -> Rational.of(used.contains(i) ? dice.in(PARTS) : 0));
            Vector point = corners.combine(parts).scale(parts.sum().reciprocal());
            if (point.all(Rational::isInteger)
                    && (scatter.dimension() > 2 || corners.isInLineWithEdge(point) == edge)) {
                return Optional.of(point);
            }
        }
        return Optional.empty();
    }
}
