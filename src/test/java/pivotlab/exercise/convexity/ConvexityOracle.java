package pivotlab.exercise.convexity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.Constraint;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Section;
import pivotlab.testing.BruteForce;
import pivotlab.testing.Given;
import pivotlab.testing.Oracle;

/** Checks each answer by substitution, hulls by trying every basis, and the derivative by the product rule. */
public final class ConvexityOracle implements Oracle {
    @Override
    public void checkDraw(Section options, Section random, Problem problem) {
        List<Vector> points = pointsOf(problem);
        points.forEach(point ->
                BruteForce.assertWithin(point, random.get("coordinates", "").range(-99, 99)));
        assertThat(points).doesNotHaveDuplicates();
        int limit = random.get("max-denominator", "").integer(1, 99);
        for (ModelEntry entry : problem.modelAnswer()) {
            assertThat(isAlsoRight(problem, entry)).as("%s", entry).isTrue();
            if (entry.key().equals("weights")) {
                assertThat(Given.vector(entry.text()).entries()).allMatch(weight -> weight.hasDenominatorAtMost(limit));
            }
        }
        assertNoGuessIsRight(problem, points);
        if (problem instanceof RootsProblem roots) {
            assertThat(points).hasSize(random.get("degree", "").integer(1, 9));
            assertThat(derivative(points, roots.critical())).isEqualTo(Vector.zero(2));
            return;
        }
        assertThat(points).hasSize(random.get("points", "").integer(1, 9));
        assertThat(points.get(0).size()).isEqualTo(random.get("dimension", "").integer(1, 9));
        random.find("inner")
                .ifPresent(inner -> assertThat(problem.modelAnswer()).hasSize(1 + inner.integer(1, 9)));
    }

    private void assertNoGuessIsRight(Problem problem, List<Vector> points) {
        List<ModelEntry> guesses = new ArrayList<>();
        if (problem instanceof ExtremeProblem) {
            IntStream.rangeClosed(1, points.size())
                    .forEach(count -> guesses.add(new ModelEntry(
                            "extreme",
                            Vector.of(count, i -> Rational.of(i + 1L)).toString())));
        } else {
            for (int size = 1; size <= points.get(0).size() + 1; size++) {
                for (List<Integer> chosen : BruteForce.subsets(points.size(), size)) {
                    guesses.add(new ModelEntry(
                            "weights",
                            Vector.of(points.size(), i -> Rational.of(chosen.contains(i) ? 1 : 0, chosen.size()))
                                    .toString()));
                }
            }
        }
        if (problem instanceof MembershipProblem) {
            Stream.of("x1 = 0", "x2 = 1", "x1 + x2 = 0", "x1 + x2 = 1", "x1 - x2 = 0", "x1 - x2 = 1", "x2 - x1 = 1")
                    .forEach(plane -> guesses.add(new ModelEntry("plane", plane)));
        }
        assertThat(guesses).noneMatch(guess -> isAlsoRight(problem, guess));
    }

    @Override
    public boolean isAlsoRight(Problem problem, ModelEntry changed) {
        List<Vector> points = pointsOf(problem);
        if (changed.key().equals("inside")) {
            return changed.text().equals("yes") == isInHull(points, ((MembershipProblem) problem).target());
        }
        if (changed.key().equals("plane")) {
            return separates(changed.text(), points, ((MembershipProblem) problem).target());
        }
        Vector typed = Given.vector(changed.text());
        if (changed.key().equals("extreme")) {
            return IntStream.range(0, points.size())
                    .allMatch(i -> typed.entries().contains(Rational.of(i + 1L))
                            != isInHull(
                                    points.stream()
                                            .filter(other -> !other.equals(points.get(i)))
                                            .toList(),
                                    points.get(i)));
        }
        if (changed.key().equals("distances")) {
            return typed.equals(Vector.of(points.size(), k -> {
                Vector gap = ((RootsProblem) problem).critical().subtract(points.get(k));
                return times(gap, Vector.of(gap.get(0), gap.get(1).negate())).get(0);
            }));
        }
        Vector made = new Matrix(points).transpose().times(typed);
        if (changed.key().equals("dependency")) {
            return !typed.isZero() && typed.sum().isZero() && made.isZero();
        }
        return typed.isNonnegative() && typed.sum().equals(Rational.ONE) && isWanted(problem, typed, made);
    }

    private static boolean isWanted(Problem problem, Vector weights, Vector made) {
        if (problem instanceof ReductionProblem reduction) {
            return weights.support().size() <= made.size() + 1
                    && made.equals(new Matrix(pointsOf(problem)).transpose().times(reduction.weights()));
        }
        if (problem instanceof MembershipProblem membership) {
            return made.equals(membership.target());
        }
        return problem instanceof RootsProblem roots
                ? made.equals(roots.critical())
                : weights.support().size() > 1 && pointsOf(problem).contains(made);
    }

    static boolean separates(String inequality, List<Vector> points, Vector target) {
        String objective = target.size() == 2 ? "max x1 + x2; " : "max x1 + x2 + x3; ";
        Constraint row = Given.program(objective + inequality.replace("<=", "="))
                .constraints()
                .get(0);
        int own = row.slackAt(target).signum();
        List<Integer> sides =
                points.stream().map(point -> row.slackAt(point).signum()).toList();
        return own < Collections.min(sides) || own > Collections.max(sides);
    }

    private static boolean isInHull(List<Vector> points, Vector target) {
        for (List<Integer> chosen : BruteForce.subsets(points.size(), target.size() + 1)) {
            boolean holds = Matrix.of(
                            chosen.size(), k -> points.get(chosen.get(k)).append(Rational.ONE))
                    .transpose()
                    .solve(target.append(Rational.ONE))
                    .filter(Vector::isNonnegative)
                    .isPresent();
            if (holds) {
                return true;
            }
        }
        return false;
    }

    private static Vector derivative(List<Vector> roots, Vector at) {
        Vector value = Vector.unit(2, 0);
        Vector slope = Vector.zero(2);
        for (Vector root : roots) {
            slope = times(slope, at.subtract(root)).add(value);
            value = times(value, at.subtract(root));
        }
        return slope;
    }

    private static Vector times(Vector first, Vector second) {
        return second.scale(first.get(0))
                .addMultiple(first.get(1), Vector.of(second.get(1).negate(), second.get(0)));
    }

    private static List<Vector> pointsOf(Problem problem) {
        if (problem instanceof ReductionProblem reduction) {
            return reduction.points().all();
        }
        if (problem instanceof MembershipProblem membership) {
            return membership.points().all();
        }
        return problem instanceof RootsProblem roots
                ? roots.roots().all()
                : ((ExtremeProblem) problem).points().all();
    }
}
