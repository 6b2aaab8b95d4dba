package pivotlab.grading;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Limits;

/** The files of a folder or a zip. Each is read only when asked for, and a zip is never unpacked to disk. */
final class Inbox implements AutoCloseable {
    private static final int MOST_ENTRIES = 100_000;
    private static final Pattern LITTER =
            Pattern.compile("(?i)(?:.*/)?(?:__MACOSX/.*|\\.[^/.][^/]*(?:/.*)?|Thumbs\\.db|desktop\\.ini"
                    + "|~\\$[^/]*|problems\\.json|handout\\.\\w+)");

    private final Path source;
    private final Optional<ZipFile> zip;
    private final Map<String, Path> paths = new TreeMap<>();

    private Inbox(Path source, Optional<ZipFile> zip) {
        this.source = source;
        this.zip = zip;
    }

    static Inbox open(Path source) {
        if (!Files.exists(source)) {
            throw new InputException(
                    source.toString(),
                    0,
                    "there is no such folder; put the sheets there, each "
                            + "named ID.txt, or name a folder or zip after the set");
        }
        try {
            if (!Files.isDirectory(source)) {
                return new Inbox(source, Optional.of(new ZipFile(source.toFile(), StandardCharsets.ISO_8859_1)));
            }
            Inbox inbox = new Inbox(source, Optional.empty());
            Path root = source.toRealPath();
            try (Stream<Path> walk = Files.walk(root)) {
                walk.filter(path -> !Files.isDirectory(path))
                        .forEach(path ->
                                inbox.paths.put(root.relativize(path).toString().replace('\\', '/'), path));
            }
            return inbox;
        } catch (ZipException e) {
            throw new InputException(
                    source.toString(),
                    0,
                    "this is neither a folder nor a whole zip; download it again, or use `check` for one sheet");
        } catch (IOException e) {
            throw InputException.of(source, e);
        } catch (UncheckedIOException e) {
            throw InputException.of(source, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Paths within the folder or zip, less what operating systems leave behind and what was handed out. */
    List<String> names() {
        if (zip.filter(file -> file.size() > MOST_ENTRIES).isPresent()) {
            throw new InputException(
                    source.toString(), 0, "the zip has more than " + MOST_ENTRIES + " entries; is it the right one?");
        }
        Stream<String> names = zip.map(file ->
                        file.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                .orElseGet(() -> paths.keySet().stream());
        return names.filter(name -> !LITTER.matcher(name).matches())
                .distinct()
                .sorted()
                .toList();
    }

    String describe(String name) {
        return source + File.separator + name.replace('/', File.separatorChar).replaceAll("\\p{Cc}", "?");
    }

    Submission read(String name) {
        Path path = paths.get(name);
        if (path != null && !Files.isRegularFile(path)) {
            return Submission.unreadable(describe(name), "this is a broken link or a device, not a file");
        }
        try (InputStream in = path != null
                ? Files.newInputStream(path)
                : zip.orElseThrow().getInputStream(zip.orElseThrow().getEntry(name))) {
            return Submission.of(describe(name), in.readNBytes(Limits.FILE_BYTES + 1));
        } catch (IOException e) {
            return Submission.unreadable(describe(name), "the file cannot be opened; get it again");
        }
    }

    @Override
    public void close() {
        try {
            if (zip.isPresent()) {
                zip.get().close();
            }
        } catch (IOException e) {
            throw InputException.of(source, e);
        }
    }
}
