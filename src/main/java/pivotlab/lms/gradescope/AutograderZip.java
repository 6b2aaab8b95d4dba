package pivotlab.lms.gradescope;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import pivotlab.course.ClassFile;
import pivotlab.course.ProblemsFile;
import pivotlab.syntax.InputException;

/** Packs what Gradescope builds an autograder from. */
public final class AutograderZip {
    /** The jar's copy of the course that it was built in, which may have a real secret, roster and sheets. */
    private static final String BUILT_IN_COURSE = "pivotlab/sample/";

    private static final String SCRIPTS = "/pivotlab/templates/gradescope/";

    private AutograderZip() {}

    public static byte[] of(ClassFile problems, AutograderSettings settings, Path jar) {
        byte[] program = withoutCourse(jar);
        try {
            Path folder = Files.createTempDirectory("pivotlab");
            Path draft = folder.resolve("autograder.zip");
            try {
                // Only as a file system can the JDK mark a zip's entry as executable.
                try (FileSystem zip = FileSystems.newFileSystem(
                        draft, Map.of("create", "true", "enablePosixFileAttributes", "true"))) {
                    addScript(zip, "setup.sh");
                    addScript(zip, "run_autograder");
                    Files.write(zip.getPath("pivotlab.jar"), program);
                    Files.writeString(zip.getPath(ProblemsFile.NAME), problems.toJson());
                    Files.writeString(zip.getPath(AutograderSettings.NAME), settings.toJson());
                }
                return Files.readAllBytes(draft);
            } finally {
                Files.deleteIfExists(draft);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw InputException.of(Path.of(System.getProperty("java.io.tmpdir"), "autograder.zip"), e);
        }
    }

    private static void addScript(FileSystem zip, String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(AutograderZip.class.getResourceAsStream(SCRIPTS + name))) {
            // A checkout on Windows may have changed the line ends.
            Files.writeString(
                    zip.getPath(name), new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""));
        }
        Files.setPosixFilePermissions(zip.getPath(name), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private static byte[] withoutCourse(Path jar) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarFile original = new JarFile(jar.toFile());
                ZipOutputStream copy = new ZipOutputStream(bytes)) {
            if (original.getManifest() == null
                    || original.getManifest().getMainAttributes().getValue("Main-Class") == null) {
                throw notTheJar(jar);
            }
            for (JarEntry entry : Collections.list(original.entries())) {
                if (!entry.getName().startsWith(BUILT_IN_COURSE)) {
                    copy.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream in = original.getInputStream(entry)) {
                        in.transferTo(copy);
                    }
                }
            }
        } catch (ZipException e) {
            throw notTheJar(jar);
        } catch (IOException e) {
            throw InputException.of(jar, e);
        }
        return bytes.toByteArray();
    }

    private static InputException notTheJar(Path jar) {
        return new InputException(jar.toString(), 0, "this is no jar that can be run; name pivotlab.jar");
    }
}
