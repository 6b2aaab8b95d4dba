package pivotlab.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pivotlab.testing.Folder;

/** Holds marks to those stored, so that each change to one is seen. {@code -DstoreMarks=true} stores them anew. */
class StoredMarksTest {
    private static final Folder PROJECT = new Folder(Path.of("").toAbsolutePath());
    private static final String STORED = "src/test/resources/release/marks.txt";
    private static final String REPORT = "target/changed-marks.txt";
    private static final int MOST_SHOWN = 30;
    private static final String HEADING = """
            # spec, draw, damage@entry.place, verdict, share, findings (verdict:code*repeats)
            # Written by: mvn test -Dtest=StoredMarksTest -DstoreMarks=true
            """;

    @Test
    void everyKeyAndDamagedKeyKeepsItsMarks() throws IOException {
        List<MarkCase> cases = Stream.of("exercises", "src/test/resources/specs")
                .flatMap(folder -> PROJECT.list(folder).stream())
                .filter(file -> file.endsWith(".yml"))
                .flatMap(file -> MarkCase.of(file).stream())
                .toList();
        if (Boolean.getBoolean("storeMarks")) {
            String lines = cases.stream()
                    .map(each -> each.name() + " " + each.result() + "\n")
                    .collect(Collectors.joining());
            assertThat(lines).as("a crash is not a result to store").doesNotContain(" throws ");
            PROJECT.write(STORED, HEADING + lines);
        }
        List<String> changes = changes(PROJECT.read(STORED), cases);
        Files.deleteIfExists(PROJECT.path(REPORT));
        if (!changes.isEmpty()) {
            PROJECT.write(REPORT, String.join("\n", changes));
        }
        assertThat(changes.size())
                .withFailMessage(
                        "%d cases differ; %s lists them all. If all are meant, run with -DstoreMarks=true.%n%n%s",
                        changes.size(),
                        REPORT,
                        changes.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n")))
                .isZero();
    }

    @Test
    void aDifferenceShowsTheSheetAndBothResults() {
        List<MarkCase> cases = MarkCase.of("exercises/game.yml").subList(0, 3);
        MarkCase same = cases.get(0);
        MarkCase changed = cases.get(1);
        String stored = same.name() + " " + same.result() + "\n" + changed.name() + " blank 0\nlost 0 none correct 1\n";
        assertThat(changes(stored, cases))
                .satisfiesExactly(
                        change -> assertThat(change)
                                .contains(changed.name(), "old: blank 0", "new: " + changed.result())
                                .contains(changed.sheet().indent(4)),
                        change -> assertThat(change).contains(cases.get(2).name(), "old: not stored"),
                        change -> assertThat(change).contains("lost 0 none", "new: no such case"));
    }

    private static List<String> changes(String stored, List<MarkCase> cases) {
        Map<String, String> left = new LinkedHashMap<>();
        stored.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", 4))
                .forEach(cells -> left.put(cells[0] + " " + cells[1] + " " + cells[2], cells[3]));
        List<String> changes = new ArrayList<>();
        for (MarkCase each : cases) {
            String old = left.containsKey(each.name()) ? left.remove(each.name()) : "not stored";
            String now = each.result();
            if (!now.equals(old)) {
                changes.add(change(each.name(), old, now) + each.sheet().indent(4));
            }
        }
        left.forEach((name, old) -> changes.add(change(name, old, "no such case")));
        return changes;
    }

    private static String change(String name, String old, String now) {
        return name + "\n  old: " + old + "\n  new: " + now + "\n";
    }
}
