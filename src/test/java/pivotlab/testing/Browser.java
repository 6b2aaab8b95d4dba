package pivotlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jsoup.Jsoup;

/** Runs a script on a page in headless Chromium. */
public final class Browser {
    private Browser() {}

    /** The lines that the script passes to {@code say}, once the page's own scripts have run. */
    public static List<String> run(Path page, String script) throws IOException, InterruptedException {
        Tools.require("chromium");
        Folder folder = new Folder(page.getParent());
        String driver = """
                <pre id="said"></pre>
                <script>
                const say = line => document.getElementById("said").append(line + "\\n");
                try { %s } catch (error) { say(error); }
                </script></body>""".formatted(script);
        Path driven = folder.write("driven.html", Files.readString(page).replace("</body>", driver));
        Process chromium = new ProcessBuilder(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--no-first-run",
                        "--user-data-dir=" + folder.path("profile"),
                        "--dump-dom",
                        driven.toUri().toString())
                .redirectOutput(folder.path("dom.html").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(chromium.waitFor(2, TimeUnit.MINUTES))
                    .as("Chromium ends")
                    .isTrue();
        } finally {
            chromium.destroyForcibly();
        }
        return Jsoup.parse(folder.read("dom.html"))
                .expectFirst("#said")
                .wholeText()
                .lines()
                .toList();
    }
}
