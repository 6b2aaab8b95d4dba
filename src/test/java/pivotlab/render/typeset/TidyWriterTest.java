package pivotlab.render.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TidyWriterTest {
    private static final List<String> PIECES = List.of("\n", "\n", " ", "\t", "x", "é≤", "long ".repeat(4_000));

    /** The long pieces make the writer pass the page on in parts. */
    @Property(seed = "5", tries = 200)
    void agreesWithPatternsHoweverThePageArrives(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder page = new StringBuilder();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer writer = new TidyWriter(bytes)) {
            for (int count = random.nextInt(100); count > 0; count--) {
                String piece =
                        PIECES.get(random.nextInt(PIECES.size())) + PIECES.get(random.nextInt(PIECES.size() - 1));
                page.append(piece);
                if (random.nextBoolean()) {
                    writer.write(piece);
                } else {
                    writer.write(piece.toCharArray());
                }
            }
        }
        String lines = page.toString().lines().map(String::stripTrailing).collect(Collectors.joining("\n"));
        assertThat(bytes.toString(StandardCharsets.UTF_8))
                .isEqualTo(lines.replaceAll("\n{3,}", "\n\n")
                                .replaceFirst("^\n+", "")
                                .stripTrailing() + "\n");
    }
}
