package pivotlab.practice;

import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs practice on typed lines. */
final class Script {
    private Script() {}

    static String run(String topic, long seed, boolean choicesOnly, List<String> lines) {
        StringWriter out = new StringWriter();
        Console console = new PipedConsole(new StringReader(String.join("\n", lines) + "\n"), new PrintWriter(out));
        new Practice(console, choicesOnly).run(Optional.of(topic).filter(name -> !name.isEmpty()), seed);
        return out.toString().replace("\r\n", "\n");
    }

    /** Plays a student who asks for the third hint at every prompt, and types what it says without its key. */
    static String followHints(String topic, long seed, boolean choicesOnly, List<String> opening) {
        HintFollower student = new HintFollower(opening);
        new Practice(student, choicesOnly).run(Optional.of(topic), seed);
        return student.transcript.toString();
    }

    private static final class HintFollower implements Console {
        private static final Pattern STEP = Pattern.compile("(?s)^Hint 3 of 3.*\\n\\n {4}[\\w-]+:\\s(.*)");
        private static final int MOST_LINES = 600;

        private final StringBuilder transcript = new StringBuilder();
        private final Deque<String> lines;
        private int typed;
        private boolean stuck;

        HintFollower(List<String> opening) {
            lines = new ArrayDeque<>(opening);
        }

        @Override
        public Optional<String> read(String prompt) {
            if (stuck || prompt.startsWith("next") || typed++ > MOST_LINES) {
                return Optional.empty();
            }
            // An entry that is still open is ended with an empty line.
            String line = !lines.isEmpty() ? lines.remove() : prompt.startsWith(" ") ? "" : "hint";
            transcript.append(prompt).append(line).append('\n');
            return Optional.of(line);
        }

        @Override
        public void write(String text) {
            transcript.append(text);
            Matcher step = STEP.matcher(text);
            if (step.matches()) {
                lines.addAll(step.group(1).strip().lines().toList());
            } else {
                stuck |= text.startsWith("Hint 3 of 3") || text.startsWith("An earlier mistake");
            }
        }
    }
}
