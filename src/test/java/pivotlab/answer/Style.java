package pivotlab.answer;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import pivotlab.exercise.ModelEntry;

/** A habit of typing. It rewrites one entry, and must leave its meaning alone. */
record Style(String name, Function<ModelEntry, String> typing) {
    static final List<Style> ALL = List.of(
            keyed("key in capitals", key -> key.toUpperCase(Locale.ROOT) + ":"),
            keyed("bold key", key -> "**" + key + ":**"),
            keyed("LaTeX key", key -> "\\textbf{" + key + ":}"),
            keyed("bullet", key -> "- " + key + ":"),
            keyed("lettered part", key -> "(a) " + key + ":"),
            keyed("space before the colon", key -> key + " :"),
            keyed("sub-heading", key -> "## Next step\n" + key + ":"),
            keyed("sentence above", key -> "I checked this twice.\n" + key + ":"),
            whole("value below its key", text -> "\n\n" + text),
            whole("full stop", text -> text + "."),
            whole("comment", text -> text + "  # by hand, 2 tries"),
            whole("remark in brackets", text -> text + " (checked by substitution)"),
            whole("remark after a dash", text -> text + " - checked by hand"),
            whole("remark after a comma", text -> text + ", as expected"),
            whole("reason", text -> text + " because that follows from my working"),
            whole("sentence after", text -> text + ". I checked this twice."),
            whole("sentence below", text -> text + "\nThat took 3 attempts on paper."),
            whole("scratch work below", text -> text + "\ncheck: 2 + 3 = 5"),
            whole("tick", text -> text + " ✓"),
            whole("words before", text -> "I get" + gap(text) + text),
            whole("label before", text -> "Answer:" + gap(text) + text),
            whole("result", text -> "therefore" + gap(text) + text),
            whole("struck draft", text -> "~~17~~" + gap(text) + text),
            whole("fence", text -> "\n```\n" + text + "\n```"),
            whole("display", text -> "\n$$\n" + text + "\n$$"),
            eachLine("dollars", line -> "$" + line + "$"),
            eachLine("inline LaTeX", line -> "\\(" + line + "\\)"),
            eachLine("bold", line -> "**" + line + "**"),
            eachLine("code", line -> "`" + line + "`"),
            eachLine("colour", line -> "\\textcolor{blue}{" + line + "}"),
            eachLine("HTML colour", line -> "<span style=\"color: #c00\">" + line + "</span>"),
            eachLine("box", line -> "$\\boxed{" + line + "}$"),
            eachLine("TeX spaces", line -> "$\\quad " + line.replace(" ", "\\, ") + "$"),
            eachLine("quotation", line -> "\n> " + line),
            eachLine(
                    "word processor",
                    line -> line.replace("->", "→")
                            .replace("<=", "≤")
                            .replace(">=", "≥")
                            .replace('-', '−')
                            .replace(' ', '\u00A0')),
            eachLine("subscripts", line -> line.replaceAll("\\b([a-z])(\\d+)\\b", "$1_{$2}")),
            eachLine("stacked fractions", line -> "$" + line.replaceAll("(\\d+)/(\\d+)", "\\\\frac{$1}{$2}") + "$"),
            eachLine("wide spaces", line -> line.replace(" ", "   ")),
            new Style(
                    "macro",
                    entry -> "\\newcommand{\\ans}[1]{\\mathbf{#1}}\n" + entry.key() + ":" + gap(entry.text())
                            + lines(entry.text(), line -> "$\\ans{" + line + "}$")));

    /** An entry as the blank sheet has it. */
    static String plain(String key, String text) {
        return key + ":" + gap(text) + text;
    }

    /** A value of several lines starts on a line of its own. */
    static String gap(String text) {
        return text.contains("\n") ? "\n" : " ";
    }

    private static Style keyed(String name, UnaryOperator<String> key) {
        return new Style(name, entry -> key.apply(entry.key()) + gap(entry.text()) + entry.text());
    }

    private static Style whole(String name, UnaryOperator<String> text) {
        return new Style(name, entry -> plain(entry.key(), text.apply(entry.text())));
    }

    private static Style eachLine(String name, UnaryOperator<String> line) {
        return whole(name, text -> lines(text, line));
    }

    private static String lines(String text, UnaryOperator<String> line) {
        return text.lines().map(String::strip).map(line).collect(Collectors.joining("\n"));
    }
}
