package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.Pairs;
import pivotlab.lp.Pivot;
import pivotlab.lp.Tableau;
import pivotlab.math.Rational;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Passage;
import pivotlab.syntax.WordReader;

/** Marks a run of pivots and states. Each is judged on the true state for its basis, or else on the student's own. */
public final class StepMarker {
    static final Mistake SKIPPED_STEP = new Mistake("skipped-step");

    /**
     * The marked work.
     *
     * @param pivots how many pivots were made
     * @param finished whether the work reached a state at which the method stops
     */
    public record Work(Rational share, Position end, int pivots, boolean finished) {}

    private record Step(Optional<PivotChoice> choice, Optional<WrittenState> written) {}

    private final Board board;
    private final Marking marking;
    private final Progress progress;
    private final Map<Step, Integer> lineOfStep = new HashMap<>();
    private final Map<PivotChoice, Integer> lineOfChoice = new HashMap<>();
    private Position position;
    private int pivots;
    private boolean brokeRatioTest;

    private StepMarker(Board board, Marking marking) {
        this.board = board;
        this.marking = marking;
        progress = new Progress(board);
        position = Position.at(board.start());
    }

    public static Work mark(Board board, Marking marking) {
        StepMarker marker = new StepMarker(board, marking);
        Pairs.inOrder(marking, Board.PIVOT, Board.stateKey(board.notation())).forEach(marker::step);
        return new Work(marker.progress.share(), marker.position, marker.pivots, marker.progress.isFinished());
    }

    private void step(Pairs.Pair entries) {
        Optional<Answer<PivotChoice>> choice = entries.first()
                .filter(entry -> !WordReader.saysNone(entry.passage()))
                .flatMap(entry -> marking.read(entry, passage -> PivotChoice.read(passage, board.names())));
        Optional<Answer<WrittenState>> written =
                entries.second().flatMap(entry -> marking.read(entry, passage -> WrittenState.read(passage, board)));
        if (choice.filter(answer -> answer.value().leaving().isEmpty()).isPresent()) {
            Judgement judgement = new PivotJudge(board, position)
                    .judgeUnlimited(choice.get().value().entering());
            progress.lose(pivotCost(marking.record(choice.get().entry(), judgement)));
            choice = Optional.empty();
        }
        Optional<Pivot> stated = choice.flatMap(answer -> answer.value().pivotFrom(position.basis()));
        Step step = new Step(choice.map(Answer::value), written.map(Answer::value));
        if (choice.isEmpty() && written.isEmpty()) {
            return;
        }
        Integer sameLine = lineOfStep.putIfAbsent(step, entries.line());
        if (sameLine != null && stated.filter(position::allows).isEmpty()) {
            marking.note(entries.line(), "This step repeats the one on line " + sameLine + ", and was left out.");
            return;
        }
        boolean mayBeCopy = choice.isEmpty();
        Optional<Move> move = written.flatMap(
                answer -> Move.find(board, position, stated, mayBeCopy, answer.value(), marking.decimals()));
        if (choice.isPresent() && isSecondAttempt(choice.get(), stated, move)) {
            return;
        }
        play(entries, choice.map(Answer::entry), stated, move);
    }

    /** An earlier pivot again, with a different result: two answers to one question, for a person to settle. */
    private boolean isSecondAttempt(Answer<PivotChoice> choice, Optional<Pivot> stated, Optional<Move> move) {
        Integer earlier =
                lineOfChoice.putIfAbsent(choice.value(), choice.entry().line());
        boolean movesOn = move.filter(found -> found.isExact() && found.pivot().isPresent())
                .isPresent();
        if (earlier == null || movesOn || stated.filter(position::allows).isPresent()) {
            return false;
        }
        marking.unreadable(
                choice.entry(),
                "Line " + earlier + " has the same pivot with a different result. Keep only one of them.");
        return true;
    }

    private void play(Pairs.Pair entries, Optional<Entry> pivotEntry, Optional<Pivot> stated, Optional<Move> move) {
        Optional<Pivot> made = move.flatMap(Move::pivot).or(() -> stated.filter(position::allows));
        Optional<Judgement> onPivot = judgePivot(entries, pivotEntry, stated, made);
        Rational cost = onPivot.map(StepMarker::pivotCost).orElse(Rational.ZERO);
        boolean illegal = onPivot.flatMap(Judgement::mistake)
                .filter(mistake -> mistake.equals(PivotJudge.ENTERING) || mistake.equals(PivotJudge.RATIO_TEST))
                .isPresent();
        brokeRatioTest |= illegal;
        List<Integer> before = position.basis();
        if (move.isPresent()) {
            cost = cost.add(judgeState(entries.second().orElseThrow(), move.get()));
        } else if (made.isPresent()) {
            cost = cost.add(Progress.NO_STATE);
            advanceUnseen(made.get());
            if (entries.second().isEmpty()) {
                marking.missing(
                        Board.stateKey(board.notation()),
                        entries.line(),
                        Optional.empty(),
                        "The " + board.noun() + " after this pivot is missing.");
            }
        }
        int distance = (int) position.basis().stream()
                .filter(column -> !before.contains(column))
                .count();
        if (distance > 1) {
            marking.missing(
                    Board.PIVOT,
                    entries.line(),
                    Optional.of(SKIPPED_STEP),
                    "At least " + distance + " pivots lead to this " + board.noun()
                            + ". Show each one with its result.");
        }
        progress.lose(cost.min(Rational.ONE).add(Rational.of(Math.max(0, distance - 1))));
        // An illegal pivot brings the end no nearer, but a first one still shows that the student can pivot.
        progress.reach(position.basis(), illegal && pivots > 0 ? 0 : distance, isFinished());
        pivots += distance;
    }

    /** A pivot that is not named is judged all the same, from the state that it gives. */
    private Optional<Judgement> judgePivot(
            Pairs.Pair entries, Optional<Entry> pivotEntry, Optional<Pivot> stated, Optional<Pivot> made) {
        PivotJudge judge = new PivotJudge(board, position);
        if (pivotEntry.isPresent() && stated.isPresent()) {
            Pivot named = stated.get();
            Pivot actual = made.orElse(named);
            Judgement judgement = judge.judge(actual);
            if (!actual.equals(named) && !judgement.isWrong()) {
                judgement = actual.equals(named.reversed())
                        ? judge.judge(named)
                        : Judgement.slip(
                                PivotJudge.MISNAMED,
                                "The " + board.noun() + " below comes from another pivot: "
                                        + Board.describe(actual, board.start()) + ".");
            }
            return Optional.of(marking.record(pivotEntry.get(), judgement));
        }
        return made.map(judge::judge)
                .filter(Judgement::isWrong)
                .map(fault -> marking.record(new Entry(Board.PIVOT, entries.line(), new Passage(List.of())), fault));
    }

    private Rational judgeState(Entry entry, Move move) {
        Comparison comparison = move.comparison();
        List<Integer> basis = comparison.expected().basis();
        Optional<Tableau> truth = board.start().atBasis(basis);
        Judgement judgement = judgeMove(move, truth);
        List<Tableau> own = new ArrayList<>(List.of(comparison.meant(), comparison.literal()));
        if (!judgement.habit().isEmpty()) {
            // A habit of notation leaves the mathematics behind it intact.
            own.add(comparison.expected());
        }
        own.removeIf(state -> !state.cells().all(number -> number.bitLength() <= Limits.NUMBER_BITS));
        if (own.isEmpty() || !comparison.meant().equals(own.get(0))) {
            marking.unreadable(entry, "Its numbers have grown past 600 digits, so they cannot be followed further.");
        }
        position = judgement.isNear()
                ? new Position(basis, truth, own.stream().distinct().toList(), Optional.empty())
                : new Position(basis, truth, List.of(), own.stream().findFirst());
        Judgement standing = marking.record(entry, judgement);
        return !standing.isWrong() ? Rational.ZERO : standing.isNear() ? Progress.SLIP : Progress.NO_STATE;
    }

    private Judgement judgeMove(Move move, Optional<Tableau> truth) {
        Comparison comparison = move.comparison();
        if (move.isExact()) {
            return truth.filter(comparison.expected()::equals).isPresent()
                    ? Judgement.correct("Every entry is right.")
                    : Judgement.followThrough("This follows exactly from your own previous " + board.noun() + ".");
        }
        Diagnosis diagnosis = new Diagnosis(board, move.from(), comparison, marking.decimals());
        Judgement judgement = move.pivot().map(diagnosis::ofPivot).orElseGet(diagnosis::ofCopy);
        if (!judgement.isNear() && position.invented().isPresent()) {
            return Judgement.wrong(Mistake.UNSUPPORTED, "This rests on a " + board.noun() + " that earned no marks.")
                    .withCorrection(judgement.correction());
        }
        return judgement;
    }

    /** Carries out a pivot whose result the sheet does not show. */
    private void advanceUnseen(Pivot pivot) {
        List<Integer> basis = position.basis().stream()
                .map(column -> column == pivot.leaving() ? pivot.entering() : column)
                .toList();
        List<Tableau> own = position.own().stream()
                .filter(state -> state.canPivot(pivot))
                .map(state -> state.pivot(pivot))
                .toList();
        position = new Position(basis, board.start().atBasis(basis), own, position.invented());
    }

    /** A state that only looks final because an illegal pivot left the feasible region is no finish. */
    private boolean isFinished() {
        return position.sources().stream()
                .anyMatch(state -> state.isFinal()
                        && (state.isFeasible()
                                || (!brokeRatioTest && position.own().contains(state))));
    }

    private static Rational pivotCost(Judgement judgement) {
        return !judgement.isWrong() ? Rational.ZERO : judgement.isNear() ? Progress.SLIP : Progress.WRONG_PIVOT;
    }
}
