package pivotlab.exercise.pivoting.tableau;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.exercise.pivoting.Board;
import pivotlab.exercise.pivoting.Position;
import pivotlab.lp.Pivot;
import pivotlab.lp.Tableau;
import pivotlab.syntax.Decimals;

/**
 * The likeliest account of how a student got to a written state.
 *
 * @param from the state that it started from
 * @param pivot empty if it is a copy of that state, or the true state several pivots on
 */
public record PivotStep(Tableau from, Optional<Pivot> pivot, TableauCheck check) {
    /** Prefers an exact account to a near one, and the stated pivot to another. */
    public static Optional<PivotStep> find(
            Board board,
            Position position,
            Optional<Pivot> stated,
            boolean mayBeCopy,
            WrittenTableau written,
            Decimals decimals) {
        List<PivotStep> asStated =
                stated.isPresent() ? by(stated.get(), board, position, written, decimals) : List.of();
        for (PivotStep move : asStated) {
            if (move.isExact()) {
                return Optional.of(move);
            }
        }
        List<PivotStep> others = new ArrayList<>();
        if (mayBeCopy) {
            position.sources().forEach(source -> others.add(still(board, source, source, written, decimals)));
        }
        for (Pivot pivot : possiblePivots(board, position)) {
            // Beside a stated pivot, another counts only if it is exact.
            if (asStated.isEmpty() || written.mayHaveBasic(pivot.entering())) {
                others.addAll(by(pivot, board, position, written, decimals));
            }
        }
        return others.stream()
                .filter(PivotStep::isExact)
                .findFirst()
                .or(() -> leap(board, position, written, decimals))
                .or(() -> nearest(asStated.isEmpty() ? others : asStated));
    }

    /** Every exchange that some state of the position allows, legal or not. */
    static List<Pivot> possiblePivots(Board board, Position position) {
        List<Tableau> sources = position.sources();
        return IntStream.range(0, board.start().width())
                .boxed()
                .flatMap(entering -> position.basis().stream().map(leaving -> new Pivot(entering, leaving)))
                .filter(pivot -> sources.stream().anyMatch(source -> source.canPivot(pivot)))
                .toList();
    }

    /** One pivot, from each state that the student may have started from. */
    private static List<PivotStep> by(
            Pivot pivot, Board board, Position position, WrittenTableau written, Decimals decimals) {
        List<PivotStep> moves = new ArrayList<>();
        for (Tableau source : position.sources()) {
            if (source.canPivot(pivot)) {
                moves.add(new PivotStep(
                        source, Optional.of(pivot), new TableauCheck(board, source.pivot(pivot), written, decimals)));
            }
        }
        return moves;
    }

    public boolean isExact() {
        return check.matches();
    }

    private static PivotStep still(Board board, Tableau from, Tableau to, WrittenTableau written, Decimals decimals) {
        return new PivotStep(from, Optional.empty(), new TableauCheck(board, to, written, decimals));
    }

    /** The true state for the basis that the written state shows, however it was reached. */
    private static Optional<PivotStep> leap(Board board, Position position, WrittenTableau written, Decimals decimals) {
        return written.basis(board.start().width())
                .filter(basis -> !position.basis().containsAll(basis))
                .flatMap(board.start()::atBasis)
                .map(truth -> still(board, position.inView().orElse(board.start()), truth, written, decimals))
                .filter(PivotStep::isExact);
    }

    private static Optional<PivotStep> nearest(List<PivotStep> moves) {
        return moves.stream()
                .min(Comparator.comparing((PivotStep move) -> !move.check().isRough())
                        .thenComparingInt(move -> move.check().differences().size()));
    }
}
