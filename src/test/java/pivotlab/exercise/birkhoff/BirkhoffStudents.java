package pivotlab.exercise.birkhoff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import pivotlab.exercise.Problem;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who slip in one term or rescale what is left, and those who make terms up. */
public final class BirkhoffStudents implements Students {
    private static final Rational ERROR = Rational.of(1, 29);

    @Override
    public List<Invented> slips(Problem problem) {
        List<Term> key = ((BirkhoffProblem) problem).terms();
        int last = key.size() - 1;
        List<Invented> slips = new ArrayList<>();
        for (int k = 0; k <= last; k++) {
            Term term = key.get(k);
            List<Term> heavy = with(key, k, plus(term, ERROR));
            slips.add(sheet("weight", heavy));
            if (k < last) {
                slips.add(sheet("weight", with(heavy, last, plus(key.get(last), ERROR.negate()))));
            }
            List<Integer> twice = new ArrayList<>(term.permutation().columns());
            twice.set(0, twice.get(1));
            slips.add(sheet("permutation", with(key, k, new Term(term.weight(), new Permutation(twice)))));
        }
        List<Integer> exchanged = new ArrayList<>(key.get(0).permutation().columns());
        Collections.swap(exchanged, 0, 1);
        slips.add(sheet("permutation", with(key, 0, new Term(key.get(0).weight(), new Permutation(exchanged)))));
        slips.add(sheet("weight", rescaled(key)));
        slips.add(sheet(
                "weight", key.stream().map(term -> plus(term, term.weight())).toList()));
        Matrix matrix = ((BirkhoffProblem) problem).matrix();
        if (!matrix.equals(matrix.transpose())) {
            slips.add(sheet(
                    "permutation",
                    key.stream()
                            .map(term ->
                                    new Term(term.weight(), term.permutation().inverse()))
                            .toList()));
        }
        return slips;
    }

    @Override
    public List<Invented> longWays(Problem problem) {
        List<Term> halves = ((BirkhoffProblem) problem)
                .terms().stream()
                        .map(term -> new Term(term.weight().multiply(Rational.HALF), term.permutation()))
                        .toList();
        return List.of(
                sheet("weight", Stream.concat(halves.stream(), halves.stream()).toList()));
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        List<Term> key = ((BirkhoffProblem) problem).terms();
        Term first = key.get(0);
        Permutation diagonal =
                new Permutation(IndexLists.all(first.permutation().columns().size()));
        Rational oneStep = Rational.of(7, 10L * key.size());
        List<Term> crumbs =
                key.stream().map(term -> new Term(ERROR, term.permutation())).toList();
        return List.of(
                sheet("weight", List.of(new Term(Rational.ONE, diagonal))).earningAtMost(Rational.ZERO),
                sheet("weight", crumbs).earningAtMost(Rational.ZERO),
                sheet("weight", Collections.nCopies(key.size(), first)).earningAtMost(oneStep),
                sheet("permutation", List.of(first, new Term(Rational.ONE.subtract(first.weight()), diagonal)))
                        .earningAtMost(oneStep));
    }

    private static List<Term> rescaled(List<Term> key) {
        List<Term> shares = new ArrayList<>();
        Rational left = Rational.ONE;
        for (Term term : key) {
            shares.add(new Term(term.weight().divide(left), term.permutation()));
            left = left.subtract(term.weight());
        }
        return shares;
    }

    private static Term plus(Term term, Rational more) {
        return new Term(term.weight().add(more), term.permutation());
    }

    private static List<Term> with(List<Term> terms, int index, Term term) {
        List<Term> changed = new ArrayList<>(terms);
        changed.set(index, term);
        return changed;
    }

    private static Invented sheet(String key, List<Term> terms) {
        return Invented.at(
                key,
                terms.stream()
                        .flatMap(term -> Stream.of(
                                "weight",
                                term.weight(),
                                "permutation",
                                term.permutation().numbers()))
                        .toArray());
    }
}
