package pivotlab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import pivotlab.cli.CommandModel;
import pivotlab.cli.Run;
import pivotlab.testing.Folder;

/**
 * Runs the manual's commands in a scratch folder. A process cannot change its own working folder, so each path is made
 * absolute on the way in, and relative again in what is printed.
 */
final class Shell {
    /** These are parsed, and the command then runs without them. */
    private static final Map<String, String> LEFT_OUT =
            Map.of("--watch", "it never ends", "--pdf", "it needs TeX, and PdfTest has it");

    private static final Pattern OUTSIDE = Pattern.compile("[/~].*|.*[$*].*");

    private final Path scratch;
    private final Props props;
    private Folder here;

    Shell(Path scratch, Props props) {
        this.scratch = scratch;
        this.props = props;
        here = new Folder(scratch.resolve("reader"));
    }

    Folder here() {
        return here;
    }

    /** How a line falls short of being run as it stands, for the name of its test. */
    static String caveat(String line) {
        List<String> words = Typed.of(line).map(Typed::arguments).orElse(List.of());
        if (leavesScratch(words)) {
            return " (only parsed: it names files outside the scratch folder)";
        }
        return words.stream()
                .filter(LEFT_OUT::containsKey)
                .map(word -> " (" + word + " is only parsed: " + LEFT_OUT.get(word) + ")")
                .collect(Collectors.joining());
    }

    /** Runs Pivotlab's commands and {@code cd}, passes over the rest, and returns all that was printed. */
    String run(String script) {
        StringBuilder printed = new StringBuilder();
        for (String line : Typed.lines(script)) {
            if (line.startsWith("cd ")) {
                Path target = here.path(line.substring("cd ".length())).normalize();
                here = target.startsWith(scratch) ? new Folder(target) : here;
            }
            Typed.of(line).ifPresent(command -> printed.append(run(command)));
        }
        return printed.toString();
    }

    private String run(Typed typed) {
        ParseResult parsed = CommandModel.parse(typed.arguments());
        if (leavesScratch(typed.arguments())) {
            return "";
        }
        String command = parsed.commandSpec().name();
        Folder course = new Folder(here.root().resolve(parsed.matchedOptionValue("--course", Path.of(""))));
        Stream.concat(typed.arguments().stream(), typed.input().stream())
                .forEach(word -> props.supply(command, word, here, course));

        Run run = withInput(typed.input().map(here::read).orElse(""), arguments(parsed));
        // `check` ends with 1 on a sheet that is not yet filled in.
        assertThat(run.status())
                .as("pivotlab %s%n%s", String.join(" ", typed.arguments()), run.err())
                .isBetween(0, command.equals("check") ? 1 : 0);
        typed.output().filter(file -> !OUTSIDE.matcher(file).matches()).ifPresent(file -> here.write(file, run.out()));
        return (run.out() + run.err()).replace(here.root() + File.separator, "");
    }

    private static boolean leavesScratch(List<String> words) {
        return words.stream().anyMatch(OUTSIDE.asMatchPredicate());
    }

    private List<String> arguments(ParseResult parsed) {
        CommandSpec command = parsed.commandSpec();
        List<String> words = Stream.of(command.qualifiedName().split(" ", -1))
                .skip(1)
                .collect(Collectors.toCollection(ArrayList::new));
        for (ArgSpec argument : parsed.matchedArgs().stream().distinct().toList()) {
            String name = argument instanceof OptionSpec option ? option.longestName() : "";
            if (argument.arity().max() > 0) {
                argument.originalStringValues()
                        .forEach(value -> words.add((name.isEmpty() ? "" : name + "=") + placed(argument, value)));
            } else if (!LEFT_OUT.containsKey(name)) {
                words.add(name);
            }
        }
        for (String option : List.of("--course", "--into", "--jar")) {
            if (command.findOption(option) != null && !parsed.hasMatchedOption(option)) {
                words.add(option + "=" + usual(command.name(), option));
            }
        }
        if (command.name().equals("check") && parsed.matchedPositionals().isEmpty()) {
            words.add(here.path("answers.txt").toString());
        }
        return words;
    }

    /** What an option defaults to, where that depends on the process. */
    private Path usual(String command, String option) {
        return switch (option) {
            case "--course" -> here.root();
            case "--jar" -> Props.jar(scratch.resolve("built.jar"));
            default -> command.equals("start") ? here.path("hw1") : scratch.resolve("demo-" + UUID.randomUUID());
        };
    }

    private String placed(ArgSpec argument, String value) {
        boolean path = List.of(argument.auxiliaryTypes()).contains(Path.class)
                || (argument.paramLabel().contains("SPEC") && value.contains("/"));
        return path || Files.isRegularFile(here.path(value)) ? here.path(value).toString() : value;
    }

    /** With no redirection the input is empty, so {@code practice} shows its first prompt and ends. */
    private static Run withInput(String input, List<String> arguments) {
        InputStream usual = System.in;
        System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
        try {
            return Run.of(arguments.toArray());
        } finally {
            System.setIn(usual);
        }
    }
}
