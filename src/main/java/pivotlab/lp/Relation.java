package pivotlab.lp;

import pivotlab.math.Rational;

/** The sense of a constraint. */
public enum Relation {
    AT_MOST("<="),
    AT_LEAST(">="),
    EQUAL("=");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    /** For any way of typing one, such as {@code =<} or {@code ==}. */
    public static Relation of(String typed) {
        return typed.contains("<") ? AT_MOST : typed.contains(">") ? AT_LEAST : EQUAL;
    }

    public String symbol() {
        return symbol;
    }

    public boolean holds(Rational left, Rational right) {
        return switch (this) {
            case AT_MOST -> left.compareTo(right) <= 0;
            case AT_LEAST -> left.compareTo(right) >= 0;
            case EQUAL -> left.equals(right);
        };
    }

    /** The sense after both sides are negated, or swapped. */
    public Relation reversed() {
        return switch (this) {
            case AT_MOST -> AT_LEAST;
            case AT_LEAST -> AT_MOST;
            case EQUAL -> EQUAL;
        };
    }
}
