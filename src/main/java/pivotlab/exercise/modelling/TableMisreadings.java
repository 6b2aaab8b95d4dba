package pivotlab.exercise.modelling;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * The programs that come from misreading a story's table.
 *
 * @param quantities each column or row of the table that has a number for every variable, such as the prices
 */
record TableMisreadings(LinearProgram right, List<Vector> quantities) {
    static TableMisreadings of(Story story, LinearProgram right) {
        List<List<String>> table = story.table();
        Stream<List<String>> columns = IntStream.range(
                        0, table.isEmpty() ? 0 : table.get(0).size())
                .mapToObj(k -> table.stream().map(row -> row.get(k)).toList());
        List<Vector> quantities = Stream.concat(columns, table.stream())
                .map(cells -> cells.subList(1, cells.size()))
                .filter(cells -> cells.size() == right.width() && cells.stream().allMatch(NumberRange::isNumber))
                .map(cells -> Vector.of(cells.size(), j -> Rational.of(new BigDecimal(cells.get(j)))))
                .toList();
        return new TableMisreadings(right, quantities);
    }

    /** With as many limited quantities as variables, their block of the table can be read the wrong way. */
    Optional<LinearProgram> sideways() {
        List<Vector> lefts =
                right.constraints().stream().map(Constraint::coefficients).toList();
        List<Vector> block = quantities.stream().filter(lefts::contains).toList();
        if (block.size() != right.width()) {
            return Optional.empty();
        }
        return Optional.of(right.withConstraints(right.constraints().stream()
                .map(row -> block.contains(row.coefficients())
                        ? new Constraint(
                                new Matrix(block).column(block.indexOf(row.coefficients())),
                                row.relation(),
                                row.rightSide())
                        : row)
                .toList()));
    }

    /** Where the profit is one quantity less another, the first may be taken for it. */
    Optional<LinearProgram> revenue() {
        return quantities.stream()
                .filter(price -> right.goal() == Goal.MAX && quantities.contains(price.subtract(right.costs())))
                .findFirst()
                .map(price ->
                        right.withObjective(Goal.MAX, price, right.objective().constant()));
    }
}
