package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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

/** Marks a run of pivots and states. Each is judged on the true state for its basis, or else on the student's own. */
public final class StepMarker {
    public static final Mistake SKIPPED_STEP = new Mistake("skipped-step");

    /**
     * The marked work.
     *
     * @param pivots how many pivots were made
     * @param finished whether the work reached a state at which the method stops
     */
    public record Work(Rational share, Position end, int pivots, boolean finished) {}

    private record Step(Optional<PivotChoice> choice, Optional<WrittenState> written) {
        // Written out, since the generated ones are slow to link at each start.
        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof Step other && choice.equals(other.choice) && written.equals(other.written);
        }

        @Override
        public int hashCode() {
            return choice.hashCode();
        }
    }

    private final Board board;
    private final Marking marking;
    private final Progress progress;
    private final Map<Step, Integer> lineOfStep = new HashMap<>();
    private final Map<PivotChoice, Integer> lineOfChoice = new HashMap<>();
    private final List<Position> trail = new ArrayList<>();
    private Position position;
    private int pivots;
    private boolean brokeRatioTest;
    private boolean isSequel;
    private Optional<Tableau> rawOpening = Optional.empty();
    /** The pivot that the sheet has named and shown half done. */
    private Optional<Answer<PivotChoice>> underWay = Optional.empty();
    /** The last step's pivot, if that step did not name it. */
    private Optional<Pivot> unnamed = Optional.empty();

    /** A marker that is handed the steps one by one. */
    public StepMarker(Board board, Marking marking) {
        this(board, Position.at(board.start()), false, marking);
    }

    private StepMarker(Board board, Position start, boolean brokeRatioTest, Marking marking) {
        this.board = board;
        this.marking = marking;
        this.brokeRatioTest = brokeRatioTest;
        progress = new Progress(board.length());
        position = start;
        trail.add(start);
        progress.reach(start.basis(), 0, isFinished());
    }

    /** Marks every step on the sheet. */
    public static Work mark(Board board, Marking marking) {
        StepMarker marker = new StepMarker(board, marking);
        board.steps(marking).forEach(marker::step);
        return marker.work();
    }

    /** The marker of a further stage, which starts from a position that this stage has led to. */
    public StepMarker sequel(Board next, Position start) {
        StepMarker sequel = new StepMarker(next, start, brokeRatioTest, marking);
        sequel.isSequel = true;
        if (next.start().variables().equals(board.start().variables())) {
            sequel.progress.exclude(progress);
        }
        return sequel;
    }

    /** Makes the first state part of the work. In {@code raw}, the basic variables are not yet eliminated. */
    public void expectOpening(Tableau raw) {
        rawOpening = Optional.of(raw);
    }

    public Work work() {
        return new Work(progress.share(), position, pivots, progress.isFinished());
    }

    /** The start, and the position after each step. */
    public List<Position> trail() {
        return List.copyOf(trail);
    }

    public void step(Pairs.Pair entries) {
        Optional<Answer<PivotChoice>> choice = entries.first()
                .flatMap(entry ->
                        marking.read(entry, PivotChoice.shape(board.names(), position.basis(), this::isDeadEnd)));
        Optional<Answer<WrittenState>> written =
                entries.second().flatMap(entry -> marking.read(entry, WrittenState.shape(board)));
        new Readback(board).tell(marking, choice, written);
        if (choice.filter(answer -> answer.value().leaving().isEmpty()).isPresent()) {
            Judgement judgement = judge().judgeDeadEnd(choice.get().value().entering());
            progress.lose(pivotCost(marking.record(choice.get().entry(), judgement)));
            choice = Optional.empty();
        }
        if (choice.map(Answer::value).filter(this::namesLastPivot).isPresent()) {
            marking.record(
                    choice.get().entry(),
                    Judgement.correct("This is the pivot that gave the " + board.noun() + " above."));
            choice = Optional.empty();
        }
        choice = choice.or(() -> underWay);
        underWay = Optional.empty();
        unnamed = Optional.empty();
        Optional<Pivot> stated = choice.flatMap(answer -> answer.value().pivotFrom(position.basis()));
        Step step = new Step(choice.map(Answer::value), written.map(Answer::value));
        if (choice.isEmpty() && written.isEmpty()) {
            return;
        }
        Drafts drafts = new Drafts(board, position, rawOpening.filter(raw -> pivots == 0), marking);
        if (choice.isEmpty() && drafts.takesAsSetUp(written.get())) {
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
        if (written.isPresent()
                && move.filter(Move::isExact).isEmpty()
                && drafts.takesAsPartWay(written.get(), stated)) {
            underWay = choice;
            return;
        }
        if (choice.isPresent() && isSecondAttempt(choice.get(), stated, move)) {
            return;
        }
        play(entries, choice.map(Answer::entry), stated, move);
    }

    /** Marks an entry that names the pivot of the last state, and says whether it does. */
    public boolean takesAsCaption(Entry entry) {
        boolean isCaption = PivotChoice.shape(board.names(), position.basis())
                .peek(entry)
                .filter(this::namesLastPivot)
                .isPresent();
        if (isCaption) {
            step(new Pairs.Pair(Optional.of(entry), Optional.empty()));
        }
        return isCaption;
    }

    /** Some students name a pivot below the state that it gives. */
    private boolean namesLastPivot(PivotChoice choice) {
        return unnamed.isPresent()
                && choice.pivotFrom(List.of(unnamed.get().leaving())).equals(unnamed);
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
        unnamed = made.filter(pivot -> !stated.equals(made));
        Optional<Judgement> onPivot = judgePivot(entries, pivotEntry, stated, made);
        Rational cost = onPivot.map(StepMarker::pivotCost).orElse(Rational.ZERO);
        boolean illegal = onPivot.filter(PivotJudge::isIllegal).isPresent();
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
        List<Integer> entered = new ArrayList<>(position.basis());
        entered.removeAll(before);
        int distance = entered.size();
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
        int counted = illegal && pivots > 0 ? 0 : distance;
        pivots += distance;
        trail.add(position);
        if (pivots == 0 && rawOpening.isPresent()) {
            open();
        } else if (board.procedure().endsInCycle()) {
            progress.reach(position.basis(), counted, counted > 0 && progress.closesCycle(position.basis(), counted));
        } else {
            progress.reach(position.basis(), counted, isFinished());
        }
    }

    /** A slip in setting up may spare the pivots of a later stage, but never those of the whole problem. */
    private void open() {
        if (!position.own().isEmpty()) {
            progress.setUp();
        }
        boolean reduced = position.own().stream()
                .allMatch(state -> state.basis().stream()
                        .allMatch(column -> state.reducedCost(column).isZero()));
        progress.reach(position.basis(), 0, isSequel && reduced && isFinished());
    }

    private boolean isDeadEnd(int column) {
        return position.sources().stream().anyMatch(state -> board.procedure().isDeadEnd(state, column));
    }

    private PivotJudge judge() {
        return new PivotJudge(board.procedure(), position, board.voice());
    }

    /** A pivot that is not named is judged all the same, from the state that it gives. */
    private Optional<Judgement> judgePivot(
            Pairs.Pair entries, Optional<Entry> pivotEntry, Optional<Pivot> stated, Optional<Pivot> made) {
        PivotJudge judge = judge();
        if (pivotEntry.isPresent() && stated.isPresent()) {
            Pivot named = stated.get();
            Pivot actual = made.orElse(named);
            Judgement judgement = judge.judge(named, actual);
            return Optional.of(marking.record(pivotEntry.get(), judgement));
        }
        return made.map(judge::judge)
                .filter(Judgement::isWrong)
                .map(fault -> marking.record(new Entry(Board.PIVOT, entries.line(), new Passage(List.of())), fault));
    }

    private Rational judgeState(Entry entry, Move move) {
        Comparison comparison = move.comparison();
        List<Integer> basis = comparison.expected().basis();
        boolean fromTruth = move.pivot().isPresent() && position.isTrue(move.from());
        Optional<Tableau> truth =
                fromTruth ? Optional.of(comparison.expected()) : board.start().atBasis(basis);
        Judgement judgement = judgeMove(move, truth);
        Tableau meant = comparison.meant();
        List<Tableau> own = new ArrayList<>(List.of(meant));
        addNew(own, comparison.literal());
        if (!judgement.habit().isEmpty()) {
            // A habit of notation leaves the mathematics behind it intact.
            addNew(own, comparison.expected());
        }
        own.removeIf(state -> !state.cells().all(number -> number.bitLength() <= Limits.NUMBER_BITS));
        if (own.isEmpty() || !meant.equals(own.get(0))) {
            marking.unreadable(entry, "Its numbers have grown past 600 digits, so they cannot be followed further.");
        }
        position = judgement.isNear()
                ? new Position(basis, truth, List.copyOf(own), Optional.empty())
                : new Position(basis, truth, List.of(), own.stream().findFirst());
        Judgement standing =
                marking.record(entry, judgement.isWrong() ? judgement.showing(comparison.ownWork()) : judgement);
        return !standing.isWrong() ? Rational.ZERO : standing.isNear() ? Progress.SLIP : Progress.NO_STATE;
    }

    private static void addNew(List<Tableau> states, Tableau state) {
        if (!states.contains(state)) {
            states.add(state);
        }
    }

    private Judgement judgeMove(Move move, Optional<Tableau> truth) {
        Comparison comparison = move.comparison();
        if (move.isExact()) {
            return truth.filter(comparison.expected()::equals).isPresent()
                    ? Judgement.correct("Every entry is right.")
                    : Judgement.followThrough("This follows exactly from your own previous " + board.noun() + ".");
        }
        Diagnosis diagnosis = new Diagnosis(board, move.from(), comparison, marking.decimals());
        Judgement judgement = move.pivot()
                .map(diagnosis::ofPivot)
                .orElseGet(() -> rawOpening
                        .filter(raw -> pivots == 0)
                        .map(diagnosis::ofOpening)
                        .orElseGet(diagnosis::ofCopy));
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
        Procedure procedure = board.procedure();
        for (Tableau state : position.sources()) {
            if (procedure.ending(state).isPresent()
                    && (procedure.isSound(state)
                            || (!brokeRatioTest && position.own().contains(state)))) {
                return true;
            }
        }
        return false;
    }

    private static Rational pivotCost(Judgement judgement) {
        return !judgement.isWrong() ? Rational.ZERO : judgement.isNear() ? Progress.SLIP : Progress.WRONG_PIVOT;
    }
}
