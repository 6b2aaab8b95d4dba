package pivotlab.exercise.formulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.exercise.formulation.Discrepancy.Kind;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Sign;
import pivotlab.math.Vector;

/** Pairs a student's constraints and signs with those that are due, and lists the differences that matter. */
final class RowMatcher {
    private record Pair(HalfSpace due, HalfSpace written, HalfSpace.Gap gap) {}

    private final LinearProgram target;
    private final boolean literal;
    private final Set<Vector> dueShapes;
    private final Map<Vector, HalfSpace> writtenShapes;
    private final List<HalfSpace> unmet = new ArrayList<>();
    private final List<HalfSpace> unmatched = new ArrayList<>();

    /** The student's rows that the target implies, and the right form of each near miss. */
    private final List<Constraint> sound = new ArrayList<>();

    private final Set<HalfSpace> unsound = new HashSet<>();
    private final Set<Integer> blamedDue = new HashSet<>();
    private final Set<Integer> blamedWritten = new HashSet<>();
    private final List<Discrepancy> found = new ArrayList<>();
    private final Set<HalfSpace.Slip> slips = new HashSet<>();
    private final Set<Integer> recognised = new HashSet<>();

    /** With {@code literal}, no row counts as implied by others. */
    RowMatcher(LinearProgram target, LinearProgram written, boolean literal) {
        this.target = target;
        this.literal = literal;
        List<HalfSpace> due = HalfSpace.of(target);
        List<HalfSpace> own = HalfSpace.of(written);
        dueShapes = due.stream().map(HalfSpace::shape).collect(Collectors.toSet());
        writtenShapes = own.stream().collect(Collectors.toMap(HalfSpace::shape, half -> half));
        due.stream().filter(half -> !writtenShapes.containsKey(half.shape())).forEach(unmet::add);
        due.stream().filter(half -> !unmet.contains(half)).forEach(this::recognise);
        for (HalfSpace half : own) {
            boolean matches = dueShapes.contains(half.shape());
            if (!matches) {
                unmatched.add(half);
            }
            if (matches || implies(target, half)) {
                sound.add(half.row());
            } else {
                unsound.add(half);
            }
        }
        pairNearMisses();
        blameTheRest();
    }

    List<Discrepancy> discrepancies() {
        return found;
    }

    /** The constraints that are due and were written, or nearly so. */
    Set<Integer> recognised() {
        return recognised;
    }

    private void recognise(HalfSpace due) {
        if (!due.isSign()) {
            recognised.add(due.source());
        }
    }

    private void pairNearMisses() {
        List<Pair> pairs = new ArrayList<>();
        for (HalfSpace due : unmet) {
            for (HalfSpace written : unmatched) {
                due.gapTo(written)
                        .filter(gap -> gap.numbers() == 0 || !isTooTight(due, written))
                        .ifPresent(gap -> pairs.add(new Pair(due, written, gap)));
            }
        }
        pairs.sort(Comparator.comparingInt(pair -> pair.gap().size()));
        for (Pair pair : pairs) {
            if (!unmet.contains(pair.due()) || !unmatched.contains(pair.written())) {
                continue;
            }
            unmet.remove(pair.due());
            unmatched.remove(pair.written());
            recognise(pair.due());
            if (unsound.contains(pair.written()) || !isImplied(pair.due())) {
                blame(pair);
                sound.add(pair.due().row());
            }
        }
    }

    /** An equation for an inequality is one fault already, so with a wrong number too it is no near miss. */
    private boolean isTooTight(HalfSpace due, HalfSpace written) {
        return writtenShapes.containsKey(written.shape().negate())
                && !dueShapes.contains(due.shape().negate());
    }

    private void blame(Pair pair) {
        HalfSpace.Gap gap = pair.gap();
        if (pair.due().isSign()) {
            found.add(new Discrepancy(Kind.WRONG_SIGN, pair.due().source(), -1));
        } else if (gap.numbers() == 0) {
            blameRow(Kind.REVERSED, pair.due().source(), pair.written().source());
        } else {
            blameSlip(gap.onlySigns() ? Kind.NEGATED_NUMBER : Kind.NUMBER, pair.due(), pair.written());
        }
    }

    private void blameTheRest() {
        List<HalfSpace> foreign = new ArrayList<>();
        for (HalfSpace written : unmatched) {
            if (!unsound.contains(written)) {
                continue;
            }
            if (written.isSign()) {
                found.add(new Discrepancy(Kind.EXTRA_SIGN, written.source(), -1));
            } else if (dueShapes.contains(written.shape().negate())) {
                blameRow(Kind.TOO_TIGHT, -1, written.source());
            } else {
                foreign.add(written);
            }
        }
        // The signs come first among the unmet, but a missing row may be all that leaves a sign unenforced.
        unmet.sort(Comparator.comparing(HalfSpace::isSign));
        for (HalfSpace due : unmet) {
            if (!isImplied(due)) {
                blameUnmet(due, foreign);
                sound.add(due.row());
            }
        }
        foreign.forEach(written -> blameRow(Kind.EXTRA_ROW, -1, written.source()));
    }

    private void blameUnmet(HalfSpace due, List<HalfSpace> foreign) {
        HalfSpace opposite = writtenShapes.get(due.shape().negate());
        if (due.isSign()) {
            found.add(new Discrepancy(Kind.MISSING_SIGN, due.source(), -1));
        } else if (opposite != null && !opposite.isSign()) {
            blameRow(Kind.ONE_SIDED, due.source(), opposite.source());
        } else if (!blamedDue.contains(due.source())) {
            attemptAt(due, foreign)
                    .ifPresentOrElse(
                            written -> blameSlip(Kind.WRONG_ROW, due, written),
                            () -> blameRow(Kind.MISSING_ROW, due.source(), -1));
        }
    }

    /** The row that was most likely meant for one that is due. It may be too weak to forbid any allowed point. */
    private Optional<HalfSpace> attemptAt(HalfSpace due, List<HalfSpace> foreign) {
        return Stream.of(
                        unmatched.stream().filter(written -> due.slipTo(written).isPresent()),
                        foreign.stream().filter(due::hasVariablesOf),
                        unmatched.stream().filter(due::hasVariablesOf),
                        unmatched.stream().filter(due::hasRightSideOf),
                        foreign.stream())
                .flatMap(Function.identity())
                .filter(written -> !written.isSign() && !blamedWritten.contains(written.source()))
                .findFirst();
    }

    private void blameSlip(Kind kind, HalfSpace due, HalfSpace written) {
        Optional<HalfSpace.Slip> slip = due.slipTo(written);
        boolean repeated = slip.isPresent() && !slips.add(slip.get());
        if (repeated) {
            recognise(due);
        }
        blameRow(repeated ? Kind.REPEATED : kind, due.source(), written.source());
    }

    /** The two halves of an equation are one constraint, and are blamed once. */
    private void blameRow(Kind kind, int due, int written) {
        boolean newDue = due < 0 || blamedDue.add(due);
        boolean newWritten = written < 0 || blamedWritten.add(written);
        if (newDue && newWritten) {
            found.add(new Discrepancy(kind, due, written));
        }
    }

    private boolean isImplied(HalfSpace due) {
        return implies(target.withConstraints(sound).withSigns(Collections.nCopies(target.width(), Sign.FREE)), due);
    }

    private boolean implies(LinearProgram program, HalfSpace half) {
        return !literal && Equivalence.violation(program, half.row()).isEmpty();
    }
}
