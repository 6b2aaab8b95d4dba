package pivotlab.cli;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import pivotlab.course.Phrasebook;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Json;
import pivotlab.syntax.Node;
import pivotlab.syntax.Unreadable;

/** {@code pivotlab messages}. */
@Command(
        name = "messages",
        description = "Print the marker's messages, to reword or translate.",
        footer = "%nExample:  pivotlab messages > messages.yml")
final class MessagesCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "WORDS", description = "Only those whose id or text has these words.")
    String words = "";

    @Override
    public Integer call() {
        String wanted = words.toLowerCase(Locale.ROOT);
        List<String> lines = Phrasebook.usual().entrySet().stream()
                .filter(message -> (message.getKey() + " " + message.getValue())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .map(message -> message.getKey() + ": " + Json.oneLine(Node.of(message.getValue())))
                .toList();
        if (lines.isEmpty()) {
            throw new InputException("no message has " + Unreadable.quote(words)
                    + "; try two or three of its words, with no number or name among them");
        }
        out().println("# Name this file in grading-config.yml, as in `messages: messages.yml`.");
        out().println("# Keep only the lines that you change. Each {0} or {1} is filled in when a sheet is marked.");
        lines.forEach(out()::println);
        return Main.DONE;
    }
}
