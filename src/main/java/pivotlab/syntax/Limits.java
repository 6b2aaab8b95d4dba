package pivotlab.syntax;

/** Bounds on input, far above real work. docs/answers.md states them. */
public final class Limits {
    public static final int TEXT_BYTES = 1_000_000;
    /** A word processor's file may hold pictures and styles beside its text. */
    public static final int FILE_BYTES = 20_000_000;

    public static final int SHEET_LINES = 50_000;
    public static final int LINE_LENGTH = 5_000;
    public static final int ENTRY_LINES = 200;
    public static final int ENTRY_LENGTH = 20_000;
    public static final int DIGITS = 200;
    public static final int EXPONENT = 100;
    public static final int NESTING = 50;
    public static final int STEPS = 500;
    /** The size that a number may reach by arithmetic: about 600 digits. */
    public static final int NUMBER_BITS = 2_000;

    public static final int PROGRAM_VARIABLES = 40;
    public static final int PROGRAM_ROWS = 80;
    public static final int PROGRAM_DIGITS = 18;
    /** The arithmetic that marking one problem may take, in the units of {@link Effort}. */
    public static final long MARKING_EFFORT = 15_000_000;

    public static final int YAML_VALUES = 100_000;

    private Limits() {}
}
