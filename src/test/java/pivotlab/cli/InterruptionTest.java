package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.course.Course;
import pivotlab.course.CourseLock;
import pivotlab.testing.Folder;

/** Real processes, killed or run side by side. */
class InterruptionTest {
    private static final int STUDENTS = 60;

    @TempDir
    Path scratch;

    private Folder course;

    @BeforeEach
    void gradeAClassOnce() {
        course = Folder.course(scratch, STUDENTS, Map.of("one", "type: simplex\nrandom:", "two", "type: eta\nrandom:"));
        Run.in(course, "generate").succeeds();
        for (int i = 1; i <= STUDENTS; i++) {
            course.write("submissions/hw/s" + i + ".txt", course.read("out/hw/key/s" + i + "/answers.txt"));
        }
        course.write("marks/hw.csv", "student,problem,score,comment\ns1,1,7,By hand.\n");
        Run.in(course, "grade").succeeds();
    }

    private Process start(String command) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        command,
                        "hw",
                        "--course",
                        course.root().toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private Map<String, String> files() {
        return Stream.of("issued", "marks", "out")
                .flatMap(folder -> course.list(folder).stream())
                .filter(name -> !name.endsWith(".tmp"))
                .collect(Collectors.toMap(name -> name, course::read));
    }

    @Test
    void aRunKilledWhileItWritesLeavesEveryFileWhole() throws IOException, InterruptedException {
        Map<String, String> before = files();
        course.edit("grading-config.yml", "    problems:", "    drop: 2\n    problems:");
        try (WatchService watcher = FileSystems.getDefault().newWatchService()) {
            course.path("out/hw/feedback").register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
            Process run = start("grade");
            assertThat(watcher.poll(2, TimeUnit.MINUTES))
                    .as("the run's first write")
                    .isNotNull();
            run.destroyForcibly().waitFor();
        }
        Map<String, String> killed = files();

        Run.in(course, "grade").succeeds();
        Map<String, String> after = files();
        assertThat(killed).containsOnlyKeys(before.keySet());
        killed.forEach((name, text) -> assertThat(text).as(name).isIn(before.get(name), after.get(name)));
        assertThat(after.get("out/hw/grades.csv")).contains("s1,Student 1,,graded,7,10,");
        assertThat(course.list("out")).noneMatch(name -> name.endsWith(".tmp"));
    }

    @Test
    void aSecondRunWaitsForTheFirst() throws InterruptedException {
        course.edit("submissions/roster.csv", "s1,", "late,A Late Joiner\ns1,");
        Process second = CourseLock.holding(Course.open(course.root()), () -> {}, () -> {
            try {
                Process run = start("generate");
                assertThat(run.errorReader().readLine()).contains("Another run is at work");
                assertThat(course.read("issued/hw.json")).doesNotContain("\"late\"");
                return run;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(second.waitFor()).isZero();
        assertThat(course.read("issued/hw.json")).contains("\"late\"");
    }
}
