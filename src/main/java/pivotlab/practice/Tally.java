package pivotlab.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Mistake;

/** What the closing page says about one problem. A mistake stays here after it is undone. */
final class Tally {
    /** How far the work got. */
    enum Standing {
        UNTOUCHED,
        UNFINISHED,
        /** Nothing is missing, but something is wrong. */
        FINISHED,
        SOLVED
    }

    record Slip(String key, String code, String message) {}

    record Summary(String source, long seed, Standing standing, int hints, boolean sawSolution, List<Slip> mistakes) {}

    private final List<Slip> mistakes = new ArrayList<>();
    private int hints;
    private int hintsOnStep;
    private boolean sawSolution;

    void mistake(String key, Optional<Mistake> mistake, String message) {
        mistakes.add(new Slip(key, mistake.orElse(Mistake.UNEXPLAINED).code(), message));
    }

    /** Counts a hint, and says how much it may tell. */
    Hint.Level nextHint() {
        hints++;
        Hint.Level[] levels = Hint.Level.values();
        return levels[Math.min(hintsOnStep++, levels.length - 1)];
    }

    /** Hints start again from a nudge. */
    void newStep() {
        hintsOnStep = 0;
    }

    void solutionShown() {
        sawSolution = true;
    }

    Summary summary(Drawn drawn, Standing standing) {
        boolean tried = standing == Standing.UNTOUCHED && !mistakes.isEmpty();
        return new Summary(
                drawn.source(),
                drawn.seed(),
                tried ? Standing.UNFINISHED : standing,
                hints,
                sawSolution,
                List.copyOf(mistakes));
    }
}
