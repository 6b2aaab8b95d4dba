package pivotlab.course;

/** One row of the roster. The name and the email may be empty. */
public record Student(String id, String name, String email) {}
