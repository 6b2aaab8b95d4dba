package pivotlab.exercise.revised;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.exercise.Problem;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.testing.Given;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students of the three tasks. */
public final class RevisedStudents implements Students {
    @Override
    public List<Invented> slips(Problem problem) {
        if (problem instanceof IterationProblem iteration) {
            return new IteratingStudent(iteration).slips();
        }
        return problem instanceof UpdateProblem update ? slipsIn(update) : slipsIn((PeriodProblem) problem);
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        if (problem instanceof IterationProblem iteration) {
            return new IteratingStudent(iteration).fakes();
        }
        if (problem instanceof UpdateProblem update) {
            Vector a = update.column();
            Vector zero = Vector.zero(a.size());
            return List.of(
                    updating("u", a, a, a, a, Rational.ONE, update.matrix()).earningAtMost(Rational.of(1, 5)),
                    updating("u", zero, zero, zero, zero, Rational.ONE, update.inverse())
                            .earningAtMost(Rational.ZERO),
                    Invented.changing(update, "inverse", update.inverse()).earningAtMost(Rational.of(7, 10)));
        }
        PeriodProblem period = (PeriodProblem) problem;
        return List.of(
                timing(period, "coefficient", 1, Rational.ONE).earningAtMost(Rational.ZERO),
                timing(period, "coefficient", 1, Rational.ZERO).earningAtMost(Rational.ZERO),
                timing(period, "coefficient", period.factorise(), period.alpha())
                        .earningAtMost(Rational.ZERO),
                timing(period, "coefficient", period.update(), Rational.of(3)).earningAtMost(Rational.ZERO));
    }

    @Override
    public List<Invented> wrongMethods(Problem problem) {
        if (problem instanceof UpdateProblem update) {
            UpdateProblem.Solution key = update.solution();
            Vector p = update.matrix().times(key.u());
            Vector q = update.matrix().row(update.position());
            return p.equals(key.p()) || q.equals(key.q())
                    ? List.of()
                    : fromProducts(update, "p", key.u(), key.v(), p, q).toList();
        }
        return problem instanceof IterationProblem iteration
                ? new IteratingStudent(iteration).wrongMethods()
                : List.of();
    }

    @Override
    public List<Invented> longWays(Problem problem) {
        if (problem instanceof UpdateProblem update) {
            UpdateProblem.Solution key = update.solution();
            return fromFactors(
                            update, "u", key.u().scale(Rational.of(-2)), key.v().scale(Rational.of(-1, 2)))
                    .toList();
        }
        return problem instanceof IterationProblem iteration ? new IteratingStudent(iteration).longWays() : List.of();
    }

    /** The pivots show the bases, and the bases show the pivots. */
    @Override
    public Set<String> optionalKeys() {
        return Set.of("basis", "pivot");
    }

    private static List<Invented> slipsIn(UpdateProblem problem) {
        UpdateProblem.Solution key = problem.solution();
        Vector u = key.u();
        Vector v = key.v();
        int other = (problem.position() + 1) % u.size();
        Vector error = Vector.unit(u.size(), other).scale(Rational.of(17));
        Matrix inverse = problem.inverse();
        Vector elsewhere = problem.column().subtract(problem.matrix().column(other));
        return Stream.of(
                        fromFactors(problem, "u", u.add(error), v),
                        fromFactors(problem, "u", u.negate(), v),
                        fromFactors(problem, "u", problem.column(), v),
                        fromFactors(problem, "u", v, u),
                        fromFactors(problem, "u", elsewhere, Vector.unit(u.size(), other)),
                        fromFactors(problem, "v", u, v.add(error)),
                        fromProducts(problem, "p", u, v, key.p().add(error), key.q()),
                        fromProducts(problem, "q", u, v, key.p(), key.q().add(error)),
                        fromProducts(problem, "q", u, v, key.p(), inverse.times(v)),
                        dividingBy(problem, "denominator", u, v, key.p(), key.q(), v.dot(key.p())),
                        dividingBy(problem, "denominator", u, v, key.p(), key.q(), Rational.of(17)),
                        Stream.of(
                                        key.inverse()
                                                .withRow(0, key.inverse().row(0).add(error)),
                                        inverse.addMultiple(key.denominator().reciprocal(), key.outer()),
                                        inverse.addMultiple(Rational.ONE.negate(), key.outer()))
                                .map(wrong -> Invented.changing(problem, "inverse", wrong)))
                .flatMap(sheets -> sheets)
                .filter(slip ->
                        !slip.entries().get(3).equals(problem.modelAnswer().get(3))
                                || !slip.key().equals("q"))
                .filter(slip -> slip.entries().stream()
                        .limit(4)
                        .map(entry -> Given.vector(entry.text()))
                        .noneMatch(vector -> vector.all(vector.get(0)::equals)))
                .toList();
    }

    private static Stream<Invented> fromFactors(UpdateProblem problem, String key, Vector u, Vector v) {
        Matrix inverse = problem.inverse();
        return fromProducts(
                problem, key, u, v, inverse.times(u), inverse.transpose().times(v));
    }

    private static Stream<Invented> fromProducts(
            UpdateProblem problem, String key, Vector u, Vector v, Vector p, Vector q) {
        return dividingBy(problem, key, u, v, p, q, Rational.ONE.add(v.dot(p)));
    }

    /** The sheet, unless it would divide by 0. */
    private static Stream<Invented> dividingBy(
            UpdateProblem problem, String key, Vector u, Vector v, Vector p, Vector q, Rational denominator) {
        return Stream.of(denominator).filter(own -> !own.isZero()).map(own -> {
            Matrix inverse = Matrix.of(
                    p.size(),
                    i -> problem.inverse().row(i).subtract(q.scale(p.get(i).divide(own))));
            return updating(key, u, v, p, q, own, inverse);
        });
    }

    private static Invented updating(
            String key, Vector u, Vector v, Vector p, Vector q, Rational denominator, Matrix inverse) {
        return Invented.at(key, "u", u, "v", v, "p", p, "q", q, "denominator", denominator, "inverse", inverse);
    }

    private static List<Invented> slipsIn(PeriodProblem problem) {
        PeriodProblem.Solution key = problem.solution();
        int k = key.coefficient().numerator().intValueExact();
        Rational e = key.exponent();
        Rational half = problem.alpha().multiply(Rational.HALF);
        return List.of(
                timing(problem, "coefficient", k + 13, e),
                timing(problem, "coefficient", k * k, e),
                timing(problem, "coefficient", k * k, key.twice()),
                timing(problem, "exponent", k, half),
                timing(problem, "exponent", k, half.add(Rational.HALF)),
                timing(problem, "exponent", k, e.add(Rational.of(1, 12))),
                costing(problem, "period", k, e, key.period().toDouble() + 0.5),
                Invented.changing(problem, "cost", key.cost().multiply(Rational.HALF)),
                Invented.changing(problem, "cost", key.cost().add(Rational.of(100))));
    }

    private static Invented timing(PeriodProblem problem, String key, int k, Rational e) {
        return costing(problem, key, k, e, k * Math.pow(problem.m(), e.toDouble()));
    }

    /** With a calculator. */
    private static Invented costing(PeriodProblem problem, String key, int k, Rational e, double s) {
        double cost =
                problem.factorise() * Math.pow(problem.m(), problem.alpha().toDouble()) / s
                        + s * problem.update() * problem.m();
        return Invented.at(key, "coefficient", k, "exponent", e, "period", rounded(s), "cost", rounded(cost));
    }

    private static String rounded(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(14))
                .setScale(3, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
