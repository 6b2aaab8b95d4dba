package pivotlab.render;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pivotlab.course.AtomicFiles;
import pivotlab.syntax.InputException;

/** Compiles LaTeX with an engine on PATH: in a scratch folder, with shell escape off, and with a time limit. */
public final class Pdf {
    private static final List<String> ENGINES = List.of("pdflatex", "xelatex", "lualatex");
    private static final Duration USUAL_LIMIT = Duration.ofSeconds(60);
    /** The file of a whole class gets another time limit for each this many bytes. */
    private static final int BYTES_PER_LIMIT = 1_000_000;

    private final Path engine;
    private final Duration limit;

    Pdf(Path engine, Duration limit) {
        this.engine = engine;
        this.limit = limit;
    }

    /** The first engine found in the folders of a search path. */
    public static Optional<Pdf> find(String searchPath) {
        return ENGINES.stream()
                .flatMap(name -> Stream.of(searchPath.split(File.pathSeparator, -1))
                        .filter(folder -> !folder.isEmpty())
                        .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe"))))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .map(file -> new Pdf(file.toPath().toAbsolutePath(), USUAL_LIMIT));
    }

    static Path beside(Path latexFile) {
        return latexFile.resolveSibling(String.valueOf(latexFile.getFileName()).replaceFirst("\\.tex$", ".pdf"));
    }

    /** Makes each PDF that is missing. The first goes alone, so that a broken template fails only once. */
    public void compile(List<Path> latexFiles) {
        List<Path> due =
                latexFiles.stream().filter(file -> !Files.exists(beside(file))).toList();
        due.stream().limit(1).forEach(this::compile);
        due.stream().skip(1).toList().parallelStream().forEach(this::compile);
    }

    private void compile(Path latexFile) {
        try {
            Path scratch = Files.createTempDirectory("pivotlab-tex");
            try {
                run(latexFile, scratch);
                AtomicFiles.write(beside(latexFile), Files.readAllBytes(scratch.resolve("page.pdf")));
            } finally {
                try (Stream<Path> files = Files.walk(scratch)) {
                    files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    latexFile.toString(),
                    0,
                    "cannot run " + engine + " (" + e.getMessage() + "); check the TeX installation");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException("interrupted while " + latexFile + " was being compiled");
        }
    }

    private void run(Path latexFile, Path scratch) throws IOException, InterruptedException {
        Files.copy(latexFile, scratch.resolve("page.tex"));
        Path transcript = scratch.resolve("transcript");
        ProcessBuilder builder = new ProcessBuilder(
                        engine.toString(), "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "page.tex")
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(transcript.toFile());
        builder.environment().put("openout_any", "p");
        Process process = builder.start();
        process.getOutputStream().close();
        Duration allowed = limit.multipliedBy(1 + Files.size(latexFile) / BYTES_PER_LIMIT);
        if (!process.waitFor(allowed.toMillis(), TimeUnit.MILLISECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
            throw new InputException(
                    latexFile.toString(),
                    0,
                    engine.getFileName() + " was stopped after " + allowed.toSeconds()
                            + " seconds; look for a loop in your templates. The HTML is ready to use.");
        }
        if (process.exitValue() != 0 || !Files.exists(scratch.resolve("page.pdf"))) {
            throw failure(latexFile, Files.readString(transcript, StandardCharsets.ISO_8859_1));
        }
    }

    private InputException failure(Path latexFile, String transcript) {
        String error = transcript
                .lines()
                .filter(line -> line.startsWith("! "))
                .findFirst()
                .map(line -> line.substring(2))
                .orElse("no PDF came out.");
        Matcher line = Pattern.compile("(?m)^l\\.(\\d{1,9}) ").matcher(transcript);
        String mend = error.contains("not found")
                ? "Install the missing package; on Debian, texlive-latex-recommended "
                        + "and texlive-pictures have all that the built-in templates use."
                : "If you changed a template, mend it there.";
        return new InputException(
                latexFile.toString(),
                line.find() ? Integer.parseInt(line.group(1)) : 0,
                engine.getFileName() + " failed: " + error + " " + mend + " The HTML is ready to use.");
    }
}
