package pivotlab.exercise.birkhoff;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.answer.Shapes;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Pairs;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Numeral;

/**
 * The terms on a sheet.
 *
 * @param allRead false if some entry has gone to review
 */
record WrittenTerms(List<TermEntries> entries, boolean allRead) {
    /** The two entries of one term. */
    record TermEntries(Answer<Numeral> weight, Answer<Permutation> permutation) {}

    static WrittenTerms read(Marking marking, int size) {
        List<Pairs.Pair> pairs = weightsWithPermutations(marking);
        List<TermEntries> entries = pairs.stream()
                .flatMap(pair -> read(marking, pair, size).stream())
                .toList();
        int bits = entries.stream()
                .mapToInt(term -> term.weight().value().value().denominator().bitLength())
                .sum();
        if (bits > 5 * Limits.NUMBER_BITS) {
            marking.unreadable(entries.get(0).weight().entry(), Message.of("birkhoff.too-many-digits"));
            return new WrittenTerms(List.of(), false);
        }
        return new WrittenTerms(entries, entries.size() == pairs.size());
    }

    List<Numeral> weights() {
        return entries.stream().map(term -> term.weight().value()).toList();
    }

    /** Each decimal is taken as the simplest fraction that it stands for. */
    List<Term> terms(Decimals decimals) {
        return entries.stream()
                .map(term -> new Term(
                        decimals.simplest(term.weight().value()),
                        term.permutation().value()))
                .toList();
    }

    /** The entries go together in their order, unless a term that starts with its weight shows where one is missing. */
    private static List<Pairs.Pair> weightsWithPermutations(Marking marking) {
        List<Entry> weights = marking.entries(BirkhoffProblem.WEIGHT);
        List<Entry> permutations = marking.entries(BirkhoffProblem.PERMUTATION);
        List<Pairs.Pair> asWritten = Pairs.inOrder(marking, BirkhoffProblem.WEIGHT, BirkhoffProblem.PERMUTATION);
        int count = Math.max(weights.size(), permutations.size());
        if (asWritten.size() == count && count > 0 && asWritten.get(0).first().isPresent()) {
            return asWritten;
        }
        return IntStream.range(0, count)
                .mapToObj(k -> new Pairs.Pair(
                        weights.stream().skip(k).findFirst(),
                        permutations.stream().skip(k).findFirst()))
                .toList();
    }

    private static Optional<TermEntries> read(Marking marking, Pairs.Pair pair, int size) {
        if (pair.first().isEmpty() || pair.second().isEmpty()) {
            pair.first().ifPresent(weight -> marking.unreadable(weight, Message.of("birkhoff.no-permutation")));
            pair.second().ifPresent(permutation -> marking.unreadable(permutation, Message.of("birkhoff.no-weight")));
            return Optional.empty();
        }
        Optional<Answer<Numeral>> weight = marking.read(pair.first().get(), Shapes.number());
        Optional<Answer<Permutation>> permutation = marking.read(pair.second().get(), Permutation.shape(size));
        return weight.flatMap(first -> permutation.map(second -> new TermEntries(first, second)));
    }
}
