package pivotlab.grading;

/** What became of one file that was handed in. {@code student} is empty if nobody is known to have sent it. */
public record FileFate(String file, String student, Outcome outcome, String reason) {
    /** Only an unclaimed file needs the instructor. */
    public enum Outcome {
        MARKED,
        SET_ASIDE,
        UNCLAIMED,
        IGNORED
    }

    public static FileFate unclaimed(String file, String reason) {
        return new FileFate(file, "", Outcome.UNCLAIMED, reason);
    }

    public static FileFate ignored(String file, String reason) {
        return new FileFate(file, "", Outcome.IGNORED, reason);
    }
}
