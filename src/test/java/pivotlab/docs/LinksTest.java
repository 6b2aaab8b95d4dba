package pivotlab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinksTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    @Test
    void everyLinkLeadsToAFileAndItsAnchorToAHeading() {
        int anchors = 0;
        for (Page page : Page.all().toList()) {
            for (MatchResult link : LINK.matcher(page.prose()).results().toList()) {
                Path from = Path.of(page.name());
                Path target = link.group(1).isEmpty() ? from : from.resolveSibling(link.group(1));
                assertThat(target).as("a link in %s", page).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(Page.of(target.toString())))
                            .as("%s links to %s", page, target)
                            .contains(link.group(2));
                    anchors++;
                }
            }
        }
        assertThat(anchors).isPositive();
    }

    /** As GitHub makes them from the headings. */
    private static Stream<String> anchors(Page page) {
        return HEADING.matcher(page.prose())
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'));
    }
}
