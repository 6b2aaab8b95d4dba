package pivotlab.grading;

/**
 * A student's written answer, as typed.
 *
 * @param fingerprint ties a mark to these very words
 * @param marked whether a person has marked it
 */
public record WrittenAnswer(String text, String fingerprint, boolean marked) {}
