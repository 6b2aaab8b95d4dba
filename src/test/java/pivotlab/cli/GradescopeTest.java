package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.document.SmallFiles;
import pivotlab.testing.Folder;
import pivotlab.testing.Tools;

class GradescopeTest {
    private static final String ADA =
            "{\"id\": 1, \"name\": \"Ada Invented\", \"email\": \"Ada@Example.edu\", \"sid\": null}";
    private static final String BO = "{\"id\": 2, \"email\": \"other@example.org\", \"sid\": \"S2\"}";

    @TempDir
    Path scratch;

    private Folder course;
    private Folder root;

    private void setUp(String level) throws IOException {
        course = Homework.course(scratch.resolve("course"), level);
        root = new Folder(scratch.resolve("auto grader"));
        export();
    }

    /** Unpacks the export as Gradescope does, with the permissions that the zip gives. */
    private Run export() throws IOException {
        Run run = Run.of("export", "gradescope", "hw", "--course", course.root(), "--jar", jar())
                .succeeds();
        try (FileSystem zip = FileSystems.newFileSystem(
                        course.path("out/hw/gradescope.zip"), Map.of("enablePosixFileAttributes", "true"));
                Stream<Path> entries = Files.list(zip.getPath(""))) {
            for (Path entry : entries.toList()) {
                root.write("source/" + entry, Files.readAllBytes(entry));
            }
            boolean runs = Files.getPosixFilePermissions(zip.getPath("run_autograder"))
                    .contains(PosixFilePermission.OWNER_EXECUTE);
            assertThat(root.write("run_autograder", root.read("source/run_autograder"))
                            .toFile()
                            .setExecutable(runs))
                    .isTrue();
        }
        return run;
    }

    /** The real jar is built after the tests. This one runs the same classes, and has a course in it as that does. */
    private Path jar() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        Path jar = scratch.resolve("built.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.putNextEntry(new ZipEntry("pivotlab/sample/grading-config.yml"));
            Files.copy(course.path("grading-config.yml"), out);
        }
        return jar;
    }

    private void submit(String users, String sheet) {
        root.write(
                "submission_metadata.json",
                "{\"id\": 7, \"assignment\": {\"total_points\": \"10.0\", \"late_due_date\": null}, \"users\": ["
                        + users + "], \"previous_submissions\": []}");
        root.write("submission/my sheet.txt", sheet);
    }

    private JsonNode results(String users, String sheet) {
        submit(users, sheet);
        Run.of("autograde", root.root()).succeeds();
        return Run.parse(root.read("results/results.json"));
    }

    @Test
    void theRealScriptMarksASubmission() throws IOException, InterruptedException {
        Tools.require("bash");
        setUp("hints");
        submit(ADA, Homework.WRONG_VALUE);
        ProcessBuilder script = new ProcessBuilder(root.path("run_autograder").toString()).redirectErrorStream(true);
        script.environment().put("AUTOGRADER_ROOT", root.root().toString());
        script.environment()
                .put(
                        "PATH",
                        Path.of(System.getProperty("java.home"), "bin") + File.pathSeparator + System.getenv("PATH"));
        Process process = script.directory(root.root().toFile()).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        JsonNode results = Run.parse(root.read("results/results.json"));
        assertThat(results.get("score").asInt()).isEqualTo(9);
        assertThat(results.get("output_format").asText()).isEqualTo("text");
        assertThat(results.at("/tests/0/max_score").asInt()).isEqualTo(10);
        assertThat(results.at("/tests/0/output").asText())
                .contains("my sheet.txt:18: wrong")
                .doesNotContain("23");
        assertThat(new ProcessBuilder("bash", "-n", root.path("source/setup.sh").toString())
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    void theZipHasNoSecretEvenInsideTheJar() throws IOException {
        setUp("hints");
        assertThat(root.list("source"))
                .map(name -> name.replace("source/", ""))
                .containsExactly("autograder.json", "pivotlab.jar", "problems.json", "run_autograder", "setup.sh");
        assertThat(root.read("source/problems.json") + root.read("source/autograder.json"))
                .doesNotContain("hush", "Invented");
        try (ZipFile jar = new ZipFile(root.path("source/pivotlab.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName)).containsExactly("META-INF/MANIFEST.MF");
        }
    }

    @Test
    void atFormatWhatIsVisibleIsTheSameForRightAndWrong() throws IOException {
        setUp("format");
        JsonNode right = results(ADA, Homework.RIGHT);
        JsonNode wrong = results(ADA, Homework.WRONG_VALUE);
        assertThat(wrong.get("output")).isEqualTo(right.get("output"));
        assertThat(wrong.at("/tests/0")).isEqualTo(right.at("/tests/0"));
        assertThat(wrong.findValuesAsText("visibility")).containsExactly("visible", "after_published");
        assertThat(wrong.at("/tests/1/score").asInt()).isEqualTo(9);
    }

    @Test
    void verdictAndFullHoldToo() throws IOException {
        setUp("verdict");
        assertThat(results(ADA, Homework.WRONG_VALUE).toString())
                .contains("9 of 10")
                .doesNotContain("value");
        setUp("full");
        assertThat(results(ADA, Homework.WRONG_VALUE).toString()).contains("should be 23");
    }

    @Test
    void theMetadataSaysWhoHandedItIn() throws IOException {
        setUp("hints");
        JsonNode borrowed = results(BO, Homework.WRONG_VALUE);
        assertThat(borrowed.get("output").asText()).contains("answers of S2");
        assertThat(borrowed.at("/tests/0/name").asText()).contains("to review");
        assertThat(results(BO + "," + ADA, Homework.RIGHT).get("output").asText())
                .contains("answers of s1");
        Map.of(
                        "No problems of hw",
                        "{\"email\": \"s1@example.org\"}",
                        "different students",
                        ADA.replace("null", "\"s2\""),
                        "your group",
                        ADA + "," + BO)
                .forEach((words, users) -> assertThat(results(users, Homework.RIGHT.replace("student: s1", ""))
                                .get("output")
                                .asText())
                        .contains("NOT MARKED", words));
    }

    @Test
    void theSheetIsFoundAmongOtherFilesAndNeverGuessed() throws IOException {
        setUp("hints");
        root.write(
                "submission/problems.json",
                course.read("out/hw/students/s1/problems.json").replace("10", "99"));
        root.write("submission/answers.txt", course.read("out/hw/students/s1/answers.txt"));
        root.write("submission/scan.pdf", "%PDF-1.7");
        root.write("submission/__MACOSX/copy.txt", Homework.WRONG_VALUE);
        assertThat(results(ADA, Homework.RIGHT).get("score").asInt()).isEqualTo(10);
        root.write("submission/second.txt", Homework.WRONG_VALUE);
        assertThat(results(ADA, Homework.RIGHT).get("output").asText()).contains("NOT MARKED", "second.txt");
        root.write("submission/answers.txt", Homework.WRONG_VALUE);
        assertThat(results(ADA, Homework.RIGHT).get("score").asInt()).isEqualTo(9);
    }

    @Test
    void aPrintoutYieldsToTheSheet() throws IOException {
        setUp("hints");
        root.write("submission/printout.pdf", SmallFiles.printed(Homework.WRONG_VALUE));
        assertThat(results(ADA, Homework.RIGHT).get("score").asInt()).isEqualTo(10);
    }

    @Test
    void theScoreIsOnTheScaleOfTheGrade() throws IOException {
        setUp("hints");
        course.edit(
                "grading-config.yml",
                "    problems: [one]",
                "    out-of: 60\n    weights: {2: 2}\n    problems: [one, one]");
        Run.in(course, "generate", "--reissue").succeeds();
        assertThat(export().out()).contains("points  60");
        // 9 of 10 and twice 0 of 10 are 9 of 30.
        assertThat(results(ADA, Homework.WRONG_VALUE).get("score").asInt()).isEqualTo(18);
    }

    @Test
    void exportSaysWhatItLacks() {
        course = Folder.course(scratch, 1, Map.of("one", Homework.SPEC));
        Run.of("export", "gradescope", "hw", "--course", scratch).isRefused("pivotlab generate hw");
        Run.in(course, "generate").succeeds();
        Run.of("export", "gradescope", "hw", "--course", scratch, "--jar", course.path("grading-config.yml"))
                .isRefused("no jar");
    }
}
