package pivotlab.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One Pivotlab command as the manual has it, with the files that its input and output are redirected to. */
record Typed(List<String> arguments, Optional<String> input, Optional<String> output) {
    private static final Pattern COMMAND = Pattern.compile("(?:\\$ |time |source <\\(|\\w+=\\S+ )*"
            + "(?:(?:\\S*/)?pivotlab|java(?: -\\S+)* -jar \\S*pivotlab\\.jar)((?: [^|)]*)?)(?:[|)].*)?");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|[<>]|[^\\s<>]+");

    /** What a reader would put for each of the manual's placeholders. DIR serves as it is. */
    private static final Map<String, String> FILLED_IN = Map.of(
            "SET", "hw1",
            "ID", "s001",
            "YOUR-ID", "s001",
            "SPEC", "eta",
            "TYPE", "simplex",
            "NAME", "simplex",
            "N", "2",
            "FILE", "farm.lp",
            "FILE...", "farm.lp");

    /** The commands of a shell block, Pivotlab's or not, without their comments. */
    static List<String> lines(String script) {
        return script.replace("\\\n", " ")
                .lines()
                .map(line -> line.replaceFirst("(?:^|\\s)#.*", ""))
                .flatMap(line -> Stream.of(line.split("&&|;", -1)))
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Empty if the line runs another program. */
    static Optional<Typed> of(String line) {
        Matcher command = COMMAND.matcher(line);
        if (!command.matches()) {
            return Optional.empty();
        }
        List<String> words = WORD.matcher(command.group(1))
                .results()
                .map(word -> word.group().replaceAll("^[\"']|[\"']$", ""))
                .filter(word -> !word.matches("\\[.*]"))
                .map(word -> FILLED_IN.getOrDefault(word, word))
                .collect(Collectors.toCollection(ArrayList::new));
        Optional<String> input = takeRedirection(words, "<");
        Optional<String> output = takeRedirection(words, ">");
        return Optional.of(new Typed(words, input, output));
    }

    private static Optional<String> takeRedirection(List<String> words, String sign) {
        int at = words.indexOf(sign);
        if (at < 0) {
            return Optional.empty();
        }
        words.remove(at);
        return Optional.of(words.remove(at));
    }
}
