package pivotlab.exercise.formulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * One "at most" row of a program. An equation has two, so that it matches its two inequalities.
 *
 * @param numbers the coefficients and then the right side
 * @param source the constraint that it comes from, or the variable if it is a sign
 */
record HalfSpace(Vector numbers, int source, boolean isSign) {
    /** How another half-space departs from this one, at the scale that suits it best. */
    record Gap(int numbers, boolean onlySigns, boolean reversed) {
        int size() {
            return 2 * numbers + (reversed ? 1 : 0);
        }
    }

    /** Each of a program's half-spaces once, the signs first. */
    static List<HalfSpace> of(LinearProgram program) {
        Map<Vector, HalfSpace> distinct = new LinkedHashMap<>();
        for (int j = 0; j < program.width(); j++) {
            Optional<Constraint> sign = Equivalence.signRow(program, j);
            if (sign.isPresent()) {
                addHalves(distinct, sign.get(), j, true);
            }
        }
        for (int i = 0; i < program.height(); i++) {
            addHalves(distinct, program.constraints().get(i), i, false);
        }
        return List.copyOf(distinct.values());
    }

    private static void addHalves(Map<Vector, HalfSpace> distinct, Constraint row, int source, boolean isSign) {
        for (Constraint half : Equivalence.halves(row)) {
            HalfSpace space = new HalfSpace(half.coefficients().append(half.rightSide()), source, isSign);
            if (!half.coefficients().isZero() || half.rightSide().signum() < 0) {
                distinct.putIfAbsent(space.shape(), space);
            }
        }
    }

    /** The same for every positive multiple. */
    Vector shape() {
        return numbers.scale(numbers.get(numbers.support().get(0)).abs().reciprocal());
    }

    Constraint row() {
        int width = numbers.size() - 1;
        return new Constraint(numbers.slice(0, width), Relation.AT_MOST, numbers.get(width));
    }

    /** Empty unless the other is a near miss: this one with at most one number changed, in either sense. */
    Optional<Gap> gapTo(HalfSpace other) {
        if (isSign != other.isSign || isCutDownTo(other)) {
            return Optional.empty();
        }
        Set<Rational> scales = new LinkedHashSet<>();
        for (int j : numbers.support()) {
            scales.add(other.numbers.get(j).divide(numbers.get(j)));
        }
        List<Gap> gaps = new ArrayList<>();
        for (Rational scale : scales) {
            Vector scaled = numbers.scale(scale);
            List<Integer> changed = scaled.subtract(other.numbers).support();
            List<Integer> kept = new ArrayList<>(scaled.support());
            kept.removeAll(changed);
            // Some scale makes any one number agree, so that alone shows nothing, except in a bound as it stands.
            boolean sameBound = scale.equals(Rational.ONE) && !kept.isEmpty() && kept.get(0) < numbers.size() - 1;
            if (changed.isEmpty() || (!isSign && changed.size() == 1 && (kept.size() > 1 || sameBound))) {
                boolean onlySigns = changed.stream()
                        .allMatch(j -> scaled.get(j).equals(other.numbers.get(j).negate()));
                gaps.add(new Gap(changed.size(), onlySigns, scale.signum() < 0));
            }
        }
        return gaps.stream().min(Comparator.comparingInt(Gap::size));
    }

    /** One term of a plain sum, such as {@code x11 = 25} for {@code x11 + x21 = 25}, shows nothing of the sum. */
    private boolean isCutDownTo(HalfSpace other) {
        Vector terms = row().coefficients();
        return WrittenNumbers.areZerosAndOnes(terms)
                && terms.countNonzero() > 1
                && other.row().coefficients().countNonzero() == 1;
    }

    /** What a slip did to a row, in terms that are the same for each row that has it. */
    sealed interface Slip {}

    /** The right side is in other units. */
    record Units(Rational factor) implements Slip {}

    /** A share is measured against the wrong total: a multiple of "these variables add up to this" has crept in. */
    record Total(List<Integer> variables, Rational total) implements Slip {}

    /** The slip that turns this row into the other, if it is of a kind that runs through a program. */
    Optional<Slip> slipTo(HalfSpace other) {
        Constraint due = row();
        Constraint own = other.row();
        if (!due.rightSide().isZero()) {
            return own.coefficients()
                    .ratioTo(due.coefficients())
                    .filter(scale -> scale.signum() > 0 && !own.rightSide().isZero())
                    .map(scale -> new Units(own.rightSide().divide(scale.multiply(due.rightSide()))));
        }
        List<Integer> used = IndexLists.where(
                due.coefficients().size(),
                j -> !numbers.get(j).isZero() || !other.numbers.get(j).isZero());
        // With two variables, any row at all would fit.
        if (used.size() < 3) {
            return Optional.empty();
        }
        Matrix parts = Matrix.of(used.size(), i -> new Vector(List.of(numbers.get(used.get(i)), Rational.ONE)));
        return parts.solve(Vector.of(used.size(), i -> other.numbers.get(used.get(i))))
                .filter(weights ->
                        weights.get(0).signum() > 0 && !weights.get(1).isZero())
                .map(weights -> new Total(used, own.rightSide().divide(weights.get(1))));
    }

    boolean hasRightSideOf(HalfSpace other) {
        return !row().rightSide().isZero()
                && row().rightSide().equals(other.row().rightSide());
    }

    boolean hasVariablesOf(HalfSpace other) {
        return row().coefficients().support().equals(other.row().coefficients().support());
    }
}
