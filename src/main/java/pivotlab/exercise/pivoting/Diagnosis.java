package pivotlab.exercise.pivoting;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Notation;
import pivotlab.lp.Pivot;
import pivotlab.lp.Tableau;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;

/** Names what went wrong in a pivot, by replaying each known mistake on the student's own previous state. */
final class Diagnosis {
    static final Mistake OBJECTIVE_ROW = new Mistake("objective-row");
    static final Mistake ROW_NOT_UPDATED = new Mistake("row-not-updated");

    static final Mistake SCALED_ROWS = new Mistake("scaled-rows");

    static final Mistake NOT_ELIMINATED = new Mistake("not-eliminated");

    private final Board board;
    private final Tableau before;
    private final Tableau expected;
    private final Comparison comparison;
    private final Places places;
    private final Decimals decimals;
    private final List<Integer> wrongRows;
    private final int objective;

    Diagnosis(Board board, Tableau before, Comparison comparison, Decimals decimals) {
        this.board = board;
        this.before = before;
        this.comparison = comparison;
        this.decimals = decimals;
        expected = comparison.expected();
        places = new Places(board, comparison);
        wrongRows = comparison.wrongRows();
        objective = expected.height();
    }

    Judgement ofPivot(Pivot pivot) {
        return rounding()
                .or(this::signConvention)
                .or(this::rowLeftAlone)
                .or(() -> pivotRow(pivot))
                .or(this::scaling)
                .or(() -> rowsAdded(pivot))
                .or(this::nearMiss)
                .orElseGet(() -> Judgement.wrong(
                        Mistake.UNEXPLAINED,
                        "Most of this " + board.noun() + " is not what "
                                + "the pivot (" + Board.describe(pivot, expected)
                                + ") gives, and no single slip explains it. "
                                + "Do the pivot again from the " + board.noun() + " before."))
                .withCorrection(places.correction());
    }

    /** For a state that should have been a copy of the one before. */
    Judgement ofCopy() {
        boolean near = 4 * comparison.differences().size() <= comparison.cellCount();
        String message = "This is not the " + board.noun() + " to start from";
        return rounding()
                .or(this::signConvention)
                .orElseGet(() -> near
                        ? Judgement.slip(
                                Mistake.MISCOPIED, message + ": check " + places.cells(comparison.differences()) + ".")
                        : Judgement.wrong(Mistake.UNEXPLAINED, message + ", and no pivot leads to it."))
                .withCorrection(places.correction());
    }

    /**
     * For a first state that the student had to set up.
     *
     * @param raw that state before its basic variables are eliminated from the objective or from a new row
     */
    Judgement ofOpening(Tableau raw) {
        List<Comparison.Cell> cells = comparison.differences();
        boolean near = cells.size() <= 2 || areNegated(cells);
        return rounding()
                .or(this::signConvention)
                .or(() -> elimination(raw))
                .or(this::scaling)
                .or(() -> when(near, () -> slipIn(cells, "")))
                .orElseGet(() -> Judgement.wrong(
                        Mistake.UNEXPLAINED,
                        "This is not the " + board.noun() + " to start from: check " + places.cells(cells) + "."))
                .withCorrection(places.correction());
    }

    private Optional<Judgement> elimination(Tableau raw) {
        int row = wrongRows.get(0);
        Vector unreduced = raw.cells().row(row);
        Vector reduced = expected.cells().row(row);
        Vector typed = comparison.meant().cells().row(row);
        if (wrongRows.size() > 1 || unreduced.equals(reduced)) {
            return Optional.empty();
        }
        if (agreeOutsideBasis(typed, unreduced)) {
            return Optional.of(Judgement.slip(
                    NOT_ELIMINATED,
                    Marking.sentence(places.row(row) + " must be written in the nonbasic variables: "
                            + "use the other rows to eliminate the basic ones from it")));
        }
        return when(
                agreeOutsideBasis(typed, unreduced.add(unreduced).subtract(reduced)),
                () -> Judgement.slip(
                        Mistake.SIGN,
                        "In " + places.row(row) + ", the basic variables were eliminated with the wrong sign."));
    }

    private boolean agreeOutsideBasis(Vector first, Vector second) {
        return first.subtract(second).support().stream().allMatch(expected::isBasic);
    }

    private Optional<Judgement> rounding() {
        List<Comparison.Cell> cells = comparison.differences();

        String what = "The number in " + places.cell(cells.get(0)) + (cells.size() > 1 ? ", like others, is" : " is");
        return when(comparison.isRough(), () -> Judgement.rounded(what, decimals));
    }

    /** The signs that another textbook's notation would have. */
    private Optional<Judgement> signConvention() {
        if (!wrongRows.equals(List.of(objective))) {
            return Optional.empty();
        }
        Vector row = comparison.grid(expected).row(objective);
        int value = expected.width();
        Vector valueTurned = row.with(value, row.get(value).negate());
        if (!row.get(value).isZero() && comparison.rowIs(objective, valueTurned)) {
            String holds = board.notation() == Notation.TABLEAU
                    ? "minus the objective's value"
                    : "the objective's value itself";
            return Optional.of(Judgement.slip(
                            Mistake.SIGN,
                            Marking.sentence(places.cell(new Comparison.Cell(objective, value))
                                    + " has the wrong sign: it holds " + holds))
                    .asHabit("value sign"));
        }
        boolean turned = comparison.rowIs(objective, row.negate()) || comparison.rowIs(objective, valueTurned.negate());
        return when(
                turned,
                () -> Judgement.slip(
                                Mistake.SIGN,
                                "The signs in " + places.row(objective)
                                        + " are the opposite of those that the handout's notation uses.")
                        .asHabit("objective signs"));
    }

    private Optional<Judgement> rowLeftAlone() {
        int row = wrongRows.get(0);
        if (wrongRows.size() > 1
                || !before.basis().stream().skip(row).limit(1).allMatch(expected::isBasic)
                || !isAsBefore(row)) {
            return Optional.empty();
        }
        String mend = board.notation() == Notation.DICTIONARY
                ? "substitute for the entering variable there too"
                : "the row operation applies to it too";
        return Optional.of(Judgement.slip(
                row == objective ? OBJECTIVE_ROW : ROW_NOT_UPDATED,
                Marking.sentence(places.row(row) + " was not updated: " + mend)));
    }

    private boolean isAsBefore(int row) {
        return comparison.rowIs(row, comparison.grid(before).row(row))
                || comparison.rowIs(
                        row, comparison.grid(expected.withCells(before.cells())).row(row));
    }

    /** A slip in the pivot row, which the other rows may have inherited. */
    private Optional<Judgement> pivotRow(Pivot pivot) {
        int row = before.rowOf(pivot.leaving());
        Vector own = comparison.meant().cells().row(row);
        if (!wrongRows.contains(row)
                || !wrongRows.stream().allMatch(other -> other == row || inherits(other, own, pivot))) {
            return Optional.empty();
        }
        String spread = wrongRows.size() > 1 ? " The other rows follow from it." : "";
        Vector old = before.cells().row(row);
        if (own.equals(old) || own.equals(old.with(pivot.entering(), Rational.ONE))) {
            return when(
                    board.notation() != Notation.INTEGER,
                    () -> Judgement.slip(
                            Mistake.UNDIVIDED,
                            Marking.sentence(places.row(row) + " was not divided by the pivot entry") + spread));
        }
        List<Comparison.Cell> cells = comparison.differences().stream()
                .filter(cell -> cell.row() == row)
                .toList();
        boolean near = cells.size() == 1
                || 2 * cells.size() < expected.cells().row(row).support().size();
        return when(near || areNegated(cells), () -> slipIn(cells, spread));
    }

    private boolean inherits(int row, Vector ownPivotRow, Pivot pivot) {
        Vector result = before.cells()
                .row(row)
                .addMultiple(before.entry(row, pivot.entering()).negate(), ownPivotRow);
        return isStudents(row, result, pivot);
    }

    private Optional<Judgement> scaling() {
        boolean scaled = wrongRows.stream()
                .allMatch(row -> comparison
                        .multiple(row)
                        .filter(k -> !k.equals(Rational.ONE))
                        .isPresent());
        String mend = board.notation() == Notation.INTEGER
                ? "every basic variable must have the coefficient d; divide each new row by the previous d"
                : "every basic variable must have the coefficient 1";
        return when(
                scaled,
                () -> Judgement.slip(
                                SCALED_ROWS,
                                Marking.sentence(
                                        places.row(wrongRows.get(0)) + " is a multiple of the right row, but " + mend))
                        .asHabit("scaled rows"));
    }

    private Optional<Judgement> rowsAdded(Pivot pivot) {
        Vector pivotRow = expected.cells().row(before.rowOf(pivot.leaving()));
        boolean added = wrongRows.stream()
                .allMatch(row -> !before.entry(row, pivot.entering()).isZero()
                        && isStudents(
                                row,
                                before.cells().row(row).addMultiple(before.entry(row, pivot.entering()), pivotRow),
                                pivot));
        String slip = board.notation() == Notation.DICTIONARY
                ? "the entering variable was substituted with the wrong sign"
                : "the multiple of the pivot row was taken with the wrong sign";
        return when(
                added, () -> Judgement.slip(Mistake.SIGN, "In " + places.row(wrongRows.get(0)) + ", " + slip + "."));
    }

    /** Whether the student's row is this result, with the entering column either as it comes out or set to zero. */
    private boolean isStudents(int row, Vector result, Pivot pivot) {
        return Stream.of(result, result.with(pivot.entering(), Rational.ZERO))
                .map(cells -> comparison
                        .grid(expected.withCells(expected.cells().withRow(row, cells)))
                        .row(row))
                .anyMatch(shown -> comparison.rowIs(row, shown));
    }

    /** Most of what the pivot changes is right. A cell that should have stayed, and did not, counts against that. */
    private Optional<Judgement> nearMiss() {
        List<Comparison.Cell> wrong = comparison.differences();
        Matrix old = comparison.grid(before);
        int changedAndRight = 0;
        for (int i = 0; i < old.height(); i++) {
            for (int j = 0; j < old.width(); j++) {
                Comparison.Cell cell = new Comparison.Cell(i, j);
                // Writing d down the diagonal of an integer tableau is no sign of work.
                boolean structural = j > expected.width() || (before.isBasic(j) && expected.isBasic(j));
                if (!structural && !old.get(i, j).equals(comparison.wanted(cell)) && !wrong.contains(cell)) {
                    changedAndRight++;
                }
            }
        }
        return when(wrong.size() == 1 || changedAndRight > wrong.size() || areNegated(wrong), () -> slipIn(wrong, ""));
    }

    private Judgement slipIn(List<Comparison.Cell> cells, String more) {
        if (areNegated(cells)) {
            return Judgement.slip(Mistake.SIGN, "The sign is wrong in " + places.cells(cells) + "." + more);
        }
        return Judgement.slip(
                Mistake.ARITHMETIC, "There is a slip of arithmetic in " + places.cells(cells) + "." + more);
    }

    private boolean areNegated(List<Comparison.Cell> cells) {
        return cells.stream()
                .allMatch(cell -> decimals.accepts(
                        comparison.typed(cell), comparison.wanted(cell).negate()));
    }

    private static Optional<Judgement> when(boolean applies, Supplier<Judgement> judgement) {
        return applies ? Optional.of(judgement.get()) : Optional.empty();
    }
}
