package pivotlab.syntax.solverfile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.ProgramFile;
import pivotlab.syntax.Unreadable;

/** A program as solver files give it: named rows and columns, each between two bounds. */
final class SparseProgram {
    /** The solver is dense and exact, so that a larger program would not end in any useful time. */
    private static final long MOST_CELLS = 2_000_000;

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:\\d{1,200}+\\.?\\d{0,200}+|\\.\\d{1,200}+)(?:[eEdD][-+]?0*\\d{1,3})?");
    private static final Rational INFINITY = Rational.of(new BigDecimal("1e30"));

    /** A row or a column. A bound that is absent is infinite. */
    static final class Interval {
        Optional<Rational> lower = Optional.empty();
        Optional<Rational> upper = Optional.empty();

        void restrict(Relation relation, Optional<Rational> bound) {
            lower = relation == Relation.AT_MOST ? lower : bound;
            upper = relation == Relation.AT_LEAST ? upper : bound;
        }
    }

    /** {@code sense} is the side that the row's own multiplier belongs to, if it has two. */
    record Row(String name, Relation sense, Map<String, Rational> terms, Interval bounds) {}

    final Map<String, Rational> objective = new HashMap<>();
    final List<String> notes = new ArrayList<>();
    Goal goal = Goal.MIN;
    Rational constant = Rational.ZERO;

    private final Map<String, Interval> columns = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    static Rational number(String text) {
        if (!isNumber(text)) {
            throw new Unreadable("a number is expected where " + Unreadable.quote(text) + " stands");
        }
        return Rational.of(new BigDecimal(text.replaceFirst("[dD]", "e")));
    }

    /** Solver files write an absent bound as "inf", or as a number from 1e30 up. */
    static Optional<Rational> bound(String text) {
        return text.matches("(?i)[-+]?inf(?:inity)?")
                ? Optional.empty()
                : Optional.of(number(text)).filter(value -> value.abs().isLessThan(INFINITY));
    }

    static Unreadable notLinear(String what) {
        return new Unreadable(
                what + " is beyond linear programming, and ignoring it would give another program's answer; "
                        + "remove it to solve the relaxation");
    }

    /** A column, which is nonnegative until its bounds say otherwise. */
    Interval column(String name) {
        return columns.computeIfAbsent(name, any -> {
            Interval bounds = new Interval();
            bounds.lower = Optional.of(Rational.ZERO);
            return bounds;
        });
    }

    boolean hasColumn(String name) {
        return columns.containsKey(name);
    }

    Row addRow(String name, Relation sense) {
        Row row = new Row(name.isEmpty() ? "c" + (rows.size() + 1) : name, sense, new HashMap<>(), new Interval());
        rows.add(row);
        return row;
    }

    /** The file's rows in order, then the second sides of ranges, then the bounds that are not signs. */
    ProgramFile build() {
        if ((long) columns.size() * (rows.size() + columns.size()) > MOST_CELLS) {
            throw new Unreadable("with " + rows.size() + " rows and " + columns.size()
                    + " columns this is too large to solve exactly; use a floating-point solver");
        }
        List<String> names = List.copyOf(columns.keySet());
        Map<String, Constraint> own = new LinkedHashMap<>();
        Map<String, Constraint> further = new LinkedHashMap<>();
        for (Row row : rows) {
            List<Constraint> sides = sides(dense(row.terms(), names), row.bounds());
            sides.sort(Comparator.comparing(side -> side.relation() != row.sense()));
            for (int side = 0; side < sides.size(); side++) {
                put(
                        side == 0 ? own : further,
                        side == 0 ? row.name() : label(row.name(), sides.get(side)),
                        sides.get(side));
            }
        }
        List<Sign> signs = new ArrayList<>();
        columns.forEach((name, bounds) -> {
            Sign sign = signOf(bounds);
            for (Constraint side : sides(Vector.unit(names.size(), signs.size()), bounds)) {
                Sign said = side.relation() == Relation.AT_LEAST ? Sign.NONNEGATIVE : Sign.NONPOSITIVE;
                if (!side.rightSide().isZero() || side.relation() == Relation.EQUAL || said != sign) {
                    put(further, label(name, side), side);
                }
            }
            signs.add(sign);
        });
        further.forEach((name, side) -> put(own, name, side));
        Expression costs =
                new Expression(names.stream().map(Variable::new).toList(), dense(objective, names), constant);
        return new ProgramFile(
                new LinearProgram(goal, costs, List.copyOf(own.values()), signs), List.copyOf(own.keySet()), notes);
    }

    private static void put(Map<String, Constraint> constraints, String name, Constraint constraint) {
        String unique = name;
        while (constraints.putIfAbsent(unique, constraint) != null) {
            unique += "'";
        }
    }

    private static Sign signOf(Interval bounds) {
        if (bounds.lower.filter(lower -> lower.signum() >= 0).isPresent()) {
            return Sign.NONNEGATIVE;
        }
        return bounds.upper.filter(upper -> upper.signum() <= 0).isPresent() ? Sign.NONPOSITIVE : Sign.FREE;
    }

    private static List<Constraint> sides(Vector coefficients, Interval bounds) {
        List<Constraint> sides = new ArrayList<>();
        if (bounds.lower.isPresent() && bounds.lower.equals(bounds.upper)) {
            sides.add(new Constraint(coefficients, Relation.EQUAL, bounds.lower.get()));
        } else {
            bounds.lower.ifPresent(lower -> sides.add(new Constraint(coefficients, Relation.AT_LEAST, lower)));
            bounds.upper.ifPresent(upper -> sides.add(new Constraint(coefficients, Relation.AT_MOST, upper)));
        }
        return sides;
    }

    private static String label(String name, Constraint side) {
        return name
                + switch (side.relation()) {
                    case AT_LEAST -> " (lower)";
                    case AT_MOST -> " (upper)";
                    case EQUAL -> " (fixed)";
                };
    }

    private static Vector dense(Map<String, Rational> terms, List<String> names) {
        return Vector.of(names.size(), j -> terms.getOrDefault(names.get(j), Rational.ZERO));
    }
}
