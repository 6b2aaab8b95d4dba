package pivotlab.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes off what programming languages and textbooks put round a vector or a matrix. */
final class Wrappers {
    private static final Pattern CALL =
            Pattern.compile("(?i)(?:\\w{1,10}\\.)?(?:array|matrix|vector|asarray|c)\\s*+(?=\\()");
    private static final Pattern DTYPE = Pattern.compile(",\\s*+dtype\\s*+=\\s*+[\\w.']++");
    private static final Pattern TRANSPOSED = Pattern.compile("(?<=[)\\]])\\s*+(?:\\^\\s*+\\{?[Tt]}?|\\.?T|')$");

    private Wrappers() {}

    static String withoutCall(String text) {
        Matcher call = CALL.matcher(text);
        return call.lookingAt() ? DTYPE.matcher(text.substring(call.end())).replaceFirst("") : text;
    }

    static String withoutTranspose(String text) {
        return TRANSPOSED.matcher(text).replaceFirst("");
    }

    /** A common factor, as in {@code 1/4 [1 2; 3 4]} or {@code (5, 2)/3}, and the bracketed rest. */
    record Scaled(Numeral factor, String rest) {
        private static final Pattern DIVIDED = Pattern.compile("(?s)(.*[)\\]])\\s*+/\\s*+(\\d++)");

        private static final Pattern FACTOR = Pattern.compile("-?\\(?-?\\d+(?:\\.\\d+)?(?:/\\d+)?\\)?\\s*\\*?");

        static Scaled of(String text) {
            Matcher divided = DIVIDED.matcher(text);
            if (divided.matches() && isList(divided.group(1))) {
                return new Scaled(ExpressionReader.number("1/" + divided.group(2)), divided.group(1));
            }
            for (int i = 1; i < Math.min(text.length(), 30); i++) {
                if (Brackets.step(text.charAt(i)) <= 0) {
                    continue;
                }
                String factor = text.substring(0, i).strip();
                String rest = text.substring(i);
                if (FACTOR.matcher(factor).matches() && isList(rest)) {
                    return new Scaled(ExpressionReader.number(factor.replace("*", "")), rest);
                }
            }
            return new Scaled(Numeral.ONE, text);
        }

        private static boolean isList(String text) {
            return Brackets.isEnclosed(text) && new RowReader(text).pieceCount() > 1;
        }

        List<Numeral> apply(List<Numeral> numerals) {
            return numerals.stream().map(numeral -> numeral.multiply(factor)).toList();
        }
    }
}
