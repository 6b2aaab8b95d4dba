package pivotlab.render;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import pivotlab.course.AtomicFiles;
import pivotlab.syntax.InputException;

/** Compiles LaTeX with an engine on PATH: in a scratch folder, with shell escape off, and with a time limit. */
public final class TexEngine {
    private static final List<String> ENGINES = List.of("pdflatex", "xelatex", "lualatex");
    private static final Duration USUAL_LIMIT = Duration.ofSeconds(60);

    /** The file of a whole class gets another time limit for each this many bytes. */
    private static final int BYTES_PER_LIMIT = 1_000_000;

    /** A PDF, and what the engine printed while making it. */
    @SuppressWarnings("ArrayRecordComponent") // It is only handed on, and never compared.
    record Compiled(byte[] pdf, String transcript) {}

    private final Path engine;
    private final Duration limit;

    TexEngine(Path engine, Duration limit) {
        this.engine = engine;
        this.limit = limit;
    }

    /** The first engine found in the folders of a search path. */
    public static Optional<TexEngine> find(String searchPath) {
        return ENGINES.stream()
                .flatMap(name -> Stream.of(searchPath.split(File.pathSeparator, -1))
                        .filter(folder -> !folder.isEmpty())
                        .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe"))))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .map(file -> new TexEngine(file.toPath().toAbsolutePath(), USUAL_LIMIT));
    }

    /** {@code blamed} is the file that an error names. */
    Compiled compile(Path blamed, AtomicFiles.Content source) {
        try {
            Path scratch = Files.createTempDirectory("pivotlab-tex");
            try {
                try (OutputStream page = Files.newOutputStream(scratch.resolve("page.tex"))) {
                    source.writeTo(page);
                }
                return run(blamed, scratch);
            } finally {
                FileUtils.deleteQuietly(scratch.toFile());
            }
        } catch (IOException e) {
            throw new InputException(
                    blamed.toString(),
                    0,
                    "cannot run " + engine + " (" + e.getMessage() + "); check the TeX installation");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException("interrupted while " + blamed + " was being compiled");
        }
    }

    private Compiled run(Path blamed, Path scratch) throws IOException, InterruptedException {
        Path transcript = scratch.resolve("transcript");
        ProcessBuilder builder = new ProcessBuilder(
                        engine.toString(), "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "page.tex")
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(transcript.toFile());
        builder.environment().put("openout_any", "p");
        // With no date of making inside it, the same text gives the same PDF. \today is not affected.
        builder.environment().putIfAbsent("SOURCE_DATE_EPOCH", "0");
        Process process = builder.start();
        process.getOutputStream().close();
        Duration allowed = limit.multipliedBy(1 + Files.size(scratch.resolve("page.tex")) / BYTES_PER_LIMIT);
        if (!process.waitFor(allowed.toMillis(), TimeUnit.MILLISECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
            throw new InputException(
                    blamed.toString(),
                    0,
                    engine.getFileName() + " was stopped after " + allowed.toSeconds()
                            + " seconds; look for a loop in your templates. The HTML is ready to use.");
        }
        String printed = Files.readString(transcript, StandardCharsets.ISO_8859_1);
        Path pdf = scratch.resolve("page.pdf");
        if (process.exitValue() != 0 || !Files.exists(pdf)) {
            throw failure(blamed, printed);
        }
        return new Compiled(Files.readAllBytes(pdf), printed);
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
