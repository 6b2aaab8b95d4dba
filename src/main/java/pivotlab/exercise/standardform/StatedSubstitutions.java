package pivotlab.exercise.standardform;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Line;
import pivotlab.syntax.Passage;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.WordReader;

/**
 * What a student wrote under {@code substitutions}.
 *
 * @param nonnegative the variables whose sign is stated here rather than in the program
 */
record StatedSubstitutions(Map<Variable, Expression> expressions, Set<Variable> nonnegative) {
    static final StatedSubstitutions NONE = new StatedSubstitutions(Map.of(), Set.of());

    private static final String OLD = "old_";
    private static final Pattern FILLER = Pattern.compile("(?i)\\b(?:let|put|set|write|substitute|replace)\\b");
    private static final Pattern BECOMES = Pattern.compile("(?i):=|-+>|\\b(?:by|becomes)\\b");

    /**
     * Reads {@code x2 = u2 - v2}, {@code u3 = -x3} and {@code x3 := -x3}. An equation that defines a slack or the
     * objective is passed over, since the program shows those.
     *
     * @param used the variables of the student's program
     */
    static StatedSubstitutions read(Passage passage, List<Variable> originals, List<Variable> used, Decimals decimals) {
        if (WordReader.saysNone(passage) || passage.text().matches("(?i)(?:none|no|not)\\b[\\p{L} .]*")) {
            return NONE;
        }
        // The variable that is replaced gets a name of its own, since its old name may be used again on the right.
        String names = originals.stream().map(Variable::name).collect(Collectors.joining("|"));
        Pattern replaced = Pattern.compile("(?i)(^|[,;]|\\band\\b)\\s*+(" + names + ")\\s*+=(?![<>])");
        Passage equations = PartNames.rewrite(passage, text -> {
            String plain = BECOMES.matcher(FILLER.matcher(text).replaceAll("")).replaceAll("=");
            return replaced.matcher(plain).replaceAll("$1 " + OLD + "$2 =");
        });
        List<Line> lines = new ArrayList<>(equations.lines());
        lines.add(new Line(passage.lines().get(0).number(), "", "max 0"));
        List<Variable> known = Stream.of(
                        originals,
                        originals.stream().map(StatedSubstitutions::old).toList(),
                        used)
                .flatMap(List::stream)
                .distinct()
                .toList();
        return from(ProgramReader.readAnswer(new Passage(lines), known, decimals::simplest), originals, used);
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
                    row -> solve(system.variables(), row, old(original)).ifPresent(stated::add));
            if (stated.size() > 1) {
                throw new Unreadable(original + " is replaced in two ways; keep one");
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
            if (gone.size() == 1
                    && mentioned.stream().noneMatch(each -> each.name().startsWith(OLD))) {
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

    private static Variable old(Variable variable) {
        return new Variable(OLD + variable);
    }
}
