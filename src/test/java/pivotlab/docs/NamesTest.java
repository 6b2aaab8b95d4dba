package pivotlab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import pivotlab.cli.CommandModel;
import pivotlab.course.ExerciseTypes;

/** The manual names what there is, and nothing else. CommandsTest covers the commands that it spells out in full. */
class NamesTest {
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*");
    private static final Pattern KEY_COLUMN = Pattern.compile("(?:`random` )?keys?(?: in any spec)?|option");
    private static final Pattern WORD = Pattern.compile("[\\w-]+");
    private static final List<String> COMMANDS =
            CommandModel.commands().stream().skip(1).map(CommandSpec::name).toList();

    static Stream<String> types() {
        return ExerciseTypes.byName().keySet().stream();
    }

    @Test
    void everyOptionThatIsNamedExists() {
        Set<String> options = CommandModel.commands().stream()
                .flatMap(command -> command.optionsMap().keySet().stream())
                .collect(Collectors.toSet());
        assertThat(Page.all().flatMap(NamesTest::optionsInProse)).isNotEmpty().isSubsetOf(options);
    }

    /** Leaves out an option that the page also gives to another program. */
    private static Stream<String> optionsInProse(Page page) {
        Set<String> foreign = code(page)
                .filter(line -> !isOurs(line) && Typed.of(line).isEmpty())
                .flatMap(line -> found(OPTION, line))
                .collect(Collectors.toSet());
        return Page.spans(page.prose()).stream()
                .filter(NamesTest::isOurs)
                .flatMap(span -> found(OPTION, span))
                .filter(option -> !foreign.contains(option));
    }

    private static boolean isOurs(String span) {
        return span.startsWith("--") || COMMANDS.contains(span.replaceFirst(" .*", ""));
    }

    @Test
    void everyCommandIsNamedAndEachOptionOnAPageWithItsCommand() {
        List<Set<String>> pages = Page.all().map(NamesTest::wordsInCode).toList();
        List<List<String>> unnamed = new ArrayList<>();
        for (CommandSpec command : CommandModel.commands()) {
            if (!command.usageMessage().hidden()) {
                Stream<String> options = command.options().stream()
                        .filter(option -> !option.hidden())
                        .filter(option -> command.parent() == null || !(option.usageHelp() || option.versionHelp()))
                        .map(OptionSpec::longestName);
                Stream.concat(Stream.of(command.name()), options)
                        .map(word -> List.of(command.name(), word))
                        .filter(words -> pages.stream().noneMatch(page -> page.containsAll(words)))
                        .forEach(unnamed::add);
            }
        }
        assertThat(unnamed).isEmpty();
    }

    @Test
    void theKeysInTablesExistAndEveryKeyOfTheConfigIsNamed() {
        List<Page> pages =
                Page.all().filter(page -> !page.name().startsWith("docs/types")).toList();
        assertThat(pages.stream().flatMap(NamesTest::keysInTables)).isNotEmpty().isSubsetOf(Keys.in(Keys.CONFIG));
        assertThat(Keys.in(Keys.CONFIG))
                .isSubsetOf(pages.stream()
                        .flatMap(page -> wordsInCode(page).stream())
                        .toList());
    }

    @Test
    void theSettingsInSentencesAboutGradingExist() {
        assertThat(Stream.of("week", "grading", "lms", "gradescope")
                        .flatMap(name ->
                                Page.spans(Page.of("docs/" + name + ".md").prose()).stream())
                        .filter(span -> span.matches("[a-z-]+: .+"))
                        .map(span -> span.substring(0, span.indexOf(':'))))
                .isNotEmpty()
                .isSubsetOf(Keys.in(Keys.CONFIG));
    }

    @ParameterizedTest
    @MethodSource("types")
    void aTypesPageNamesItsKeysAndNoOthers(String type) {
        Page page = Page.of("docs/types/" + type + ".md");
        Page shared = Page.of("docs/types.md");
        Set<String> keys = Keys.in(Keys.schemaOf(type));
        assertThat(keysInTables(shared)).isNotEmpty().isSubsetOf(keys);
        assertThat(keysInTables(page)).isSubsetOf(keys);
        assertThat(keys)
                .isSubsetOf(Stream.of(page, shared, Page.of("docs/types/written.md"))
                        .flatMap(source -> wordsInCode(source).stream())
                        .toList());
    }

    private static Stream<String> keysInTables(Page page) {
        return page.tables().stream()
                .flatMap(table -> IntStream.range(0, table.header().size())
                        .filter(column ->
                                KEY_COLUMN.matcher(table.header().get(column)).matches())
                        .boxed()
                        .flatMap(column -> table.rows().stream().map(row -> row.get(column))))
                // A key may be followed by the task that it is for, or by a remark.
                .flatMap(cell -> Page.spans(cell.replaceFirst(", for .*", "")).stream())
                .filter(span -> !span.startsWith("-"));
    }

    private static Stream<String> code(Page page) {
        return Stream.concat(
                Page.spans(page.prose()).stream(),
                page.blocks().stream().flatMap(block -> Typed.lines(block.text()).stream()));
    }

    private static Set<String> wordsInCode(Page page) {
        return code(page).flatMap(line -> found(WORD, line)).collect(Collectors.toSet());
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group);
    }
}
