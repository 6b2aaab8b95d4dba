package pivotlab.cli;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.grading.GradesCsv;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Relation;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Node;
import pivotlab.syntax.Printer;

/** What {@code solve} prints about one program. {@code rows} names its constraints, if its file does. */
record SolveReport(String file, LinearProgram program, List<String> rows, Outcome outcome) {
    private static final int ONE_LINE = 100;
    private static final String INDENT = " ".repeat(10);

    Node toNode() {
        Node.Mapping node = Node.mapping()
                .with("file", Node.of(file))
                .with("direction", Node.of(direction()))
                .with("status", Node.of(outcome.status()));
        if (!rows.isEmpty()) {
            node = node.with("rows", Node.list(rows, Node::of));
        }
        if (outcome instanceof Outcome.Optimal optimal) {
            return node.with("value", exact(optimal.value()))
                    .with("x", named(optimal.x()))
                    .with("y", Node.list(optimal.y().entries(), SolveReport::exact));
        }
        if (outcome instanceof Outcome.Unbounded unbounded) {
            return node.with("x", named(unbounded.x())).with("ray", named(unbounded.ray()));
        }
        return node.with(
                "farkas", Node.list(((Outcome.Infeasible) outcome).farkas().entries(), SolveReport::exact));
    }

    String text() {
        List<String> lines = new ArrayList<>(List.of(file + ": " + outcome.status(), "  goal    " + direction()));
        if (outcome instanceof Outcome.Optimal optimal) {
            Rational value = optimal.value();
            lines.add("  value   " + value
                    + (value.isInteger()
                            ? ""
                            : " (about " + GradesCsv.number(value.toDecimal(6, RoundingMode.HALF_UP)) + ")"));
            lines.add("  point   " + assignments(optimal.x()));
            lines.add("  dual    " + multipliers(optimal.y()));
            lines.add("  Checked: the point and the dual are feasible, and have the same value.");
        } else if (outcome instanceof Outcome.Unbounded unbounded) {
            lines.add("  point   " + assignments(unbounded.x()));
            lines.add("  ray     " + assignments(unbounded.ray()));
            lines.add("  Checked: from the point, the ray stays feasible and improves the objective for ever.");
        } else {
            Vector farkas = ((Outcome.Infeasible) outcome).farkas();
            Constraint sum = new Constraint(
                    Vector.of(program.width(), j -> program.column(j).dot(farkas)),
                    Relation.AT_MOST,
                    program.rightSides().dot(farkas));
            lines.add("  farkas  " + multipliers(farkas));
            lines.add("  Checked: these multiples of the constraints add up to "
                    + Printer.expression(new Expression(program.variables(), sum.coefficients())) + " <= "
                    + sum.rightSide() + ", which no point with the right signs meets.");
        }
        return String.join(System.lineSeparator(), lines);
    }

    private String direction() {
        return program.goal() == Goal.MAX ? "maximum" : "minimum";
    }

    private String assignments(Vector values) {
        return listed(program.variables().stream().map(Variable::name).toList(), values);
    }

    private String multipliers(Vector values) {
        return rows.isEmpty() ? values.toString() : listed(rows, values);
    }

    /** All on one line if they fit; otherwise a line for each that is not zero. */
    private static String listed(List<String> names, Vector values) {
        IntFunction<String> item = i -> names.get(i) + " = " + values.get(i);
        String line = IntStream.range(0, values.size()).mapToObj(item).collect(Collectors.joining(", "));
        if (line.length() <= ONE_LINE) {
            return line;
        }
        List<String> items =
                new ArrayList<>(values.support().stream().map(item::apply).toList());
        if (items.size() < values.size()) {
            items.add(items.isEmpty() ? "all are 0" : "the others are 0");
        }
        return String.join(System.lineSeparator() + INDENT, items);
    }

    private Node named(Vector values) {
        Map<String, Rational> byName = new LinkedHashMap<>();
        IntStream.range(0, values.size())
                .forEach(j -> byName.put(program.variables().get(j).name(), values.get(j)));
        return Node.mapping(byName, SolveReport::exact);
    }

    private static Node exact(Rational value) {
        return Node.of(value.toString());
    }
}
