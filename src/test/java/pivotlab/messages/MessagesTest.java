package pivotlab.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pivotlab.course.Phrasebook;
import pivotlab.testing.Samples;

class MessagesTest {
    private static final Pattern ID = Pattern.compile("\"([a-z-]+\\.[a-z0-9-]+)\"");
    private static final Pattern ASKED = Pattern.compile("(?:Message|Fault)\\.of\\(\\s*(?:[\\w.]+,\\s*)?\"([^\"]*)\"");

    private static String source() {
        return Samples.PROJECT.list("src/main/java").stream()
                .map(Samples.PROJECT::read)
                .map(text -> text.replaceAll("(?m)^ *\\*.*", ""))
                .collect(Collectors.joining());
    }

    private static Set<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }

    @Test
    void theCodeAndTheBundlesHaveTheSameIds() {
        String source = source();
        Set<String> ids = Phrasebook.usual().keySet();
        assertThat(found(ASKED, source))
                .isNotEmpty()
                .filteredOn(id -> !ids.contains(id))
                .isEmpty();
        Set<String> named = found(ID, source);
        Set<String> bundles =
                ids.stream().map(id -> id.substring(0, id.indexOf('.'))).collect(Collectors.toSet());
        assertThat(named)
                .filteredOn(id -> bundles.contains(id.substring(0, id.indexOf('.')))
                        && !id.matches(".*(-|\\.(txt|yml|html|tex|json|csv))"))
                .filteredOn(id -> !ids.contains(id))
                .isEmpty();
        // These two families are looked up by a mistake's code, and by the name of a document's part.
        assertThat(ids)
                .filteredOn(id -> !named.contains(id) && !id.startsWith("advice.") && !id.startsWith("sheet.part-"))
                .isEmpty();
    }

    @Test
    void everyBundleCanBeReworded() {
        assertThat(Samples.PROJECT.list("src/main/resources/pivotlab/messages"))
                .map(file -> file.replaceAll(".*/|\\.properties", ""))
                .allMatch(name -> Phrasebook.usual().keySet().stream().anyMatch(id -> id.startsWith(name + ".")));
    }

    @Test
    void aPhraseTakesACapitalAtTheStartOfASentenceButMathematicsDoesNot() {
        assertThat(Message.of("shared.exchanged", Message.of("shared.entry", 1), Message.of("shared.entry", 2))
                        .text())
                .isEqualTo("Entry 1 and entry 2 have changed places.");
        assertThat(Message.of("shared.exchanged", "x", "y").text()).isEqualTo("x and y have changed places.");
        assertThat(Message.of("reading.product-of-variables").asSentence().text())
                .startsWith("Two variables")
                .endsWith("them?");
    }

    @Test
    void anArgumentIsNeverTakenForAPlaceholderOrRespelled() {
        Language american = new Language(true, new TreeMap<>());
        assertThat(american.say(Message.of("shared.and", "{1} colour", "b"))).isEqualTo("{1} colour and b");
        assertThat(american.spelled("Colour the neighbours, as in `colouring:`, and maximise."))
                .isEqualTo("Color the neighbors, as in `colouring:`, and maximize.");
    }

    @Test
    void listsAreJoinedInTheLanguage() {
        Language german = new Language(false, new TreeMap<>(Map.of("shared.and", "{0} und {1}")));
        assertThat(Message.list(List.of("a", "b", "c")).in(german).text()).isEqualTo("a, b und c");
        assertThat(Message.places(List.of(1, 2, 3, 4)).text()).isEqualTo("1; 2; 3 and elsewhere");
    }
}
