package pivotlab.render;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;
import pivotlab.course.AtomicFiles;
import pivotlab.work.Cores;

/** Makes the PDFs that a set lacks. */
public final class Pdf {
    /** It does not depend on the cores, since the documents of a run share their fonts. */
    private static final int MOST_IN_A_RUN = 25;

    private static final int LONGEST_SHARING = 1_000_000;

    /** A handout never shares a run with a solution, or with a document that has another preamble. */
    private record Kind(String name, Optional<String> preamble) {
        static Kind of(Path file) {
            boolean isShort = file.toFile().length() <= LONGEST_SHARING;
            return new Kind(
                    String.valueOf(file.getFileName()),
                    isShort ? LatexDocument.read(file).map(LatexDocument::preamble) : Optional.empty());
        }
    }

    private final TexEngine engine;

    public Pdf(TexEngine engine) {
        this.engine = engine;
    }

    static Path beside(Path latexFile) {
        return latexFile.resolveSibling(FilenameUtils.getBaseName(latexFile.toString()) + ".pdf");
    }

    /** With {@code together}, documents share runs of TeX, which spends most of a short run in starting. */
    public void compile(List<Path> latexFiles, boolean together, Cores cores) {
        Map<Kind, List<Path>> alike = latexFiles.stream()
                .filter(file -> !Files.exists(beside(file)))
                .collect(Collectors.groupingBy(Kind::of, LinkedHashMap::new, Collectors.toList()));
        List<List<Path>> runs = new ArrayList<>();
        alike.forEach((kind, files) -> {
            int size = together && kind.preamble().isPresent() ? MOST_IN_A_RUN : 1;
            for (int start = 0; start < files.size(); start += size) {
                runs.add(files.subList(start, Math.min(files.size(), start + size)));
            }
        });
        cores.run("Running TeX", runs, this::compile);
    }

    private void compile(List<Path> files) {
        Optional<List<byte[]>> shared = Optional.empty();
        if (files.size() > 1) {
            List<LatexDocument> documents = files.stream()
                    .map(file -> LatexDocument.read(file).orElseThrow())
                    .toList();
            shared = SharedRun.compile(documents, files.get(0), engine);
        }
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            byte[] pdf = shared.isPresent()
                    ? shared.get().get(i)
                    : engine.compile(file, out -> Files.copy(file, out)).pdf();
            AtomicFiles.write(beside(file), pdf);
        }
    }
}
