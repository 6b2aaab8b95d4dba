package pivotlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and writes a test's files without checked exceptions. */
public record Folder(Path root) {
    /** A course whose one set, hw, has these specs, for students s1, s2, ... */
    public static Folder course(Path root, int students, Map<String, String> specs) {
        Folder folder = new Folder(root);
        specs.forEach((name, text) -> folder.write("exercises/" + name + ".yml", text));
        folder.write(
                "grading-config.yml",
                "secret: hush-hush\nsets:\n  hw:\n    problems: " + new TreeSet<>(specs.keySet()) + "\n");
        String rows = IntStream.rangeClosed(1, students)
                .mapToObj(i -> "s" + i + ",Student " + i + "\n")
                .collect(Collectors.joining());
        folder.write("submissions/roster.csv", "id,name\n" + rows);
        return folder;
    }

    public Path path(String name) {
        return root.resolve(name);
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(path(name).getParent());
            return Files.write(path(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String name) {
        try {
            return Files.readString(path(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files under a folder, by their paths from the root. */
    public List<String> list(String name) {
        try (Stream<Path> files = Files.walk(path(name))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void edit(String name, String from, String to) {
        assertThat(read(name)).contains(from);
        write(name, read(name).replace(from, to));
    }
}
