package pivotlab.exercise.convexity;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** Marks the squared distances and the weights as the work. The weights are the conclusion too. */
final class RootsMarker {
    static final Mistake NOT_INVERTED = new Mistake("not-inverted");

    private final RootsProblem problem;
    private final Marking marking;
    private final Decimals decimals;
    /** The student's squared distances, if they are a near miss that weights can be made from. */
    private Optional<Vector> ownDistances = Optional.empty();

    RootsMarker(RootsProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        decimals = marking.decimals();
    }

    Marks mark() {
        PointNumbers numbers = new PointNumbers(problem.roots());
        Rational forDistances = marking.credit(numbers.distances(), this::judgeDistances);
        Rational forWeights = marking.credit(numbers.weights(), this::judgeWeights);
        return new Marks(Marks.mean(List.of(forDistances, forWeights)), forWeights);
    }

    private Judgement judgeDistances(List<Numeral> typed) {
        Vector truth = problem.distances();
        List<Integer> amiss = problem.roots().indices().stream()
                .filter(k -> !decimals.accepts(typed.get(k), truth.get(k)))
                .toList();
        if (amiss.isEmpty()) {
            return Judgement.correct("The squared distances are right.");
        }
        String message = "Check the squared distance to z" + (amiss.get(0) + 1) + ": for a + bi it is a^2 + b^2.";
        Judgement judgement;
        if (amiss.stream().allMatch(k -> Decimals.isRough(typed.get(k), truth.get(k)))) {
            judgement = Judgement.rounded("The squared distances are", decimals);
        } else {
            judgement = Judgement.fault(2 * amiss.size() < truth.size(), Mistake.ARITHMETIC, message);
        }
        Vector own =
                Vector.of(truth.size(), k -> amiss.contains(k) ? typed.get(k).value() : truth.get(k));
        if (judgement.isNear() && own.all(distance -> distance.signum() > 0)) {
            ownDistances = Optional.of(own);
        }
        return judgement.withCorrection("They should be " + truth + ".");
    }

    private Judgement judgeWeights(List<Numeral> typed) {
        Judgement judgement =
                new Combination(problem.roots(), problem.critical()).judge(typed, List.of(problem.weights()), decimals);
        if (!judgement.isWrong()) {
            return judgement;
        }
        Vector distances = problem.distances();
        if (ownDistances.isPresent() && decimals.accepts(typed, RootsProblem.inverseShares(ownDistances.get()))) {
            judgement = Judgement.followThrough("These weights follow from your own distances.");
        } else if (decimals.accepts(typed, distances.scale(distances.sum().reciprocal()))) {
            judgement = Judgement.slip(
                    NOT_INVERTED, "These weights grow with the distance, but a nearer root should weigh more.");
        }
        return judgement.withCorrection("One answer is " + problem.weights() + ".");
    }
}
