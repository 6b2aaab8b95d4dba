package pivotlab.exercise.birkhoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Numeral;

/** Looks for one slip that, once mended, makes a student's terms add up to the matrix. */
record Repairs(Matrix matrix, List<Term> terms, List<Numeral> weights, Decimals decimals) {
    static final Mistake UNSCALED_WEIGHTS = new Mistake("unscaled-weights");
    static final Mistake EXTRA_TERM = new Mistake("extra-term");

    /**
     * The slip.
     *
     * @param affected the terms that it spoils
     * @param inWeight whether it spoils their weights, and not their permutations
     */
    record Repair(List<Integer> affected, boolean inWeight, Judgement judgement) {}

    Optional<Repair> find() {
        return rounded()
                .or(this::unscaled)
                .or(this::transposed)
                .or(this::oneTerm)
                .or(this::madeUpAtTheEnd);
    }

    static boolean decomposes(Matrix matrix, List<Term> terms) {
        return terms.stream()
                        .allMatch(term -> term.weight().signum() >= 0
                                && term.permutation().isValid())
                && Term.remainder(matrix, terms).all(Rational::isZero);
    }

    static List<Term> weighted(List<Term> terms, Vector weights) {
        return IntStream.range(0, terms.size())
                .mapToObj(k -> new Term(weights.get(k), terms.get(k).permutation()))
                .toList();
    }

    /** Weights that make these permutations add up to the matrix, whatever their signs. */
    static Optional<Vector> fittingWeights(Matrix matrix, List<Term> terms) {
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

    private Optional<Repair> rounded() {
        List<Vector> known = fittingWeights(matrix, terms).stream().toList();
        return Decimals.ANY
                .find(weights, reading -> decomposes(matrix, weighted(terms, reading)), known)
                .flatMap(right -> reweighted(right, Judgement.rounded("This weight is", decimals)));
    }

    private Optional<Repair> unscaled() {
        Vector typed = Vector.of(terms.size(), k -> terms.get(k).weight());
        List<Rational> peeled = new ArrayList<>();
        Rational left = Rational.ONE;
        for (Rational factor : typed.entries()) {
            peeled.add(factor.multiply(left));
            left = left.subtract(factor.multiply(left));
            if (left.bitLength() > Limits.NUMBER_BITS) {
                return Optional.empty();
            }
        }
        Judgement rescaled = Judgement.slip(
                UNSCALED_WEIGHTS,
                "This is a share of the rescaled remainder, not of the matrix. "
                        + "Multiply it by the weight that was left before rescaling.");
        Judgement cleared =
                Judgement.slip(UNSCALED_WEIGHTS, "The weights are in the right proportion, but they must add up to 1.");
        return reweighted(new Vector(peeled), rescaled)
                .or(() -> typed.sum().signum() > 0 && terms.size() > 1
                        ? reweighted(typed.scale(typed.sum().reciprocal()), cleared)
                        : Optional.empty());
    }

    private Optional<Repair> reweighted(Vector right, Judgement judgement) {
        List<Integer> changed = IndexLists.where(terms.size(), k -> !decimals.accepts(weights.get(k), right.get(k)));
        return changed.isEmpty() || !decomposes(matrix, weighted(terms, right))
                ? Optional.empty()
                : Optional.of(
                        new Repair(changed, true, judgement.withCorrection("The weights should be " + right + ".")));
    }

    /** One wrong weight, and a last weight that is 1 less the others. */
    private Optional<Repair> madeUpAtTheEnd() {
        Vector typed = Vector.of(terms.size(), k -> terms.get(k).weight());
        Judgement slip = Judgement.slip(
                Mistake.ARITHMETIC,
                "The permutations are right, but this is not the weight that its entries call for.");
        return fittingWeights(matrix, terms)
                .filter(right -> typed.sum().equals(Rational.ONE) && typed.isNonnegative())
                .flatMap(right -> reweighted(right, slip))
                .filter(repair ->
                        repair.affected().size() == 2 && repair.affected().contains(terms.size() - 1));
    }

    private Optional<Repair> transposed() {
        if (!decomposes(matrix.transpose(), terms)) {
            return Optional.empty();
        }
        List<Integer> asymmetric = IndexLists.where(
                terms.size(),
                k -> !terms.get(k)
                        .permutation()
                        .matrix()
                        .equals(terms.get(k).permutation().matrix().transpose()));
        return Optional.of(new Repair(
                asymmetric,
                false,
                Judgement.slip(
                        Mistake.TRANSPOSED,
                        "Your terms add up to the transpose. List the column "
                                + "of each row's 1, not the row of each column's.")));
    }

    private Optional<Repair> oneTerm() {
        Matrix rest = Term.remainder(matrix, terms);
        List<Integer> unsound = IndexLists.where(
                terms.size(),
                k -> terms.get(k).weight().signum() < 0
                        || !terms.get(k).permutation().isValid());
        for (int k = terms.size() - 1; k >= 0; k--) {
            Term term = terms.get(k);
            if (unsound.isEmpty() || unsound.equals(List.of(k))) {
                Optional<Repair> repair = mend(
                        k, rest.addMultiple(term.weight(), term.permutation().matrix()));
                if (repair.isPresent()) {
                    return repair;
                }
            }
        }
        return Optional.empty();
    }

    /** Compares a term with what the other terms leave for it. */
    private Optional<Repair> mend(int index, Matrix due) {
        Term term = terms.get(index);
        if (due.all(Rational::isZero)) {
            return repair(
                    index,
                    true,
                    Judgement.slip(
                            EXTRA_TERM, "The other terms already add up to the matrix, so this one is too many."));
        }
        Rational weight = due.row(0).sum();
        Optional<Permutation> right = Permutation.behind(due).filter(any -> weight.signum() > 0 && terms.size() > 1);
        if (right.filter(term.permutation()::equals).isPresent()) {
            Mistake mistake = weight.negate().equals(term.weight()) ? Mistake.SIGN : Mistake.ARITHMETIC;
            return repair(
                    index,
                    true,
                    Judgement.slip(mistake, "This is not the weight that the other terms leave for this permutation.")
                            .withCorrection("It should be " + weight + "."));
        }
        if (right.isPresent() && weight.equals(term.weight())) {
            List<Integer> rows =
                    right.get().numbers().subtract(term.permutation().numbers()).support();
            if (rows.size() <= 2) {
                return repair(
                        index,
                        false,
                        Judgement.slip(
                                        Mistake.MISCOPIED,
                                        "In row " + (rows.get(0) + 1)
                                                + " this is not the column that the other terms leave.")
                                .withCorrection("It should be " + right.get().numbers() + "."));
            }
        }
        return Optional.empty();
    }

    private static Optional<Repair> repair(int index, boolean inWeight, Judgement judgement) {
        return Optional.of(new Repair(List.of(index), inWeight, judgement));
    }
}
