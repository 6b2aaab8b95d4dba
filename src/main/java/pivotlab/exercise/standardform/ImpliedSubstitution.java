package pivotlab.exercise.standardform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.exercise.formulation.ProgramProjection;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Works out from its columns which substitution a program uses, for when none is rightly stated. */
final class ImpliedSubstitution {
    private ImpliedSubstitution() {}

    static Optional<Substitution> of(LinearProgram original, LinearProgram written) {
        Map<Integer, List<Integer>> parts = new TreeMap<>();
        List<Variable> kept = new ArrayList<>();
        for (int j = 0; j < original.width(); j++) {
            Variable variable = original.variables().get(j);
            if (original.signs().get(j) == Sign.NONNEGATIVE && ProgramProjection.uses(written, variable)) {
                kept.add(variable);
            } else {
                parts.put(j, new ArrayList<>());
            }
        }
        // Slacks, which cost nothing and stand in one row, come last and so are left over.
        List<Integer> columns = IntStream.range(0, written.width())
                .filter(k -> !kept.contains(written.variables().get(k))
                        && !sizes(written, k).isEmpty())
                .boxed()
                .sorted(Comparator.comparing(k -> written.costs().get(k).isZero()
                        && written.column(k).support().size() == 1))
                .toList();
        for (int column : columns) {
            parts.entrySet().stream()
                    .filter(each -> each.getValue().size() < partsOf(original, each.getKey()))
                    .max(Comparator.comparingInt(each -> likeness(original, each.getKey(), written, column)))
                    .ifPresent(each -> each.getValue().add(column));
        }
        Map<Variable, Expression> expressions = new HashMap<>();
        for (Map.Entry<Integer, List<Integer>> each : parts.entrySet()) {
            if (each.getValue().size() < partsOf(original, each.getKey())) {
                return Optional.empty();
            }
            expressions.put(
                    original.variables().get(each.getKey()),
                    expression(original, each.getKey(), written, each.getValue()));
        }
        return Optional.of(Substitution.of(original, expressions));
    }

    private static int partsOf(LinearProgram original, int variable) {
        return original.signs().get(variable) == Sign.FREE ? 2 : 1;
    }

    private static Expression expression(
            LinearProgram original, int variable, LinearProgram written, List<Integer> parts) {
        List<Variable> names = parts.stream().map(written.variables()::get).toList();
        Sign sign = original.signs().get(variable);
        if (sign != Sign.FREE) {
            return new Expression(names, Vector.of(sign == Sign.NONNEGATIVE ? Rational.ONE : Rational.ONE.negate()));
        }
        // The part that is added comes first, unless the objective says otherwise.
        int agreement = Equivalence.merit(original).get(variable).signum()
                * Equivalence.merit(written).get(parts.get(0)).signum();
        boolean namedBackwards =
                names.get(0).name().endsWith("_minus") || names.get(0).name().endsWith("''");
        Rational first = agreement < 0 || (agreement == 0 && namedBackwards) ? Rational.ONE.negate() : Rational.ONE;
        return new Expression(names, Vector.of(first, first.negate()));
    }

    private static int likeness(LinearProgram original, int variable, LinearProgram written, int column) {
        Set<Rational> shared = sizes(original, variable);
        shared.retainAll(sizes(written, column));
        boolean sameCost = original.costs()
                .get(variable)
                .abs()
                .equals(written.costs().get(column).abs());
        boolean sameSizes = sizes(original, variable).equals(sizes(written, column));
        return shared.size() + (sameCost ? 1 : 0) + (sameSizes ? 1 : 0);
    }

    private static Set<Rational> sizes(LinearProgram program, int column) {
        return program.column(column).append(program.costs().get(column)).entries().stream()
                .filter(number -> !number.isZero())
                .map(Rational::abs)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
