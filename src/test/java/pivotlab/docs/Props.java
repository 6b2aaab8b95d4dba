package pivotlab.docs;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import pivotlab.cli.Main;
import pivotlab.cli.Run;
import pivotlab.course.Course;
import pivotlab.course.Student;
import pivotlab.testing.Folder;
import pivotlab.testing.Samples;

/** The files that the manual takes its reader to have. All their students are invented. */
final class Props {
    /** This student hands in a photo, and the others their keys. */
    static final String PHOTOGRAPHER = "s004";

    private static final int CANVAS_IDS = 7000;

    private final Folder issued;

    /** Issues a small set hw1 to the sample class, once for all the tests that share this. */
    Props(Path folder) {
        issued = new Folder(folder);
        issued.write(Course.CONFIG, """
                secret: hush-hush
                sets:
                  hw1:
                    title: Homework 1
                    problems: [simplex-two-pivots, eta]
                """);
        copySamples(issued, "simplex-two-pivots eta");
        Run.of("generate", "hw1", "--course", folder).succeeds();
        issued.write("submissions/hw1/s001.txt", key());
    }

    /** The sample roster, and the sample specs that a text names. */
    static void copySamples(Folder course, String text) {
        Stream.concat(
                        Stream.of("submissions/roster.csv"),
                        Stream.of(text.split("[^\\w-]+", -1)).map(word -> "exercises/" + word + ".yml"))
                .filter(file -> Files.exists(Samples.PROJECT.path(file)))
                .forEach(file -> course.write(file, Samples.PROJECT.read(file)));
    }

    /** The course, with its set issued and one sheet handed in, and that student's own files beside it. */
    void copyCourse(Folder target) {
        issued.list("").forEach(file -> target.write(file, issued.read(file)));
        supply("check", "answers.txt", target, target);
    }

    /** Writes the file that a word of a command names, if it is one that the reader brings along. */
    void supply(String command, String word, Folder here, Folder course) {
        if (Files.exists(here.path(word))) {
            return;
        }
        switch (command + " " + word) {
            case "start problems.json" -> here.write(word, issued.read("out/hw1/problems.json"));
            case "check answers.txt" -> {
                here.write(word, key());
                here.write("problems.json", issued.read("out/hw1/problems.json"));
            }
            case "practice exercises/mine.yml" -> here.write(word, issued.read("exercises/eta.yml"));
            case "practice lines.txt" -> here.write(word, "hint\nquit\n");
            case "grade submissions.zip", "grade all.zip" -> here.write(word, canvasDownload(course));
            case "grade export.csv" -> here.write(word, canvasGradebook());
            default -> {
                if (command.equals("solve") && word.matches("[\\w-]+\\.(?:lp|txt)")) {
                    here.write(word, Page.examples("text", "^max ").get(0).text());
                }
            }
        }
    }

    private String key() {
        return issued.read("out/hw1/key/s001/answers.txt");
    }

    static String canvasGradebook() {
        StringBuilder csv = new StringBuilder("Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (31)\n");
        csv.append("    Points Possible,,,,,20.00\n");
        List<Student> roster = Course.open(Samples.PROJECT.root()).roster();
        for (Student student : roster) {
            csv.append("\"Invented, %s\",%d,%s,,A,\n".formatted(student.id(), canvasId(student), student.id()));
        }
        return csv.toString();
    }

    private static int canvasId(Student student) {
        return CANVAS_IDS + Integer.parseInt(student.id().substring(1));
    }

    private static byte[] canvasDownload(Folder course) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Student student : Course.open(course.root()).roster()) {
                boolean photo = student.id().equals(PHOTOGRAPHER);
                String text = photo ? "%PDF-1.7" : course.read("out/hw1/key/" + student.id() + "/answers.txt");
                zip.putNextEntry(new ZipEntry(
                        "invented_%d_9%<d_%s".formatted(canvasId(student), photo ? "photo.pdf" : "answers.txt")));
                zip.write(text.getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The real jar is built after the tests. This one runs the same classes. */
    static Path jar(Path file) {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.putValue("Manifest-Version", "1.0");
        attributes.putValue("Main-Class", Main.class.getName());
        attributes.putValue(
                "Class-Path",
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        try {
            new JarOutputStream(Files.newOutputStream(file), manifest).close();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
