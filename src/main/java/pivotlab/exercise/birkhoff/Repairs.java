package pivotlab.exercise.birkhoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Fault;
import pivotlab.marking.Mixtures;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Numeral;

/** Finds the decomposition that a student's terms are, or would be without one slip. */
record Repairs(Matrix matrix, List<Term> terms, List<Numeral> numerals) {
    static final Mistake UNSCALED_WEIGHTS = new Mistake("unscaled-weights");
    static final Mistake EXTRA_TERM = new Mistake("extra-term");

    /**
     * A term for each of the student's.
     *
     * @param fault what is said where the student's differ
     * @param mayBeMadeUp whether a guess at the last permutation could have come as near
     */
    record Repair(List<Term> terms, Fault fault, boolean mayBeMadeUp) {}

    /** The terms themselves, if they add up to the matrix under a rule on decimals. */
    Optional<Repair> asWritten(Decimals decimals) {
        Fault rounded = new Fault(Mistake.ROUNDED, Judgement.rounded(decimals).says());
        return decimals.find(
                        numerals,
                        weights -> decomposes(weighted(weights)),
                        fittingWeights().stream().toList())
                .flatMap(weights -> repair(weighted(weights), rounded));
    }

    Optional<Repair> afterOneSlip() {
        return asWritten(Decimals.ANY)
                .or(this::rescaled)
                .or(this::rescaledOnce)
                .or(this::inProportion)
                .or(this::transposed)
                .or(this::oneTerm)
                .or(() -> fittingWeights().flatMap(this::carriedWeight));
    }

    /** Each weight is a share of what the terms before it leave. */
    private Optional<Repair> rescaled() {
        List<Rational> peeled = new ArrayList<>();
        Rational left = Rational.ONE;
        for (Term term : terms) {
            peeled.add(term.weight().multiply(left));
            left = left.subtract(term.weight().multiply(left));
            if (left.bitLength() > Limits.NUMBER_BITS) {
                return Optional.empty();
            }
        }
        return repair(weighted(new Vector(peeled)), Fault.of(UNSCALED_WEIGHTS, "birkhoff.rescaled"));
    }

    /** What the first term leaves is rescaled, and then peeled to the end. */
    private Optional<Repair> rescaledOnce() {
        Rational first = terms.get(0).weight();
        Vector peeled = weights().scale(Rational.ONE.subtract(first)).with(0, first);
        return repair(weighted(peeled), Fault.of(UNSCALED_WEIGHTS, "birkhoff.rescaled"));
    }

    private Optional<Repair> inProportion() {
        Rational total = weights().sum();
        return total.signum() > 0 && terms.size() > 1
                ? repair(
                        weighted(weights().scale(total.reciprocal())),
                        Fault.of(UNSCALED_WEIGHTS, "birkhoff.in-proportion"))
                : Optional.empty();
    }

    private Optional<Repair> transposed() {
        if (!terms.stream().allMatch(term -> term.permutation().isValid())) {
            return Optional.empty();
        }
        return repair(
                terms.stream()
                        .map(term -> new Term(term.weight(), term.permutation().inverse()))
                        .toList(),
                Fault.of(Mistake.TRANSPOSED, "birkhoff.transposed"));
    }

    private Optional<Repair> oneTerm() {
        Matrix rest = Term.remainder(matrix, terms);
        Optional<Repair> found = Optional.empty();
        for (int k = terms.size() - 1; k >= 0 && found.isEmpty(); k--) {
            found = compare(
                    k,
                    rest.addMultiple(
                            terms.get(k).weight(), terms.get(k).permutation().matrix()));
        }
        return found;
    }

    /** Compares a term with what the other terms leave for it. */
    private Optional<Repair> compare(int index, Matrix left) {
        Term own = terms.get(index);
        if (left.all(Rational::isZero)) {
            Term nothing = new Term(Rational.ZERO, own.permutation());
            return repair(with(index, nothing), Fault.of(EXTRA_TERM, "birkhoff.extra-term", index + 1));
        }
        return Permutation.behind(left)
                .filter(permutation -> terms.size() > 1)
                .map(permutation -> new Term(left.row(0).sum(), permutation))
                .flatMap(due -> due.permutation().equals(own.permutation())
                        ? repair(with(index, due), wrongWeight(index, due.weight()))
                        : miscopied(index, due));
    }

    private Optional<Repair> miscopied(int index, Term due) {
        Permutation own = terms.get(index).permutation();
        List<Integer> rows = due.permutation().numbers().subtract(own.numbers()).support();
        boolean isTransposed = due.permutation().inverse().equals(own);
        boolean mayBeMadeUp = index == terms.size() - 1 && own.isValid();
        boolean isTrivial = mayBeMadeUp && own.isDiagonal();
        if (!due.weight().equals(terms.get(index).weight()) || isTrivial || (rows.size() > 2 && !isTransposed)) {
            return Optional.empty();
        }
        Fault fault = isTransposed
                ? Fault.of(Mistake.TRANSPOSED, "birkhoff.transposed")
                : Fault.of(Mistake.MISCOPIED, "birkhoff.wrong-column", index + 1, rows.get(0) + 1);
        return Optional.of(new Repair(with(index, due), fault, mayBeMadeUp)).filter(found -> decomposes(found.terms()));
    }

    /** One wrong weight, after which another makes the total up to 1, or each takes all that is left for it. */
    private Optional<Repair> carriedWeight(Vector due) {
        List<Integer> wrong = due.subtract(weights()).support();
        if (wrong.size() < 2 || !weights().isNonnegative() || Mixtures.isEven(weights())) {
            return Optional.empty();
        }
        int first = wrong.get(0);
        int second = wrong.get(1);
        boolean addsUp = Mixtures.isMixture(weights());
        if (addsUp && wrong.size() == 2) {
            boolean areExchanged = due.get(first).equals(terms.get(second).weight());
            Fault exchanged = Fault.of(Mistake.SWAPPED, "birkhoff.exchanged", first + 1, second + 1);
            return repair(weighted(due), areExchanged ? exchanged : wrongWeight(first, due.get(first)));
        }
        boolean follows = wrong.stream().skip(1).allMatch(k -> takesAllItsRoom(k) || (addsUp && k == terms.size() - 1));
        return follows ? repair(weighted(due), wrongWeight(first, due.get(first))) : Optional.empty();
    }

    private boolean takesAllItsRoom(int index) {
        Term term = terms.get(index);
        return term.weight().equals(term.permutation().roomIn(Term.remainder(matrix, terms.subList(0, index))));
    }

    private Fault wrongWeight(int index, Rational due) {
        return due.negate().equals(terms.get(index).weight())
                ? Fault.of(Mistake.SIGN, "birkhoff.negative-weight", index + 1)
                : Fault.of(Mistake.ARITHMETIC, "birkhoff.wrong-weight", index + 1);
    }

    private Optional<Repair> repair(List<Term> repaired, Fault fault) {
        return decomposes(repaired) ? Optional.of(new Repair(repaired, fault, false)) : Optional.empty();
    }

    private boolean decomposes(List<Term> some) {
        return some.stream()
                        .allMatch(term -> term.weight().signum() >= 0
                                && term.permutation().isValid())
                && Term.remainder(matrix, some).all(Rational::isZero);
    }

    /** Weights that make the student's permutations add up to the matrix, whatever their signs. */
    private Optional<Vector> fittingWeights() {
        if (terms.size() > matrix.height() * matrix.width()) {
            return Optional.empty();
        }
        return Matrix.of(terms.size(), k -> flat(terms.get(k).permutation().matrix()))
                .transpose()
                .solve(flat(matrix));
    }

    private static Vector flat(Matrix matrix) {
        return matrix.rows().stream().reduce(Vector.of(), Vector::append);
    }

    private Vector weights() {
        return Vector.of(terms.size(), k -> terms.get(k).weight());
    }

    private List<Term> weighted(Vector weights) {
        return IntStream.range(0, terms.size())
                .mapToObj(k -> new Term(weights.get(k), terms.get(k).permutation()))
                .toList();
    }

    private List<Term> with(int index, Term term) {
        List<Term> changed = new ArrayList<>(terms);
        changed.set(index, term);
        return changed;
    }
}
