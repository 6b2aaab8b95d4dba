package pivotlab.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Reads a program in algebraic form. A variable with no stated sign is free. */
public final class ProgramReader {
    /** What an objective may be called: z, -z, z', total cost, b^T y, f(x1, x2). */
    private static final String NAME = "[-(\\s]*+\\p{L}[\\w'^*{} ]*+(?:\\([\\w, ]*+\\)|\\))?";

    private static final Pattern OBJECTIVE = Pattern.compile(
            "(?is)(max|min)(?:imi[sz]e|imum)?(?![\\p{L}_])[.:]?\\s*+(?:" + NAME + "\\s*+[=:]){0,3}(.*)");
    private static final Pattern INTEGER = Pattern.compile("(?i)(?:.*\\s)?(?:integers?|binary)(?:\\s.*)?");

    /** Between terms, "+-" adds a negative one. */
    private static final Pattern EITHER_SIGN = Pattern.compile("(.*?)(?:±|\\+/-|^\\s*+\\+-)(.*)");

    /**
     * A program with what its text says beyond the mathematics.
     *
     * @param lines the line of each constraint
     * @param unstated the variables that are free only because nothing bounds them
     */
    public record Reading(LinearProgram program, List<Integer> lines, List<Variable> unstated) {}

    private record Row(int line, LinearForm form, Relation relation) {}

    private record Signs(int line, SignStatement statement) {}

    private final Names names;
    private final Function<Numeral, Rational> valueOf;
    private final List<Row> rows = new ArrayList<>();
    private final List<Signs> signLines = new ArrayList<>();
    private final Map<Variable, Sign> signs = new HashMap<>();
    private Goal goal = Goal.MAX;
    private @Nullable LinearForm objective;

    private ProgramReader(Names names, Function<Numeral, Rational> valueOf) {
        this.names = names;
        this.valueOf = valueOf;
    }

    public static Reading read(Passage passage) {
        return new ProgramReader(Names.open(List.of(), passage.text()), Numeral::value).program(passage);
    }

    /** A student's program, within the limits on its size. The given variables come first, whether used or not. */
    public static Reading readAnswer(Passage passage, List<Variable> given, Function<Numeral, Rational> valueOf) {
        ListMarks.refuseDoubtfulDashes(passage.lines());
        Reading reading = new ProgramReader(Names.open(given, passage.text()), valueOf).program(passage);
        LinearProgram program = reading.program();
        if (program.width() > Limits.PROGRAM_VARIABLES || program.height() > Limits.PROGRAM_ROWS) {
            throw new Unreadable("the program has more than " + Limits.PROGRAM_VARIABLES + " variables or "
                    + Limits.PROGRAM_ROWS + " constraints");
        }
        int bits = BigInteger.TEN.pow(Limits.PROGRAM_DIGITS).bitLength();
        Vector numbers = program.constraints().stream()
                .map(Constraint::coefficients)
                .reduce(program.costs().append(program.rightSides()), Vector::append);
        if (!numbers.all(number -> number.bitLength() <= bits)) {
            throw new Unreadable("a number in the program has more than " + Limits.PROGRAM_DIGITS + " digits");
        }
        return reading;
    }

    private Reading program(Passage passage) {
        List<Variable> given = names.variables();
        for (Line statement : RowLabels.without(Statements.of(passage), names)) {
            try {
                statement(statement.number(), statement.text());
            } catch (Unreadable e) {
                throw e.at(statement.number());
            }
        }
        if (objective == null) {
            throw new Unreadable("the program has no objective; start it with a line such as `max 4 x1 + 5 x2`");
        }
        spellOutRows(new IndexedRows(names, given, objective));
        signLines.forEach(this::applySigns);
        List<Variable> variables = inOrder(names.variables());
        rows.sort(Comparator.comparingInt(Row::line));
        List<Constraint> constraints = rows.stream()
                .map(row -> new Constraint(
                        coefficients(row.form(), variables),
                        row.relation(),
                        valueOf.apply(row.form().constant()).negate()))
                .toList();
        Expression costs =
                new Expression(variables, coefficients(objective, variables), valueOf.apply(objective.constant()));
        List<Sign> allSigns = variables.stream()
                .map(each -> signs.getOrDefault(each, Sign.FREE))
                .toList();
        List<Variable> unstated = variables.stream()
                .filter(each -> !signs.containsKey(each) && rows.stream().noneMatch(row -> isLowerBound(row, each)))
                .toList();
        return new Reading(
                new LinearProgram(goal, costs, constraints, allSigns),
                rows.stream().map(Row::line).toList(),
                unstated);
    }

    private void statement(int line, String text) {
        Matcher aim = OBJECTIVE.matcher(text);
        if (aim.matches()) {
            if (objective != null) {
                throw new Unreadable("this is a second objective; a program has one `max` or `min`");
            }
            goal = aim.group(1).equalsIgnoreCase("max") ? Goal.MAX : Goal.MIN;
            objective = ExpressionReader.read(aim.group(2), names);
        } else if (Letters.anyWord(text) && INTEGER.matcher(text).matches()) {
            throw new Unreadable("integer variables are not linear programming; remove " + Unreadable.quote(text));
        } else if (!text.isEmpty() && !text.equalsIgnoreCase("end") && !addSigns(line, text)) {
            chain(line, text);
        }
    }

    private boolean addSigns(int line, String text) {
        Optional<SignStatement> statement = SignStatement.parse(text);
        statement.ifPresent(found -> signLines.add(new Signs(line, found)));
        return statement.isPresent();
    }

    /** One constraint, or a chain such as {@code 0 <= x1 <= 4}. */
    private void chain(int line, String text) {
        List<String> symbols = new ArrayList<>();
        List<String> sides = Statements.sides(text, symbols);
        if (symbols.isEmpty()) {
            throw new Unreadable(Unreadable.quote(text) + " is neither an objective nor a constraint; "
                    + "it needs `max`, `min`, `<=`, `>=` or `=`");
        }

        for (int i = 0; i < symbols.size(); i++) {
            String symbol = symbols.get(i);
            if (symbols.size() > 1 && addSigns(line, (sides.get(i) + symbol + sides.get(i + 1)).strip())) {
                continue;
            }
            Relation relation = Relation.of(symbol);

            for (LinearForm left : side(sides.get(i), relation)) {
                for (LinearForm right : side(sides.get(i + 1), relation)) {
                    // The variables' side is the left, so that "3 <= x" and "x >= 3" have the same multiplier.
                    rows.add(
                            left.isConstant()
                                    ? new Row(line, right.subtract(left), relation.reversed())
                                    : new Row(line, left.subtract(right), relation));
                }
            }
        }
    }

    /** This waits for the end of the program, when each family is known. */
    private void spellOutRows(IndexedRows indexed) {
        List<Row> written = List.copyOf(rows);
        rows.clear();
        for (Row row : written) {
            indexed.spelledOut(row.form()).forEach(form -> rows.add(new Row(row.line(), form, row.relation())));
        }
    }

    /** One expression, both that a ± stands for, or each variable of a list such as that in {@code x1, x2 <= 4}. */
    private List<LinearForm> side(String text, Relation relation) {
        if (text.contains("+-") || text.contains("+/-") || text.indexOf('±') >= 0) {
            Matcher either = EITHER_SIGN.matcher(text);
            if (either.matches()) {
                if (relation == Relation.EQUAL) {
                    throw new Unreadable("an equation cannot hold with both signs; write two inequalities instead");
                }
                return List.of(
                        ExpressionReader.read(either.group(1) + "+" + either.group(2), names),
                        ExpressionReader.read(either.group(1) + "-" + either.group(2), names));
            }
        }
        List<String> listed = text.indexOf(',') < 0 ? List.of() : Brackets.split(text, ",");
        if (listed.size() > 1
                && listed.size() <= Limits.PROGRAM_VARIABLES
                && listed.stream().allMatch(name -> name.matches("\\p{L}\\w*"))) {
            return listed.stream()
                    .map(name -> LinearForm.of(names.resolve(name)))
                    .toList();
        }
        return List.of(ExpressionReader.read(text, names));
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
                    throw new Unreadable(line.line(), variable + " is said to be free and to have a sign; keep one");
                }
                rows.add(new Row(
                        line.line(),
                        LinearForm.of(variable),
                        sign == Sign.NONNEGATIVE ? Relation.AT_LEAST : Relation.AT_MOST));
            }
        }
    }

    private Vector coefficients(LinearForm form, List<Variable> variables) {
        return Vector.of(variables.size(), j -> valueOf.apply(form.coefficient(variables.get(j))));
    }

    private static boolean isLowerBound(Row row, Variable variable) {
        return row.relation() != Relation.AT_MOST && row.form().terms().keySet().equals(Set.of(variable));
    }

    /** Letters in the order met, and each letter's variables by subscript. */
    private static List<Variable> inOrder(List<Variable> met) {
        List<String> stems = met.stream().map(ProgramReader::stem).distinct().toList();
        return met.stream()
                .sorted(Comparator.comparingInt((Variable each) -> stems.indexOf(stem(each)))
                        .thenComparing(SignStatement::index))
                .toList();
    }

    private static String stem(Variable variable) {
        return variable.subscript().isEmpty()
                ? variable.name() + " "
                : variable.stem().toLowerCase(Locale.ROOT);
    }
}
