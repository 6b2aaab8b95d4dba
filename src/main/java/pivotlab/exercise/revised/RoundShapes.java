package pivotlab.exercise.revised;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pivotlab.answer.Grid;
import pivotlab.answer.Shape;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.answer.TypedVector;
import pivotlab.answer.Vectors;
import pivotlab.exercise.pivoting.Board;
import pivotlab.exercise.pivoting.SlackForm;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.math.IndexLists;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Unreadable;

/** The shapes of an iteration's figures, for a state with one basis. */
record RoundShapes(Algebra algebra, Tableau state) {
    /** The entries of the sheet. What is listed by the basis may name any variable, since the basis changes. */
    List<Slot<?>> slots() {
        return Round.keys(algebra.variant()).stream()
                .<Slot<?>>map(key -> new Slot<>(key, shapeOf(key)))
                .toList();
    }

    private Shape<?> shapeOf(Key key) {
        if (key.equals(Round.BASIS)) {
            return basis();
        }
        if (key.equals(Board.PIVOT)) {
            return Shapes.pivot(algebra.form().names(), state.height());
        }
        if (key.equals(Round.DETERMINANT) || key.equals(Round.STEP)) {
            return Shapes.number();
        }
        if (key.equals(Round.MULTIPLIERS)) {
            return multipliers();
        }
        if (key.shape() == Key.Shape.MATRIX) {
            return square();
        }
        return inUnits(Vectors.of(allNames(), state.width()))
                .orAmong(key.equals(Round.COSTS) ? state.nonbasic() : state.basis())
                .shape();
    }

    Shape<List<Integer>> basis() {
        return Shapes.variables(algebra.form().names(), state.height());
    }

    Shape<Grid> square() {
        return Shapes.matrix(state.height(), state.height());
    }

    Shape<List<Numeral>> multipliers() {
        return inUnits(Vectors.of(Variable.numbered("y", state.height()))).entries();
    }

    /** A value for each of some variables, in this order. */
    Shape<TypedVector> valuesOf(List<Integer> columns) {
        SlackForm form = algebra.form();
        Names names = form.slacks()
                .names(
                        form.program(),
                        columns.stream().map(state.variables()::get).toList());
        columns.forEach(
                column -> names.alias("c" + (column + 1), state.variables().get(column)));
        return inUnits(Vectors.of(names, columns.size())).shape();
    }

    /** The reduced costs of the nonbasic variables, in order or by name. The basic ones may be there too, as zeros. */
    Shape<TypedVector> costs() {
        List<Integer> nonbasic = state.nonbasic();
        return valuesOf(nonbasic)
                .orElse(Vectors.of(allNames(), state.width()).shape().map(all -> {
                    if (state.basis().stream()
                            .anyMatch(
                                    column -> !all.entries().get(column).value().isZero())) {
                        throw new Unreadable(Message.of("revised.cost-of-basic"));
                    }
                    List<Integer> leftOut = IndexLists.where(
                            nonbasic.size(), k -> all.naming().leftOut().contains(nonbasic.get(k)));
                    return new TypedVector(
                            nonbasic.stream().map(all.entries()::get).toList(),
                            Map.of(),
                            Optional.empty(),
                            new TypedVector.Naming(
                                    all.naming().byPlace(), all.naming().byOwnNames(), leftOut));
                }));
    }

    /** In the integer form a vector may be followed by itself divided by d. */
    private Vectors inUnits(Vectors vectors) {
        return algebra.variant() == Variant.INTEGER ? vectors.inUnits() : vectors;
    }

    private Names allNames() {
        Names all = algebra.form().names();
        for (int j = 0; j < state.width(); j++) {
            all.alias("c" + (j + 1), state.variables().get(j));
        }
        return all;
    }
}
