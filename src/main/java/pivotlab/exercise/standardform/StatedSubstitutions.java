package pivotlab.exercise.standardform;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.answer.Shapes;
import pivotlab.answer.WrittenProgram;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/**
 * What a student wrote under {@code substitutions}.
 *
 * @param nonnegative the variables whose sign is stated here rather than in the program
 */
record StatedSubstitutions(Map<Variable, Expression> expressions, Set<Variable> nonnegative) {
    static final StatedSubstitutions NONE = new StatedSubstitutions(Map.of(), Set.of());

    /**
     * An equation that defines a slack or the objective is passed over, since the program shows those.
     *
     * @param used the variables of the student's program
     */
    static StatedSubstitutions of(
            WrittenProgram system, List<Variable> originals, List<Variable> used, Decimals decimals) {
        List<Variable> known = Stream.of(
                        originals, originals.stream().map(Shapes::old).toList(), used)
                .flatMap(List::stream)
                .distinct()
                .toList();
        return from(system.over(known).reading(decimals::simplest), originals, used);
    }

    private static StatedSubstitutions from(
            ProgramReader.Reading reading, List<Variable> originals, List<Variable> used) {
        LinearProgram system = reading.program();
        Map<Variable, Expression> expressions = new LinkedHashMap<>();
        List<Constraint> equations = system.constraints().stream()
                .filter(row -> row.relation() == Relation.EQUAL)
                .toList();
        for (Variable original : originals) {
            Set<Expression> stated = new HashSet<>();
            equations.forEach(
                    row -> solve(system.variables(), row, Shapes.old(original)).ifPresent(stated::add));
            if (stated.size() > 1) {
                throw new Unreadable(Message.of("standard-form.two-ways", original));
            }
            stated.forEach(expression -> expressions.put(original, expression));
        }
        for (Constraint row : equations) {
            List<Variable> mentioned = row.coefficients().support().stream()
                    .map(system.variables()::get)
                    .toList();
            List<Variable> gone = mentioned.stream()
                    .filter(each -> originals.contains(each) && !used.contains(each))
                    .toList();
            if (gone.size() == 1 && originals.stream().map(Shapes::old).noneMatch(mentioned::contains)) {
                solve(system.variables(), row, gone.get(0))
                        .ifPresent(found -> expressions.putIfAbsent(gone.get(0), found));
            }
        }
        for (Variable original : originals) {
            Expression inner = expressions.get(original);
            if (inner != null && !used.contains(original)) {
                expressions.replaceAll(
                        (variable, outer) -> variable.equals(original) ? outer : insert(outer, original, inner));
            }
        }
        Set<Variable> nonnegative = IntStream.range(0, system.width())
                .filter(j -> system.signs().get(j) == Sign.NONNEGATIVE)
                .mapToObj(system.variables()::get)
                .collect(Collectors.toSet());
        return new StatedSubstitutions(expressions, nonnegative);
    }

    private static Optional<Expression> solve(List<Variable> variables, Constraint equation, Variable unknown) {
        int column = variables.indexOf(unknown);
        Rational coefficient = equation.coefficients().get(column);
        if (coefficient.isZero()) {
            return Optional.empty();
        }
        Vector others = equation.coefficients()
                .with(column, Rational.ZERO)
                .scale(coefficient.reciprocal().negate());
        return Optional.of(
                new Expression(variables, others, equation.rightSide().divide(coefficient)));
    }

    /** One substitution may be written in terms of a variable that another replaces. */
    private static Expression insert(Expression outer, Variable variable, Expression inner) {
        int column = outer.variables().indexOf(variable);
        Rational times = outer.coefficients().get(column);
        return new Expression(
                outer.variables(),
                outer.coefficients().with(column, Rational.ZERO).addMultiple(times, inner.coefficients()),
                outer.constant().add(times.multiply(inner.constant())));
    }
}
