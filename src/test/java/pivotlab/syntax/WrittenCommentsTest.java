package pivotlab.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WrittenCommentsTest {
    private static WrittenLines written(String answer) {
        String sheet = "[1]\n# Proof: show this.\n\n# Write below.\n" + answer + "\n\n# ----------\n[2]\n";
        return WrittenLines.of(Sheet.parse(sheet).sections().get(1), List.of());
    }

    @Test
    void theStudentsNumberSignsAreKeptAndTheSheetsCommentsAreNot() {
        assertThat(written("answer:\n# of edges is even\nSo\n#edges = 2k").text())
                .isEqualTo("# of edges is even\nSo\n#edges = 2k");
        assertThat(written("Count.\n# of edges is even").text()).isEqualTo("Count.\n# of edges is even");
        assertThat(written("answer:").isBlank()).isTrue();
    }
}
