package pivotlab.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of an RTF file. The JDK's reader needs a desktop's font system, and drops tables and line breaks. */
final class RtfText {
    private static final Pattern CONTROL =
            Pattern.compile("\\\\(?:([a-zA-Z]{1,32})(-?\\d{1,9})? ?|'(\\p{XDigit}{2})|(.))", Pattern.DOTALL);
    private static final Set<String> HIDDEN = Set.of(
            "fonttbl",
            "colortbl",
            "stylesheet",
            "info",
            "pict",
            "header",
            "footer",
            "listtext",
            "pntext",
            "fldinst",
            "deleted");
    private static final Map<String, String> CHARACTERS = Map.of(
            "line", "\n", "row", "\n", "page", "\n", "tab", "\t", "cell", "\t", "endash", "-", "emdash", "-", "bullet",
            "*", "emspace", " ", "enspace", " ");

    private static final int DEEPEST = 1_000;

    /** What a pair of braces scopes. {@code fallback} counts the stand-ins that follow a Unicode character. */
    private record Group(boolean hidden, boolean struck, int fallback) {}

    private final StringBuilder text = new StringBuilder();
    private final Deque<Group> outer = new ArrayDeque<>();
    private Group group = new Group(false, false, 1);
    private int toSkip;

    private RtfText() {}

    static String of(String rtf) {
        return new RtfText().read(rtf);
    }

    private String read(String rtf) {
        Matcher control = CONTROL.matcher(rtf);
        int position = 0;
        while (position < rtf.length() && outer.size() < DEEPEST) {
            char next = rtf.charAt(position);
            if (next == '\\' && control.region(position, rtf.length()).lookingAt()) {
                control(control);
                position = control.end();
                continue;
            }
            if (next == '{') {
                outer.push(group);
            } else if (next == '}' && !outer.isEmpty()) {
                group = outer.pop();
                toSkip = 0;
            } else if (next >= ' ' || next == '\t') {
                append(next < 0x80 ? String.valueOf(next) : decode(next));
            }
            position++;
        }
        if (!outer.isEmpty()) {
            throw new Unreadable("the RTF file is damaged or cut short; save it again as plain text");
        }
        return text.toString().replace('\u2028', '\n');
    }

    private void control(Matcher control) {
        if (control.group(1) != null) {
            word(control.group(1), control.group(2) == null ? 1 : Integer.parseInt(control.group(2)));
        } else if (control.group(3) != null) {
            append(decode(Integer.parseInt(control.group(3), 16)));
        } else {
            switch (control.group(4)) {
                case "*" -> group = new Group(true, group.struck(), group.fallback());
                case "\n", "\r" -> append("\n");
                case "~" -> append(" ");
                case "_" -> append("-");
                case "\\", "{", "}" -> append(control.group(4));
                default -> {}
            }
        }
    }

    private void word(String word, int argument) {
        switch (word) {
            case "par" -> text.append(group.hidden() ? "" : "\n");
            case "uc" -> group = new Group(group.hidden(), group.struck(), argument);
            case "strike" -> group = new Group(group.hidden(), argument != 0, group.fallback());
            case "plain" -> group = new Group(group.hidden(), false, group.fallback());
            case "u" -> {
                toSkip = 0;
                append(String.valueOf((char) argument));
                toSkip = group.fallback();
            }
            default -> {
                if (HIDDEN.contains(word)) {
                    group = new Group(true, group.struck(), group.fallback());
                } else if (CHARACTERS.containsKey(word)) {
                    append(CHARACTERS.get(word));
                }
            }
        }
    }

    private void append(String characters) {
        if (toSkip > 0) {
            toSkip--;
        } else if (!group.hidden() && !group.struck()) {
            text.append(characters);
        }
    }

    private static String decode(int code) {
        return new String(new byte[] {(byte) code}, Encodings.WINDOWS);
    }
}
