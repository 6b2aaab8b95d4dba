package pivotlab.exercise.dual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.formulation.ProgramProjection;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.ProgramReader;

/** Puts together again a free dual variable that a student has written as the difference of two. */
final class Splits {

    /** The columns of the two parts. */
    private record Split(int first, int second) {}

    private final LinearProgram program;
    private final List<Variable> multipliers;
    private final List<Variable> used;
    private final List<Split> splits = new ArrayList<>();
    /** For each column of the result, the written column that fills it. The others are empty. */
    private final Map<Integer, Integer> sources = new HashMap<>();

    private Splits(LinearProgram program, List<Variable> multipliers) {
        this.program = program;
        this.multipliers = multipliers;
        used = ProgramProjection.usedIn(program);
        List<Integer> left = new ArrayList<>(used.stream().map(this::columnOf).toList());
        while (!left.isEmpty()) {
            Integer first = left.remove(0);
            left.stream().filter(second -> areParts(first, second)).findFirst().ifPresent(second -> {
                splits.add(new Split(first, second));
                left.remove(second);
            });
        }
    }

    /** The same program, with each such difference as one free variable under its multiplier's name. */
    static ProgramReader.Reading joined(ProgramReader.Reading reading, List<Variable> multipliers) {
        Splits found = new Splits(reading.program(), multipliers);
        if (found.splits.isEmpty() || found.used.size() <= multipliers.size()) {
            return reading;
        }
        return new ProgramReader.Reading(found.join(), reading.lines(), List.of());
    }

    private boolean areParts(int first, int second) {
        List<Sign> signs = List.of(program.signs().get(first), program.signs().get(second));
        return withCost(first).equals(withCost(second).negate())
                && !(signs.contains(Sign.NONNEGATIVE) && signs.contains(Sign.NONPOSITIVE));
    }

    private LinearProgram join() {
        boolean numberedThrough = used.size() == multipliers.size() + splits.size()
                && used.equals(Variable.numbered(used.get(0).stem(), used.size()));
        if (numberedThrough) {
            placeInOrder();
        } else {
            placeByName();
        }
        List<Constraint> rows = program.constraints().stream()
                .map(row -> new Constraint(moved(row.coefficients()), row.relation(), row.rightSide()))
                .toList();
        return program.withObjective(
                        program.goal(),
                        moved(program.costs()),
                        program.objective().constant())
                .withConstraints(rows)
                .withSigns(IntStream.range(0, program.width())
                        .mapToObj(this::signOf)
                        .toList());
    }

    /** In y1, y2 - y3, y4 the parts have pushed the last number along. */
    private void placeInOrder() {
        List<Integer> kept = new ArrayList<>(used.stream().map(this::columnOf).toList());
        kept.removeAll(splits.stream().map(Split::second).toList());
        for (int i = 0; i < kept.size(); i++) {
            sources.put(columnOf(multipliers.get(i)), kept.get(i));
        }
    }

    private void placeByName() {
        // Two opposite rows of the program give two multipliers that only look like parts.
        splits.removeIf(split -> multipliers.contains(program.variables().get(split.first()))
                && multipliers.contains(program.variables().get(split.second())));
        IntStream.range(0, program.width()).forEach(column -> sources.put(column, column));
        for (Split split : splits) {
            sources.remove(split.first());
            sources.remove(split.second());
            sources.put(nameOf(split).map(this::columnOf).orElse(split.first()), split.first());
        }
    }

    /** The y3 of y3' - y3'', or else the one multiplier that is missing. */
    private Optional<Variable> nameOf(Split split) {
        Variable first = program.variables().get(split.first());
        Optional<Variable> own = Stream.of(first, program.variables().get(split.second()))
                .filter(multipliers::contains)
                .findFirst();
        List<Variable> absent =
                multipliers.stream().filter(each -> !used.contains(each)).toList();
        Optional<Variable> named = absent.stream()
                .filter(each -> first.name().startsWith(each.name()))
                .max(Comparator.comparingInt(each -> each.name().length()));
        return own.or(() -> named)
                .or(() -> absent.size() == 1 && splits.size() == 1 ? Optional.of(absent.get(0)) : Optional.empty());
    }

    private Sign signOf(int column) {
        Integer source = sources.get(column);
        return source == null || splits.stream().anyMatch(split -> split.first() == source)
                ? Sign.FREE
                : program.signs().get(source);
    }

    private Vector moved(Vector numbers) {
        return Vector.of(numbers.size(), column -> {
            Integer source = sources.get(column);
            return source == null ? Rational.ZERO : numbers.get(source);
        });
    }

    private Vector withCost(int column) {
        return program.column(column).append(program.costs().get(column));
    }

    private int columnOf(Variable variable) {
        return program.variables().indexOf(variable);
    }
}
