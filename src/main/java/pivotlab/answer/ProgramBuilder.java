package pivotlab.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Limits;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/**
 * Makes a program of its statements. A variable with no stated sign is free, unless the program's language says not.
 */
final class ProgramBuilder {
    private static final Set<String> INTEGERS = Words.set("integer integers binary binaries general generals gin int");
    private static final Set<String> INFINITIES = Words.set("inf infinity");

    private record Row(int line, LinearForm form, Relation relation) {}

    private record Signs(int line, SignStatement statement) {}

    private final OpenNames names;
    private final List<Row> rows = new ArrayList<>();
    private final List<Integer> ratioLines = new ArrayList<>();
    private final List<Signs> signLines = new ArrayList<>();
    private final Map<Variable, Sign> signs = new HashMap<>();

    /** The variables whose lower bound is stated, if only as minus infinity. */
    private final Set<Variable> bounded = new HashSet<>();

    private Goal goal = Goal.MAX;
    private Optional<LinearForm> objective = Optional.empty();
    private boolean inBounds;

    /** {@code statements} have no labels and no indices. */
    ProgramBuilder(List<Phrase> statements, List<Variable> given) {
        names = new OpenNames(given, statements);
        for (Phrase statement : statements) {
            int line = statement.first().line();
            try {
                add(line, statement);
            } catch (Misfit misfit) {
                throw misfit.at(line);
            } catch (Unreadable e) {
                throw e.at(line);
            }
        }
        signLines.forEach(this::applySigns);
        rows.sort(Comparator.comparingInt(Row::line));
    }

    static boolean isIntegerWord(Token token) {
        return token.isIn(INTEGERS);
    }

    static boolean isInfinity(Token token) {
        return token.isIn(INFINITIES);
    }

    List<Integer> ratioLines() {
        return List.copyOf(ratioLines);
    }

    boolean hasObjective() {
        return objective.isPresent();
    }

    /** Whether some variable is said to be nonnegative, which a solver's language would leave unsaid. */
    boolean statesNonnegativity() {
        return signs.entrySet().stream()
                .anyMatch(each -> each.getValue() == Sign.NONNEGATIVE && !bounded.contains(each.getKey()));
    }

    /** Gives each variable the sign that CPLEX and LINDO assume, and says whether any needed one. */
    boolean assumeNonnegative() {
        boolean assumed = false;
        for (Variable variable : names.variables()) {
            assumed |= !bounded.contains(variable) && signs.putIfAbsent(variable, Sign.NONNEGATIVE) == null;
        }
        return assumed;
    }

    ProgramReader.Reading reading(Function<Numeral, Rational> valueOf) {
        List<Variable> variables = inOrder(names.variables());
        Function<LinearForm, Vector> coefficients =
                form -> Vector.of(variables.size(), j -> valueOf.apply(form.coefficient(variables.get(j))));
        List<Constraint> constraints = rows.stream()
                .map(row -> new Constraint(
                        coefficients.apply(row.form()),
                        row.relation(),
                        valueOf.apply(row.form().constant()).negate()))
                .toList();
        LinearForm aim = objective.orElse(LinearForm.of(Numeral.ZERO));
        Expression costs = new Expression(variables, coefficients.apply(aim), valueOf.apply(aim.constant()));
        List<Sign> allSigns = variables.stream()
                .map(each -> signs.getOrDefault(each, Sign.FREE))
                .toList();
        List<Variable> unstated = variables.stream()
                .filter(each -> !signs.containsKey(each) && rows.stream().noneMatch(row -> isLowerBound(row, each)))
                .toList();
        return new ProgramReader.Reading(
                new LinearProgram(goal, costs, constraints, allSigns),
                rows.stream().map(Row::line).toList(),
                unstated);
    }

    private void add(int line, Phrase statement) {
        boolean hasWords = statement.has(Token::isEnglish);
        int aim = hasWords ? Statements.goalIn(statement) : -1;
        if (aim >= 0 && !statement.has(Token::isInequality)) {
            objective(statement.get(aim), statement.after(aim));
        } else if (hasWords && statement.hasAny(INTEGERS) && !statement.has(token -> token.isOneOf("+-"))) {
            throw new Unreadable(Message.of("reading.integer-variables", statement.quoted()));
        } else if (statement.size() == 1
                && (statement.first().is("end") || statement.first().is("bounds"))) {
            inBounds = true;
        } else if (!addSigns(line, statement)) {
            chain(line, statement);
        }
    }

    /** Whatever stands before the last sign is the objective's name, or working. */
    private void objective(Token word, Phrase rest) {
        if (objective.isPresent()) {
            throw new Unreadable(Message.of("reading.second-objective"));
        }
        goal = word.word().startsWith("max") ? Goal.MAX : Goal.MIN;
        List<Phrase> sides = rest.trimmed(token -> token.is(".")).sides(token -> token.isOneOf("=:"));
        Phrase last = sides.get(sides.size() - 1);
        boolean isNamedLast =
                sides.size() == 2 && last.size() == 1 && sides.get(0).has("+");
        objective = Optional.of(Arithmetic.linear(isNamedLast ? sides.get(0) : last, names));
    }

    private boolean addSigns(int line, Phrase statement) {
        Optional<SignStatement> parsed = SignStatement.parse(statement);
        parsed.ifPresent(found -> signLines.add(new Signs(line, found)));
        if (inBounds && parsed.isPresent()) {
            bounded.addAll(parsed.get().variables(names));
        }
        return parsed.isPresent();
    }

    /** One constraint, or a chain such as {@code 0 <= x1 <= 4}. */
    private void chain(int line, Phrase statement) {
        List<Phrase> sides = statement.sides(Token::isRelation);
        if (sides.size() == 1) {
            throw new Misfit(Message.of("reading.not-a-statement", statement.quoted()));
        }
        int start = 0;
        for (int i = 0; i + 1 < sides.size(); i++) {
            Phrase left = sides.get(i);
            Phrase right = sides.get(i + 1);
            Phrase link = statement.slice(start, start + left.size() + 1 + right.size());
            start += left.size() + 1;
            if (sides.size() == 2 || !addSigns(line, link)) {
                link(line, left, Relation.of(link.get(left.size()).word()), right, sides.size() > 2);
            }
        }
    }

    private void link(int line, Phrase left, Relation relation, Phrase right, boolean inChain) {
        if (left.has(ProgramBuilder::isInfinity) || right.has(ProgramBuilder::isInfinity)) {
            Phrase infinite = left.has(ProgramBuilder::isInfinity) ? left : right;
            for (LinearForm side : side(left.has(ProgramBuilder::isInfinity) ? right : left, relation)) {
                bounded.addAll(infinite.first().is("-") ? side.terms().keySet() : Set.of());
            }
            return;
        }
        if (addRatio(line, left, relation, right) || addRatio(line, right, relation.reversed(), left)) {
            return;
        }
        for (LinearForm first : side(left, relation)) {
            for (LinearForm second : side(right, relation)) {
                // The variables' side is the left, so that "3 <= x" and "x >= 3" have the same multiplier.
                Row row = first.isConstant()
                        ? new Row(line, second.subtract(first), relation.reversed())
                        : new Row(line, first.subtract(second), relation);
                boolean isWorking = inChain && row.form().isConstant() && relation == Relation.EQUAL;
                if (isWorking && !row.form().constant().value().isZero()) {
                    throw new Unreadable(Message.of("reading.unequal-sides", left.quoted(), right.quoted()));
                }
                if (!isWorking) {
                    rows.add(row);
                }
                if (inBounds && row.form().terms().size() == 1 && row.relation() != Relation.AT_MOST) {
                    bounded.addAll(row.form().terms().keySet());
                }
            }
        }
    }

    /** A bound on a ratio, such as a blend's share, is multiplied out where its denominator is a sum of amounts. */
    private boolean addRatio(int line, Phrase ratio, Relation relation, Phrase bound) {
        int bar = ratio.last().closes() ? ratio.partner(ratio.size() - 1) - 1 : ratio.size() - 2;
        if (bar < 1 || !ratio.get(bar).is("/") || !ratio.after(bar).has(Token::isWord)) {
            return false;
        }
        Phrase top = ratio.before(bar);
        boolean isOneTerm = top.sides(token -> token.isOneOf("+-/")).size() == 1;
        LinearForm bottom = Arithmetic.linear(ratio.after(bar), names);
        LinearForm limit = Arithmetic.linear(bound, names);
        boolean isPositive = bottom.constant().value().signum() >= 0
                && bottom.terms().values().stream()
                        .allMatch(each -> each.value().signum() > 0);
        if (!isOneTerm || bottom.isConstant() || !isPositive || !limit.isConstant()) {
            return false;
        }
        rows.add(new Row(line, Arithmetic.linear(top, names).subtract(bottom.scale(limit.constant())), relation));
        ratioLines.add(line);
        return true;
    }

    /** One expression, both that a ± stands for, or each variable of a list such as that in {@code x1, x2 <= 4}. */
    private List<LinearForm> side(Phrase side, Relation relation) {
        if (side.isBareAlgebra()) {
            return List.of(Arithmetic.linear(side, names));
        }
        int either = side.tokens().stream().map(Token::word).toList().indexOf("+/-");
        // Between terms, "+-" adds a negative one.
        boolean opens =
                side.first().is("+") && side.get(1).is("-") && side.get(1).isTight();
        if (either >= 0 || opens) {
            if (relation == Relation.EQUAL) {
                throw new Unreadable(Message.of("reading.equation-with-both-signs"));
            }
            Phrase before = side.before(Math.max(0, either));
            Phrase after = side.after(opens ? 1 : either);
            return Stream.of("+", "-")
                    .map(sign -> before.plus(Phrase.of(List.of(side.first().asSymbol(sign))))
                            .plus(after))
                    .map(signed -> Arithmetic.linear(signed, names))
                    .toList();
        }
        List<Phrase> listed = side.split(token -> token.is(",") || token.is("and"));
        if (listed.size() > 1
                && listed.size() <= Limits.PROGRAM_VARIABLES
                && listed.stream()
                        .allMatch(name -> name.size() == 1 && name.first().isWord())) {
            return listed.stream()
                    .map(name -> LinearForm.of(names.resolve(name.first())))
                    .toList();
        }
        return List.of(Arithmetic.linear(side, names));
    }

    private void applySigns(Signs line) {
        Sign sign = line.statement().sign();
        List<Variable> subjects;
        try {
            subjects = line.statement().variables(names);
        } catch (Unreadable e) {
            throw e.at(line.line());
        }
        for (Variable variable : subjects) {
            Sign earlier = signs.putIfAbsent(variable, sign);
            if (earlier != null && earlier != sign) {
                if (earlier == Sign.FREE || sign == Sign.FREE) {
                    throw new Unreadable(line.line(), Message.of("reading.free-and-signed", variable));
                }
                Relation relation = sign == Sign.NONNEGATIVE ? Relation.AT_LEAST : Relation.AT_MOST;
                rows.add(new Row(line.line(), LinearForm.of(variable), relation));
            }
        }
    }

    private static boolean isLowerBound(Row row, Variable variable) {
        return row.relation() != Relation.AT_MOST && row.form().terms().keySet().equals(Set.of(variable));
    }

    /** Letters in the order met, and each letter's variables by subscript. */
    private static List<Variable> inOrder(List<Variable> met) {
        Map<String, Integer> stems = new HashMap<>();
        met.forEach(variable -> stems.putIfAbsent(stem(variable), stems.size()));
        return met.stream()
                .sorted(Comparator.comparing((Variable each) -> stems.get(stem(each)))
                        .thenComparing(OpenNames::index))
                .toList();
    }

    private static String stem(Variable variable) {
        return variable.subscript().isEmpty()
                ? variable.name() + " "
                : variable.stem().toLowerCase(Locale.ROOT);
    }
}
