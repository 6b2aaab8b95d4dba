package pivotlab.exercise.pivoting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.MaxDenominator;
import pivotlab.lp.Certificates;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.PivotPath;
import pivotlab.lp.Tableau;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/**
 * What a spec asks of a drawn problem's solution: how it ends, how long it is, and how kind its numbers are.
 *
 * @param outcomes the endings that are shared out among the class
 */
public record Difficulty(List<Status> outcomes, Range pivots, MaxDenominator maxDenominator) {
    /** Reads {@code outcome}, which is one of the possible endings or a list of them, and the two other keys. */
    public static Difficulty read(Section random, Difficulty usual, Status... possible) {
        Map<String, Status> choices = new LinkedHashMap<>();
        for (Status status : possible) {
            choices.put(Node.spelling(status), status);
        }
        List<Status> outcomes = usual.outcomes;
        Optional<Field> field = random.find("outcome");
        if (field.isPresent()) {
            List<Field> items =
                    field.get().node() instanceof Node.Sequence ? field.get().list() : List.of(field.get());
            outcomes = items.stream().map(item -> item.choice(choices)).toList();
        }
        if (outcomes.isEmpty()) {
            throw random.error("outcome", "`outcome` is empty; choose from " + String.join(", ", choices.keySet()));
        }
        return new Difficulty(
                outcomes,
                random.range("pivots", usual.pivots, 1, 20),
                MaxDenominator.read(random, usual.maxDenominator.limit()));
    }

    /** The ending that this student is to get. */
    public Status outcome(Dice dice) {
        return outcomes.get(dice.lot(outcomes.size()));
    }

    /** Why a worked solution will not do, if it will not. */
    public Optional<Draw> check(Ending ending, int length, Dice dice) {
        if (ending.status() != outcome(dice)) {
            return rejected("outcome", "another outcome");
        }
        if (!pivots.contains(length)) {
            return rejected("pivots", length < pivots.low() ? "too few pivots" : "too many pivots");
        }

        return ending.status() == Status.OPTIMAL && hasZeroReducedCost(ending.last())
                ? rejected("coefficients", "a zero reduced cost at the optimum")
                : checkNoGuess(ending);
    }

    /** The first point or ray that anyone would try should not be the answer. */
    @API(status = API.Status.INTERNAL)
    public static Optional<Draw> checkNoGuess(Ending ending) {
        LinearProgram program = ending.program();
        Vector ones = Vector.of(program.width(), j -> Rational.ONE);
        boolean isGuessed = ending.status() == Status.OPTIMAL
                ? ending.point().equals(Optional.of(ones))
                : ending.status() == Status.UNBOUNDED && Certificates.isImprovingRay(program, ones);
        return isGuessed ? rejected("coefficients", "an answer that is all ones") : Optional.empty();
    }

    /** A student may take any legal path, so each must be free of large denominators and of degenerate states. */
    public Optional<Draw> checkEveryPath(Tableau start, Procedure procedure) {
        return PivotPath.findReachable(start, procedure::legalPivots, state -> !isSmall(state) || state.isDegenerate())
                .flatMap(state -> isSmall(state)
                        ? rejected("coefficients", "a degenerate basis on some legal path")
                        : rejected("max-denominator", "a larger denominator on some legal path"));
    }

    /** A worked solution should not pass a state at which it could have stopped. */
    public static Optional<Draw> checkNoEarlierEnd(PivotPath path, Procedure procedure) {
        boolean early = path.tableaux().subList(0, path.length()).stream()
                .anyMatch(state -> procedure.ending(state).isPresent());
        return early ? rejected("pivots", "an ending before the last pivot") : Optional.empty();
    }

    /** Whether a nonbasic variable could enter and leave the objective as it is. */
    public static boolean hasZeroReducedCost(Tableau state) {
        return state.nonbasic().stream()
                .anyMatch(column -> state.reducedCost(column).isZero());
    }

    public boolean isSmall(Tableau state) {
        return maxDenominator.allows(state.cells());
    }

    public static Optional<Draw> rejected(String key, String reason) {
        return Optional.of(new Draw.Rejected(key, reason));
    }
}
