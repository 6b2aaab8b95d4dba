package pivotlab.practice;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.syntax.Node;

/** A word that is an instruction when it stands alone on a line. */
enum Command {
    HINT,
    UNDO,
    SHOW,
    SOLUTION,
    NEXT,
    HELP,
    QUIT;

    static Optional<Command> of(String line) {
        String typed = line.strip().toLowerCase(Locale.ROOT);
        return switch (typed) {
            case "?" -> Optional.of(HELP);
            case "exit" -> Optional.of(QUIT);
            default ->
                Stream.of(values())
                        .filter(command -> Node.spelling(command).equals(typed))
                        .findFirst();
        };
    }

    static List<String> words() {
        return Stream.of(values()).map(Node::spelling).toList();
    }
}
