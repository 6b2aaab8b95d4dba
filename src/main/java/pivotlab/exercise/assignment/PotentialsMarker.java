package pivotlab.exercise.assignment;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/** Marks u and v together, since neither is right or wrong alone, and puts the one finding where the slip is. */
final class PotentialsMarker {
    static final Mistake UNCOVERED = new Mistake("uncovered");
    static final Mistake GAP = new Mistake("gap");

    private final Hungarian solved;
    private final Matrix utilities;
    private final Marking marking;
    private final Optional<List<Integer>> ownAssignment;
    private final int size;
    private Optional<Rational> ownBound = Optional.empty();

    /** {@code ownAssignment} is the student's, if it is a near miss. */
    PotentialsMarker(Hungarian solved, Marking marking, Optional<List<Integer>> ownAssignment) {
        this.solved = solved;
        this.marking = marking;
        this.ownAssignment = ownAssignment;
        utilities = solved.utilities();
        size = utilities.height();
    }

    /** The total of the student's potentials, once they are marked and if they are a near miss. */
    Optional<Rational> ownBound() {
        return ownBound;
    }

    Rational mark() {
        Optional<Answer<List<Numeral>>> u = read(SolveProblem.U);
        Optional<Answer<List<Numeral>>> v = read(SolveProblem.V);
        if (u.isEmpty() || v.isEmpty()) {
            return u.map(answer -> markAlone(answer, utilities))
                    .or(() -> v.map(answer -> markAlone(answer, utilities.transpose())))
                    .orElse(Rational.ZERO);
        }
        List<Numeral> typed = Stream.concat(u.get().value().stream(), v.get().value().stream())
                .toList();
        if (provesUnder(marking.decimals(), typed)) {
            Judgement right = Judgement.correct("The potentials cover every cell, and add up to the best value.");
            marking.record(u.get().entry(), right);
            return marking.record(v.get().entry(), right).credit();
        }
        Potentials own = split(simplest(typed));
        Judgement judgement = provesUnder(Decimals.ANY, typed)
                ? Judgement.rounded("The potentials are", marking.decimals())
                : diagnose(own);
        if (judgement.isNear()) {
            ownBound = Optional.of(own.total());
        }
        Entry blamed =
                canBeCompleted(utilities, own.u()) ? v.get().entry() : u.get().entry();
        return marking.record(blamed, judgement.withCorrection(correction())).credit();
    }

    private Optional<Answer<List<Numeral>>> read(Key key) {
        return marking.single(SolveProblem.potentials(key, size));
    }

    /** One list without the other is half of a proof, if some other half would complete it. */
    private Rational markAlone(Answer<List<Numeral>> answer, Matrix table) {
        Judgement judgement = canBeCompleted(table, simplest(answer.value()))
                ? Judgement.correct("These potentials can be part of a proof.")
                : Judgement.wrong(GAP, "No potentials on the other side make a proof with these.")
                        .withCorrection(correction());
        return marking.record(answer.entry(), judgement).credit().multiply(Rational.HALF);
    }

    private Judgement diagnose(Potentials own) {
        if (proves(own.swapped())) {
            return Judgement.slip(Mistake.SWAPPED, "u and v have changed places: u belongs to the rows.");
        }
        Vector u = own.u();
        Vector v = own.v();
        if (proves(new Potentials(u, v.negate()))
                || proves(new Potentials(u.negate(), v))
                || proves(new Potentials(u.negate(), v.negate()))) {
            return Judgement.slip(
                    Mistake.SIGN, "The sizes are right but the signs are not: u_i + v_j must be at least each entry.");
        }
        List<Cell> uncovered = own.uncovered(utilities);
        if (!uncovered.isEmpty() && fitsOwnAssignment(own.slacks(utilities), uncovered)) {
            return Judgement.followThrough("These potentials go with your own assignment, but they leave cell "
                    + uncovered.get(0) + " uncovered.");
        }
        boolean near = isRightButForOne(utilities, own) || isRightButForOne(utilities.transpose(), own.swapped());
        if (uncovered.isEmpty()) {
            String message = "The potentials cover every cell, but add up to " + own.total()
                    + ", which no assignment reaches. In each assigned cell, u_i + v_j must equal the entry.";
            return Judgement.fault(near, GAP, message);
        }
        Cell cell = uncovered.get(0);
        String message =
                "Cell " + cell + " is not covered: u" + (cell.row() + 1) + " + v" + (cell.column() + 1) + " is "
                        + u.get(cell.row()).add(v.get(cell.column())) + ", less than its entry "
                        + utilities.get(cell.row(), cell.column()) + ".";
        return Judgement.fault(
                near || (uncovered.size() == 1 && own.total().equals(solved.value())), UNCOVERED, message);
    }

    /** Whether potentials are tight on the student's assignment, and overlook one cell or else prove a minimum. */
    private boolean fitsOwnAssignment(Matrix slacks, List<Cell> uncovered) {
        if (ownAssignment.isEmpty()) {
            return false;
        }
        List<Integer> columns = ownAssignment.get();
        return IntStream.range(0, size)
                        .allMatch(row -> slacks.get(row, columns.get(row)).isZero())
                && (uncovered.size() == 1 || slacks.all(slack -> slack.signum() <= 0));
    }

    /** Whether changing one of the columns' potentials would give a proof. */
    private boolean isRightButForOne(Matrix table, Potentials own) {
        Vector due = Potentials.completing(table, own.u()).v();
        return canBeCompleted(table, own.u()) && due.subtract(own.v()).support().size() == 1;
    }

    private boolean canBeCompleted(Matrix table, Vector ofRows) {
        return Potentials.completing(table, ofRows).total().equals(solved.value());
    }

    private boolean provesUnder(Decimals decimals, List<Numeral> typed) {
        Vector known = solved.potentials().u().append(solved.potentials().v());
        return decimals.find(typed, both -> proves(split(both)), List.of(known)).isPresent();
    }

    private boolean proves(Potentials potentials) {
        return potentials.prove(utilities, solved.value());
    }

    private Vector simplest(List<Numeral> typed) {
        return NearVectors.meant(typed, marking.decimals());
    }

    private Potentials split(Vector both) {
        return new Potentials(both.slice(0, size), both.slice(size, 2 * size));
    }

    private String correction() {
        return "One proof is u = " + solved.potentials().u() + ", v = "
                + solved.potentials().v() + ".";
    }
}
