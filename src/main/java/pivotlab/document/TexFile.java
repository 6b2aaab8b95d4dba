package pivotlab.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pivotlab.document.Block.Unread;
import pivotlab.document.TexOutline.Origin;
import pivotlab.syntax.Texts;

/** Reads a whole LaTeX file. It settles what depends on the file's structure, and leaves inline markup as it is. */
final class TexFile {
    private static final String BEGIN = "\\begin{document}";
    /** Ends the words of a heading, which are read like any other text. */
    private static final char END_OF_HEADING = '\uFDD8';

    private static final Set<String> DRAWINGS = Set.of("tikzpicture", "picture", "pspicture", "tikzcd", "forest");
    private static final Set<String> LISTS = Set.of("enumerate", "itemize", "description", "questions", "parts");
    private static final Map<String, String> CHARACTERS = Map.of(
            "textgreater",
            ">",
            "textless",
            "<",
            "textbar",
            "|",
            "textasciitilde",
            "~",
            "textasciicircum",
            "^",
            "textendash",
            "-",
            "textminus",
            "-",
            "#",
            "#");

    private final TexInput input = new TexInput();
    private final TexOutline out = new TexOutline();
    private final Map<String, Integer> counters = new HashMap<>();
    /** For each open list, its label with a star for the count; empty if it is not numbered in digits. */
    private final Deque<String> lists = new ArrayDeque<>();

    private final StringBuilder heading = new StringBuilder();
    private boolean inHeading;
    private boolean inMath;

    private TexFile() {}

    static boolean isWhole(String text) {
        return text.contains(BEGIN) && TexComments.strip(text).contains(BEGIN);
    }

    static Document read(String source) {
        String bare = TexComments.strip(source);
        String text = Macros.expand(bare, bare.indexOf(BEGIN));
        int start = Math.max(0, text.indexOf(BEGIN));
        int end = text.indexOf("\\end{document}", start);
        String preamble = text.substring(0, start);
        TexFile file = new TexFile();
        // A plain sheet that is followed by a LaTeX document has no preamble to drop.
        file.input.push((preamble.contains("\\documentclass") || preamble.contains("\\usepackage")
                        ? authorAlone(preamble)
                        : preamble)
                + text.substring(start, end < 0 ? text.length() : end));
        while (file.input.remaining() > 0) {
            file.step();
        }
        return file.out.document();
    }

    private static String authorAlone(String preamble) {
        int at = preamble.indexOf("\\author{");
        if (at < 0) {
            return "\n".repeat(Strings.count(preamble, '\n'));
        }
        TexInput rest = new TexInput();
        rest.push(preamble.substring(at + "\\author".length()));
        return "\n".repeat(Strings.count(preamble.substring(0, at), '\n'))
                + "\\author{" + rest.group().orElse("").replace('\n', ' ') + "}"
                + "\n".repeat(Strings.count(preamble.substring(at), '\n'));
    }

    private void step() {
        char next = input.next();
        if (next == '\\') {
            command(input.name());
            for (int owed = input.takeLineEnds(); owed > 0; owed--) {
                out.append('\n');
            }
        } else if (next == END_OF_HEADING) {
            out.heading(TexComments.unshield(heading.toString()), Origin.TEXT);
            heading.setLength(0);
            inHeading = false;
            inMath = false;
        } else if (!inHeading || next == '\n') {
            out.append(next);
        } else if (next != '#' && ("{}".indexOf(next) < 0 || inMath)) {
            inMath ^= next == '$';
            heading.append(next == '~' ? ' ' : next);
        }
    }

    private void write(String text) {
        if (inHeading) {
            heading.append(text.equals("#") ? "" : text);
        } else {
            out.append(text);
        }
    }

    /** Reads text that has been taken once more, with the line ends that were taken around it. */
    private void again(String text) {
        input.push(text + "\n".repeat(Math.max(0, input.takeLineEnds() - Strings.count(text, '\n'))));
    }

    private void command(String name) {
        switch (name) {
            case "begin" -> begin(input.group().orElse(""));
            case "end" -> end(input.group().orElse(""));
            case "section", "subsection", "subsubsection", "chapter" -> section(name);
            case "item", "question" -> item(name);
            case "includegraphics", "includepdf", "includesvg" -> unread(Unread.PICTURE);
            case "input", "include", "subfile", "lstinputlisting", "verbatiminput" -> unread("another file");
            case "sout",
                    "st",
                    "xout",
                    "cancel",
                    "bcancel",
                    "xcancel",
                    "label",
                    "title",
                    "date",
                    "pagestyle",
                    "thispagestyle",
                    "newcounter" -> input.group();
            case "maketitle",
                    "tableofcontents",
                    "newpage",
                    "clearpage",
                    "noindent",
                    "centering",
                    "tightlist",
                    "endhead",
                    "endfirsthead",
                    "endlastfoot" -> {}
            case "setlength", "addtolength" -> {
                input.argument();
                input.argument();
            }
            case "textsubscript" -> again("_{" + input.argument() + "}");
            case "textsuperscript" -> again("^{" + input.argument() + "}");
            case "iffalse" -> input.until("\\fi");
            case "hypertarget" -> {
                input.group();
                again(input.group().orElse(""));
            }
            case "texorpdfstring" -> {
                String shown = input.group().orElse("");
                input.group();
                again(shown);
            }
            case "author" -> author(input.group().orElse(""));
            case "footnote" ->
                input.group()
                        .ifPresent(note -> out.hang(new Block.Paragraph(
                                0,
                                Characters.withoutNumberSigns("Footnote: "
                                        + TexComments.unshield(note).replace('\n', ' ')))));
            case "stepcounter", "refstepcounter" -> count(input.group().orElse(""), 1);
            case "setcounter" -> counters.put(input.argument(), Strings.number(input.argument(), 0));
            case "addtocounter" -> count(input.argument(), Strings.number(input.argument(), 0));
            case "arabic" -> write(String.valueOf(count(input.argument(), 0)));
            default -> other(name);
        }
    }

    private void other(String name) {
        if (CHARACTERS.containsKey(name)) {
            write(CHARACTERS.get(name));
            if (name.length() > 1 && input.peek(0) == '{' && input.peek(1) == '}') {
                input.group();
            }
        } else if (name.startsWith("the") && counters.containsKey(name.substring(3))) {
            write(String.valueOf(count(name.substring(3), 0)));
        } else if (inHeading && name.equals("textcolor")) {
            input.group();
        } else if (!inHeading || !(name.startsWith("text") || name.equals("emph") || name.equals("underline"))) {
            write("\\" + name);
        }
    }

    private int count(String counter, int step) {
        return counters.merge(counter, step, Integer::sum);
    }

    private void unread(String what) {
        input.accept('*');
        input.option();
        input.group();
        out.hang(new Unread(0, what));
    }

    /** Of the title page, only a line that gives the student's id is kept: a title could pass for a heading. */
    private void author(String author) {
        for (String line : author.replace("\\\\", "\n").lines().toList()) {
            String start = line.strip().toLowerCase(Locale.ROOT);
            if (start.contains(":") && (start.startsWith("student") || start.startsWith("id:"))) {
                out.hang(new Block.Paragraph(0, line.strip()));
            }
        }
    }

    private void section(String level) {
        boolean numbered = !input.accept('*');
        input.option();
        String words = input.group().orElse("");
        if (numbered && level.equals("section")) {
            out.heading(count(level, 1) + ".", Origin.SECTION_NUMBER);
        }
        inHeading = true;
        int lineEnds = input.takeLineEnds();
        input.push(words.replace('\n', ' ') + END_OF_HEADING + "\n".repeat(lineEnds));
    }

    private void begin(String name) {
        if (DRAWINGS.contains(name) || name.equals("comment")) {
            if (!name.equals("comment")) {
                out.hang(new Unread(0, Unread.DRAWING));
            }
            input.until("\\end{" + name + "}");
        } else if (LISTS.contains(name)) {
            String options = input.option().orElse("");
            lists.push(label(name, options));
            if (lists.size() == 1 && !options.contains("resume")) {
                int at = options.indexOf("start=") + "start=".length();
                String start = options.contains("start=") ? options.substring(at, Strings.skipDigits(options, at)) : "";
                counters.put("enumi", Strings.number(start, 1) - 1);
            }
        } else if (TexOutline.isProblem(name)) {
            problem(name);
        } else if (!name.equals("document")) {
            write("\\begin{" + name.replace('\n', ' ') + "}");
        }
    }

    private void end(String name) {
        if (LISTS.contains(name)) {
            lists.poll();
        } else if (!TexOutline.isProblem(name)) {
            write("\\end{" + name.replace('\n', ' ') + "}");
        }
    }

    private String label(String list, String options) {
        boolean lettered = options.contains("lph*")
                || options.contains("oman*")
                || (options.length() <= 4 && Strings.hasAny(options, "aAiI"));
        if (!(list.equals("enumerate") || list.equals("questions")) || lettered || !lists.isEmpty()) {
            return "";
        }
        String words = options.toLowerCase(Locale.ROOT);
        return words.contains("problem") || words.contains("question") || words.contains("exercise")
                ? "Problem *"
                : "*.";
    }

    private void problem(String environment) {
        String given = input.option().orElse("");
        if (input.peek(0) == '{' && Texts.isDigit(input.peek(1))) {
            given = input.group().orElse("");
        }
        int number = ListLabels.bareNumber(given);
        counters.put(environment, number >= 0 ? number : count(environment, 0) + 1);
        out.heading("Problem " + count(environment, 0), Origin.TEXT);
    }

    private void item(String command) {
        Optional<String> given = input.option();
        String pattern = lists.isEmpty() ? "" : lists.peek();
        if (command.equals("question") && pattern.isEmpty()) {
            problem(command);
        } else if (given.isPresent() && command.equals("item")) {
            int number = ListLabels.bareNumber(given.get());
            if (number >= 0 && lists.size() == 1) {
                out.heading(number + ".", Origin.ITEM_NUMBER);
            } else if (ListLabels.namesProblem(given.get())) {
                again("\\section*{" + given.get() + "}");
            } else {
                again(given.get() + " ");
            }
        } else if (!pattern.isEmpty()) {
            String label = pattern.replace("*", String.valueOf(count("enumi", 1)));
            out.heading(label, ListLabels.namesProblem(label) ? Origin.TEXT : Origin.ITEM_NUMBER);
        }
    }
}
