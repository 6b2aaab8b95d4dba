package pivotlab.exercise.revised;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.answer.Shape;
import pivotlab.answer.Shapes;
import pivotlab.answer.TypedVector;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.pivoting.Bases;
import pivotlab.exercise.pivoting.Position;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/** Marks the figures of one iteration in the order in which they are worked, each from the student's own before it. */
final class RoundMarker {
    static final Mistake STALE_COLUMN = new Mistake("stale-column");
    static final Mistake UNSCALED = new Mistake("unscaled");
    static final Mistake OTHER_CONVENTION = new Mistake("other-convention");
    /** What a wrong figure costs at least, in iterations. */
    private static final Rational LEAST_LOSS = Rational.of(1, 5);

    private static final Shape<List<List<Numeral>>> ONE_NUMBER =
            Shapes.number().map(number -> List.of(List.of(number)));

    private final Algebra algebra;
    private final Round round;
    private final Marking marking;
    private final Tableau truth;
    private final RoundShapes shapes;
    private final Matrix trueInverse;
    private final Rational trueScale;
    /** The orders in which a vector may list the basic variables. */
    private final List<List<Integer>> orders;

    private final List<Rational> shortfalls = new ArrayList<>();
    private final List<Rational> faults = new ArrayList<>();
    private Rational scale;
    private Matrix inverse;
    private final Vector values;
    private boolean priced;
    private Tableau own;

    RoundMarker(Algebra algebra, Round round, IterationStart start, Optional<List<Integer>> ownOrder, Marking marking) {
        this.algebra = algebra;
        this.round = round;
        this.marking = marking;
        truth = start.truth();
        shapes = new RoundShapes(algebra, truth);
        trueInverse = algebra.inverse(truth);
        trueScale = algebra.scale(truth);
        orders = Stream.concat(
                        ownOrder.stream(),
                        Stream.of(truth.basis(), truth.basis().stream().sorted().toList()))
                .distinct()
                .toList();
        scale = start.scale();
        inverse = start.inverse();
        if (algebra.variant() == Variant.INTEGER) {
            markInverse();
        }
        values = markValues(start.values());
        Vector costs = markCosts(markMultipliers());
        own = algebra.tableau(truth, scale, values, costs);
    }

    /** The true state beside the one that the student's figures describe. */
    Position position() {
        return new Position(truth.basis(), Optional.of(truth), List.of(own), Optional.empty());
    }

    /** Whether the reduced costs are there, and near enough to conclude anything from. */
    boolean isPriced() {
        return priced;
    }

    /** The order in which the sheet lists the basic variables, as far as their values show it. */
    List<Integer> orderUsed() {
        List<List<Numeral>> readings = round.peek(Round.VALUES, byBasis()).orElse(List.of());
        return orders.get(IntStream.range(0, readings.size())
                .filter(k -> marking.decimals().accepts(readings.get(k), values))
                .findFirst()
                .orElse(0));
    }

    /** The share of the iteration that is lost. */
    Rational loss() {
        Rational due = Rational.of(shortfalls.size() + faults.size());
        Rational loss = new Vector(shortfalls).sum().divide(due);
        for (Rational fault : faults) {
            loss = loss.add(fault.divide(due).max(LEAST_LOSS));
        }
        return loss.min(Rational.ONE);
    }

    void count(Judgement standing) {
        (standing.isWrong() ? faults : shortfalls).add(Rational.ONE.subtract(standing.credit()));
    }

    void countMissing(Key key) {
        shortfalls.add(Rational.ONE);
        if (!round.has(key)) {
            marking.missing(
                    key,
                    round.line(),
                    Optional.empty(),
                    "The iteration that starts here has no `" + key.name() + ":` entry.");
        }
    }

    /** Whether the sheet's column is that of this variable. */
    boolean showsColumnOf(int entering) {
        return round.peek(Round.COLUMN, byBasis()).orElse(List.of()).stream()
                .anyMatch(typed -> marking.decimals().accepts(typed, algebra.column(inverse, entering)));
    }

    /** Marks the entering column, and returns the student's own. */
    Vector markColumn(int entering) {
        Vector original = algebra.form().matrix().column(entering);
        Figure figure = Figure.vector(
                        "the entering column", algebra.column(trueInverse, entering), Bases.variables(truth))
                .leftOut(unnamed(Round.COLUMN, shapes.valuesOf(truth.basis())))
                .carried(algebra.column(inverse, entering))
                .solves(algebra.basisMatrix(truth.basis()), original.scale(trueScale))
                .blunder(
                        original,
                        STALE_COLUMN,
                        "This is the column as the program has it. Multiply it by the inverse of the basis matrix.")
                .blunder(
                        inverse.transpose().times(original),
                        Mistake.TRANSPOSED,
                        "The column solves B times it equals a, but this solves the system with B transposed.")
                .convention(
                        Rational.ONE.negate(),
                        Mistake.SIGN,
                        "These are the rates at which the basic variables change. The column has the opposite signs.");
        Vector column = mark(Round.COLUMN, scaled(figure), byBasis());
        own = own.withCells(own.cells()
                .withColumn(entering, column.scale(scale.reciprocal()).append(own.reducedCost(entering))));
        return column;
    }

    /** Marks the step and the eta matrix of a pivot, and returns what the next iteration starts from. */
    IterationStart markMove(Pivot pivot, Vector column) {
        int row = truth.rowOf(pivot.leaving());
        Rational step = markStep(pivot, row);
        Vector eta = algebra.variant() == Variant.ETA_FILE ? markEta(pivot, column, row) : column;
        Tableau next = truth.pivot(pivot);
        if (eta.get(row).isZero()) {
            return IterationStart.at(next, algebra);
        }
        Rational shrink = scale.reciprocal();
        Rational nextScale = algebra.variant() == Variant.INTEGER ? eta.get(row).abs() : Rational.ONE;
        Matrix nextInverse =
                Algebra.eta(eta.scale(shrink), row).inverse().orElseThrow().times(inverse.scale(shrink));
        Vector nextValues =
                values.addMultiple(step.negate(), column).scale(shrink).with(row, step);
        IterationStart nextStart =
                new IterationStart(next, nextScale, nextInverse.scale(nextScale), Optional.of(nextValues));
        return nextStart.isOvergrown() ? IterationStart.at(next, algebra) : nextStart;
    }

    private void markInverse() {
        Figure determinant =
                Figure.number("the size of the determinant", trueScale).carried(Vector.of(scale));
        Rational typed = mark(Round.DETERMINANT, determinant, ONE_NUMBER).get(0);
        int size = truth.height();
        Figure figure = Figure.matrix("the matrix", trueInverse)
                .carried(Figure.flat(inverse))
                .blunder(
                        Figure.flat(inverse.transpose()),
                        Mistake.TRANSPOSED,
                        "This is the transpose: each basic variable has a row of the inverse.");
        if (typed.signum() < 0) {
            // A determinant that keeps its sign turns the whole matrix, which is the same slip.
            figure.carried(Figure.flat(inverse).negate());
        }
        inverse = Figure.square(mark(Round.INVERSE, scaled(figure), square(false)), size);
        scale = typed.isZero() ? scale : typed;
    }

    private Vector markValues(Optional<Vector> stepped) {
        Figure figure = Figure.vector("the vector of basic values", algebra.values(trueInverse), Bases.variables(truth))
                .leftOut(unnamed(Round.VALUES, shapes.valuesOf(truth.basis())))
                .carried(algebra.values(inverse))
                .solves(
                        algebra.basisMatrix(truth.basis()),
                        algebra.form().program().rightSides().scale(trueScale));
        stepped.ifPresent(vector -> figure.carried(vector.scale(scale)));
        return mark(Round.VALUES, scaled(figure), byBasis());
    }

    private Vector markMultipliers() {
        Vector basicCosts = algebra.basicCosts(truth.basis());
        Figure figure = Figure.vector("the vector of multipliers", algebra.multipliers(trueInverse, truth.basis()))
                .carried(algebra.multipliers(inverse, truth.basis()))
                .solves(algebra.basisMatrix(truth.basis()).transpose(), basicCosts.scale(trueScale))
                .blunder(
                        inverse.times(basicCosts),
                        Mistake.TRANSPOSED,
                        "The multipliers are a row that solves y B = c_B, but these solve B y = c_B.");
        return mark(Round.MULTIPLIERS, scaled(figure), shapes.multipliers().map(List::of));
    }

    private Vector markCosts(Vector y) {
        List<Variable> nonbasic =
                truth.nonbasic().stream().map(truth.variables()::get).toList();
        Vector trueY = algebra.multipliers(trueInverse, truth.basis());
        Figure figure = Figure.vector(
                        "the vector of reduced costs", algebra.reducedCosts(trueY, trueScale, truth), nonbasic)
                .leftOut(unnamed(Round.COSTS, shapes.costs()))
                .carried(algebra.reducedCosts(y, scale, truth));
        if (nonbasic.size() > 1) {
            figure.convention(
                    Rational.ONE.negate(),
                    Mistake.SIGN,
                    "These reduced costs have the opposite signs to those that the handout defines.");
        }

        Optional<Figure.Judged> judged =
                judge(Round.COSTS, scaled(figure), shapes.costs().map(typed -> List.of(typed.entries())));
        priced = judged.filter(found -> found.judgement().isNear()).isPresent();
        return judged.map(Figure.Judged::own).orElseGet(figure::expected);
    }

    private Rational markStep(Pivot pivot, int row) {
        int column = pivot.entering();
        Rational smallest = PivotRule.ANY.pivotsIn(truth, column).stream()
                .map(legal -> truth.ratio(truth.rowOf(legal.leaving()), column))
                .findFirst()
                .orElseGet(() -> truth.ratio(row, column));
        Figure figure = Figure.number("the step", smallest).carried(Vector.of(truth.ratio(row, column)));
        if (own.canPivot(pivot)) {
            figure.carried(Vector.of(own.ratio(row, column)));
        }
        mark(Round.STEP, figure, ONE_NUMBER);
        // Even a step that earns nothing is one slip: moving the values by it is still the right work.
        return round.peek(Round.STEP, Shapes.number())
                .filter(typed -> !Decimals.isRough(typed, figure.expected().get(0)))
                .map(marking.decimals()::simplest)
                .orElse(figure.expected().get(0));
    }

    /** Returns the column of the student's eta matrix. */
    private Vector markEta(Pivot pivot, Vector column, int row) {
        Matrix ownEta = Algebra.eta(column, row);
        Figure figure = Figure.matrix("the eta matrix", Algebra.eta(algebra.column(trueInverse, pivot.entering()), row))
                .carried(Figure.flat(ownEta));
        ownEta.inverse()
                .ifPresent(other -> figure.rewriting(
                        Figure.flat(other),
                        OTHER_CONVENTION,
                        "This is the inverse of the eta matrix asked for, "
                                + "whose column is the entering column itself."));
        figure.rewriting(
                Figure.flat(ownEta.transpose()),
                Mistake.TRANSPOSED,
                "The entering column belongs in a column of the eta matrix, not in a row.");
        return Figure.square(mark(Round.ETA, figure, square(true)), truth.height())
                .column(row);
    }

    private Figure scaled(Figure figure) {
        return scale.equals(Rational.ONE)
                ? figure
                : figure.convention(
                        scale.reciprocal(),
                        UNSCALED,
                        "In the integer form this is multiplied by d, so that it has no fractions.");
    }

    private Vector mark(Key key, Figure figure, Shape<List<List<Numeral>>> shape) {
        return judge(key, figure, shape).map(Figure.Judged::own).orElseGet(figure::expected);
    }

    private Optional<Figure.Judged> judge(Key key, Figure figure, Shape<List<List<Numeral>>> shape) {
        Optional<Answer<List<List<Numeral>>>> answer = round.read(key, shape, marking);
        if (answer.isEmpty()) {
            countMissing(key);
            return Optional.empty();
        }
        Figure.Judged judged = figure.judgeBest(answer.get().value(), marking.decimals());
        count(marking.record(answer.get().entry(), judged.judgement()));
        return Optional.of(judged);
    }

    /** A reading for each order, rearranged into the true state's. Values that are named have only one. */
    private Shape<List<List<Numeral>>> byBasis() {
        return shapes.valuesOf(truth.basis())
                .map(typed -> orders.stream()
                        .map(order -> typed.naming().byPlace()
                                ? truth.basis().stream()
                                        .map(column -> typed.entries().get(order.indexOf(column)))
                                        .toList()
                                : typed.entries())
                        .toList());
    }

    private Shape<List<List<Numeral>>> square(boolean columnsToo) {
        return Figure.squareShape(truth.height()).map(typed -> inEachOrder(typed, columnsToo));
    }

    private List<List<Numeral>> inEachOrder(List<Numeral> typed, boolean columnsToo) {
        int size = truth.height();
        List<List<Numeral>> readings = new ArrayList<>();
        for (List<Integer> order : orders) {
            List<Integer> places = truth.basis().stream().map(order::indexOf).toList();
            readings.add(IntStream.range(0, size * size)
                    .mapToObj(i ->
                            typed.get(places.get(i / size) * size + (columnsToo ? places.get(i % size) : i % size)))
                    .toList());
        }
        return readings;
    }

    /** The places that an entry passes over, if it gives its values by name. */
    private List<Integer> unnamed(Key key, Shape<TypedVector> shape) {
        return round.peek(key, shape).map(typed -> typed.naming().leftOut()).orElse(List.of());
    }
}
