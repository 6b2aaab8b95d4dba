package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Notation;
import pivotlab.lp.Solver;
import pivotlab.render.Output;
import pivotlab.render.SolverSteps;
import pivotlab.testing.Folder;
import pivotlab.testing.Given;
import pivotlab.testing.RandomPrograms;

class SolveTest {
    @TempDir
    Path scratch;

    private Run solve(String program, String... options) {
        return Run.of(Stream.concat(Stream.of("solve", new Folder(scratch).write("a.lp", program)), Stream.of(options))
                .toArray());
    }

    @Test
    void printsTheOptimumAndItsDualAsJson() {
        assertThat(solve(Given.S, "--json").succeeds().out())
                .endsWith("\"status\":\"optimal\",\"value\":\"23\","
                        + "\"x\":{\"x1\":\"2\",\"x2\":\"3\"},\"y\":[\"3\",\"1\",\"0\"]}\n");
    }

    @Test
    void printsTheOtherCertificates() {
        assertThat(solve("max x; x <= 1; x >= 3").out()).contains("infeasible", "(1, -1)", "0 <= -2");
        assertThat(solve("max 2x1 + x2; -x1 + x2 <= 1; x1 - 2x2 <= 2; x >= 0", "--json")
                        .out())
                .contains("\"ray\":{\"x1\":\"2\",\"x2\":\"1\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            max x; x <= 1; x >= 0 ¦ optimal    ¦ maximum
            min x; x <= 1; x >= 0 ¦ optimal    ¦ minimum
            max x; x >= 1         ¦ unbounded  ¦ maximum
            min x; x <= 1         ¦ unbounded  ¦ minimum
            max x; x <= 1; x >= 3 ¦ infeasible ¦ maximum
            min x; x <= 1; x >= 3 ¦ infeasible ¦ minimum
            """)
    void givesTheDirectionForEveryStatus(String program, String status, String direction) {
        assertThat(solve(program).succeeds().out()).contains("a.lp: " + status + "\n  goal    " + direction + "\n");
        assertThat(solve(program, "--json").succeeds().out())
                .contains("\"direction\":\"" + direction + "\",\"status\":\"" + status + "\"");
        assertThat(solve(program, "--steps").succeeds().out().replaceAll("\\s+", " "))
                .contains("The goal is a " + direction + ".");
    }

    @Test
    void notesAVariableWithNoStatedSign() {
        assertThat(solve("max x + y; x + y <= 1; x >= 0").succeeds().err()).contains("no sign is stated for y");
        assertThat(solve("max x + y; x + y <= 1; x >= 0; y free").succeeds().err())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            dictionary ¦ z = 20 + 3/2 x1 - 5/2 w2
            tableau    ¦ -z | 3/2 0 0 -5/2 0 | -20
            z-row      ¦ z | 1 -3/2 0 0 5/2 0 | 20
            integer    ¦ z | -3 0 0 5 0 2 | 40
            """)
    void showsTheStepsInEachNotation(String notation, String objectiveRow) {
        assertThat(solve(Given.S, "--steps", "--notation", notation)
                        .succeeds()
                        .out()
                        .replaceAll(" +", " "))
                .contains(objectiveRow, "x2 enters", "w2 leaves");
    }

    @Property(seed = "31", tries = 60)
    void showsTheStepsOfAnyProgram(@ForAll long seed, @ForAll Notation notation, @ForAll Output output) {
        LinearProgram program = RandomPrograms.any(new Random(seed));
        assertThat(SolverSteps.render("a.lp", program, notation, output))
                .containsIgnoringCase(Solver.solve(program).status());
    }

    @Test
    void aMistakeGetsItsLine() {
        solve("max x\nx <= 3\nx <== y z").isRefused("a.lp:3: ");
        solve(Given.S, "--notation", "zrow").isRefused("did you mean `z-row`?");
    }
}
