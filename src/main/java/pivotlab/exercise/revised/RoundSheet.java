package pivotlab.exercise.revised;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.answer.Grid;
import pivotlab.answer.Shape;
import pivotlab.answer.Shapes;
import pivotlab.answer.TypedVector;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.WrittenMatrix;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;

/** Reads the figures of one iteration in whichever order of the basis fits them best, and keeps their marks. */
final class RoundSheet {
    static final Mistake INCOMPLETE = new Mistake("incomplete");

    private final Round round;
    private final RoundShapes shapes;
    private final Tableau state;
    private final Marking marking;
    /** The orders in which a vector may list the basic variables, the likeliest first. */
    private final List<List<Integer>> orders;

    private final List<Checked<?>> figures = new ArrayList<>();

    RoundSheet(Round round, RoundShapes shapes, Optional<List<Integer>> ownOrder, Marking marking) {
        this.round = round;
        this.shapes = shapes;
        this.marking = marking;
        state = shapes.state();
        orders = Stream.concat(
                        ownOrder.stream(),
                        Stream.of(state.basis(), state.basis().stream().sorted().toList()))
                .distinct()
                .toList();
    }

    /** Those marked so far. */
    List<Checked<?>> figures() {
        return List.copyOf(figures);
    }

    List<Integer> usualOrder() {
        return orders.get(0);
    }

    /** The order of the basis in which an entry gives this vector. */
    Optional<List<Integer>> orderShowing(Key key, Vector vector) {
        return round.peek(key, shapes.valuesOf(state.basis()))
                .flatMap(typed -> orders.stream()
                        .filter(order -> marking.decimals().accepts(inOrder(typed, order), vector))
                        .findFirst());
    }

    Optional<Rational> peekNumber(Key key) {
        return round.peek(key, Shapes.number()).map(marking.decimals()::simplest);
    }

    Checked<Rational> markNumber(Key key, UnaryOperator<Check<Rational>> expect) {
        return markBest(List.of(expect.apply(marking.check().number(read(key, Shapes.number())))));
    }

    Checked<Vector> markMultipliers(UnaryOperator<Check<Vector>> expect) {
        return markBest(List.of(expect.apply(marking.check().vector(read(Round.MULTIPLIERS, shapes.multipliers())))));
    }

    Checked<Vector> markCosts(Vector due, UnaryOperator<Check<Vector>> expect) {
        Optional<Answer<TypedVector>> answer = read(Round.COSTS, shapes.costs());
        Check<Vector> check = named(reread(answer, TypedVector::entries), state.nonbasic());
        Fault fault = Fault.of(INCOMPLETE, "revised.incomplete-costs");
        return markBest(List.of(expect.apply(withOmissions(check, answer, due, fault))));
    }

    Checked<Vector> markByBasis(Key key, Vector due, UnaryOperator<Check<Vector>> expect) {
        Optional<Answer<TypedVector>> answer = read(key, shapes.valuesOf(state.basis()));
        Fault fault = Fault.of(INCOMPLETE, "revised.incomplete-values");
        return markBest(orders.stream()
                .map(order -> named(reread(answer, typed -> inOrder(typed, order)), state.basis()))
                .map(check -> expect.apply(withOmissions(check, answer, due, fault)))
                .toList());
    }

    /** The rows of a matrix follow the basis, and so do the columns of an eta matrix. */
    Checked<Matrix> markMatrix(Key key, UnaryOperator<Check<Matrix>> expect) {
        Optional<Answer<Grid>> answer = read(key, shapes.square());
        return markBest(orders.stream()
                .map(order -> marking.check().of(answer, grid -> {
                    List<List<Numeral>> rows = rearranged(grid.rows(), order).stream()
                            .map(row -> key.equals(Round.ETA) ? rearranged(row, order) : row)
                            .toList();
                    return new WrittenMatrix(rows, marking.decimals());
                }))
                .map(check -> expect.apply(check.shownAs(matrix -> "\n" + Printer.matrix(matrix))))
                .toList());
    }

    void reportIfMissing(Key key) {
        if (!round.has(key)) {
            marking.missing(key, round.line(), Optional.empty(), Message.of("revised.no-entry", key.name()));
        }
    }

    private <T> Checked<T> markBest(List<Check<T>> readings) {
        Checked<T> checked = readings.stream()
                .max(Comparator.comparing(reading -> reading.judge().credit()))
                .orElseThrow()
                .mark();
        figures.add(checked);
        return checked;
    }

    private <T> Optional<Answer<T>> read(Key key, Shape<T> shape) {
        reportIfMissing(key);
        return round.read(key, shape, marking);
    }

    private Check<Vector> named(Optional<Answer<List<Numeral>>> answer, List<Integer> columns) {
        List<Variable> names = columns.stream().map(state.variables()::get).toList();
        return marking.check()
                .vector(answer, names)
                .shownAs(vector -> IntStream.range(0, names.size())
                        .mapToObj(i -> names.get(i) + " = " + vector.get(i))
                        .collect(Collectors.joining(", ")));
    }

    /** A value that is not named is read as 0. That is work left undone, and no slip of arithmetic. */
    private static Check<Vector> withOmissions(
            Check<Vector> check, Optional<Answer<TypedVector>> answer, Vector due, Fault fault) {
        List<Integer> leftOut =
                answer.map(read -> read.value().naming().leftOut()).orElse(List.of());
        Vector rest = Vector.of(due.size(), i -> leftOut.contains(i) ? Rational.ZERO : due.get(i));
        return rest.equals(due) ? check : check.wrongMethod(fault, rest).explain(any -> fault);
    }

    /** Values that are named have only one reading. */
    private List<Numeral> inOrder(TypedVector typed, List<Integer> order) {
        return typed.naming().byPlace() ? rearranged(typed.entries(), order) : typed.entries();
    }

    /** Items listed in some order of the basis, put into the true state's. */
    private <T> List<T> rearranged(List<T> items, List<Integer> order) {
        return state.basis().stream()
                .map(column -> items.get(order.indexOf(column)))
                .toList();
    }

    private static <T, R> Optional<Answer<R>> reread(Optional<Answer<T>> answer, Function<T, R> change) {
        return answer.map(read -> new Answer<>(read.entry(), change.apply(read.value())));
    }
}
