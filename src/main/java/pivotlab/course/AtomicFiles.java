package pivotlab.course;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.Stream;
import pivotlab.syntax.InputException;

/** Replaces files whole: a reader, or a run that is killed, sees the old content or the new and never a part. */
public final class AtomicFiles {
    private AtomicFiles() {}

    public static void write(Path path, String text) {
        write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path path, byte[] bytes) {
        write(path, bytes, false);
    }

    /** Whether a file exists and has just this text. */
    public static boolean holds(Path path, String text) {
        try {
            return Files.isRegularFile(path)
                    && Arrays.equals(Files.readAllBytes(path), text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    /** For a file that cannot be made again: it is on the disk before it takes the old one's place. */
    public static void writeDurably(Path path, String text) {
        write(path, text.getBytes(StandardCharsets.UTF_8), true);
    }

    public static void rename(Path from, Path to) {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw InputException.of(from, e);
        }
    }

    /** Clears away what a killed run left half written. Only the holder of the {@link CourseLock} may do so. */
    public static void removeDrafts(Path... folders) {
        for (Path folder : folders) {
            String[] drafts = folder.toFile().list((parent, name) -> name.matches("\\..+\\.\\d+\\.tmp"));
            Stream.ofNullable(drafts).flatMap(Arrays::stream).forEach(name -> delete(folder.resolve(name)));
        }
    }

    public static void delete(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    private static void write(Path path, byte[] bytes, boolean durably) {
        Path draft = path.resolveSibling(
                "." + path.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
        try {

            Path folder = path.toAbsolutePath().resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                Files.write(draft, bytes);
                if (durably) {
                    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                        channel.force(true);
                    }
                }
                Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                Files.deleteIfExists(draft);
                throw e;
            }

        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }
}
