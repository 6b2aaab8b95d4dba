package pivotlab.grading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.messages.Message;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Line;
import pivotlab.syntax.Sheet;
import pivotlab.syntax.Texts;
import pivotlab.syntax.Unreadable;

/** A file that was handed in, with the sheet that it holds or the reason why it holds none. */
public record Submission(String file, Optional<Sheet> sheet, Message says) {
    public Submission(String file, Optional<Sheet> sheet, String fault) {
        this(file, sheet, Message.verbatim(fault));
    }

    /** Empty if it holds a sheet. */
    public String fault() {
        return says.text();
    }

    public static Submission of(String file, byte[] bytes) {
        try {
            Sheet sheet = Sheet.read(bytes);
            return isHandout(file, sheet)
                    ? unreadable(file, Message.of("sheet.is-the-handout"))
                    : new Submission(file, Optional.of(sheet), "");
        } catch (Unreadable e) {
            return new Submission(file, Optional.empty(), e.asSentence());
        } catch (OutOfMemoryError e) {
            return unreadable(file, Message.of("sheet.out-of-memory"));
        } catch (RuntimeException | StackOverflowError e) {
            return unreadable(file, Message.of("sheet.reading-failed", e));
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
        return unreadable(file, Message.verbatim(Texts.sentence(reason)));
    }

    private static Submission unreadable(String file, Message says) {
        return new Submission(file, Optional.empty(), says);
    }

    /** The id on its {@code student:} line. */
    public Optional<String> statedStudent() {
        return sheet.flatMap(Sheet::student);
    }
}
