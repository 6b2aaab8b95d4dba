package pivotlab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pivotlab.testing.Samples;

/** One Markdown page of the manual. */
record Page(String name, String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^( *)```(\\w*)\\n(.*?)^ *```$");
    private static final Pattern SPAN = Pattern.compile("`` .+? ``|`([^`]+)`");
    private static final Pattern TABLE = Pattern.compile("(?m)(?:^\\|.*\\n)+");

    /** A fenced block; {@code adjoins} says that no prose parts it from the block before. */
    record Block(Page page, int line, String language, String text, boolean adjoins) {
        boolean isShell() {
            return List.of("sh", "bash", "console", "bat", "").contains(language);
        }

        @Override
        public String toString() {
            return page + ":" + line;
        }
    }

    record Table(List<String> header, List<List<String>> rows) {}

    static Stream<Page> all() {
        return Stream.concat(Stream.of("README.md"), Samples.PROJECT.list("docs").stream())
                .filter(name -> name.endsWith(".md"))
                .map(Page::of);
    }

    static Page of(String name) {
        return new Page(name, Samples.PROJECT.read(name).replace("\r\n", "\n"));
    }

    /** The manual's blocks in a language, in which a pattern is found. There must be one. */
    static List<Block> examples(String language, String pattern) {
        List<Block> found = all().flatMap(page -> page.blocks().stream())
                .filter(block -> block.language().equals(language))
                .filter(block -> Pattern.compile(pattern).matcher(block.text()).find())
                .toList();
        assertThat(found).as("%s blocks with %s", language, pattern).isNotEmpty();
        return found;
    }

    /** What stands between backticks. */
    static List<String> spans(String prose) {
        return SPAN.matcher(prose)
                .results()
                .map(span -> span.group(1))
                .filter(Objects::nonNull)
                .map(span -> span.replace('\n', ' '))
                .toList();
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        int end = 0;
        for (MatchResult fence : FENCED.matcher(text).results().toList()) {
            int line = (int) text.substring(0, fence.start()).lines().count() + 1;
            String body = fence.group(3).indent(-fence.group(1).length());
            boolean adjoins = text.substring(end, fence.start()).isBlank();
            blocks.add(new Block(this, line, fence.group(2), body, adjoins));
            end = fence.end();
        }
        return blocks;
    }

    /** All but the fenced blocks. */
    String prose() {
        return FENCED.matcher(text).replaceAll("");
    }

    List<Table> tables() {
        return TABLE.matcher(prose())
                .results()
                .map(table -> table.group().lines().map(Page::cells).toList())
                .map(rows -> new Table(rows.get(0), rows.subList(2, rows.size())))
                .toList();
    }

    private static List<String> cells(String row) {
        return Stream.of(row.substring(1, row.lastIndexOf('|')).split("(?<!\\\\)\\|", -1))
                .map(cell -> cell.strip().replace("\\|", "|"))
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
