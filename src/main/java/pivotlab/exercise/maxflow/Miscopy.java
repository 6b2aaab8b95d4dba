package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.syntax.Decimals;

/** One path that was written down wrongly, where the path that was meant makes all of the work right. */
record Miscopy(int step, List<Integer> meant) {
    /** How many steps back from the first fault to look, which bounds the time that a very long sheet takes. */
    private static final int REACH = 12;

    /**
     * Looks for a miscopy, unless the work has no fault or just one in a path that exists: then it is taken at its
     * word. A miscopied path may itself be legal, and show only in the room that it takes from later ones.
     */
    static Optional<Miscopy> find(NamedFlow start, Decimals decimals, List<Ledger.Move> moves) {
        Ledger ledger = new Ledger(start, decimals);
        List<Integer> faults = new ArrayList<>();
        for (int step = 0; step < moves.size(); step++) {
            if (ledger.take(moves.get(step)).isWrong()) {
                faults.add(step);
            }
        }
        if (faults.isEmpty() || (faults.size() == 1 && !ledger.hasLostStep())) {
            return Optional.empty();
        }
        PathJudge paths = new PathJudge(start);
        for (int step = faults.get(0); step >= Math.max(0, faults.get(0) - REACH); step--) {
            for (List<Integer> meant : paths.nearby(moves.get(step).path())) {
                Miscopy miscopy = new Miscopy(step, meant);
                if (isFlawless(start, decimals, miscopy.mend(moves))) {
                    return Optional.of(miscopy);
                }
            }
        }
        return Optional.empty();
    }

    List<Ledger.Move> mend(List<Ledger.Move> moves) {
        List<Ledger.Move> mended = new ArrayList<>(moves);
        mended.set(step, new Ledger.Move(meant, moves.get(step).amount()));
        return mended;
    }

    private static boolean isFlawless(NamedFlow start, Decimals decimals, List<Ledger.Move> moves) {
        Ledger ledger = new Ledger(start, decimals);
        for (Ledger.Move move : moves) {
            if (ledger.take(move).isWrong()) {
                return false;
            }
        }
        return ledger.sound().isMaximum();
    }
}
