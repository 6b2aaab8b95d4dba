package pivotlab.grading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.exercise.Marking;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Line;
import pivotlab.syntax.Sheet;
import pivotlab.syntax.Unreadable;

/** A file that was handed in, with the sheet that it holds or the reason why it holds none. */
public record Submission(String file, Optional<Sheet> sheet, String fault) {
    public static Submission of(String file, byte[] bytes) {
        try {
            Sheet sheet = Sheet.read(bytes);
            return isHandout(file, sheet)
                    ? unreadable(file, "this file is the handout; any answers written on it must be marked by hand")
                    : new Submission(file, Optional.of(sheet), "");
        } catch (Unreadable e) {
            return unreadable(file, e.reason());
        } catch (OutOfMemoryError e) {
            return unreadable(file, "this file needs too much memory to read; hand in the answers as plain text");
        } catch (RuntimeException | StackOverflowError e) {
            return unreadable(
                    file, "reading this file failed inside Pivotlab (" + e + "); mark it by hand, and report it");
        }
    }

    /** The handout's programs and tableaux would pass for answers. Its instructions give it away under any name. */
    private static boolean isHandout(String file, Sheet sheet) {
        return FileRole.mayBeHandout(file)
                && sheet.preamble().stream()
                        .map(Line::typed)
                        .collect(Collectors.joining())
                        .replaceAll("[^A-Za-z]", "")
                        .contains("Tocheckyoursheetbeforeyouhanditin");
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
