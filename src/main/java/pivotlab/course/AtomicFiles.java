package pivotlab.course;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import pivotlab.syntax.InputException;

/** Replaces files whole: a reader, or a run that is killed, sees the old content or the new and never a part. */
public final class AtomicFiles {
    private static final String DRAFT_ENDING = "." + ProcessHandle.current().pid() + ".tmp";
    private static final Pattern DRAFT = Pattern.compile("\\..+\\.\\d+\\.tmp");

    /** A file that is written out under a hidden name, and has yet to take the old one's place. */
    public static final class Draft {
        private final Path target;
        private final Path hidden;

        private Draft(Path target) {
            this.target = target;
            hidden = target.resolveSibling("." + target.getFileName() + DRAFT_ENDING);
        }

        public boolean differs() {
            try {
                return !Files.isRegularFile(target) || Files.mismatch(hidden, target) >= 0;
            } catch (IOException e) {
                throw InputException.of(target, e);
            }
        }

        public void publish() {
            try {
                Files.move(hidden, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                discard();
                throw InputException.of(target, e);
            }
        }

        /** If this fails, the next run clears the draft away. */
        public void discard() {
            FileUtils.deleteQuietly(hidden.toFile());
        }
    }

    /** What writes a file's content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    public static void write(Path path, String text) {
        draft(path, text).publish();
    }

    public static void write(Path path, byte[] bytes) {
        draft(path, out -> out.write(bytes)).publish();
    }

    /** For a file that cannot be made again: it is on the disk before it takes the old one's place. */
    public static void writeDurably(Path path, String text) {
        Draft draft = draft(path, text);
        try (FileChannel channel = FileChannel.open(draft.hidden, StandardOpenOption.WRITE)) {
            channel.force(true);
        } catch (IOException e) {
            draft.discard();
            throw InputException.of(path, e);
        }
        draft.publish();
    }

    /** A new folder appears with all its files at once, which takes less of the system than one file at a time. */
    public static void createFolder(Path folder, Map<String, byte[]> files) {
        Draft draft = new Draft(folder);
        try {
            if (!draft.hidden.toFile().mkdir()) {
                Files.createDirectories(draft.hidden);
            }
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                try (OutputStream out = Files.newOutputStream(draft.hidden.resolve(file.getKey()))) {
                    out.write(file.getValue());
                }
            }
        } catch (IOException e) {
            draft.discard();
            throw InputException.of(folder, e);
        }
        draft.publish();
    }

    private static Draft draft(Path path, String text) {
        return draft(path, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static Draft draft(Path path, Content content) {
        Draft draft = new Draft(path);
        boolean whole = false;
        try {
            Path folder = path.toAbsolutePath().resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try (OutputStream out = Files.newOutputStream(draft.hidden)) {
                content.writeTo(out);
            }
            whole = true;
            return draft;
        } catch (IOException e) {
            throw InputException.of(path, e);
        } finally {
            if (!whole) {
                draft.discard();
            }
        }
    }

    /** Whether a file exists and has just this content. */
    public static boolean holds(Path path, byte[] bytes) {
        try {
            return Files.isRegularFile(path) && Arrays.equals(Files.readAllBytes(path), bytes);
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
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
            String[] drafts =
                    folder.toFile().list((parent, name) -> DRAFT.matcher(name).matches());
            Stream.ofNullable(drafts)
                    .flatMap(Arrays::stream)
                    .forEach(
                            name -> FileUtils.deleteQuietly(folder.resolve(name).toFile()));
        }
    }

    public static void delete(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }
}
