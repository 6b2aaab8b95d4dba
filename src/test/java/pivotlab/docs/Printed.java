package pivotlab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import pivotlab.cli.Run;

/** Compares an excerpt in the manual with what was printed. An excerpt may leave out lines, or the items of a list. */
final class Printed {
    private Printed() {}

    static void agrees(Page.Block excerpt, String printed) {
        if (excerpt.language().equals("json")) {
            JsonNode shown = Run.parse(excerpt.text());
            assertThat(printed.lines().filter(line -> line.startsWith("{")))
                    .as("%s", excerpt)
                    .anyMatch(line -> fits(shown, Run.parse(line)), shown.toString());
        } else {
            assertThat(lines(printed)).as("%s", excerpt).containsSubsequence(lines(excerpt.text()));
        }
    }

    /** A table's widths depend on the rows that were left out, so runs of spaces count as one. */
    private static List<String> lines(String text) {
        return text.lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .filter(line -> !line.isEmpty() && !line.equals("..."))
                .toList();
    }

    private static boolean fits(JsonNode shown, JsonNode real) {
        if (shown.isObject()) {
            return shown.size() == real.size()
                    && shown.properties().stream().allMatch(field -> fits(field.getValue(), real.path(field.getKey())));
        }
        if (shown.isArray()) {
            return real.isArray()
                    && shown.isEmpty() == real.isEmpty()
                    && shown.valueStream().allMatch(item -> real.valueStream().anyMatch(other -> fits(item, other)));
        }
        return shown.equals(real);
    }
}
