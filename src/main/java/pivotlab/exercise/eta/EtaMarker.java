package pivotlab.exercise.eta;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.TypedMatrix;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Limits;

/** Marks the eta matrices as the work and the inverse as the conclusion. */
final class EtaMarker {
    static final Mistake OTHER_CONVENTION = new Mistake("other-convention");
    static final Mistake ORDER = new Mistake("order");
    static final Mistake STALE_COLUMN = new Mistake("stale-column");
    static final Mistake WRONG_COLUMN = new Mistake("wrong-column");
    static final Mistake NOT_INVERTED = new Mistake("not-inverted");

    private final EtaConvention convention;
    private final EtaProblem.Solution solution;
    private final Marking marking;
    private final int size;
    /** The student's matrices so far, while each is right or a near miss; one that is left out counts as right. */
    private final List<Matrix> own = new ArrayList<>();

    private boolean trusted = true;

    EtaMarker(EtaConvention convention, EtaProblem.Solution solution, Marking marking) {
        this.convention = convention;
        this.solution = solution;
        this.marking = marking;
        size = solution.inverse().height();
    }

    Marks mark() {
        List<Rational> credits = new ArrayList<>();
        for (EtaProblem.Step step : solution.steps()) {
            Optional<Answer<TypedMatrix>> answer = read(EtaProblem.etaKey(credits.size() + 1));
            Optional<Matrix> carried = carriedEta(step);
            if (answer.isEmpty()) {
                credits.add(Rational.ZERO);
                own.add(carried.orElse(step.eta()));
                continue;
            }
            TypedMatrix typed = answer.get().value();
            Judgement judgement = judgeEta(typed, step, carried);
            credits.add(marking.record(answer.get().entry(), judgement).credit());
            own.add(typed.meant(typed.isRoughly(step.eta()) ? step.eta() : carried.orElse(step.eta())));
            trusted &= judgement.isNear();
        }
        Rational conclusion = read(EtaProblem.INVERSE)
                .map(answer -> marking.record(answer.entry(), judgeInverse(answer.value()))
                        .credit())
                .orElse(Rational.ZERO);
        return new Marks(Marks.mean(credits), conclusion);
    }

    private Optional<Answer<TypedMatrix>> read(Key key) {
        return marking.single(EtaProblem.matrix(key, size))
                .map(answer -> new Answer<>(answer.entry(), new TypedMatrix(answer.value(), marking.decimals())));
    }

    /** The eta matrix that the student's own earlier ones lead to. */
    private Optional<Matrix> carriedEta(EtaProblem.Step step) {
        return carriedColumn(step).map(column -> convention.eta(column, step.row() - 1));
    }

    private Optional<Vector> carriedColumn(EtaProblem.Step step) {
        return product(own, convention)
                .map(inverse -> inverse.times(step.original()))
                .filter(column -> !column.get(step.row() - 1).isZero());
    }

    /** The inverse of the basis matrix after these etas, if they can be followed. */
    private Optional<Matrix> product(List<Matrix> etas, EtaConvention reading) {
        Optional<Matrix> inverse = Optional.of(Matrix.identity(size)).filter(identity -> trusted);
        for (Matrix eta : etas) {
            inverse = inverse.flatMap(
                            earlier -> reading.rowOperations(eta).map(operations -> operations.times(earlier)))
                    .filter(matrix -> matrix.all(number -> number.bitLength() <= Limits.NUMBER_BITS));
        }
        return inverse;
    }

    private Judgement judgeEta(TypedMatrix typed, EtaProblem.Step step, Optional<Matrix> carried) {
        if (typed.is(step.eta())) {
            return Judgement.correct("Every entry is right.");
        }
        int row = step.row() - 1;
        String correction = "It should be the identity with column " + step.row() + " replaced by "
                + step.eta().column(row) + ".";
        if (carried.filter(typed::is).isPresent()) {
            return Judgement.followThrough("This follows exactly from your own earlier matrices.")
                    .withCorrection(correction);
        }
        return namedEtaMistake(typed, step, step.column())
                .or(() -> carriedColumn(step).flatMap(column -> namedEtaMistake(typed, step, column)))
                .or(() -> nearEta(typed, step.eta(), row))
                .or(() -> carried.flatMap(eta -> nearEta(typed, eta, row)))
                .orElseGet(() -> Judgement.wrong(
                        Mistake.UNEXPLAINED,
                        "This is not the eta matrix of the pivot. It is the identity "
                                + "except in the pivot row's column, which comes from the current column of "
                                + step.entering() + "."))
                .withCorrection(correction);
    }

    /** Replays each mistake on an entering column: the true one, or the student's own. */
    private Optional<Judgement> namedEtaMistake(TypedMatrix typed, EtaProblem.Step step, Vector column) {
        int row = step.row() - 1;
        Matrix right = convention.eta(column, row);
        Vector eta = right.column(row);
        Matrix identity = Matrix.identity(size);
        if (typed.is(identity)) {
            return Optional.empty();
        }
        if (typed.is(convention.other().eta(column, row))) {
            String asked = convention == EtaConvention.INVERSE
                    ? "here E must turn one tableau into the next"
                    : "here the new basis matrix must be the old one times E";
            return habit(
                    OTHER_CONVENTION,
                    "This is the inverse of the matrix asked for, as the other convention has it: " + asked + ".");
        }
        if (typed.is(right.transpose())) {
            return habit(Mistake.TRANSPOSED, "The matrix is transposed: the eta vector is a column, not a row.");
        }
        if (typed.is(identity.withColumn(row, eta.negate().with(row, eta.get(row))))) {
            return habit(
                    Mistake.SIGN, "In column " + step.row() + ", the entries off the diagonal have the wrong sign.");
        }
        Vector undivided = column.negate().with(row, eta.get(row));
        if (convention == EtaConvention.INVERSE && typed.is(identity.withColumn(row, undivided))) {
            return habit(
                    Mistake.UNDIVIDED,
                    "In column " + step.row() + ", the entries off the diagonal are not divided by the pivot entry.");
        }
        if (!step.original().get(row).isZero() && typed.is(convention.eta(step.original(), row))) {
            return habit(
                    STALE_COLUMN,
                    "This uses the column of " + step.entering()
                            + " in the original program. Bring it up to date with the earlier pivots first.");
        }
        if (IntStream.range(0, size).anyMatch(other -> other != row && typed.is(identity.withColumn(other, eta)))) {
            return habit(
                    WRONG_COLUMN,
                    "The eta vector is right but in the wrong column. It "
                            + "goes in the column whose number is the pivot row's.");
        }
        return Optional.empty();
    }

    /** Most of the eta column is right, or all but one entry of the matrix. */
    private Optional<Judgement> nearEta(TypedMatrix typed, Matrix expected, int row) {
        int wrong = typed.differences(expected).size();
        boolean near =
                typed.isRoughly(expected) || ((wrong == 1 || 2 * wrong < size) && !typed.is(Matrix.identity(size)));
        // A wrong pivot entry spoils the whole column of the inverse form, but it is one slip.
        Optional<Rational> scale = typed.meant(expected).column(row).ratioTo(expected.column(row));
        if (!near
                && convention == EtaConvention.INVERSE
                && expected.column(row).support().size() > 1
                && scale.filter(k -> typed.is(
                                expected.withColumn(row, expected.column(row).scale(k))))
                        .isPresent()) {
            return Optional.of(Judgement.slip(
                    Mistake.ARITHMETIC, "Column " + (row + 1) + " is divided by the wrong pivot entry."));
        }
        return near ? Optional.of(typed.slipFrom(expected)) : Optional.empty();
    }

    private Judgement judgeInverse(TypedMatrix typed) {
        Matrix truth = solution.inverse();
        if (typed.is(truth)) {
            return Judgement.correct("This is the inverse of the last basis matrix.");
        }
        String correction = "It should be " + truth + ".";
        List<Matrix> carried = Stream.of(convention, convention.other())
                .filter(reading -> reading == convention || marking.hasHabit(OTHER_CONVENTION.code()))
                .flatMap(reading -> product(own, reading).stream())
                .toList();
        if (carried.stream().anyMatch(typed::is)) {
            return Judgement.followThrough("This is the right product of your own matrices.")
                    .withCorrection(correction);
        }
        List<Matrix> targets = Stream.concat(Stream.of(truth), carried.stream()).toList();
        return namedInverseMistake(typed, targets)
                .or(() -> targets.stream()
                        .filter(target -> typed.isRoughly(target) || isNearInverse(typed, target))
                        .min(Comparator.comparingInt(
                                target -> typed.differences(target).size()))
                        .map(typed::slipFrom))
                .orElseGet(() -> trusted
                        ? Judgement.wrong(
                                Mistake.UNEXPLAINED,
                                "This times the last basis matrix is not the identity. Multiply your matrices again.")
                        : Judgement.wrong(
                                Mistake.UNSUPPORTED,
                                "This is not the inverse, and it rests on a matrix that earned no marks."))
                .withCorrection(correction);
    }

    private Optional<Judgement> namedInverseMistake(TypedMatrix typed, List<Matrix> targets) {
        if (typed.is(solution.inverse().transpose())) {
            return habit(Mistake.TRANSPOSED, "This is the transpose of the inverse.");
        }
        List<Matrix> backwards = new ArrayList<>(own);
        Collections.reverse(backwards);
        if (product(backwards, convention).filter(typed::is).isPresent()) {
            return Optional.of(Judgement.slip(
                    ORDER,
                    "The matrices are multiplied in the wrong order. The first "
                            + "pivot acts first, so its factor stands on the right."));
        }
        if (targets.stream()
                .anyMatch(target -> target.inverse().filter(typed::is).isPresent())) {
            return Optional.of(Judgement.slip(NOT_INVERTED, "This is the basis matrix itself, not its inverse."));
        }

        return Optional.empty();
    }

    /** Most of the entries that differ from the identity's are right. */
    private boolean isNearInverse(TypedMatrix typed, Matrix target) {
        long changed = target.addMultiple(Rational.ONE.negate(), Matrix.identity(size)).rows().stream()
                .mapToLong(row -> row.support().size())
                .sum();
        int wrong = typed.differences(target).size();
        return !typed.is(Matrix.identity(size)) && (wrong == 1 || 2L * wrong < changed);
    }

    private static Optional<Judgement> habit(Mistake mistake, String message) {
        return Optional.of(Judgement.slip(mistake, message).asHabit(mistake.code()));
    }
}
