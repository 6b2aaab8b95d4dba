package pivotlab.exercise.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.answer.Indices;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.answer.WrittenProgram;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Plot;
import pivotlab.exercise.Problem;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Variable;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;
import pivotlab.syntax.Unreadable;

/** Points to be fitted with a line. */
record RegressionProblem(Fit fit) implements Problem {
    static final Key PROGRAM = Key.equations("lp", "program", "linear program", "model");
    static final Key INTERCEPT = Key.line("a", "intercept");
    static final Key SLOPE = Key.line("b", "slope");
    static final Key LINE = Key.line("line", "best line");
    static final Slot<List<Numeral>> EQUATION = new Slot<>(LINE, Shapes.line());
    static final Key ERROR = Key.line("error", "value", "optimal value", "max error", "total error");
    static final Key SUPPORT = Key.line("support", "support points");

    /** What the handout shows. */
    record Statement(Fit.Norm norm, Fit.Signs signs, List<Vector> points) {}

    /** One point under the best line; {@code multiplier} is its part in the proof that no line does better. */
    record Row(int number, Rational x, Rational y, Rational fitted, Rational residual, Rational multiplier) {}

    /**
     * The worked solution.
     *
     * @param line the right side of y = a + b x
     * @param decisive the points that settle the line: the furthest under max, those on it under sum
     * @param otherLine another vertex of the set of best lines, as (a, b)
     */
    record Solution(
            LinearProgram program,
            Rational a,
            Rational b,
            Expression line,
            Rational error,
            List<Row> rows,
            List<Row> decisive,
            Optional<Vector> otherLine,
            Plot figure) {}

    @Override
    public Node.Mapping options() {
        return Node.mapping().with("norm", Node.of(fit.norm())).with("signs", Node.of(fit.signs()));
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("points", Node.of(fit.points()));
    }

    @Override
    public List<Slot<?>> slots() {
        List<Slot<?>> slots = List.of(
                model(fit), Slot.number(INTERCEPT), Slot.number(SLOPE), EQUATION, Slot.number(ERROR), support(fit));
        return fit.norm() == Fit.Norm.MAX ? slots : slots.subList(0, slots.size() - 1);
    }

    @Override
    public Statement statement() {
        return new Statement(fit.norm(), fit.signs(), fit.points().rows());
    }

    @Override
    public Solution solution() {
        List<Vector> best = fit.bestLines();
        Vector line = best.get(0);
        Vector residuals = fit.residuals(line);
        Vector duals = fit.optimum().y();
        List<Row> rows = IntStream.range(0, fit.size())
                .mapToObj(i -> new Row(
                        i + 1,
                        fit.points().get(i, 0),
                        fit.y(i),
                        fit.regressors(i).dot(line),
                        residuals.get(i),
                        duals.get(2 * i).add(duals.get(2 * i + 1))))
                .toList();
        List<Row> decisive = fit.decisive(line).stream().map(rows::get).toList();
        Expression formula = new Expression(List.of(new Variable("x")), Vector.of(line.get(1)), line.get(0));
        return new Solution(
                fit.program(),
                line.get(0),
                line.get(1),
                formula,
                fit.error(line),
                rows,
                decisive,
                best.stream().skip(1).findFirst(),
                plot(line));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        Vector line = fit.bestLines().get(0);
        List<ModelEntry> entries = new ArrayList<>(List.of(
                ModelEntry.of(PROGRAM, Printer.tidyProgram(fit.program())),
                ModelEntry.of(INTERCEPT, line.get(0)),
                ModelEntry.of(SLOPE, line.get(1)),
                ModelEntry.of(ERROR, fit.error(line))));
        if (fit.norm() == Fit.Norm.MAX) {
            entries.add(ModelEntry.of(SUPPORT, IndexLists.asVector(fit.furthest(line))));
        }
        return entries;
    }

    @Override
    public Marks mark(Marking marking) {
        return new RegressionMarker(fit, marking).mark();
    }

    private Plot plot(Vector line) {
        List<Rational> xs = fit.points().column(0).entries();
        Rational margin = Collections.max(xs).subtract(Collections.min(xs)).divide(Rational.of(8));
        List<Vector> ends = Stream.of(
                        Collections.min(xs).subtract(margin),
                        Collections.max(xs).add(margin))
                .map(x -> Vector.of(x, line.get(0).add(line.get(1).multiply(x))))
                .toList();
        List<Plot.Stroke> strokes =
                new ArrayList<>(List.of(new Plot.Stroke(ends.get(0), ends.get(1), Plot.Style.RESULT, "")));
        List<Plot.Dot> dots = new ArrayList<>();
        for (int i = 0; i < fit.size(); i++) {
            Vector point = fit.points().row(i);
            strokes.add(new Plot.Stroke(point, point.with(1, fit.regressors(i).dot(line)), Plot.Style.GUIDE, ""));
            dots.add(new Plot.Dot(point, fit.decisive(line).contains(i), Integer.toString(i + 1)));
        }
        List<Rational> ys = Stream.concat(ends.stream(), fit.points().rows().stream())
                .map(point -> point.get(1))
                .toList();
        Rational room = Collections.max(ys)
                .subtract(Collections.min(ys))
                .divide(Rational.of(10))
                .max(Rational.HALF);
        Vector low = Vector.of(ends.get(0).get(0), Collections.min(ys).subtract(room));
        Vector high = Vector.of(ends.get(1).get(0), Collections.max(ys).add(room));
        return new Plot(low, high, new Variable("x"), new Variable("y"), List.of(), strokes, dots);
    }

    /** Its rows may be written once, with x_i and y_i for the data. */
    static Slot<WrittenProgram> model(Fit fit) {
        Map<String, List<Rational>> data = Map.of(
                "x",
                fit.points().column(0).entries(),
                "y",
                fit.points().column(1).entries());
        return new Slot<>(PROGRAM, Shapes.program(Fit.LINE, data).map(written -> {
            LinearProgram program = written.exact().program();
            if (program.column(0).isZero() && program.column(1).isZero() && program.height() > 0) {
                throw new Unreadable(Message.of("regression.no-line"));
            }
            return written;
        }));
    }

    static Slot<SortedSet<Integer>> support(Fit fit) {
        return new Slot<>(
                SUPPORT,
                Indices.of("point", fit.size()).standingFor(fit.points().rows()).set());
    }
}
