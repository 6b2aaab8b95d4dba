package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pivotlab.lp.Pivot;
import pivotlab.lp.Tableau;
import pivotlab.syntax.Decimals;

/**
 * The likeliest account of how a student got to a written state.
 *
 * @param from the state that it started from
 * @param pivot empty if it is a copy of that state, or the true state several pivots on
 */
record Move(Tableau from, Optional<Pivot> pivot, Comparison comparison) {
    /** Prefers an exact account to a near one, and the stated pivot to another. */
    static Optional<Move> find(
            Board board,
            Position position,
            Optional<Pivot> stated,
            boolean mayBeCopy,
            WrittenState written,
            Decimals decimals) {
        List<Move> asStated = stated.isPresent() ? by(stated.get(), board, position, written, decimals) : List.of();
        for (Move move : asStated) {
            if (move.isExact()) {
                return Optional.of(move);
            }
        }
        List<Move> others = new ArrayList<>();
        if (mayBeCopy) {
            position.sources().forEach(source -> others.add(still(board, source, source, written, decimals)));
        }
        for (Pivot pivot : position.possiblePivots(board.start().width())) {
            // Beside a stated pivot, another counts only if it is exact.
            if (asStated.isEmpty() || written.mayHaveBasic(pivot.entering())) {
                others.addAll(by(pivot, board, position, written, decimals));
            }
        }
        return others.stream()
                .filter(Move::isExact)
                .findFirst()
                .or(() -> leap(board, position, written, decimals))
                .or(() -> nearest(asStated.isEmpty() ? others : asStated));
    }

    /** One pivot, from each state that the student may have started from. */
    private static List<Move> by(Pivot pivot, Board board, Position position, WrittenState written, Decimals decimals) {
        List<Move> moves = new ArrayList<>();
        for (Tableau source : position.sources()) {
            if (source.canPivot(pivot)) {
                moves.add(new Move(
                        source, Optional.of(pivot), new Comparison(board, source.pivot(pivot), written, decimals)));
            }
        }
        return moves;
    }

    boolean isExact() {
        return comparison.matches();
    }

    private static Move still(Board board, Tableau from, Tableau to, WrittenState written, Decimals decimals) {
        return new Move(from, Optional.empty(), new Comparison(board, to, written, decimals));
    }

    /** The true state for the basis that the written state shows, however it was reached. */
    private static Optional<Move> leap(Board board, Position position, WrittenState written, Decimals decimals) {
        return written.basis(board.start().width())
                .filter(basis -> !position.basis().containsAll(basis))
                .flatMap(board.start()::atBasis)
                .map(truth -> still(board, position.inView().orElse(board.start()), truth, written, decimals))
                .filter(Move::isExact);
    }

    private static Optional<Move> nearest(List<Move> moves) {
        return moves.stream()
                .min(Comparator.comparing((Move move) -> !move.comparison().isRough())
                        .thenComparingInt(
                                move -> move.comparison().differences().size()));
    }
}
