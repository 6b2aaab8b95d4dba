package pivotlab.exercise.birkhoff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Mixtures;
import pivotlab.marking.Steps;
import pivotlab.marking.WrittenMatrix;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.messages.Message;

/** Each term is a step of the work, and the conclusion is that nothing is left of the matrix. */
record BirkhoffMarker(BirkhoffProblem problem, Marking marking, WrittenTerms written) {
    static final Mistake NOT_A_PERMUTATION = new Mistake("not-a-permutation");
    static final Mistake OVERDRAWN = new Mistake("overdrawn");
    static final Mistake INCOMPLETE = new Mistake("incomplete");
    static final Mistake TOO_MANY_TERMS = new Mistake("too-many-terms");

    Marks mark() {
        if (written.entries().isEmpty()) {
            return new Marks(Rational.ZERO, Rational.ZERO);
        }
        Repairs repairs = new Repairs(problem.matrix(), written.terms(marking.decimals()), written.weights());
        return repairs.asWritten(marking.decimals())
                .or(() -> written.allRead() ? repairs.afterOneSlip() : Optional.empty())
                .map(this::markAgainst)
                .orElseGet(this::markByPeeling);
    }

    /** Compares the terms with the decomposition that they are, or that they miss by one slip. */
    private Marks markAgainst(Repairs.Repair meant) {
        Optional<Integer> tooMany = problem.maxTerms().flatMap(limit -> firstOver(limit, meant.terms()));
        List<Rational> credits = new ArrayList<>();
        for (int k = 0; k < meant.terms().size(); k++) {
            Term due = meant.terms().get(k);
            WrittenTerms.TermEntries entries = written.entries().get(k);
            Checked<Rational> weight = weightOf(entries)
                    .is(due.weight())
                    .slipIf(meant.fault(), other -> true)
                    .mark();
            Check<Permutation> permutation =
                    permutationOf(entries).is(due.permutation()).slipIf(meant.fault(), other -> true);
            if (tooMany.equals(Optional.of(k))) {
                Message says =
                        Message.of("birkhoff.too-many-terms", problem.maxTerms().orElseThrow());
                marking.record(entries.permutation().entry(), Judgement.wrong(TOO_MANY_TERMS, says));
                credits.add(weight.credit());
            } else {
                credits.add(weight.credit().min(permutation.mark().credit()));
            }
        }
        boolean finished = tooMany.isEmpty() && !meant.mayBeMadeUp();
        Steps.End end = meant.mayBeMadeUp() ? Steps.End.NOT_REACHED : Steps.End.REACHED;
        return new Marks(Steps.share(credits, problem.terms().size(), end), finished ? Rational.ONE : Rational.ZERO);
    }

    /** The first term whose permutation is one too many. */
    private static Optional<Integer> firstOver(int limit, List<Term> terms) {
        Set<Permutation> different = new HashSet<>();
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
            if (!term.weight().isZero() && different.add(term.permutation()) && different.size() > limit) {
                return Optional.of(k);
            }
        }
        return Optional.empty();
    }

    /** Each term is judged against what the sound terms before it leave, so a bad one spoils no other. */
    private Marks markByPeeling() {
        List<Term> terms = written.terms(marking.decimals());
        List<Rational> credits = new ArrayList<>();
        Matrix rest = problem.matrix();
        boolean allFit = true;
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
            Rational room = term.permutation().roomIn(rest);
            Checked<Rational> weight = markTerm(k, term, rest, allFit);
            boolean makesAZero = room.signum() > 0 && !term.weight().isLessThan(room);
            // Padding with small weights is no progress.
            if (makesAZero || !weight.isSound()) {
                credits.add(weight.credit());
            }
            if (weight.isEvidence()) {
                rest = new Term(term.weight().min(room), term.permutation()).takenFrom(rest);
            }
            allFit &= weight.isSound();
        }
        if (allFit && written.allRead()) {
            Rational taken = Rational.ONE.subtract(rest.row(0).sum());
            marking.missing(BirkhoffProblem.WEIGHT, Optional.of(INCOMPLETE), Message.of("birkhoff.incomplete", taken));
        }
        // Wrong terms count against right ones, so that listing every permutation does not pay.
        Steps.End end = allFit ? Steps.End.NOT_REACHED : Steps.End.BY_OWN_WORK;
        return new Marks(Steps.share(credits, problem.terms().size(), end), Rational.ZERO);
    }

    /** The marked weight, which is absent if its permutation cannot be used. */
    private Checked<Rational> markTerm(int index, Term term, Matrix rest, boolean afterSoundTerms) {
        WrittenTerms.TermEntries entries = written.entries().get(index);
        Permutation permutation = term.permutation();
        Rational room = permutation.roomIn(rest);
        int row = permutation.scarcestRow(rest);
        Message cell = WrittenMatrix.cell(row, permutation.columns().get(row));
        Checked<Permutation> usable = permutationOf(entries)
                .validIf(own ->
                        own.isValid() && (room.signum() > 0 || term.weight().signum() <= 0))
                .explain(own -> own.isValid()
                        ? Fault.of(OVERDRAWN, "birkhoff.nothing-left", index + 1, cell)
                        : Fault.of(NOT_A_PERMUTATION, "birkhoff.not-a-permutation", index + 1))
                .mark();
        if (!usable.isRight()) {
            return Checked.absent();
        }
        Fault overdrawn = Fault.of(OVERDRAWN, "birkhoff.overdrawn", index + 1, cell);
        Fault negative = Fault.of(Mixtures.NEGATIVE_WEIGHT, "birkhoff.negative-weight", index + 1);
        return weightOf(entries)
                .validIf(weight -> weight.signum() >= 0 && !room.isLessThan(weight))
                .suchAs(room)
                .trivialIf(weight -> weight.signum() < 0 || permutation.isDiagonal())
                .slipIf(
                        overdrawn,
                        weight -> afterSoundTerms && permutation.entriesIn(rest).contains(weight))
                .explain(weight -> weight.signum() < 0 ? negative : overdrawn)
                .mark();
    }

    private Check<Rational> weightOf(WrittenTerms.TermEntries entries) {
        return marking.check().number(Optional.of(entries.weight())).praise(Message.of("birkhoff.weight-fits"));
    }

    private Check<Permutation> permutationOf(WrittenTerms.TermEntries entries) {
        return marking.check()
                .exact(Optional.of(entries.permutation()))
                .shownAs(Permutation::numbers)
                .praise(Message.of("birkhoff.permutation-fits"));
    }
}
