package pivotlab.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pivotlab.syntax.Limits;

/** Expands the LaTeX macros that a text defines. Every line keeps its number. */
final class Macros {
    /**
     * One definition.
     *
     * @param ends for each argument, the text that ends it in a {@code \def}; usually empty
     * @param fallback the first argument's value, if it is optional
     */
    private record Macro(List<String> ends, Optional<String> fallback, String body) {}

    private static final List<String> DEFINERS =
            List.of("newcommand", "providecommand", "\\def", "\\gdef", "\\Declare", "newenvironment");
    /** Redefining these changes only their look. */
    private static final Set<String> STRUCTURE =
            Set.of("section", "subsection", "item", "maketitle", "begin", "end", "frac", "sout", "tightlist");

    private final Map<String, Macro> macros = new HashMap<>();
    private final TexInput input = new TexInput();

    /** Before {@code from}, definitions are taken but nothing is expanded. */
    static String expand(String text, int from) {
        return defines(text) ? new Macros().expanded(text, from) : text;
    }

    private static boolean defines(String text) {
        for (String definer : DEFINERS) {
            if (text.contains(definer)) {
                return true;
            }
        }
        return false;
    }

    String expanded(String text, int from) {
        if (text.length() > 2 * Limits.TEXT_BYTES) {
            throw Budget.tooLong();
        }
        input.push(text);
        int body = text.length() - from;
        boolean inBody = false;
        StringBuilder out = new StringBuilder();
        int owed = 0;
        while (input.remaining() > 0) {
            inBody |= input.remaining() <= body;
            char next = input.next();
            if (next == '\\') {
                command(input.name(), inBody, out);
                owed += input.takeLineEnds();
            } else if (next == '\n') {
                out.append("\n".repeat(owed + 1));
                owed = 0;
            } else {
                out.append(next);
            }
            if (out.length() > Math.max(text.length(), Limits.TEXT_BYTES)) {
                throw Budget.tooLong();
            }
        }
        return out.toString();
    }

    private void command(String name, boolean expanding, StringBuilder out) {
        int before = input.remaining();
        switch (name) {
            case "newcommand", "renewcommand", "providecommand", "DeclareRobustCommand" -> newCommand(name);
            case "def", "gdef" -> def();
            case "newenvironment", "renewenvironment" -> newEnvironment();
            case "DeclareMathOperator" -> {
                input.accept('*');
                String defined = definedName();
                input.group().ifPresent(words -> define(defined, 0, Optional.empty(), "\\operatorname{" + words + "}"));
            }
            default -> {
                use(name, expanding, out);
                return;
            }
        }
        out.append(input.remaining() == before ? "\\" + name : "").append("\n".repeat(input.takeLineEnds()));
    }

    private void use(String name, boolean expanding, StringBuilder out) {
        String key = name;
        if ((name.equals("begin") || name.equals("end")) && input.peek(0) == '{') {
            key += input.group()
                    .map(environment -> "{" + environment.replace('\n', ' ') + "}")
                    .orElse("");
        }
        Macro macro = macros.get(key);
        if (macro == null || !expanding) {
            out.append('\\').append(key);
            return;
        }
        if (endsInCommand(out)) {
            out.append(' ');
        }
        call(macro);
    }

    private void call(Macro macro) {
        List<String> arguments = new ArrayList<>();
        for (String end : macro.ends()) {
            if (arguments.isEmpty() && macro.fallback().isPresent()) {
                arguments.add(input.option().orElse(macro.fallback().get()));
            } else {
                arguments.add(
                        end.isEmpty() ? input.argument() : input.until(end).orElse(""));
            }
        }
        if (arguments.isEmpty() && input.peek(0) == '{' && input.peek(1) == '}') {
            input.group();
        }
        StringBuilder text = new StringBuilder();
        String body = macro.body();
        for (int i = 0; i < body.length() && text.length() <= Limits.TEXT_BYTES; i++) {
            int number = body.charAt(i) == '#' && i + 1 < body.length() ? body.charAt(i + 1) - '1' : -1;
            if (number >= 0 && number < arguments.size()) {
                text.append(endsInCommand(text) ? " " : "").append(arguments.get(number));
                // An argument brings its line ends only once.
                arguments.set(number, arguments.get(number).replace('\n', ' '));
                i++;
                text.append(
                        i + 1 < body.length() && Strings.isLetter(body.charAt(i + 1)) && endsInCommand(text)
                                ? " "
                                : "");
            } else {
                text.append(body.charAt(i));
                i += body.startsWith("##", i) ? 1 : 0;
            }
        }
        if (Strings.isLetter(input.peek(0)) && endsInCommand(text)) {
            text.append(' ');
        }
        int unused = input.takeLineEnds() - Strings.count(text, '\n');
        input.push(text + "\n".repeat(Math.max(0, unused)));
    }

    /** Whether a letter after this text would run into the name of a command. */
    private static boolean endsInCommand(StringBuilder text) {
        int start = text.length();
        while (start > 0 && text.length() - start < 40 && Strings.isLetter(text.charAt(start - 1))) {
            start--;
        }
        return start > 0 && start < text.length() && text.charAt(start - 1) == '\\';
    }

    private void newCommand(String definer) {
        input.accept('*');
        String name = definedName();
        int count = Strings.number(input.option().orElse("0").strip(), 0);
        Optional<String> fallback = input.option();
        String body = name.isEmpty() ? "" : input.argument();
        if (!definer.equals("providecommand") || !macros.containsKey(name)) {
            define(name, count, fallback, body);
        }
    }

    private void newEnvironment() {
        input.accept('*');
        String name = input.group().orElse("");
        int count = Strings.number(input.option().orElse("0").strip(), 0);
        Optional<String> fallback = input.option();
        String begin = input.group().orElse("");
        String end = input.group().orElse("");
        // Templates build a problem's heading from lists and counters, and its name says the same more simply.
        if (!TexOutline.isProblem(name) && !begin.contains("\\@") && !end.contains("\\@")) {
            define("begin{" + name + "}", count, fallback, begin);
            define("end{" + name + "}", 0, Optional.empty(), end);
        }
    }

    private void def() {
        if (!input.accept('\\')) {
            return;
        }
        String name = input.name();
        StringBuilder pattern = new StringBuilder();
        while (input.remaining() > 0 && input.peek(0) != '{' && input.peek(0) != '\n') {
            pattern.append(input.next());
        }
        List<String> ends = new ArrayList<>();
        for (int at = pattern.indexOf("#"); at >= 0 && at + 1 < pattern.length(); ) {
            int next = pattern.indexOf("#", at + 2);
            ends.add(pattern.substring(at + 2, next < 0 ? pattern.length() : next)
                    .strip());
            at = next;
        }
        boolean usual =
                pattern.toString().isBlank() || pattern.toString().strip().startsWith("#");
        input.group()
                .filter(any -> usual && ends.size() <= 9)
                .ifPresent(body -> put(name, ends, Optional.empty(), body));
    }

    private String definedName() {
        String name = input.group().orElseGet(() -> input.accept('\\') ? "\\" + input.name() : "");
        return name.strip().startsWith("\\") ? name.strip().substring(1) : "";
    }

    private void define(String name, int count, Optional<String> fallback, String body) {
        put(name, Collections.nCopies(Math.min(count, 9), ""), fallback, body);
    }

    private void put(String name, List<String> ends, Optional<String> fallback, String body) {
        if (!name.isEmpty() && !STRUCTURE.contains(name) && !body.contains("\\@")) {
            macros.put(name, new Macro(ends, fallback.map(text -> text.replace('\n', ' ')), body.replace('\n', ' ')));
        }
    }
}
