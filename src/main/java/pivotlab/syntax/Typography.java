package pivotlab.syntax;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Rewrites what phones, word processors and calculators substitute as the plain characters that they stand for. */
final class Typography {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern FRACTION =
            Pattern.compile("(?<![\\p{L}\\d.])(\\d*+)([¼-¾⅐-⅞]|[" + SUPERSCRIPTS + "]++[⁄/][₀-₉]++)");
    private static final Pattern POWER = Pattern.compile("(?<=[\\p{Alnum})\\]])⁻?[" + SUPERSCRIPTS + "ᵀ]++");
    private static final Pattern CALCULATOR_MIXED = Pattern.compile("(?<![\\w.])(\\d++)[⌟┘_](\\d++)[⌟┘/](\\d++)");
    private static final Pattern OVERLINED = Pattern.compile("(?:\\d[\\u0305\\u0307]){1,20}");
    private static final Pattern SUBSCRIPT =
            Pattern.compile("(?<=[A-Za-z])(?:_\\{(\\d++|[ij])}|_(\\d++|[ij]\\b)|_?\\[(\\d++)]|_\\((\\d++)\\))");
    private static final Pattern PYTHON_FRACTION =
            Pattern.compile("(?:\\w{1,10}\\.)?(?:Fraction|Rational)\\(\\s*+(-?\\d++)\\s*+,\\s*+(\\d++)\\s*+\\)");
    private static final Pattern PYTHON_POWER = Pattern.compile("(?<=\\d)\\*\\*(?=\\d)");
    private static final Map<Integer, String> PLAIN = new HashMap<>();

    static {
        put("-", "−–—‐‑‒―﹣˗➖⁃─━═");
        put("+", "➕┼╋╬├┤┬┴┌┐└");
        put("*", "×·∙⋅∗•✕✖⨯");
        put("/", "÷⁄∕⌟┘");
        put("|", "│┃║¦∣⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠");
        put("<=", "≤≦⩽");
        put(">=", "≥≧⩾");
        put("(", "⟨〈❨");
        put(")", "⟩〉❩");
        put("[", "【〔⟦");
        put("]", "】〕⟧");
        put("'", "‘’′");
        put("\"", "“”„");
        put(",", "、،‚");
        put(".", "。٫");
        put(":", "∶");
        put("~", "≈≃≅∼");
        put("->", "→⟶↦");
        put("<-", "←⟵");
        put("<->", "↔⇄⇆");
        put("zeta", "ζ");
        put("delta", "δΔ");
        put("eps", "εϵ");
        put("theta", "θ");
        put("lambda", "λ");
        put("infinity", "∞");
        put("none", "∅");
        put(" in ", "∈");
        put(" for all ", "∀");
        put("E", "ᴇ⏨ЕΕ");
        // Cyrillic and Greek letters that look like the variables of this course.
        put("x", "хХχ");
        put("y", "у");
        put("a", "а");
        put("e", "е");
        put("w", "ω");
    }

    private Typography() {}

    static String plain(String line) {
        if (isUntouched(line)) {
            return line.strip();
        }
        String text = Letters.allPrintable(line.replace('\t', ' ')) ? line : ascii(line);
        if (text.indexOf('\\') >= 0 || text.indexOf('$') >= 0) {
            text = LatexInput.plain(text);
        }
        if (text.indexOf('_') >= 0 || text.indexOf('[') >= 0) {
            text = CALCULATOR_MIXED.matcher(text).replaceAll("($1+$2/$3)");
            text = SUBSCRIPT.matcher(text).replaceAll("$1$2$3$4");
        }
        if (text.indexOf('(') >= 0) {
            text = PYTHON_FRACTION.matcher(text).replaceAll("$1/$2");
        }
        if (text.contains("**")) {
            text = PYTHON_POWER.matcher(text).replaceAll("^").replace("**", "");
        }
        return text.replace("`", "").strip();
    }

    /** Whether a line has no character that any of the rewrites looks for. */
    private static boolean isUntouched(String line) {
        char before = ' ';
        for (int i = 0; i < line.length(); i++) {
            char character = line.charAt(i);
            boolean looksLikeMarkup = (character >= '[' && character <= '`') || character == '$' || character == '*';
            if (character < ' ' || character > '~' || looksLikeMarkup || (character == '(' && before >= 'a')) {
                return false;
            }
            before = character;
        }
        return true;
    }

    private static String ascii(String line) {
        String text = CALCULATOR_MIXED.matcher(line).replaceAll("($1+$2/$3)");
        text = FRACTION.matcher(text).replaceAll(match -> match.group(1).isEmpty() ? "$2" : "($1+$2)");
        text = POWER.matcher(text).replaceAll("^$0");
        text = OVERLINED.matcher(text).replaceAll(match -> "(" + match.group().replaceAll("\\D", "") + ")");
        StringBuilder plain = new StringBuilder();
        for (int code :
                Normalizer.normalize(text, Normalizer.Form.NFKC).codePoints().toArray()) {
            if (PLAIN.containsKey(code)) {
                plain.append(PLAIN.get(code));
            } else if (Character.isDigit(code)) {
                plain.append(Character.digit(code, 10));
            } else if (Character.isSpaceChar(code)) {
                plain.append(' ');
            } else if (!isInvisible(code)) {
                plain.appendCodePoint(code);
            }
        }
        return plain.toString();
    }

    private static boolean isInvisible(int code) {
        return Character.getType(code) == Character.FORMAT || code == 0xFE0F || code == 0;
    }

    private static void put(String plain, String lookalikes) {
        lookalikes.codePoints().forEach(code -> PLAIN.put(code, plain));
    }
}
