package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts a program or a dictionary into statements, however it is laid out on lines. */
final class Statements {
    static final Pattern RELATION = Pattern.compile("<=|>=|=<|=>|==|[<>=]");
    private static final Pattern PART =
            Pattern.compile("(?i);|\\b(?:s\\.\\s?t\\b\\.?|s/t|st\\b\\.?|subj(?:ect|\\.)?\\s+to|such\\s+that"
                    + "|where|with|constraints(?=:|$)):?|[\\[\\]](?=\\s*+$)(?<=^.)");
    private static final Pattern RULE = Pattern.compile("[-=_+|\\s]{3,}|[\\[\\]{}]");
    private static final Pattern COMMA = Pattern.compile("(?i),(?!\\d)|(?<!\\d),|\\band\\b");
    private static final Pattern COMPLETE =
            Pattern.compile("(?i)[<>=]|\\b(?:free|unrestricted|urs)\\b|(?:^|:)\\s*+(?:max|min)");

    /** "0 <= x1, x2 <= 60": the lower bound, the variables, the upper bound, and what follows. */
    private static final Pattern SHARED_BOUNDS =
            Pattern.compile("\\s*+(-?[\\w./]++)\\s*+<=\\s*+((?:\\p{L}\\w*+\\s*+,\\s*+){1,40}+\\p{L}\\w*+)"
                    + "\\s*+<=\\s*+(-?[\\w./]++)\\s*+(,.*|\\.)?");

    /** A name after a right side: "<= 4 (point 1)". One word could be a variable, so it needs two spaces before it. */
    private static final Pattern ROW_NAME =
            Pattern.compile("(?<=\\w)(?:\\s++\\(\\p{L}{3,}+(?: \\w++){1,6}+\\)|(?<=\\d)\\s{2,}+\\(\\p{L}{3,}+\\))$");

    private static final Pattern UNDER_GOAL = Pattern.compile("(?i)\\b(max|min)_\\{[^}]*+}");
    private static final Pattern SUM_WITH_DOTS = Pattern.compile(
            "(?<![\\w.]|[-\\d)*] )(\\p{L})(\\d{1,2})\\s*+\\+\\s*+(?:\\.{2,3}|\\*{3})\\s*+\\+\\s*+\\1(\\d{1,2})\\b");

    private Statements() {}

    static List<Line> of(Passage passage) {
        passage.refuseLongLines();
        for (Line line : passage.lines()) {
            if (!PlainForms.isStatement(line.text())) {
                return ofAny(passage);
            }
        }
        return passage.lines();
    }

    static List<Line> ofAny(Passage passage) {
        List<Line> statements = new ArrayList<>();
        String body = passage.text();
        boolean enclosed = body.matches("(?s)[\\[{].*") && Brackets.isEnclosed(body);
        List<Line> lines = ListMarks.without(passage.lines());
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            String text = line.text();
            text = enclosed && i == 0 ? text.substring(1) : text;
            text = enclosed && i == lines.size() - 1 ? text.substring(0, text.length() - 1) : text;
            text = Indices.plain(text.replace("&", " ").replaceAll("([<>]) =", "$1="));
            text = SUM_WITH_DOTS
                    .matcher(UNDER_GOAL
                            .matcher(ROW_NAME.matcher(text).replaceFirst(""))
                            .replaceFirst("$1 "))
                    .replaceAll(Statements::spelledOut);
            if (RULE.matcher(text).matches()) {
                continue;
            }
            boolean first = true;
            for (String part : PART.split(text, -1)) {
                for (String statement : atCommas(part, line.number())) {
                    add(statements, line.withText(Remarks.withoutStop(statement)), first);
                    first = false;
                }
                first = false;
            }
        }
        return statements;
    }

    /** The pieces of a statement between its relations, each of which is added to {@code symbols}. */
    static List<String> sides(String text, List<String> symbols) {
        List<String> sides = new ArrayList<>();
        int start = 0;
        int at = 0;
        while (at < text.length()) {
            char first = text.charAt(at++);
            if (isRelation(first)) {
                sides.add(text.substring(start, at - 1));
                boolean pair =
                        at < text.length() && isRelation(text.charAt(at)) && (first == '=' || text.charAt(at) == '=');
                start = pair ? at + 1 : at;
                symbols.add(text.substring(at - 1, start));
                at = start;
            }
        }
        sides.add(text.substring(start));
        return sides;
    }

    private static boolean isRelation(char character) {
        return character == '<' || character == '=' || character == '>';
    }

    /** The terms that "e1 + ... + e5" stands for. */
    private static String spelledOut(MatchResult sum) {
        return IntStream.range(Integer.parseInt(sum.group(2)), Integer.parseInt(sum.group(3)))
                .mapToObj(index -> sum.group(1) + index + " + ")
                .collect(Collectors.joining("", "", sum.group(1) + sum.group(3)));
    }

    /** A comma ends a statement once that is complete, so {@code x1, x2 >= 0} stays whole. */
    private static List<String> atCommas(String text, int line) {
        List<String> statements = new ArrayList<>();
        Matcher comma = COMMA.matcher(text);
        int start = 0;
        while (comma.find()) {
            String before = text.substring(start, comma.start());
            boolean listAfterZero = before.matches("\\s*0\\s*<=[\\w\\s,]*")
                    && !COMPLETE.matcher(text.substring(comma.end())).find();
            boolean inBrackets = before.lastIndexOf('(') > before.lastIndexOf(')');
            if (COMPLETE.matcher(before).find()
                    && !listAfterZero
                    && !inBrackets
                    && !sharesBounds(text.substring(start), comma.start() - start, line)) {
                statements.add(before);
                start = comma.end();
            }
        }
        statements.add(text.substring(start));
        return statements;
    }

    /** Whether a comma lies among variables that are all bounded on both sides. Two may also have a bound each. */
    private static boolean sharesBounds(String text, int comma, int line) {
        Matcher bounds = SHARED_BOUNDS.matcher(text);
        if (!bounds.matches() || comma > bounds.end(2)) {
            return false;
        }
        String low = bounds.group(1);
        String high = bounds.group(3);
        String[] names = bounds.group(2).split("\\s*,\\s*", -1);
        if (names.length > 2 || low.equals("-" + high)) {
            return true;
        }
        if (high.equals("0") || !low.matches("-?[\\d./]+")) {
            return false;
        }
        String rest = Objects.requireNonNullElse(bounds.group(4), "");
        if (low.equals("0") && !rest.contains(names[1])) {
            return true;
        }
        throw new Unreadable(
                line,
                Unreadable.quote(text.strip())
                        + " could give each variable one bound or both; write each bound on a line of its own");
    }

    private static void add(List<Line> statements, Line statement, boolean startsLine) {
        if (statement.text().isEmpty()) {
            return;
        }
        int last = statements.size() - 1;
        if (startsLine && last >= 0 && continues(statements.get(last).text(), statement.text())) {
            statements.set(
                    last, statements.get(last).withText(statements.get(last).text() + " " + statement.text()));
        } else {
            statements.add(statement);
        }
    }

    /** Whether a line carries on the statement above it. */
    private static boolean continues(String above, String line) {
        if (above.matches("(?is).*[-+*<>=]|(?:max|min)(?:imi[sz]e)?:?") || line.matches("(?s)[<>=].*")) {
            return true;
        }
        return line.matches("(?s)[-+].*")
                && (!RELATION.matcher(line).find() || !COMPLETE.matcher(above).find());
    }
}
