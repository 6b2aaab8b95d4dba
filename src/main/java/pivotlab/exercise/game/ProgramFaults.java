package pivotlab.exercise.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.marking.Fault;
import pivotlab.marking.Mixtures;
import pivotlab.marking.Tally;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;

/** Finds what is wrong with a player's program: by trying the repair for each slip, or else row by row. */
final class ProgramFaults {
    static final Mistake EXTRA_SIGN = new Mistake("extra-sign");
    static final Mistake MODEL = new Mistake("model");

    /**
     * A constraint that bounds the payment.
     *
     * @param replies those whose entries it has
     * @param isReversed whether it has them the wrong way round
     */
    private record Bound(int line, List<Integer> replies, boolean isReversed) {}

    private final Side side;
    private final ProgramCheck check;

    ProgramFaults(Side side) {
        this.side = side;
        check = new ProgramCheck(side);
    }

    boolean isRight(ProgramReadings.Model model) {
        return check.accepts(model.program());
    }

    /** Each named slip, with the test for it. */
    Map<Fault, Predicate<LinearProgram>> slips() {
        Message aim = Message.of(side.player() == Player.ROW ? "game.row-aim" : "game.column-aim");
        Map<Fault, Predicate<LinearProgram>> slips = new LinkedHashMap<>();
        slips.put(Fault.of(EXTRA_SIGN, "game.extra-sign"), repairedBy(this::withFreePayment));
        slips.put(Fault.of(Mistake.MISSING_SIGN, "game.missing-sign"), repairedBy(this::withSigns));
        slips.put(Fault.of(Mixtures.WRONG_TOTAL, "game.missing-total"), repairedBy(this::withTotal));
        slips.put(Fault.of(Detour.DIRECTION, "game.objective-reversed", aim), repairedBy(ProgramFaults::opposite));
        slips.put(Fault.of(Detour.DIRECTION, "game.bounds-reversed", aim), repairedBy(this::reversed));
        slips.put(
                Fault.of(Detour.DIRECTION, "game.program-reversed", aim),
                repairedBy(program -> opposite(reversed(program))));
        slips.put(
                transposed(),
                program -> side.choices() == side.replies()
                        && new ProgramCheck(new Side(side.player(), side.gains().transpose())).accepts(program));
        return slips;
    }

    Fault transposed() {
        return Fault.of(
                Mistake.TRANSPOSED, side.player() == Player.ROW ? "game.bounds-from-rows" : "game.bounds-from-columns");
    }

    /** Whether each of the player's own lines gives a constraint, although that takes the wrong number of variables. */
    boolean hasOwnLines(LinearProgram program) {
        List<Integer> weights =
                IndexLists.where(program.width(), j -> program.costs().get(j).isZero());
        Set<Vector> rows = program.constraints().stream()
                .map(row -> Vector.of(weights.size(), j -> row.coefficients().get(weights.get(j))))
                .collect(Collectors.toSet());
        return side.choices() != side.replies()
                && side.gains().rows().stream().allMatch(line -> rows.contains(line) || rows.contains(line.negate()));
    }

    /** The items are the replies. The frame that every game's program has earns nothing, but each flaw in it costs. */
    Tally tally(ProgramReadings.Model model) {
        LinearProgram program = model.program();
        List<Bound> bounds = bounds(model);
        // A payment that is split in two needs its signs.
        LinearProgram freed = program.costs().countNonzero() == 1 ? withFreePayment(program) : program;
        long flaws = Stream.of(
                        !freed.equals(program),
                        check.negativeProbability(freed).isPresent(),
                        check.wrongTotal(freed).isPresent(),
                        bounds.stream().anyMatch(Bound::isReversed))
                .filter(flawed -> flawed)
                .count();
        int covered = (int) bounds.stream()
                .flatMap(bound -> bound.replies().stream())
                .distinct()
                .count();
        int foreign =
                (int) bounds.stream().filter(bound -> bound.replies().isEmpty()).count();
        int frame = flaws > 0 ? 1 : 0;
        return new Tally(side.replies() + frame, Math.max(0, covered + frame - (int) flaws), foreign);
    }

    boolean lacksReply(ProgramReadings.Model model) {
        return bounds(model).size() < side.replies();
    }

    Fault explain(ProgramReadings.Model model) {
        Message disagreement = check.disagreement(model.program()).orElseThrow();
        List<Bound> bounds = bounds(model);
        String id = side.player() == Player.ROW ? "game.no-such-column" : "game.no-such-row";
        return bounds.stream()
                .filter(bound -> bound.replies().isEmpty())
                .findFirst()
                .filter(foreign ->
                        bounds.stream().anyMatch(bound -> !bound.replies().isEmpty()))
                .map(foreign -> new Fault(
                        Mistake.MISCOPIED, Message.of(id, foreign.line()).then(disagreement)))
                .orElse(new Fault(MODEL, disagreement));
    }

    private List<Bound> bounds(ProgramReadings.Model model) {
        LinearProgram program = model.program();
        List<Bound> bounds = new ArrayList<>();
        for (int i = 0; i < model.lines().size(); i++) {
            Constraint row = program.constraints().get(i);
            Optional<Rational> weight = program.costs().support().stream()
                    .filter(j ->
                            j >= side.choices() && !row.coefficients().get(j).isZero())
                    .map(j -> row.coefficients().get(j).divide(program.costs().get(j)))
                    .findFirst();
            if (weight.isPresent()
                    && !row.coefficients().slice(0, side.choices()).isZero()) {
                bounds.add(bound(row, weight.get(), model.lines().get(i)));
            }
        }
        return bounds;
    }

    /** Reads a row, in which the objective has this weight, as a limit on the objective for each pure strategy. */
    private Bound bound(Constraint row, Rational weight, int line) {
        // Writing 1 - p1 for p2 moves an entry of the matrix to the right side.
        Vector gains = Vector.of(
                side.choices(),
                j -> row.rightSide().subtract(row.coefficients().get(j)).divide(weight));
        List<Integer> same = IndexLists.where(
                side.replies(), reply -> side.gains().column(reply).equals(gains));
        List<Integer> negated = IndexLists.where(
                side.replies(), reply -> side.gains().column(reply).equals(gains.negate()));
        boolean isFloor = row.relation() == (weight.signum() > 0 ? Relation.AT_LEAST : Relation.AT_MOST);
        return same.isEmpty() ? new Bound(line, negated, !negated.isEmpty()) : new Bound(line, same, isFloor);
    }

    private Predicate<LinearProgram> repairedBy(UnaryOperator<LinearProgram> repair) {
        return program -> check.accepts(repair.apply(program));
    }

    private LinearProgram withFreePayment(LinearProgram program) {
        List<Sign> signs = new ArrayList<>(program.signs());
        program.costs().support().stream().filter(j -> j >= side.choices()).forEach(j -> signs.set(j, Sign.FREE));
        return program.withSigns(signs);
    }

    private LinearProgram withSigns(LinearProgram program) {
        List<Sign> signs = new ArrayList<>(program.signs());
        Collections.fill(signs.subList(0, side.choices()), Sign.NONNEGATIVE);
        return program.withSigns(signs);
    }

    private LinearProgram withTotal(LinearProgram program) {
        Vector total = side.total(program.width());
        List<Constraint> rows = new ArrayList<>(program.constraints());
        rows.removeIf(row -> row.coefficients().ratioTo(total).isPresent());
        rows.add(new Constraint(total, Relation.EQUAL, Rational.ONE));
        return program.withConstraints(rows);
    }

    private LinearProgram reversed(LinearProgram program) {
        return program.withConstraints(program.constraints().stream()
                .map(row -> row.coefficients()
                                .slice(side.choices(), program.width())
                                .isZero()
                        ? row
                        : new Constraint(row.coefficients(), row.relation().reversed(), row.rightSide()))
                .toList());
    }

    private static LinearProgram opposite(LinearProgram program) {
        return program.withObjective(
                Goal.MAX,
                program.costs().negate(),
                program.objective().constant().negate());
    }
}
