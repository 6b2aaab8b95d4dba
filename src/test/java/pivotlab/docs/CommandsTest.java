package pivotlab.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.cli.CommandModel;
import pivotlab.cli.Run;

/** Every Pivotlab command in the manual and in {@code --help} runs. A test's name says what is only parsed, and why. */
class CommandsTest {
    private static final Pattern HELP_EXAMPLE =
            Pattern.compile("(?m)(?:^| {2})((?:source <\\()?pivotlab .*?)(?: {2}.*)?$");
    private static final Pattern MAKES_A_COURSE = Pattern.compile("pivotlab(?:\\.jar)? (?:init|demo)\\b");

    private static Props props;

    @TempDir
    Path scratch;

    private int shells;

    @BeforeAll
    static void issueASet(@TempDir Path folder) {
        props = new Props(folder);
    }

    /** A page that makes its own course starts in an empty folder, and any other in a course. */
    @TestFactory
    List<DynamicContainer> eachPagesBlocksRunInOrder() {
        List<DynamicContainer> pages = Page.all()
                .filter(page -> page.blocks().stream().anyMatch(CommandsTest::runsPivotlab))
                .map(page -> dynamicContainer(page.name(), steps(page)))
                .toList();
        assertThat(pages).isNotEmpty();
        return pages;
    }

    /** A block that follows a shell block, with no prose between them, is what that prints. */
    private List<DynamicTest> steps(Page page) {
        List<Page.Block> blocks = page.blocks();
        Shell shell = shell();
        if (blocks.stream()
                .noneMatch(block ->
                        block.isShell() && MAKES_A_COURSE.matcher(block.text()).find())) {
            props.copyCourse(shell.here());
        }
        List<DynamicTest> steps = new ArrayList<>();
        StringBuilder printed = new StringBuilder();
        for (int i = 0; i < blocks.size(); i++) {
            Page.Block block = blocks.get(i);
            if (block.isShell()) {
                Typed.lines(block.text()).stream()
                        .filter(line -> line.startsWith("cd ") || Typed.of(line).isPresent())
                        .map(line -> dynamicTest(
                                block + ": " + line + Shell.caveat(line), () -> printed.append(shell.run(line))))
                        .forEach(steps::add);
            } else if (block.language().matches("text|json") && block.adjoins() && runsPivotlab(blocks.get(i - 1))) {
                steps.add(dynamicTest(block + " is printed", () -> Printed.agrees(block, printed.toString())));
            }
        }
        return steps;
    }

    @TestFactory
    List<DynamicTest> eachCommandInASentenceRunsInACourse() {
        return eachInACourse(Page.all().flatMap(page -> Page.spans(page.prose()).stream()));
    }

    @TestFactory
    List<DynamicTest> eachExampleInTheHelpRunsInACourse() {
        return eachInACourse(CommandModel.commands().stream().flatMap(command -> {
            Object[] words = Stream.of((command.qualifiedName() + " --help").split(" ", -1))
                    .skip(1)
                    .toArray();
            List<String> examples = HELP_EXAMPLE
                    .matcher(Run.of(words).succeeds().out())
                    .results()
                    .map(example -> example.group(1))
                    .toList();
            assertThat(examples).as("examples of %s", command.qualifiedName()).isNotEmpty();
            return examples.stream();
        }));
    }

    private List<DynamicTest> eachInACourse(Stream<String> lines) {
        List<DynamicTest> tests = lines.distinct()
                .filter(line ->
                        Typed.of(line).filter(typed -> !isOnlyAName(typed)).isPresent())
                .map(line -> dynamicTest(line + Shell.caveat(line), () -> {
                    Shell shell = shell();
                    props.copyCourse(shell.here());
                    shell.run(line.replace("--course DIR", "--course ."));
                }))
                .toList();
        assertThat(tests).isNotEmpty();
        return tests;
    }

    /** A sentence may name the program, or a command without the arguments that it needs. */
    private static boolean isOnlyAName(Typed typed) {
        String name = ("pivotlab " + String.join(" ", typed.arguments())).strip();
        return CommandModel.commands().stream()
                .filter(command -> command.qualifiedName().equals(name))
                .anyMatch(command -> !command.subcommands().isEmpty()
                        || command.args().stream().anyMatch(argument -> argument.required()));
    }

    private static boolean runsPivotlab(Page.Block block) {
        return block.isShell()
                && Typed.lines(block.text()).stream()
                        .anyMatch(line -> Typed.of(line).isPresent());
    }

    private Shell shell() {
        shells++;
        return new Shell(scratch.resolve("shell-" + shells), props);
    }
}
