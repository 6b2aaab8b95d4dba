package pivotlab.course;

/** How much a self-check tells, from least to most. */
public enum FeedbackLevel {
    FORMAT,
    VERDICT,
    HINTS,
    FULL
}
