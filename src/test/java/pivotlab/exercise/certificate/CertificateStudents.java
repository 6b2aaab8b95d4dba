package pivotlab.exercise.certificate;

import java.util.ArrayList;
import java.util.List;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.LinearProgram;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.testing.BruteForce;
import pivotlab.testing.Given;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who slip in one entry of a certificate, stop at the wrong vertex, or offer a certificate with no work. */
public final class CertificateStudents implements Students {
    private static final Rational BARE = Rational.of(1, 5);

    @Override
    public List<Invented> slips(Problem problem) {
        LinearProgram program = ((CertificateProblem) problem).program();
        List<ModelEntry> key = problem.modelAnswer();
        boolean isOptimal = key.get(0).text().equals("optimal");
        List<Invented> slips = new ArrayList<>();
        for (ModelEntry entry : key.subList(1, key.size())) {
            Vector right = Given.vector(entry.text());
            if (entry.key().equals("value")) {
                slips.add(Invented.changing(problem, "value", right.get(0).add(Rational.of(23, 2))));
                continue;
            }
            List<Vector> wrong = new ArrayList<>(Invented.slipsIn(right));
            if (!entry.key().equals("x")) {
                wrong.add(right.negate());
            }
            wrong.removeIf(own -> isRight(problem, entry.key(), own) || isNoWork(program, own));
            for (Vector own : wrong) {
                slips.add(
                        isOptimal && entry.key().equals("x")
                                ? optimum(
                                        "x",
                                        own,
                                        key.get(2).text(),
                                        program.costs().dot(own))
                                : Invented.changing(problem, entry.key(), own));
            }
        }
        return slips;
    }

    /** Each stops at a vertex that is not optimal, with the multipliers that the simplex method has there. */
    @Override
    public List<Invented> wrongMethods(Problem problem) {
        LinearProgram program = ((CertificateProblem) problem).program();
        List<Invented> sheets = new ArrayList<>();
        for (Vector x : BruteForce.vertices(program)) {
            List<Integer> tight = IndexLists.where(
                    program.height(), i -> program.slacksAt(x).get(i).isZero());
            List<Integer> used = x.support();
            if (tight.size() == used.size() && !isRight(problem, "x", x)) {
                Matrix.of(
                                used.size(),
                                j -> Vector.of(
                                        tight.size(),
                                        i -> program.column(used.get(j)).get(tight.get(i))))
                        .solve(Vector.of(used.size(), j -> program.costs().get(used.get(j))))
                        .map(y -> Vector.of(
                                program.height(), i -> tight.contains(i) ? y.get(tight.indexOf(i)) : Rational.ZERO))
                        .filter(y -> !isRight(problem, "y", y))
                        .ifPresent(y ->
                                sheets.add(optimum("x", x, y, program.costs().dot(x))));
            }
        }
        return sheets;
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        LinearProgram program = ((CertificateProblem) problem).program();
        Vector ones = Vector.of(program.height(), i -> Rational.ONE);
        List<Invented> fakes = new ArrayList<>(List.of(
                Invented.at("y", "status", "infeasible", "y", program.rightSides()),
                Invented.at("y", "status", "infeasible", "y", ones.with(0, Rational.ZERO)),
                optimum(
                        "y",
                        Vector.unit(program.width(), 0),
                        ones,
                        program.costs().get(0))));
        for (Vector x : BruteForce.vertices(program)) {
            fakes.add(Invented.at("ray", "status", "unbounded", "x", x, "ray", program.costs()));
        }
        return fakes.stream().map(fake -> fake.earningAtMost(BARE)).toList();
    }

    @Override
    public List<Invented> longWays(Problem problem) {
        ModelEntry last = problem.modelAnswer().get(problem.modelAnswer().size() - 1);
        return last.key().equals("value")
                ? List.of()
                : List.of(Invented.changing(
                        problem, last.key(), Given.vector(last.text()).scale(Rational.of(3, 7))));
    }

    private static Invented optimum(String key, Vector x, Object y, Rational value) {
        return Invented.at(key, "status", "optimal", "x", x, "y", y, "value", value);
    }

    /** A vector of the wrong kind for the program's status is not right. */
    private static boolean isRight(Problem problem, String key, Vector value) {
        return problem.modelAnswer().stream().anyMatch(entry -> entry.key().equals(key))
                && new CertificateOracle().isAlsoRight(problem, new ModelEntry(key, value.toString()));
    }

    private static boolean isNoWork(LinearProgram program, Vector own) {
        return own.all(entry -> entry.isZero() || entry.abs().equals(Rational.ONE))
                || own.all(own.get(0)::equals)
                || own.equals(program.costs())
                || own.equals(program.rightSides());
    }
}
