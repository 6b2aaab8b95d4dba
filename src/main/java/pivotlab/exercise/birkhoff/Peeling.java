package pivotlab.exercise.birkhoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.syntax.Limits;

/** Birkhoff's method: take a permutation among the positive entries, with as much weight as it has room for. */
final class Peeling {
    private static final int MOST_TRIES = 20_000;

    private int tries;

    private Peeling() {}

    /** Takes the roomiest permutation each time, and backs up only to keep within a limit on the terms. */
    static Optional<List<Term>> of(Matrix matrix, Optional<Integer> maxTerms) {
        return new Peeling().peel(matrix, maxTerms.orElse(Integer.MAX_VALUE));
    }

    private Optional<List<Term>> peel(Matrix rest, int allowed) {
        if (rest.all(Rational::isZero)) {
            return Optional.of(List.of());
        }
        boolean givenUp = tries > MOST_TRIES && allowed <= Limits.STEPS;
        if (givenUp || rest.rows().stream().anyMatch(row -> row.support().size() > allowed)) {
            return Optional.empty();
        }
        List<Term> candidates = new ArrayList<>();
        collect(rest, new ArrayList<>(), candidates);
        tries += candidates.size();
        candidates.sort(Comparator.comparing(Term::weight).reversed());
        for (Term term : candidates) {
            Optional<List<Term>> others = peel(term.takenFrom(rest), allowed - 1);
            if (others.isPresent()) {
                return Optional.of(
                        Stream.concat(Stream.of(term), others.get().stream()).toList());
            }
        }
        return Optional.empty();
    }

    private static void collect(Matrix rest, List<Integer> columns, List<Term> found) {
        if (columns.size() == rest.height()) {
            Permutation permutation = new Permutation(List.copyOf(columns));
            found.add(new Term(permutation.roomIn(rest), permutation));
            return;
        }
        for (int column = 0; column < rest.width(); column++) {
            if (!rest.get(columns.size(), column).isZero() && !columns.contains(column)) {
                columns.add(column);
                collect(rest, columns, found);
                columns.remove(columns.size() - 1);
            }
        }
    }
}
