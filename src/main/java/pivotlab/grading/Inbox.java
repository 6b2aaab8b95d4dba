package pivotlab.grading;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Letters;
import pivotlab.syntax.Limits;

/** The files of a folder or a zip. Each is read only when asked for, and a zip is never unpacked to disk. */
public final class Inbox implements AutoCloseable {
    private static final int MOST_ENTRIES = 100_000;
    private static final long MOST_EXPANDED = 4_000_000_000L;
    private static final Pattern LITTER =
            Pattern.compile("(?i)(?:.*/)?(?:__MACOSX/.*|\\.[^/.][^/]*(?:/.*)?|Thumbs\\.db|desktop\\.ini|~\\$[^/]*)");
    private static final Pattern HANDED_OUT = Pattern.compile("(?i)(?:.*/)?(?:problems\\.json|handout\\.\\w+)");

    private final Path source;
    private final Optional<ZipFile> zip;
    private final Map<String, Path> paths = new TreeMap<>();
    private final Map<String, ZipEntry> entries = new TreeMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<FileFate> passedOver = new ArrayList<>();

    private Inbox(Path source, Optional<ZipFile> zip) {
        this.source = source;
        this.zip = zip;
    }

    public static Inbox open(Path source) {
        if (!Files.exists(source)) {
            throw new InputException(
                    source.toString(),
                    0,
                    "there is no such folder; put the sheets there, each "
                            + "named ID.txt, or name a folder or zip after the set");
        }
        try {
            return Files.isDirectory(source) ? ofFolder(source) : ofZip(source);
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

    private static Inbox ofFolder(Path source) throws IOException {
        Inbox inbox = new Inbox(source, Optional.empty());
        Path root = source.toRealPath();
        try (Stream<Path> walk = Files.walk(root)) {
            walk.filter(path -> !Files.isDirectory(path))
                    .forEach(path ->
                            inbox.paths.put(root.relativize(path).toString().replace('\\', '/'), path));
        }
        inbox.paths.keySet().forEach(inbox::list);
        return inbox;
    }

    private static Inbox ofZip(Path source) throws IOException {
        ZipFile zip = openZip(source);
        if (zip.getEntry("[Content_Types].xml") != null
                || (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null)) {
            zip.close();
            throw new InputException(
                    source.toString(),
                    0,
                    "this is one document, not a zip of sheets; name the folder that holds it, or use `check` for "
                            + "one sheet");
        }
        double expanded = zip.stream().mapToDouble(ZipEntry::getSize).sum();
        if (zip.size() > MOST_ENTRIES || expanded > MOST_EXPANDED) {
            zip.close();
            throw new InputException(
                    source.toString(),
                    0,
                    "the zip has more than 100,000 entries, or expands to more than 4 GB; if it is the right one, "
                            + "unpack it, and name the folder");
        }
        Inbox inbox = new Inbox(source, Optional.of(zip));
        zip.stream().filter(entry -> !entry.isDirectory()).forEach(entry -> {
            String name = entry.getName().replace('\\', '/');
            if (inbox.entries.putIfAbsent(name, entry) != null) {
                inbox.passedOver.add(
                        FileFate.unclaimed(name, "the zip has two files of this name, and only one was read"));
            }
        });
        inbox.entries.keySet().forEach(inbox::list);
        return inbox;
    }

    /** Many programs write names in UTF-8 without saying so; the format's own default is the old DOS code page. */
    private static ZipFile openZip(Path source) throws IOException {
        try {
            return new ZipFile(source.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException e) {
            return new ZipFile(source.toFile(), Charset.forName("IBM437"));
        }
    }

    /** Whether a file is neither an operating system's litter nor a copy of what was handed out. */
    public static boolean mayBeSheet(String name) {
        return !LITTER.matcher(name).matches() && !HANDED_OUT.matcher(name).matches();
    }

    private void list(String name) {
        if (LITTER.matcher(name).matches()) {
            passedOver.add(FileFate.ignored(name, "a hidden or system file"));
        } else if (HANDED_OUT.matcher(name).matches()) {
            passedOver.add(FileFate.ignored(name, "a copy of what was handed out"));
        } else {
            names.add(name);
        }
    }

    /** Paths within the folder or zip, less what operating systems leave behind and what was handed out. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    List<FileFate> passedOver() {
        return passedOver;
    }

    public String describe(String name) {
        String shown = Letters.allPrintable(name) ? name : name.replaceAll("\\p{Cc}", "?");
        return source + File.separator + shown.replace('/', File.separatorChar);
    }

    public Submission read(String name) {
        if (paths.containsKey(name) && !Files.isRegularFile(paths.get(name))) {
            return Submission.unreadable(describe(name), "this is a broken link or a device, not a file");
        }
        try {
            return Submission.of(describe(name), bytes(name));
        } catch (IOException e) {
            return Submission.unreadable(describe(name), "the file cannot be opened; get it again");
        }
    }

    /** A file's content, cut off one byte past the limit.  */
    public byte[] bytes(String name) throws IOException {
        try (InputStream in = stream(name)) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            ZipEntry entry = entries.get(name);
            if (entry != null && bytes.length <= Limits.FILE_BYTES && !hasChecksum(bytes, entry)) {
                throw new ZipException("the entry is damaged");
            }
            return bytes;
        }
    }

    /** A file of any length. An entry ends where the zip has declared that it does. */
    public InputStream stream(String name) throws IOException {
        Path path = paths.get(name);
        if (path != null) {
            return Files.newInputStream(path);
        }
        ZipEntry entry = Objects.requireNonNull(entries.get(name));
        return BoundedInputStream.builder()
                .setInputStream(zip.orElseThrow().getInputStream(entry))
                .setMaxCount(Math.max(0, entry.getSize()))
                .get();
    }

    private static boolean hasChecksum(byte[] bytes, ZipEntry entry) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return bytes.length == entry.getSize() && checksum.getValue() == entry.getCrc();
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
