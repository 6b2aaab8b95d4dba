package pivotlab.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.cli.Run;
import pivotlab.testing.Folder;
import pivotlab.testing.Given;
import pivotlab.testing.Tools;
import pivotlab.work.Cores;
import pivotlab.work.Meter;

class PdfTest {
    @TempDir
    Path scratch;

    private static final Cores CORES = Cores.all(Meter.SILENT);

    private static Pdf engine() {
        Tools.require("pdflatex");
        return new Pdf(TexEngine.find(System.getenv("PATH")).orElseThrow());
    }

    @Test
    void anyNameIsSafeAndPrintsAsText() throws IOException, InterruptedException {
        Tools.require("pdftotext");
        Folder course = Folder.course(
                scratch, 1, Map.of("one", "type: simplex\ntitle: 50% of $x$ & `y`\ngiven:\n  lp: " + Given.S));
        course.write(
                "submissions/roster.csv",
                "id,name\na_1,O'Neil & Co #50% \\input{x} <script> $5\nb,Łukasz Nguyễn Đỗ Hường Wałęsa\nc,李明\n");
        Run run = Run.in(course, "generate").succeeds();
        assertThat(run.err()).contains("cannot set the name of c,");
        assertThat(course.read("out/hw/students/a_1/handout.html"))
                .contains("&lt;script&gt;", "50% of $x$ &amp; `y`")
                .doesNotContain("<script>");
        assertThat(course.read("out/hw/students/c/handout.html")).contains("李明");

        engine().compile(
                        List.of(course.path("out/hw/handouts.tex"), course.path("out/hw/key/b/solution.tex")),
                        true,
                        CORES);
        assertThat(new ProcessBuilder(
                                "pdftotext", course.path("out/hw/handouts.pdf").toString())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(course.read("out/hw/handouts.txt"))
                .contains("Neil & Co #50%", "\\input{x}", "<script>", "$5", "ukasz Nguy", "50% of $x$ &")
                .doesNotContain("??");
    }

    @Test
    void shellEscapeIsOff() {
        Path page = new Folder(scratch)
                .write(
                        "a.tex",
                        "\\documentclass{article}\\begin{document}\\ifnum\\pdfshellescape=0 "
                                + "off\\else\\undefined\\fi\\end{document}");
        engine().compile(List.of(page), false, CORES);
        assertThat(scratch.resolve("a.pdf")).isNotEmptyFile();
    }

    @Test
    void aFailureGetsItsLine() {
        Path page = new Folder(scratch)
                .write("a.tex", "\\documentclass{article}\n\\begin{document}\n\\nonsense\n\\end{document}");
        Pdf engine = engine();
        assertThatThrownBy(() -> engine.compile(List.of(page), false, CORES))
                .hasMessageContaining("a.tex:3: pdflatex failed: Undefined control sequence");
    }

    @Test
    void aLoopIsStopped() {
        Tools.require("pdflatex");
        Path page = new Folder(scratch).write("a.tex", "\\def\\a{\\a}\\a");
        assertThatThrownBy(() -> new Pdf(new TexEngine(Path.of("pdflatex"), Duration.ofSeconds(1)))
                        .compile(List.of(page), false, CORES))
                .hasMessageContaining("was stopped");
    }

    @Test
    void findsNoEngineWhereThereIsNone() {
        assertThat(TexEngine.find(scratch.toString())).isEmpty();
    }
}
