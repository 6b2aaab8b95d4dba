package pivotlab.syntax;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** Input that stops a command. Its message gives the file, the line where there is one, the cause and the mend. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private String wantedKey = "";
    private boolean ofUnknownKey;

    public InputException(String message) {
        super(message);
    }

    /** A line of 0 stands for the whole file. */
    public InputException(String file, int line, String message) {
        super(file + (line > 0 ? ":" + line : "") + ": " + message);
    }

    /** Notes that the cause is the absence of another key. */
    @API(status = API.Status.INTERNAL)
    public InputException forWantOf(String key) {
        wantedKey = key;
        return this;
    }

    String wantedKey() {
        return wantedKey;
    }

    InputException ofUnknownKey() {
        ofUnknownKey = true;
        return this;
    }

    boolean isOfUnknownKey() {
        return ofUnknownKey;
    }

    /** A file that could not be read or written. */
    public static InputException of(Path path, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "there is no such file; check the name and the folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "access is denied; check its permissions, and close any program that has it open";
        } else if (Files.isDirectory(path)) {
            reason = "this is a folder where a file should be";
        } else {
            reason = "cannot be read or written (" + cause.getMessage() + "); check the path and the free space";
        }
        return new InputException(path.toString(), 0, reason);
    }
}
