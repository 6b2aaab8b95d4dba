package pivotlab.exercise.birkhoff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.answer.Shapes;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.Pairs;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Numeral;

/** The work is the share of the matrix that is rightly peeled off; the conclusion is that nothing is left. */
final class BirkhoffMarker {
    static final Mistake NEGATIVE_WEIGHT = new Mistake("negative-weight");
    static final Mistake NOT_A_PERMUTATION = new Mistake("not-a-permutation");
    static final Mistake OVERDRAWN = new Mistake("overdrawn");
    static final Mistake INCOMPLETE = new Mistake("incomplete");
    static final Mistake TOO_MANY_TERMS = new Mistake("too-many-terms");

    /** {@code place} starts a message about a term that shares its entries with others. */
    private record Written(Answer<Numeral> weight, Answer<Permutation> permutation, String place) {}

    private final BirkhoffProblem problem;
    private final Matrix matrix;
    private final Marking marking;
    private final List<Written> written = new ArrayList<>();
    private boolean allRead = true;

    BirkhoffMarker(BirkhoffProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        matrix = problem.matrix();
    }

    Marks mark() {
        readTerms();
        if (written.isEmpty()) {
            return new Marks(Rational.ZERO, Rational.ZERO);
        }
        Decimals decimals = marking.decimals();
        List<Numeral> weights =
                written.stream().map(term -> term.weight().value()).toList();
        List<Term> terms = written.stream()
                .map(term -> new Term(
                        decimals.simplest(term.weight().value()),
                        term.permutation().value()))
                .toList();
        if (weights.stream()
                        .mapToInt(weight -> weight.value().denominator().bitLength())
                        .sum()
                > 5 * Limits.NUMBER_BITS) {
            marking.unreadable(
                    written.get(0).weight().entry(),
                    "The weights have too many digits between them to be added up. Write them as simple fractions.");
            return new Marks(Rational.ZERO, Rational.ZERO);
        }
        List<Vector> known = Repairs.fittingWeights(matrix, terms).stream().toList();
        if (decimals.find(weights, reading -> Repairs.decomposes(matrix, Repairs.weighted(terms, reading)), known)
                .isPresent()) {
            return markWhole(terms, Optional.empty());
        }
        Optional<Repairs.Repair> repair =
                allRead ? new Repairs(matrix, terms, weights, decimals).find() : Optional.empty();
        return repair.isPresent() ? markWhole(terms, repair) : markByPeeling(terms);
    }

    /** Students write the weight first or the permutation first, or list all of one and then all of the other. */
    private void readTerms() {
        List<Entry> weights = marking.entries(BirkhoffProblem.WEIGHT);
        List<Entry> permutations = marking.entries(BirkhoffProblem.PERMUTATION);
        List<Entry> all = marking.entries(BirkhoffProblem.WEIGHT, BirkhoffProblem.PERMUTATION);
        if (weights.size() == permutations.size()
                || all.subList(0, weights.size()).equals(weights)) {
            for (int k = 0; k < Math.max(weights.size(), permutations.size()); k++) {
                readTerm(
                        weights.stream().skip(k).findFirst(),
                        permutations.stream().skip(k).findFirst());
            }
        } else if (all.get(0).key().equals(BirkhoffProblem.WEIGHT)) {
            Pairs.inOrder(marking, BirkhoffProblem.WEIGHT, BirkhoffProblem.PERMUTATION)
                    .forEach(pair -> readTerm(pair.first(), pair.second()));
        } else {
            Pairs.inOrder(marking, BirkhoffProblem.PERMUTATION, BirkhoffProblem.WEIGHT)
                    .forEach(pair -> readTerm(pair.second(), pair.first()));
        }
    }

    private void readTerm(Optional<Entry> weightEntry, Optional<Entry> permutationEntry) {
        if (weightEntry.isEmpty() || permutationEntry.isEmpty()) {
            marking.unreadable(
                    weightEntry.or(() -> permutationEntry).orElseThrow(),
                    "This has no " + (weightEntry.isEmpty() ? "weight" : "permutation")
                            + " to go with it. Give each term both.");
            allRead = false;
            return;
        }
        Entry weight = weightEntry.get();
        boolean sharesLine = marking.entries(BirkhoffProblem.WEIGHT).stream()
                        .filter(other -> other.line() == weight.line())
                        .count()
                > 1;
        addTerm(weight, permutationEntry.get(), sharesLine ? "Look at term " + (written.size() + 1) + ". " : "");
    }

    private void addTerm(Entry weightEntry, Entry permutationEntry, String place) {
        Optional<Answer<Numeral>> weight = marking.read(weightEntry, Shapes.number());
        Optional<Answer<Permutation>> permutation = marking.read(permutationEntry, Permutation.shape(matrix.height()));
        if (weight.isPresent() && permutation.isPresent()) {
            written.add(new Written(weight.get(), permutation.get(), place));
        } else {
            allRead = false;
        }
    }

    /** Terms that add up to the matrix, at once or after one repair. */
    private Marks markWhole(List<Term> terms, Optional<Repairs.Repair> repair) {
        Set<Permutation> different = new HashSet<>();
        boolean tooMany = false;
        for (int k = 0; k < terms.size(); k++) {
            int index = k;
            Optional<Judgement> fault = repair.filter(found -> found.affected().contains(index))
                    .map(found -> found.judgement().asHabit("the one slip"));
            boolean inWeight = repair.filter(Repairs.Repair::inWeight).isPresent();
            Judgement onPermutation = fault.filter(any -> !inWeight)
                    .orElse(Judgement.correct("This permutation belongs to a decomposition."));
            boolean counts = !terms.get(k).weight().isZero()
                    && fault.flatMap(Judgement::mistake)
                            .filter(Repairs.EXTRA_TERM::equals)
                            .isEmpty();
            if (counts
                    && different.add(terms.get(k).permutation())
                    && different.size() - 1 == problem.maxTerms().orElse(-1)) {
                tooMany = true;
                onPermutation = Judgement.wrong(
                        TOO_MANY_TERMS,
                        "The problem allows at most " + (different.size() - 1)
                                + " different permutations, and this is one more.");
            }
            record(
                    written.get(k),
                    written.get(k).weight().entry(),
                    fault.filter(any -> inWeight).orElse(Judgement.correct("This weight fits.")));
            record(written.get(k), written.get(k).permutation().entry(), onPermutation);
        }
        Rational slip = repair.isPresent()
                ? Rational.of(1, 2L * Math.max(2, problem.terms().size()))
                : Rational.ZERO;
        return new Marks(Rational.ONE.subtract(slip), tooMany ? Rational.ZERO : Rational.ONE);
    }

    /** Each term is judged against what the sound terms before it leave, so a bad one spoils no other. */
    private Marks markByPeeling(List<Term> terms) {
        Matrix rest = matrix;
        boolean allFit = true;
        for (int k = 0; k < terms.size(); k++) {
            if (fits(written.get(k), terms.get(k), rest)) {
                rest = terms.get(k).takenFrom(rest);
            } else {
                allFit = false;
            }
        }
        Rational left = rest.row(0).sum();
        if (allFit && allRead) {
            marking.missing(
                    BirkhoffProblem.WEIGHT,
                    Optional.of(INCOMPLETE),
                    "The weights add up to " + Rational.ONE.subtract(left)
                            + ", not 1. Subtract your terms from the matrix, and carry on with what is left.");
        }
        return new Marks(Rational.ONE.subtract(left), Rational.ZERO);
    }

    private boolean fits(Written entries, Term term, Matrix rest) {
        Permutation permutation = term.permutation();
        int row = permutation.scarcestRow(rest);
        String place = "row " + (row + 1) + ", column " + (permutation.columns().get(row) + 1);
        Judgement onPermutation = Judgement.correct("This permutation uses only positive entries.");
        Optional<Judgement> onWeight = Optional.of(Judgement.correct("This weight fits."));
        if (term.weight().signum() < 0) {
            onWeight = Optional.of(Judgement.wrong(NEGATIVE_WEIGHT, "A convex combination has no negative weight."));
        } else if (!permutation.isValid()) {
            onPermutation = Judgement.wrong(NOT_A_PERMUTATION, "A permutation uses each column exactly once.");
            onWeight = Optional.empty();
        } else if (permutation.roomIn(rest).isZero() && !term.weight().isZero()) {
            onPermutation = Judgement.wrong(OVERDRAWN, "This uses " + place + ", where nothing is left of the matrix.");
            onWeight = Optional.empty();
        } else if (permutation.roomIn(rest).isLessThan(term.weight())) {
            onWeight = Optional.of(Judgement.wrong(
                            OVERDRAWN,
                            "This is more than is left in " + place
                                    + ". Take at most the smallest entry that the permutation uses.")
                    .withCorrection("Only " + permutation.roomIn(rest) + " is left there."));
        }
        onWeight.ifPresent(judgement -> record(entries, entries.weight().entry(), judgement));
        if (term.weight().signum() >= 0) {
            record(entries, entries.permutation().entry(), onPermutation);
        }
        return onWeight.filter(judgement -> !judgement.isWrong()).isPresent();
    }

    private void record(Written term, Entry entry, Judgement judgement) {
        marking.record(
                entry, judgement.isWrong() ? judgement.withMessage(term.place() + judgement.message()) : judgement);
    }
}
