package pivotlab.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a line that was typed in LaTeX as plain text. A command that it does not know stays, and is unreadable. */
final class LatexInput {
    private static final String GROUP = "\\{((?:[^{}]|\\{[^{}]{0,20}}){0,200}+)}";
    private static final Pattern FRACTION = Pattern.compile(
            "(?:(?<![\\w.])(\\d++))?\\\\(?:[dtcs]|nice)?frac\\s*+(?:" + GROUP + "|(\\d))\\s*+(?:" + GROUP + "|(\\d))");
    private static final Pattern WRAPPER = Pattern.compile(
            "\\\\(?:text(?:bf|it|rm)?|math(?:bf|rm|it|bb)|mbox|boxed|fbox|underline|operatorname|vec|boldsymbol"
                    + "|(?:sub)?section\\*?|paragraph)" + "\\s*+" + GROUP);
    private static final Pattern OVERLINE = Pattern.compile("\\\\(?:overline|bar|dot)\\{(\\d++)}");
    private static final Pattern BEGIN_MATRIX = Pattern.compile(
            "\\\\begin\\{(?:[bpBv]?matrix|smallmatrix|(?:array|tabular)}\\s*+\\{(?:[^{}]|\\{[^{}]{0,20}}){0,200}+)}");
    private static final Pattern END_MATRIX = Pattern.compile("\\\\end\\{(?:[bpBv]?matrix|smallmatrix|array|tabular)}");
    private static final Pattern LAYOUT = Pattern.compile(
            "\\\\(?:begin|end)\\{[a-z]++\\*?}(?:\\{\\d})?|\\\\(?:left|right)\\.|\\\\\\\\\\[\\d++[a-z]{2}]");
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]++|.)");
    private static final Map<String, String> PLAIN = new HashMap<>();

    static {
        put("", "left right big Big bigl bigr hline toprule midrule bottomrule displaystyle ! [ ] ( )");
        put(" ", "quad qquad , ; :");
        put("<=", "le leq leqslant");
        put(">=", "ge geq geqslant");
        put("*", "cdot times ast star *");
        put("/", "div");
        put("|", "mid vert |");
        put("+/-", "pm");
        put("...", "dots ldots cdots");
        put("~", "approx");
        put("->", "to rightarrow mapsto");
        put("T", "top");
        put("infinity", "infty");
        put("eps", "epsilon varepsilon");
        put(" in ", "in");
        put(" for all ", "forall");
        put(" ; ", "\\");
        PLAIN.put(" ", " ");
        for (String same : List.of("max", "min", "zeta", "delta", "theta", "lambda", "{", "}", "_", "-", "%")) {
            PLAIN.put(same, same);
        }
    }

    private LatexInput() {}

    static String plain(String line) {
        String text = BEGIN_MATRIX.matcher(line.replace("$", "")).replaceAll("[");
        text = END_MATRIX.matcher(text).replaceAll("]");
        text = LAYOUT.matcher(text).replaceAll(match -> match.group().startsWith("\\\\") ? ";" : "");
        text = OVERLINE.matcher(text).replaceAll("($1)");
        String before = "";
        for (int depth = 0; depth < Limits.NESTING && !text.equals(before); depth++) {
            before = text;
            String unwrapped = WRAPPER.matcher(text).replaceAll("$1");
            text = FRACTION.matcher(unwrapped)
                    .replaceAll(match -> Matcher.quoteReplacement(fraction(match, unwrapped)));
        }
        return COMMAND.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(PLAIN.getOrDefault(match.group(1), match.group())));
    }

    private static String fraction(MatchResult match, String line) {
        String whole = Objects.requireNonNullElse(match.group(1), "");
        String top = Objects.requireNonNullElse(match.group(2), match.group(3)).strip();
        String bottom =
                Objects.requireNonNullElse(match.group(4), match.group(5)).strip();
        if (top.matches("\\d+") && bottom.matches("\\d+")) {
            // After a number and a space it may be a mixed number's second half, or the next entry.
            boolean afterNumber = whole.isEmpty()
                    && line.substring(Math.max(0, match.start() - 2), match.start())
                            .matches("\\d ");
            return afterNumber
                    ? top + "/" + bottom
                    : "(" + (whole.isEmpty() ? "" : whole + "+") + top + "/" + bottom + ")";
        }
        return whole + "((" + top + ")/(" + bottom + "))";
    }

    private static void put(String plain, String commands) {
        Pattern.compile(" ").splitAsStream(commands).forEach(command -> PLAIN.put(command, plain));
    }
}
