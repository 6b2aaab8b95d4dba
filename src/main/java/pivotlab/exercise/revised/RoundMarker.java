package pivotlab.exercise.revised;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.Answer;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.pivoting.Bases;
import pivotlab.exercise.pivoting.Position;
import pivotlab.exercise.pivoting.SlackForm;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Key;
import pivotlab.syntax.Names;
import pivotlab.syntax.NumberReader;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** Marks the figures of one iteration in the order in which they are worked, each from the student's own before it. */
final class RoundMarker {
    static final Mistake STALE_COLUMN = new Mistake("stale-column");
    static final Mistake UNSCALED = new Mistake("unscaled");
    static final Mistake OTHER_CONVENTION = new Mistake("other-convention");
    /** What a wrong figure costs at least, in iterations. */
    private static final Rational LEAST_LOSS = Rational.of(1, 5);

    private static final Pattern NAME = Pattern.compile("\\p{L}\\w*+");
    private static final Pattern THE_REST = Pattern.compile("(?i)\\b(?:others?|rest|slacks)\\b");

    private final Algebra algebra;
    private final Round round;
    private final Marking marking;
    private final Tableau truth;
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
        List<List<Numeral>> readings =
                round.peek(Round.VALUES, this::readByBasis).orElse(List.of());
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
        return round.peek(Round.COLUMN, this::readByBasis).orElse(List.of()).stream()
                .anyMatch(typed -> marking.decimals().accepts(typed, algebra.column(inverse, entering)));
    }

    /** Marks the entering column, and returns the student's own. */
    Vector markColumn(int entering) {
        Vector original = algebra.form().matrix().column(entering);
        Figure figure = Figure.vector(
                        "the entering column", algebra.column(trueInverse, entering), Bases.variables(truth))
                .leftOut(unnamed(Round.COLUMN, truth.basis()))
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
        Vector column = mark(Round.COLUMN, scaled(figure), this::readByBasis);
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
        Rational typed = mark(Round.DETERMINANT, determinant, passage -> List.of(List.of(NumberReader.read(passage))))
                .get(0);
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
        inverse = Figure.square(mark(Round.INVERSE, scaled(figure), this::readRowsByBasis), size);
        scale = typed.isZero() ? scale : typed;
    }

    private Vector markValues(Optional<Vector> stepped) {
        Figure figure = Figure.vector("the vector of basic values", algebra.values(trueInverse), Bases.variables(truth))
                .leftOut(unnamed(Round.VALUES, truth.basis()))
                .carried(algebra.values(inverse))
                .solves(
                        algebra.basisMatrix(truth.basis()),
                        algebra.form().program().rightSides().scale(trueScale));
        stepped.ifPresent(vector -> figure.carried(vector.scale(scale)));
        return mark(Round.VALUES, scaled(figure), this::readByBasis);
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
        return mark(Round.MULTIPLIERS, scaled(figure), passage -> List.of(readMultipliers(passage, truth.height())));
    }

    static List<Numeral> readMultipliers(Passage passage, int size) {
        return VectorReader.read(passage, Variable.numbered("y", size));
    }

    private Vector markCosts(Vector y) {
        List<Variable> nonbasic =
                truth.nonbasic().stream().map(truth.variables()::get).toList();
        Vector trueY = algebra.multipliers(trueInverse, truth.basis());
        Figure figure = Figure.vector(
                        "the vector of reduced costs", algebra.reducedCosts(trueY, trueScale, truth), nonbasic)
                .leftOut(unnamed(Round.COSTS, truth.nonbasic()))
                .carried(algebra.reducedCosts(y, scale, truth));
        if (nonbasic.size() > 1) {
            figure.convention(
                    Rational.ONE.negate(),
                    Mistake.SIGN,
                    "These reduced costs have the opposite signs to those that the handout defines.");
        }

        Optional<Figure.Judged> judged = judge(Round.COSTS, scaled(figure), this::readCosts);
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
        mark(Round.STEP, figure, passage -> List.of(List.of(NumberReader.read(passage))));
        // Even a step that earns nothing is one slip: moving the values by it is still the right work.
        return round.peek(Round.STEP, NumberReader::read)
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
        return Figure.square(mark(Round.ETA, figure, this::readEta), truth.height())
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

    private Vector mark(Key key, Figure figure, Function<Passage, List<List<Numeral>>> reader) {
        return judge(key, figure, reader).map(Figure.Judged::own).orElseGet(figure::expected);
    }

    private Optional<Figure.Judged> judge(Key key, Figure figure, Function<Passage, List<List<Numeral>>> reader) {
        Optional<Answer<List<List<Numeral>>>> answer = round.read(key, reader, marking);
        if (answer.isEmpty()) {
            countMissing(key);
            return Optional.empty();
        }
        Figure.Judged judged = figure.judgeBest(answer.get().value(), marking.decimals());
        count(marking.record(answer.get().entry(), judged.judgement()));
        return Optional.of(judged);
    }

    /** A reading for each order, rearranged into the true state's. */
    private List<List<Numeral>> readByBasis(Passage passage) {
        List<List<Numeral>> readings = new ArrayList<>();
        for (List<Integer> order : orders) {
            List<Numeral> typed =
                    VectorReader.read(passage, names(order), order.size()).entries();
            readings.add(truth.basis().stream()
                    .map(column -> typed.get(order.indexOf(column)))
                    .toList());
        }
        return readings;
    }

    private List<List<Numeral>> readRowsByBasis(Passage passage) {
        return readSquare(passage, false);
    }

    private List<List<Numeral>> readEta(Passage passage) {
        return readSquare(passage, true);
    }

    private List<List<Numeral>> readSquare(Passage passage, boolean columnsToo) {
        int size = truth.height();
        List<Numeral> typed = Figure.readSquare(passage, size);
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

    /** By name, or for every variable, or for the nonbasic ones in order. */
    private List<List<Numeral>> readCosts(Passage passage) {
        Names all = allNames();
        List<Integer> nonbasic = truth.nonbasic();
        try {
            List<Numeral> typed = VectorReader.read(passage, all, truth.width()).entries();
            if (truth.basis().stream()
                    .allMatch(column -> typed.get(column).value().isZero())) {
                return List.of(nonbasic.stream().map(typed::get).toList());
            }
        } catch (Unreadable e) {
            // The shorter list is tried next, and its complaint is the more useful one.
        }
        return List.of(
                VectorReader.read(passage, names(nonbasic), nonbasic.size()).entries());
    }

    /** The places of those columns that an entry passes over, if it gives its values by name. */
    private List<Integer> unnamed(Key key, List<Integer> columns) {
        String text = round.peek(key, Passage::text).orElse("");
        Names all = allNames();
        List<Variable> named = NAME.matcher(text)
                .results()
                .flatMap(name -> all.find(name.group()).stream())
                .toList();
        return named.isEmpty() || THE_REST.matcher(text).find()
                ? List.of()
                : IndexLists.where(
                        columns.size(), k -> !named.contains(truth.variables().get(columns.get(k))));
    }

    private Names allNames() {
        Names all = algebra.form().names();
        for (int j = 0; j < truth.width(); j++) {
            all.alias("c" + (j + 1), truth.variables().get(j));
        }
        return all;
    }

    private Names names(List<Integer> columns) {
        SlackForm form = algebra.form();
        return form.slacks()
                .names(
                        form.program(),
                        columns.stream().map(truth.variables()::get).toList());
    }
}
