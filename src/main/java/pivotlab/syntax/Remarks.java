package pivotlab.syntax;

import java.util.regex.Pattern;

/** Takes off the words and punctuation that people put round a value. */
final class Remarks {
    private static final Pattern BRACKETED =
            Pattern.compile("(?i)\\h\\((?:\\p{L}{2,}+(?=[\\s),])|i\\.e)(?:[^()\\n]|\\([^()\\n]*+\\)){0,200}+\\)");
    private static final Pattern TRAILING = Pattern.compile(
            "(?im)(?:,?\\h(?:at|when|since|because|as|so|which|with|from|by|for)(?=\\s|$)|\\h<-|\\h//\\h).*");
    private static final Pattern LEADING = Pattern.compile("(?i)^(?:[\\p{L} ]{1,40}\\s)?(?:is|are|equals)\\s");
    private static final Pattern HEDGE = Pattern.compile("(?i)\\b(?:or|maybe|perhaps|possibly|else)\\b.*\\d");

    private Remarks() {}

    /** A remark ends with its bracket or its line. */
    static String strip(String text) {
        return withoutStop(
                LEADING.matcher(without(TRAILING, withoutBracketed(text))).replaceFirst(""));
    }

    static String withoutBracketed(String text) {
        return without(BRACKETED, text);
    }

    /** The text without a closing full stop, comma or semicolon, and without quotation marks round it. */
    static String withoutStop(String text) {
        String value = text.strip();
        int end = value.length();
        while (end > 0 && ".,;! \t\n".indexOf(value.charAt(end - 1)) >= 0 && !value.startsWith("..", end - 2)) {
            end--;
        }
        value = value.substring(0, end);
        boolean quoted = end > 1 && value.startsWith("\"") && value.endsWith("\"");
        return quoted ? value.substring(1, end - 1).strip() : value;
    }

    private static String without(Pattern remarks, String text) {
        return remarks.matcher(text).replaceAll(remark -> {
            if (HEDGE.matcher(remark.group()).find()) {
                throw new Unreadable(Unreadable.quote(remark.group()) + " offers a second answer; give only one");
            }
            return "";
        });
    }
}
