package pivotlab.exercise.revised;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.pivoting.Bases;
import pivotlab.exercise.pivoting.Board;
import pivotlab.exercise.pivoting.ConclusionMarker;
import pivotlab.exercise.pivoting.Evidence;
import pivotlab.exercise.pivoting.PivotChoice;
import pivotlab.exercise.pivoting.PivotJudge;
import pivotlab.exercise.pivoting.Position;
import pivotlab.exercise.pivoting.PrimalSimplex;
import pivotlab.exercise.pivoting.Progress;
import pivotlab.exercise.pivoting.StepMarker;
import pivotlab.lp.Pivot;
import pivotlab.lp.Tableau;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Names;
import pivotlab.syntax.Passage;

/** Follows a sheet from basis to basis. Pivots and conclusions are judged just as if the figures were a tableau. */
final class IterationMarker {
    static final Mistake WRONG_BASIS = new Mistake("wrong-basis");
    static final int MOST_ROUNDS = 40;

    private final IterationProblem problem;
    private final Algebra algebra;
    private final PrimalSimplex procedure;
    private final Names names;
    private final Marking marking;
    private final Progress progress;
    private IterationStart start;
    private Position end;
    /** The student's own order of the basis, with each entering variable in the leaving one's place. */
    private Optional<List<Integer>> order = Optional.empty();

    private int pivots;
    private boolean brokeMethod;
    private boolean stopsAtEnding;
    private boolean lost;

    IterationMarker(IterationProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        algebra = problem.algebra();
        procedure = new PrimalSimplex(problem.rule());
        names = algebra.form().names();
        progress = new Progress(problem.path().length() + 1);
        start = IterationStart.at(problem.path().first(), algebra);
        end = unseen(start.truth());
    }

    Marks mark() {
        List<Round> rounds = Round.of(marking, algebra.variant());
        for (int k = 0; k < rounds.size(); k++) {
            if (lost || k == MOST_ROUNDS) {
                marking.unreadable(
                        rounds.get(k).entries().get(0),
                        lost
                                ? "The columns of the basis that the last pivot leads to are dependent, "
                                        + "so the work from here on cannot be followed. Check that pivot."
                                : "There are more than " + MOST_ROUNDS + " iterations. Give each one once.");
                break;
            }
            markRound(rounds.get(k), rounds.stream().skip(k + 1L).findFirst());
        }
        if (rounds.isEmpty()) {
            marking.missing(
                    Round.MULTIPLIERS, Optional.empty(), "No work is shown. Give the figures of each iteration.");
        }
        // Where an ending is due, the entries that would show it have already been reported as missing.
        boolean reported = rounds.isEmpty() || stopsAtEnding || progress.isFinished();
        StepMarker.Work work = new StepMarker.Work(progress.share(), end, pivots, reported);
        Evidence evidence = Evidence.of(procedure, algebra.voice(), work, true, true);
        return new Marks(
                work.share(), new ConclusionMarker(problem.ending(), evidence, names, algebra.voice(), marking).mark());
    }

    private void markRound(Round round, Optional<Round> next) {
        Optional<Answer<List<Integer>>> stated = round.read(Round.BASIS, shapes().basis(), marking);
        Optional<Judgement> onBasis =
                stated.map(answer -> marking.record(answer.entry(), judgeBasis(answer.value(), round)));
        Tableau truth = start.truth();
        order = stated.map(Answer::value)
                .filter(truth.basis()::containsAll)
                .or(() -> order.filter(truth.basis()::containsAll));
        RoundMarker marker = new RoundMarker(algebra, round, start, order, marking);
        onBasis.filter(Judgement::isWrong).ifPresent(marker::count);
        boolean counts = !brokeMethod;
        int before = pivots;
        if (round.moves() || next.isPresent()) {
            markMove(round, next, marker);
        }
        Position position = marker.position();
        boolean stays = pivots == before;
        stopsAtEnding = stays
                && position.sources().stream()
                        .anyMatch(state -> state.isFinal() && (state.isFeasible() || !brokeMethod));
        if (stays && !round.moves() && position.sources().stream().noneMatch(Tableau::isOptimal)) {
            // The half of the iteration that was never done earns nothing.
            progress.lose(stopsAtEnding ? Rational.ZERO : Rational.HALF.min(Rational.ONE.subtract(marker.loss())));
        }
        end = stays && marker.isPriced() ? position : unseen(start.truth());
        progress.lose(marker.loss());
        // A slip that ends the method before its first pivot does not earn the iterations that it spared.
        boolean finished = stopsAtEnding && marker.isPriced() && (pivots > 0 || truth.isFinal());
        progress.reach(truth.basis(), counts ? 1 : 0, finished);
    }

    /** Moves to a stated basis that the figures belong to; otherwise the last pivot says where the work stands. */
    private Judgement judgeBasis(List<Integer> basis, Round round) {
        Tableau expected = start.truth();
        if (expected.basis().containsAll(basis)) {
            return Judgement.correct("The right basis.");
        }
        Optional<Tableau> other = expected.atBasis(basis).filter(state -> belongsTo(round, state, expected));
        if (other.isEmpty()) {
            return Judgement.slip(
                            WRONG_BASIS,
                            pivots == 0
                                    ? "This is not the basis to start from."
                                    : "This is not the basis after your pivot: the entering "
                                            + "variable replaces the leaving one, and the others stay.")
                    .withCorrection("It is " + Bases.text(expected) + ".");
        }
        int distance =
                (int) basis.stream().filter(column -> !expected.isBasic(column)).count();
        marking.missing(
                Board.PIVOT,
                round.line(),
                Optional.of(StepMarker.SKIPPED_STEP),
                "No iteration leads to this basis. Show each one.");
        progress.lose(Rational.of(distance));
        progress.reach(expected.basis(), distance, false);
        pivots += distance;
        start = IterationStart.at(other.get(), algebra);
        return Judgement.correct("The figures below are marked for this basis.");
    }

    private void markMove(Round round, Optional<Round> next, RoundMarker marker) {
        Tableau truth = start.truth();
        Optional<Answer<PivotChoice>> choice =
                round.read(Board.PIVOT, PivotChoice.shape(names, order.orElse(truth.basis())), marking);
        Optional<Pivot> named = choice.flatMap(answer -> answer.value().pivotFrom(truth.basis()));
        if (choice.isPresent() && named.isEmpty()) {
            int column = choice.get().value().entering();
            if (!truth.isBasic(column)) {
                marker.markColumn(column);
            }
            marker.count(marking.record(choice.get().entry(), judge(marker).judgeDeadEnd(column)));
            return;
        }
        Optional<Pivot> made = madePivot(named, next);
        if (choice.isEmpty() && made.isEmpty()) {
            marker.countMissing(Board.PIVOT);
            markUnnamed(round, marker);
        } else if (made.isEmpty()) {
            marker.count(marking.record(choice.get().entry(), judge(marker).judge(named.orElseThrow())));
        } else {
            Vector column = marker.markColumn(made.get().entering());
            Judgement judgement = judge(marker).judge(named.orElse(made.get()), made.get());
            Entry entry =
                    choice.map(Answer::entry).orElse(new Entry(Board.PIVOT, round.line(), new Passage(List.of())));
            if (choice.isPresent() || judgement.isWrong()) {
                marker.count(marking.record(entry, judgement));
            }
            brokeMethod |= PivotJudge.isIllegal(judgement);
            advance(marker, made.get(), column);
        }
    }

    /** With neither a pivot nor a next basis to go by, the column may still show which variable entered. */
    private void markUnnamed(Round round, RoundMarker marker) {
        Tableau truth = start.truth();
        Optional<Integer> entering = problem.rule().enteringColumns(truth).stream()
                .filter(marker::showsColumnOf)
                .findFirst();
        if (entering.isPresent()) {
            Vector column = marker.markColumn(entering.get());
            problem.rule().pivotsIn(truth, entering.get()).stream()
                    .findFirst()
                    .ifPresent(pivot -> advance(marker, pivot, column));
        } else if (!round.moves()) {
            marker.countMissing(Round.COLUMN);
            marker.countMissing(Round.STEP);
        }
    }

    private void advance(RoundMarker marker, Pivot pivot, Vector column) {
        if (start.truth().canPivot(pivot)) {
            start = marker.markMove(pivot, column);
            order = Optional.of(marker.orderUsed().stream()
                    .map(basic -> basic == pivot.leaving() ? pivot.entering() : basic)
                    .toList());
            pivots++;
        } else {
            lost = true;
        }
    }

    /** The pivot that the sheet names, unless the next iteration is plainly that of another. */
    private Optional<Pivot> madePivot(Optional<Pivot> named, Optional<Round> next) {
        Tableau truth = start.truth();
        Optional<Pivot> possible = named.map(pivot -> truth.isBasic(pivot.entering()) ? pivot.reversed() : pivot)
                .filter(pivot -> !truth.isBasic(pivot.entering()) && truth.isBasic(pivot.leaving()));
        Optional<Pivot> implied =
                next.flatMap(round -> round.peek(Round.BASIS, shapes().basis())).flatMap(this::exchangeTo);
        if (implied.isEmpty() || possible.filter(truth::canPivot).isEmpty()) {
            return implied.or(() -> possible);
        }
        return belongsTo(next.orElseThrow(), truth.pivot(implied.get()), truth.pivot(possible.get()))
                ? implied
                : possible;
    }

    private Optional<Pivot> exchangeTo(List<Integer> basis) {
        Tableau truth = start.truth();
        List<Integer> entering =
                basis.stream().filter(column -> !truth.isBasic(column)).toList();
        List<Integer> leaving =
                truth.basis().stream().filter(column -> !basis.contains(column)).toList();
        return entering.size() == 1
                ? Optional.of(new Pivot(entering.get(0), leaving.get(0))).filter(truth::canPivot)
                : Optional.empty();
    }

    /** Whether a round's multipliers are those of one state and not of the other. */
    private boolean belongsTo(Round round, Tableau state, Tableau other) {
        Predicate<Tableau> fits = candidate -> round.peek(Round.MULTIPLIERS, shapes().multipliers())
                .filter(typed -> marking.decimals()
                        .accepts(typed, algebra.multipliers(algebra.inverse(candidate), candidate.basis())))
                .isPresent();
        return fits.test(state) && !fits.test(other);
    }

    private RoundShapes shapes() {
        return new RoundShapes(algebra, start.truth());
    }

    private PivotJudge judge(RoundMarker marker) {
        return new PivotJudge(procedure, marker.position(), algebra.voice());
    }

    private static Position unseen(Tableau truth) {
        return new Position(truth.basis(), Optional.of(truth), List.of(), Optional.empty());
    }
}
