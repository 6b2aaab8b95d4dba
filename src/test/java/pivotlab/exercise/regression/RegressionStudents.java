package pivotlab.exercise.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Printer;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who fit a line. They solve their own programs by the simplex method. */
public final class RegressionStudents implements Students {
    @Override
    public List<Invented> slips(Problem problem) {
        Fit fit = fit(problem);
        LinearProgram right = fit.program();
        Vector best = fit.optimum().x().slice(0, 2);
        List<Invented> slips = new ArrayList<>();
        for (int point : List.of(0, fit.size() - 1)) {
            Vector miscopied = fit.points().row(point).with(1, fit.y(point).add(Rational.of(5)));
            Fit own = new Fit(fit.norm(), fit.signs(), fit.points().withRow(point, miscopied));
            // A point that is never the furthest can be miscopied without changing the program's meaning.
            if (!own.error(best).equals(fit.error(best))
                    || !own.error(Vector.zero(2)).equals(fit.error(Vector.zero(2)))) {
                slips.add(solving(own));
            }
        }
        slips.add(solving(new Fit(
                fit.norm(), fit.signs() == Fit.Signs.FREE ? Fit.Signs.POSITIVE : Fit.Signs.FREE, fit.points())));
        slips.add(Invented.changing(
                problem, "lp", Printer.program(right.withObjective(Goal.MAX, right.costs(), Rational.ZERO))));
        slips.add(Invented.changing(
                problem,
                "lp",
                Printer.program(right.withConstraints(right.constraints().stream()
                        .filter(row -> row.relation() == Relation.AT_LEAST)
                        .toList()))));
        for (int j = 0; j < 2; j++) {
            String key = Fit.LINE.get(j).name();
            Stream.of(
                            best.with(j, best.get(j).add(Rational.ONE)),
                            best.with(j, best.get(j).negate()))
                    .filter(line -> isSlip(fit, line) && line.countNonzero() == 2)
                    .forEach(line -> slips.add(measuring(key, fit, line)));
        }
        Vector swapped = Vector.of(best.get(1), best.get(0));
        if (isSlip(fit, swapped)) {
            slips.add(measuring("a", fit, swapped));
        }
        slips.add(Invented.changing(problem, "error", fit.error(best).add(Rational.of(2))));
        return slips;
    }

    @Override
    public List<Invented> wrongMethods(Problem problem) {
        return List.of(measuring("a", fit(problem), fit(problem).leastSquares()));
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        Fit fit = fit(problem);
        Vector best = fit.optimum().x().slice(0, 2);
        Vector byEye = Vector.of(
                best.get(0).floor().add(Rational.ONE),
                best.get(1).add(Rational.HALF).floor());
        List<Invented> fakes = new ArrayList<>();
        fakes.add(measuring("a", fit, Vector.zero(2)).earningAtMost(Rational.of(9, 20)));
        if (fit.error(best).isLessThan(fit.error(byEye))
                && !isNamed(best, byEye)
                && !byEye.equals(fit.leastSquares())) {
            Invented ruled = measuring("a", fit, byEye);
            fakes.add(ruled.earningAtMost(Rational.HALF));
            fakes.add(
                    Invented.of("a", ruled.entries().subList(1, ruled.entries().size()))
                            .earningAtMost(Rational.of(1, 10)));
            // The program is made to have that line for its optimum.
            List<ModelEntry> pinned = new ArrayList<>(ruled.entries());
            pinned.set(
                    0,
                    new ModelEntry(
                            "lp",
                            Printer.program(
                                    fit.program().fixing(0, byEye.get(0)).fixing(1, byEye.get(1)))));
            fakes.add(Invented.of("lp", pinned).earningAtMost(Rational.HALF));
        }
        return fakes;
    }

    @Override
    public Set<String> choiceKeys() {
        return Set.of("support");
    }

    private static Fit fit(Problem problem) {
        return ((RegressionProblem) problem).fit();
    }

    private static boolean isSlip(Fit fit, Vector line) {
        return !WrittenNumbers.isTrivial(line)
                && !(fit.allows(line) && fit.error(line).equals(fit.optimum().value()));
    }

    /** A line that a sign, an exchange or a solver's default could give as well as a ruler. */
    private static boolean isNamed(Vector best, Vector line) {
        return line.get(0).abs().equals(best.get(0).abs())
                || line.get(0).equals(best.get(1))
                || (!best.isNonnegative() && line.countNonzero() < 2);
    }

    private static Invented solving(Fit own) {
        return measuring("lp", own, own.optimum().x().slice(0, 2));
    }

    /** The program, a line, and what that line's distances give. */
    private static Invented measuring(String key, Fit fit, Vector line) {
        List<ModelEntry> entries = new ArrayList<>(List.of(
                ModelEntry.of(RegressionProblem.PROGRAM, Printer.program(fit.program())),
                ModelEntry.of(RegressionProblem.INTERCEPT, line.get(0)),
                ModelEntry.of(RegressionProblem.SLOPE, line.get(1)),
                ModelEntry.of(RegressionProblem.ERROR, fit.error(line))));
        if (fit.norm() == Fit.Norm.MAX) {
            entries.add(ModelEntry.of(RegressionProblem.SUPPORT, IndexLists.asVector(fit.furthest(line))));
        }
        return Invented.of(key, entries);
    }
}
