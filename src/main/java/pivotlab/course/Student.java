package pivotlab.course;

import pivotlab.syntax.Field;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Unreadable;

/** One row of the roster. The name and the email may be empty. */
public record Student(String id, String name, String email) {
    /** The error for a setting that names nobody in the class. */
    public static InputException unknown(String id, Field setting) {
        return setting.error("there is no student " + Unreadable.quote(id) + "; copy the id from the roster");
    }
}
