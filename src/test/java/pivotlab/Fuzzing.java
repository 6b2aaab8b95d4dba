package pivotlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import pivotlab.course.Spec;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Problem;
import pivotlab.exercise.Weights;
import pivotlab.lp.Certificates;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Solver;
import pivotlab.math.Rational;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Json;
import pivotlab.syntax.Node;
import pivotlab.syntax.NodeReader;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.ProgramFile;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Sheet;
import pivotlab.syntax.Unreadable;
import pivotlab.testing.Folder;
import pivotlab.testing.Given;
import pivotlab.testing.Marked;
import pivotlab.testing.Samples;

/** The target of {@code bench/fuzz}, and of the seeded mutation tests. It fails on anything but a clear refusal. */
public final class Fuzzing {
    private static final int SPEC = 255;
    private static final int PROGRAM = 254;
    private static final int PROGRAM_FILE = 253;

    private Fuzzing() {}

    /** Writes a starting corpus: each sample spec and its key, after the byte that selects how to read it. */
    public static void main(String[] arguments) {
        Folder corpus = new Folder(Path.of(arguments[0]));
        for (int i = 0; i < Samples.SPECS.size(); i++) {
            Problem problem = Samples.PROBLEMS.get(i);
            String type = Spec.read(Samples.PROJECT.path(Samples.SPECS.get(i))).type();
            corpus.write("sheet-" + i, input(i, "[1]\n" + Marked.sheet(problem.modelAnswer())));
            corpus.write("random-" + i, input(SPEC, Samples.PROJECT.read(Samples.SPECS.get(i))));
            corpus.write(
                    "given-" + i,
                    input(
                            SPEC,
                            Json.indented(problem.options()
                                    .with("type", Node.of(type))
                                    .with("given", problem.given()))));
        }
        corpus.write("program", input(PROGRAM, Given.S));
        corpus.write("lp", input(PROGRAM_FILE, "Max\n o: x + 2 y\nst\n c: -1 <= x - y <= 3\nBounds\n y free\nEnd"));
        corpus.write(
                "mps",
                input(
                        PROGRAM_FILE,
                        "ROWS\n N c\n L r\nCOLUMNS\n x c 1 r 2\nRHS\n b "
                                + "r 1\nRANGES\n g r 1\nBOUNDS\n UP b x 4\nENDATA"));
        corpus.write("rtf", input(0, "{\\rtf1{\\fonttbl x}[1]\\par value: \\u8722?1\\'bd\\cell}"));
        corpus.write("html", input(0, "<p>[1]<br>value: <sup>1</sup></p><table><tr><td>1</td></tr></table>"));
        corpus.write(
                "latex",
                input(0, "[1]\nx = \\begin{pmatrix}2\\frac{1}{2} & 0.\\overline{3}\\end{pmatrix}^T ≈ (2½; 0,333…)"));
    }

    static byte[] input(int selector, String text) {
        byte[] bytes = (" " + text).getBytes(StandardCharsets.UTF_8);
        bytes[0] = (byte) selector;
        return bytes;
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        int selector = Byte.toUnsignedInt(input[0]);
        byte[] bytes = Arrays.copyOfRange(input, 1, input.length);
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (selector == SPEC) {
            readSpec(text);
        } else if (selector == PROGRAM_FILE) {
            readProgramFile(text);
        } else if (selector == PROGRAM) {
            readProgram(text);
        } else {
            mark(Samples.PROBLEMS.get(selector % Samples.PROBLEMS.size()), bytes);
        }
    }

    private static void readSpec(String text) {
        Spec spec;
        try {
            spec = Spec.read("spec", NodeReader.yaml("spec.yml", text));
        } catch (InputException e) {
            assertThat(e.getMessage()).startsWith("spec.yml");
            return;
        }
        if (spec.source() instanceof Spec.Given given) {
            assertThat(given.problem().solution()).isNotNull();
        } else {
            assertThat(((Spec.Drawn) spec.source()).generator().draw(Dice.seededBy(text)))
                    .isNotNull();
        }
    }

    private static void readProgram(String text) {
        LinearProgram program;
        try {
            program = ProgramReader.readAnswer(Passage.of(text), List.of(), Numeral::value)
                    .program();
        } catch (Unreadable e) {
            assertThat(e.reason()).isNotBlank();
            return;
        }
        assertThat(Certificates.proves(program, Solver.solve(program))).isTrue();
    }

    private static void readProgramFile(String text) {
        try {
            assertThat(ProgramFile.parse(text, "a.lp").plainlyNamed()).isNotNull();
        } catch (Unreadable e) {
            assertThat(e.reason()).isNotBlank();
        }
    }

    /** Calls below the grader, whose safety net would hide a crash as a review. */
    private static void mark(Problem problem, byte[] bytes) {
        Sheet sheet;
        try {
            sheet = Sheet.read(bytes);
        } catch (Unreadable e) {
            assertThat(e.reason()).isNotBlank();
            return;
        }
        Assessment assessment = Assessment.of(
                problem, sheet.sections().getOrDefault(1, sheet.preamble()), Weights.USUAL, Decimals.USUAL);
        assertThat(assessment.share()).isBetween(Rational.ZERO, Rational.ONE);
    }
}
