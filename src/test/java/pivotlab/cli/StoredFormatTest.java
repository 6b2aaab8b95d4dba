package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.testing.Folder;

/**
 * The stored course has 82 problems of 10 points, one from each spec of its time, and a sheet that is right throughout.
 * Its marks file gives every written answer full marks and problem 1 four points. The sheet came a day late, at 10%.
 */
class StoredFormatTest {
    private static final String STORED = "src/test/resources/format-1";

    @TempDir
    Path scratch;

    private Folder course;

    @BeforeEach
    void copyTheStoredCourse() {
        course = new Folder(scratch);
        Folder project = new Folder(Path.of(""));
        for (String name : project.list(STORED)) {
            course.write(name.substring(STORED.length() + 1), project.read(name));
        }
    }

    @Test
    void gradesAlike() {
        Run run = Run.of("grade", "all", "--course", course.root(), "--json").succeeds();
        assertThat(run.json().get(0).get("status").asText()).isEqualTo("graded");
        assertThat(run.json().get(0).get("grade").asDouble()).isEqualTo(820 - 6 - 82);
        assertThat(run.err()).contains("No grade has changed");
    }

    @Test
    void thePostedFileStillStartsAndChecks() {
        Path home = course.path("home");
        Run.of("start", course.path("out/all/problems.json"), "--student", "007", "--into", home)
                .succeeds();
        Path sheet = course.write("home/answers.txt", course.read("submissions/all/007.txt"));
        // Eight written problems, and three points of another, wait for a person.
        assertThat(Run.of("check", sheet, "--json").json().get(0).get("score").asDouble())
                .isEqualTo(820 - 83);
    }

    @Test
    void aNewerPostedFileIsRefused() {
        Path posted = course.path("out/all/problems.json");
        course.edit("out/all/problems.json", "\"format\": 1", "\"format\": 2");
        Run.of("start", posted, "--student", "007", "--into", course.path("home"))
                .isRefused("format 2", "install the newer version");
        Run.of("check", course.path("submissions/all/007.txt"), "--problems", posted)
                .isRefused("format 2", "install the newer version");
    }

    @ParameterizedTest
    @ValueSource(strings = {"issued/all.json", "out/all/results.json"})
    void aNewerFormatIsRefused(String file) {
        course.edit(file, "\"format\": 1", "\"format\": 2");
        Run.of("grade", "all", "--course", course.root()).isRefused("format 2", "install the newer version");
    }
}
