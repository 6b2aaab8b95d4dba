package pivotlab.grading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import pivotlab.exercise.Marking;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Sheet;
import pivotlab.syntax.Unreadable;

/** A file that was handed in, with the sheet that it holds or the reason why it holds none. */
public record Submission(String file, Optional<Sheet> sheet, String fault) {
    public static Submission of(String file, byte[] bytes) {
        try {
            return new Submission(file, Optional.of(Sheet.read(bytes)), "");
        } catch (Unreadable e) {
            return unreadable(file, e.reason());
        } catch (RuntimeException | StackOverflowError e) {
            return unreadable(
                    file, "reading this file failed inside Pivotlab (" + e + "); mark it by hand, and report it");
        }
    }

    public static Submission read(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return of(path.toString(), in.readNBytes(Limits.FILE_BYTES + 1));
        }
    }

    public static Submission unreadable(String file, String reason) {
        return new Submission(file, Optional.empty(), Marking.sentence(reason));
    }

    /** The id on its {@code student:} line. */
    public Optional<String> statedStudent() {
        return sheet.flatMap(Sheet::student);
    }
}
