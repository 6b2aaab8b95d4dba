package pivotlab.cli;

import java.io.Console;
import java.text.Normalizer;
import java.util.Map;
import java.util.stream.Collectors;
import pivotlab.syntax.Letters;
import pivotlab.syntax.Passage;

/** What the place that a report goes to can show. */
record Screen(boolean colour, Alphabet alphabet) {
    /** For a file or a pipe. */
    static final Screen PLAIN = new Screen(false, Alphabet.AS_TYPED);

    private static final String ESCAPE = "\033[";

    /** Which characters are used. */
    enum Alphabet {
        ASCII,
        /** The student's own characters, in a frame of ASCII. */
        AS_TYPED,
        UNICODE
    }

    /** A style, with its ANSI code. */
    enum Ink {
        BOLD("1"),
        FAINT("2"),
        RED("1;31"),
        GREEN("1;32"),
        YELLOW("1;33"),
        CYAN("36");

        private final String code;

        Ink(String code) {
            this.code = code;
        }
    }

    static Screen detect() {
        String encoding = System.getProperty(
                "stdout.encoding",
                System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding", "")));
        return of(isTerminal(), System.getenv(), encoding);
    }

    static Screen of(boolean terminal, Map<String, String> environment, String encoding) {
        if (!terminal) {
            return PLAIN;
        }
        // The old console of Windows sets neither variable, and would print the codes.
        String kind = environment.getOrDefault("TERM", environment.containsKey("WT_SESSION") ? "windows" : "dumb");
        boolean capable = !kind.equals("dumb");
        return new Screen(
                capable && environment.getOrDefault("NO_COLOR", "").isEmpty(),
                capable && encoding.matches("(?i)utf-?8|(?:cp|ms)65001") ? Alphabet.UNICODE : Alphabet.ASCII);
    }

    Screen inAscii() {
        return new Screen(colour, Alphabet.ASCII);
    }

    String paint(Ink ink, String text) {
        return colour ? ESCAPE + ink.code + "m" + text + ESCAPE + "0m" : text;
    }

    String symbol(String unicode, String ascii) {
        return alphabet == Alphabet.UNICODE ? unicode : ascii;
    }

    /** What starts a report that replaces an earlier one. */
    String freshPage() {
        return colour ? ESCAPE + "H" + ESCAPE + "2J" : System.lineSeparator();
    }

    /** Someone's own text, with nothing in it that the screen would obey or garble. */
    String safe(String text) {
        if (Letters.allPrintable(text)) {
            return text;
        }
        String shown = text.replace("\t", "    ").replaceAll("\\p{Cf}", "").replaceAll("[\\p{Cc}\\p{Cs}\\p{Z}]", " ");
        return alphabet == Alphabet.ASCII
                ? shown.codePoints().mapToObj(Screen::ascii).collect(Collectors.joining())
                : shown;
    }

    static String padded(String number, int columns) {
        return " ".repeat(Math.max(0, columns - number.length())) + number;
    }

    /** The columns that a safe text takes. */
    static int width(String text) {
        if (Letters.allPrintable(text)) {
            return text.length();
        }
        return text.replaceAll("\\p{M}", "")
                .replaceAll("[\\p{IsHan}\\p{IsHangul}\\u3000-\\u30ff\\uff01-\\uff60\\x{1f300}-\\x{1faff}]", "..")
                .replaceAll("[\\x{10000}-\\x{10ffff}]", ".")
                .length();
    }

    private static String ascii(int character) {
        String text = Character.toString(character);
        if (character < 0x80) {
            return text;
        }
        return Normalizer.normalize(Passage.of(text).text(), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\P{ASCII}", "?");
    }

    /** From Java 22 there may be a console with no terminal behind it, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isTerminal() {
        Console console = System.console();
        if (console == null) {
            return false;
        }
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
