package pivotlab.exercise.convexity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;
import pivotlab.testing.Given;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students of all four tasks, who get one number wrong and go on from it. */
public final class ConvexityStudents implements Students {
    private static final Rational BARE = Rational.of(1, 5);

    @Override
    public List<Invented> slips(Problem problem) {
        if (problem instanceof ReductionProblem reduction) {
            return slipsIn(reduction);
        }
        if (problem instanceof MembershipProblem membership) {
            return slipsIn(membership);
        }
        return problem instanceof RootsProblem roots ? slipsIn(roots) : slipsIn((ExtremeProblem) problem);
    }

    private static List<Invented> slipsIn(ReductionProblem problem) {
        List<Invented> slips = new ArrayList<>(slipsInWeights(problem));
        List<ReductionProblem.Step> steps = problem.steps();
        ReductionProblem.Step last = steps.get(steps.size() - 1);
        for (Vector dependency : Invented.slipsIn(last.dependency())) {
            Vector weights = moved(last.before(), dependency);
            if (dependency.countNonzero() > 2
                    && weights.countNonzero() > 1
                    && weights.countNonzero() <= problem.most()) {
                List<ModelEntry> sheet = new ArrayList<>(problem.modelAnswer());
                sheet.set(steps.size() - 1, new ModelEntry("dependency", dependency.toString()));
                sheet.set(steps.size(), new ModelEntry("weights", weights.toString()));
                slips.add(Invented.of("dependency", sheet));
            }
        }
        for (int i : last.dependency().support()) {
            Vector tooFar = last.before()
                    .addMultiple(
                            last.before()
                                    .get(i)
                                    .divide(last.dependency().get(i))
                                    .negate(),
                            last.dependency());
            if (!tooFar.isNonnegative()) {
                slips.add(Invented.changing(problem, "weights", tooFar));
            }
        }
        return slips;
    }

    private static Vector moved(Vector weights, Vector dependency) {
        Rational ratio = dependency.support().stream()
                .filter(i -> dependency.get(i).signum() > 0)
                .map(i -> weights.get(i).divide(dependency.get(i)))
                .reduce(Rational::min)
                .orElseThrow();
        return weights.addMultiple(ratio.negate(), dependency);
    }

    private static List<Invented> slipsIn(MembershipProblem problem) {
        Optional<Plane> known = problem.points().separation(problem.target());
        if (known.isEmpty()) {
            return slipsInWeights(problem);
        }
        Vector numbers = known.get().numbers();
        return Stream.concat(
                        Invented.slipsIn(numbers).stream(),
                        numbers.support().stream()
                                .map(i -> numbers.with(i, numbers.get(i).negate())))
                .map(Plane::of)
                .filter(plane ->
                        plane.normal().countNonzero() > 1 && !plane.normal().all(x -> x.hasNumeratorAtMost(1)))
                .filter(plane -> !ConvexityOracle.separates(
                        plane.toString(), problem.points().all(), problem.target()))
                .map(plane -> Invented.changing(problem, "plane", plane))
                .toList();
    }

    private static List<Invented> slipsIn(ExtremeProblem problem) {
        List<Invented> slips = new ArrayList<>(slipsInWeights(problem));
        List<Integer> corners = problem.extreme();
        for (List<Integer> fewer : Subsets.of(corners, corners.size() - 1)) {
            slips.add(Invented.changing(problem, "extreme", IndexLists.listed(fewer)));
        }
        if (problem.inner().size() == 2) {
            // Taking a point for extreme saves the work of its weights.
            slips.add(Invented.at(
                            "extreme",
                            "extreme",
                            IndexLists.listed(corners) + ", "
                                    + problem.inner().get(0).number(),
                            "weights",
                            problem.inner().get(1).weights())
                    .earningAtMost(Rational.HALF));
        }
        return slips;
    }

    private static List<Invented> slipsIn(RootsProblem problem) {
        List<Invented> slips = new ArrayList<>(slipsInWeights(problem));
        for (Vector distances : Invented.slipsIn(problem.distances())) {
            slips.add(Invented.at("distances", "distances", distances, "weights", normalised(reciprocals(distances))));
        }
        List<Double> roots = problem.distances().entries().stream()
                .map(square -> Math.sqrt(square.toDouble()))
                .toList();
        double total = roots.stream().mapToDouble(root -> 1 / root).sum();
        slips.add(Invented.at(
                "distances",
                "distances",
                toThreePlaces(roots.stream()),
                "weights",
                toThreePlaces(roots.stream().map(root -> 1 / root / total))));
        Vector undivided = reciprocals(problem.distances());
        if (!undivided.sum().equals(Rational.ONE)) {
            slips.add(Invented.changing(problem, "weights", undivided));
        }
        return slips;
    }

    private static String toThreePlaces(Stream<Double> numbers) {
        return numbers.map(number -> String.format(Locale.ROOT, "%.3f", number))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static Vector reciprocals(Vector numbers) {
        return Vector.of(numbers.size(), k -> numbers.get(k).reciprocal());
    }

    private static Vector normalised(Vector numbers) {
        return numbers.scale(numbers.sum().reciprocal());
    }

    /** The last entry of the key, with each number wrong in turn. */
    private static List<Invented> slipsInWeights(Problem problem) {
        List<ModelEntry> key = problem.modelAnswer();
        int last = key.size() - 1;
        return Invented.slipsIn(Given.vector(key.get(last).text())).stream()
                .map(weights -> {
                    List<ModelEntry> sheet = new ArrayList<>(key);
                    sheet.set(last, new ModelEntry("weights", weights.toString()));
                    return Invented.of("weights", sheet);
                })
                .toList();
    }

    @Override
    public List<Invented> wrongMethods(Problem problem) {
        if (problem instanceof RootsProblem roots) {
            return List.of(Invented.changing(problem, "weights", normalised(roots.distances())));
        }
        if (problem instanceof ReductionProblem reduction) {
            ReductionProblem.Step step = reduction.steps().get(0);
            return List.of(Invented.changing(
                    problem, "weights", step.before().add(step.after()).scale(Rational.HALF)));
        }
        return List.of();
    }

    @Override
    public List<Invented> longWays(Problem problem) {
        List<ModelEntry> sheet = new ArrayList<>(problem.modelAnswer());
        if (problem instanceof ReductionProblem reduction) {
            sheet.add(
                    0,
                    new ModelEntry(
                            "dependency",
                            reduction
                                    .steps()
                                    .get(0)
                                    .dependency()
                                    .scale(Rational.of(-3))
                                    .toString()));
            return List.of(Invented.of("dependency", sheet));
        }
        return List.of();
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        if (problem instanceof ReductionProblem reduction) {
            Vector weights = reduction.weights();
            Vector handOver = Vector.unit(weights.size(), 0).subtract(Vector.unit(weights.size(), 1));
            return List.of(
                    fake(Rational.ZERO, "dependency", Vector.zero(weights.size()), "weights", weights),
                    fake(Rational.ZERO, "dependency", handOver, "weights", moved(weights, handOver)),
                    Invented.changing(problem, "weights", weights).earningAtMost(Rational.of(7, 20)));
        }
        if (problem instanceof MembershipProblem membership) {
            return List.of(
                    fake(
                            BARE,
                            "inside",
                            "yes",
                            "weights",
                            Vector.unit(membership.points().count(), 0)),
                    fake(
                            BARE,
                            "inside",
                            "no",
                            "plane",
                            "x1 = " + membership.target().get(0)),
                    fake(BARE, "inside", "no", "plane", "x1 + x2 = 0"),
                    fake(BARE, "inside", "no", "plane", "x1 - x2 = 100"));
        }
        if (problem instanceof ExtremeProblem extreme) {
            int count = extreme.points().count();
            return List.of(
                    fake(Rational.ZERO, "extreme", "1.." + count),
                    fake(
                            Rational.of(3, 10),
                            "extreme",
                            extreme.extremeNumbers(),
                            "weights",
                            Vector.unit(count, extreme.inner().get(0).number() - 1)));
        }
        Vector twos = Vector.of(((RootsProblem) problem).roots().count(), k -> Rational.of(2));
        return List.of(fake(Rational.ZERO, "distances", twos, "weights", Vector.unit(twos.size(), 0)));
    }

    private static Invented fake(Rational most, Object... keysAndValues) {
        return Invented.at(keysAndValues[0].toString(), keysAndValues).earningAtMost(most);
    }
}
