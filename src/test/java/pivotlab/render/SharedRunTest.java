package pivotlab.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.cli.Run;
import pivotlab.testing.Folder;
import pivotlab.testing.Tools;
import pivotlab.work.Cores;
import pivotlab.work.Meter;

class SharedRunTest {
    @TempDir
    Path scratch;

    private TexEngine engine;

    @BeforeEach
    void findTheEngine() {
        Tools.require("pdflatex");
        engine = TexEngine.find(System.getenv("PATH")).orElseThrow();
    }

    /** What each page draws. The fonts' numbers, and how often black is chosen at the start, depend on the run. */
    private static List<String> pages(byte[] pdf) throws IOException {
        List<String> pages = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (PDPage page : document.getPages()) {
                pages.add(new String(page.getContents().readAllBytes(), StandardCharsets.ISO_8859_1)
                        .replaceAll("/F\\d+", "/F")
                        .replaceFirst("^(?:0 g 0 G\n)+", ""));
            }
            assertThat(document.getDocument().getObjectsByType(COSName.PAGE))
                    .as("pages anywhere in the file")
                    .hasSameSizeAs(pages);
        }
        return pages;
    }

    @Test
    void eachDocumentComesOutAsItWouldAlone() throws IOException {
        Folder course = Folder.course(scratch, 3, Map.of("one", "type: simplex\nrandom:", "two", "type: eta\nrandom:"));
        Run.in(course, "generate").succeeds();
        List<Path> files = Stream.of("s1", "s2", "s3")
                .map(id -> course.path("out/hw/key/" + id + "/solution.tex"))
                .toList();
        List<LatexDocument> documents = files.stream()
                .map(file -> LatexDocument.read(file).orElseThrow())
                .toList();

        List<byte[]> together =
                SharedRun.compile(documents, files.get(0), engine).orElseThrow();

        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            assertThat(pages(together.get(i)))
                    .hasSizeGreaterThan(1)
                    .isEqualTo(pages(
                            engine.compile(file, out -> Files.copy(file, out)).pdf()));
        }
    }

    @Test
    void aFaultInASharedRunGetsItsOwnFileAndLine() {
        Folder folder = new Folder(scratch);
        Function<String, String> document =
                body -> "\\documentclass{article}\n\\begin{document}\n" + body + "\n\\end{document}\n";
        List<Path> files = List.of(
                folder.write("a/page.tex", document.apply("fine")),
                folder.write("b/page.tex", document.apply("\\nonsense")));
        assertThatThrownBy(() -> new Pdf(engine).compile(files, true, Cores.all(Meter.SILENT)))
                .hasMessageStartingWith(files.get(1) + ":3: pdflatex failed");
        assertThat(folder.path("a/page.pdf")).isNotEmptyFile();
    }
}
