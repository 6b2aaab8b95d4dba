package pivotlab.exercise.birkhoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.syntax.Range;

/** Adds up random permutations with random weights. */
record BirkhoffGenerator(int size, Range terms, Range denominator, Optional<Integer> maxTerms) implements Generator {
    @Override
    public int patience() {
        return size > 4 ? 10_000 : 50_000;
    }

    @Override
    public Draw draw(Dice dice) {
        int count = terms.low() + dice.lot(terms.size());
        int whole = dice.in(denominator);
        if (whole < count) {
            return new Draw.Rejected("denominator", "a denominator smaller than the number of terms");
        }
        List<Integer> cuts = new ArrayList<>(dice.distinct(count - 1, whole - 1).stream()
                .map(cut -> cut + 1)
                .sorted()
                .toList());
        cuts.add(whole);
        Matrix matrix = Matrix.identity(size).scale(Rational.ZERO);
        for (int k = 0; k < count; k++) {
            Rational weight = Rational.of(cuts.get(k) - (k == 0 ? 0 : cuts.get(k - 1)), whole);
            matrix = matrix.addMultiple(weight, new Permutation(dice.distinct(size, size)).matrix());
        }
        if (!matrix.all(entry -> entry.isLessThan(Rational.ONE))) {
            return new Draw.Rejected("terms", "an entry equal to 1, which makes the problem smaller");
        }
        if (matrix.all(entry -> entry.hasDenominatorAtMost(denominator.low() - 1))) {
            return new Draw.Rejected("denominator", "fractions that cancel to a smaller denominator");
        }
        List<Term> peeled = Peeling.of(matrix, Optional.empty()).orElseThrow();
        if (denominator.high() > count
                && peeled.stream().map(Term::weight).distinct().count() == 1) {
            return new Draw.Rejected("denominator", "equal weights, which anyone would guess");
        }
        return peeled.size() == count
                ? new Draw.Accepted(new BirkhoffProblem(matrix, maxTerms, peeled))
                : new Draw.Rejected("terms", "another number of terms when peeled");
    }
}
