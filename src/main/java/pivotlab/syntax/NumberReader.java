package pivotlab.syntax;

import java.util.List;
import java.util.regex.Pattern;

/** Reads one number, which may come with a name and its working: {@code z = 4*2 + 5*3 = 23}. */
public final class NumberReader {
    private static final Pattern EQUALS = Pattern.compile("(?i)[=~]++|\\b(?:approx(?:imately|\\.)?|about)");
    private static final Pattern LABEL = Pattern.compile("(?:\\p{L}|\\d*+\\s*+\\*?\\s*+[a-df-zA-DF-Z])[^\\n]*");
    private static final Pattern GLOSS = Pattern.compile("(?<=[\\d)]) +\\(([=~ ]*+-?[\\d.,/]++)\\)$");

    private NumberReader() {}

    public static Numeral read(Passage passage) {
        return read(passage.text());
    }

    static Numeral read(String typed) {
        String text = GLOSS.matcher(Remarks.strip(typed))
                .replaceFirst("=$1")
                .replaceFirst("^([-+]?),(?=\\d)", "$1\\0,")
                .replaceFirst("(?<=\\d) and (?=\\d++/)", " ")
                .replaceFirst("(?<=\\d) ?[xX] ?(?=10\\^)", "*");
        if (text.contains("\n") && !text.contains("=") && !Brackets.isEnclosed(text)) {
            throw new Unreadable("one number is expected, but " + Unreadable.quote(text) + " runs over several lines");
        }
        List<String> sides = EQUALS.splitAsStream(text)
                .map(String::strip)
                .filter(side -> !side.isEmpty())
                .toList();
        int first = 0;
        while (first < sides.size() - 1 && LABEL.matcher(sides.get(first)).matches()) {
            first++;
        }
        Numeral result = ExpressionReader.number(sides.isEmpty() ? "" : sides.get(first));
        for (int i = first + 1; i < sides.size(); i++) {
            result = moreExact(result, ExpressionReader.number(sides.get(i)));
        }
        return result;
    }

    static Numeral moreExact(Numeral first, Numeral second) {
        if (Decimals.ANY.accepts(second, first.value())) {
            return first;
        }
        if (Decimals.ANY.accepts(first, second.value())) {
            return second;
        }
        throw new Unreadable("it could be " + first + " or " + second + ", which are not equal; give one value");
    }
}
