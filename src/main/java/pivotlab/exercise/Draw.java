package pivotlab.exercise;

/** The result of one attempt to draw a problem. */
public sealed interface Draw {
    /** The attempt meets every constraint. */
    record Accepted(Problem problem) implements Draw {}

    /**
     * The attempt breaks a constraint.
     *
     * @param key the key under {@code random} that the instructor would change
     * @param reason completes "the draws had ..."
     */
    record Rejected(String key, String reason) implements Draw {}
}
