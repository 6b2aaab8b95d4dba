package pivotlab.grading;

import java.util.Locale;
import java.util.Set;
import org.apiguardian.api.API;

/** What a kind of file usually is when it comes with others, the likeliest sheet first. */
@API(status = API.Status.INTERNAL)
public enum FileRole {
    SHEET,
    /** A notebook, a spreadsheet or LaTeX source. */
    WORKING,
    /** A PDF, which is often made from another of the files. */
    PRINTOUT;

    public static FileRole of(String name) {
        return switch (extension(name)) {
            case "pdf" -> PRINTOUT;
            case "tex", "ipynb", "xlsx" -> WORKING;
            default -> SHEET;
        };
    }

    static boolean mayBeHandout(String name) {
        return Set.of("pdf", "html", "htm", "tex").contains(extension(name));
    }

    private static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
