package pivotlab.lms;

import java.util.Locale;

/** Where a download or a gradebook comes from. {@code FILES} are named after their students, and come from no LMS. */
public enum Lms {
    CANVAS,
    MOODLE,
    BLACKBOARD,
    BRIGHTSPACE,
    GRADESCOPE,
    FILES;

    public String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
