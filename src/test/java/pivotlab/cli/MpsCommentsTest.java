package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.course.Spec;
import pivotlab.testing.Folder;

/** PuLP's direction and {@code $} comments, in {@code solve} and in a file that a spec names. */
class MpsCommentsTest {
    /** The maximum is 11, at (3, 1), and the minimum is 0. */
    private static final String FREE = """
            NAME farm
            ROWS
             N gain
             L land
            COLUMNS
             oats gain 3 land 1
             rye gain 2
             rye land 1
            RHS
             rhs land 4
            BOUNDS
             UP bnd oats 3
            ENDATA
            """;

    /** The same program. The space in a name leaves only the fixed reading. */
    private static final String FIXED = """
            *SENSE:Maximize
            NAME          FARM
            ROWS          $ two of them
             N  NET GAIN  $ in pounds
             L  ALL LAND  $acres
            COLUMNS
                OATS 1    NET GAIN           3.0   ALL LAND           1.0   $ a long remark at the end
                RYE       NET GAIN           2.0   $ALL LAND          9.0
                          $ only a remark
                RYE       ALL LAND           1.0 $ early
            RHS
                RHS       ALL LAND           4.0   $ no 'MARKER' here
            BOUNDS
             UP BND       OATS 1             3.0   $ quota
            ENDATA
            """;

    @TempDir
    Path scratch;

    private Run solve(String text) {
        return Run.of("solve", "--json", new Folder(scratch).write("farm.txt", text));
    }

    private JsonNode solved(String text) {
        return solve(text).succeeds().json().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            *SENSE:Maximize                ¦ maximum ¦ 11
            * sense: maximise              ¦ maximum ¦ 11
            *SENSE:Minimize                ¦ minimum ¦ 0
            * it makes no SENSE:Maximize   ¦ minimum ¦ 0
            *SENSE:Maximize;OBJSENSE; MAX  ¦ maximum ¦ 11
            OBJSENSE $ profit; MAX $ do it ¦ maximum ¦ 11
            """)
    void readsTheDirection(String top, String direction, String value) {
        JsonNode result = solved((top.replace(';', '\n') + "\n" + FREE).replace("\n", "\r\n"));
        assertThat(result.get("direction").asText()).isEqualTo(direction);
        assertThat(result.get("value").asText()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            *SENSE:Maximize;OBJSENSE; MIN   ¦ 3: OBJSENSE asks for a minimum, but the *SENSE comment on line 1
            OBJSENSE MAX;*SENSE:Minimize    ¦ 2: this *SENSE comment asks for a minimum, but OBJSENSE on line 1
            *SENSE:Minimize;*SENSE:Maximize ¦ 2: this *SENSE comment asks for a maximum, but the one on line 1
            """)
    void refusesTwoDirections(String top, String message) {
        Run.of("solve", new Folder(scratch).write("farm.mps", top.replace(';', '\n') + "\n" + FREE))
                .isRefused("farm.mps:" + message, "remove the one that is wrong");
    }

    @ParameterizedTest
    @ValueSource(strings = {" $ land 7", " $note", "\t$", "\n$ a line of its own", "\n  $ land is short"})
    void aCommentMayFollowAnyLineOfTheFreeForm(String comment) {
        assertThat(solved("*SENSE:Maximize\n" + FREE.replace("\n", comment + "\n")))
                .isEqualTo(solved("*SENSE:Maximize\n" + FREE));
    }

    @ParameterizedTest
    @CsvSource({"oats,oat$", "oats,o$ts", "oats,$oats", "land,US$", "land,$land", "gain,$gain", "rhs,$rhs", "bnd,$bnd"})
    void aNameMayHoldADollar(String name, String renamed) {
        String text = "OBJNAME gain\n" + FREE.replace("\n", " $ remark\n");
        assertThat(solved("*SENSE:Maximize\n" + text.replace(name, renamed)).toString())
                .isEqualTo(solved("*SENSE:Maximize\n" + FREE).toString().replace(name, renamed));
    }

    @ParameterizedTest
    @CsvSource({"OATS 1,OATS 1", "OATS 1,OATS $", "OATS 1,$ OATS", "NET GAIN,NET $ UP", "NET GAIN,$ GAINED"})
    void readsCommentsAndNamesInTheFixedForm(String name, String renamed) {
        JsonNode result = solved(FIXED.replace(name, renamed));
        assertThat(result.get("value").asText()).isEqualTo("11");
        assertThat(result.get("x")).extracting(JsonNode::asText).containsExactly("3", "1");
    }

    @Test
    void aSpecTakesTheSameProgramFromItsFile() {
        Folder folder = new Folder(scratch);
        Path spec = folder.write("spec.yml", "type: dual\ngiven:\n  lp: farm.mps\n");
        folder.write("farm.mps", FIXED);
        assertThat(((Spec.Given) Spec.read(spec).source()).problem().fingerprint())
                .contains("max 3 x1 + 2 x2");
        folder.edit("farm.mps", "ROWS ", "OBJSENSE MIN\nROWS ");
        assertThatThrownBy(() -> Spec.read(spec)).hasMessageContaining("farm.mps:3: OBJSENSE asks for a minimum");
    }
}
