package pivotlab.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes off the words and punctuation that people put round a value. */
final class Remarks {
    private static final Pattern TRAILING = Pattern.compile("(?is)(?:,?\\s(?:at|when|since|because|as|so|which|with"
            + "|from|by|for)\\s|\\s\\((?:\\p{L}{2,}+[\\s),]|i\\.e)|\\s<-|\\s//\\s).*");
    private static final Pattern LEADING = Pattern.compile("(?i)^(?:[\\p{L} ]{1,40}\\s)?(?:is|are|equals)\\s");

    private Remarks() {}

    static String strip(String text) {
        Matcher remark = TRAILING.matcher(text);
        String value = remark.find() ? text.substring(0, remark.start()) : text;
        return withoutStop(LEADING.matcher(value).replaceFirst(""));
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
}
