package pivotlab.exercise;

/** A mistake's fixed code. Those that several types share are here; docs/mistakes.md lists them all. */
public record Mistake(String code) {
    public static final Mistake ARITHMETIC = new Mistake("arithmetic");
    public static final Mistake SIGN = new Mistake("sign");
    public static final Mistake ROUNDED = new Mistake("rounded");
    public static final Mistake TRANSPOSED = new Mistake("transposed");
    public static final Mistake UNDIVIDED = new Mistake("undivided");
    public static final Mistake SWAPPED = new Mistake("swapped");
    public static final Mistake MISCOPIED = new Mistake("miscopied");
    public static final Mistake MISSING_SIGN = new Mistake("missing-sign");
    public static final Mistake INFEASIBLE = new Mistake("infeasible");
    public static final Mistake NOT_OPTIMAL = new Mistake("not-optimal");
    public static final Mistake CONCLUSION = new Mistake("conclusion");
    public static final Mistake UNEXPLAINED = new Mistake("unexplained");
    public static final Mistake UNSUPPORTED = new Mistake("unsupported");
}
