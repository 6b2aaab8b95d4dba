package pivotlab.answer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pivotlab.syntax.Texts;

/** Rewrites what phones, word processors and calculators substitute as the plain characters that they stand for. */
final class Characters {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ᵀ";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖ";
    private static final String FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    private static final List<String> FRACTION_VALUES =
            Words.list("1/4 1/2 3/4 1/7 1/9 1/10 1/3 2/3 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8");
    private static final int WIDE_OFFSET = 0xFEE0;
    private static final int FIRST_STYLED_LETTER = 0x1D400;
    private static final int LAST_STYLED_LETTER = 0x1D6A3;
    private static final int FIRST_STYLED_GREEK = 0x1D6A8;
    private static final int LAST_STYLED_GREEK = 0x1D7C9;
    private static final int STYLED_GREEK_LETTERS = 58;
    private static final Map<Integer, String> PLAIN = new HashMap<>();

    static {
        put("-", "−–—‐‑‒―﹣˗➖⁃─━═₋");
        put("+", "➕┼╋╬├┤┬┴┌┐└﹢₊");
        put("*", "×·∙⋅∗•✕✖⨯◦▪★⋆");
        put("/", "÷⁄∕┘");
        put("_", "⌟");
        put("|", "│┃║¦∣⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠");
        put("<=", "≤≦⩽");
        put(">=", "≥≧⩾");
        put("!=", "≠");
        put("+/-", "±");
        put("(", "⟨〈❨〈⁽₍");
        put(")", "⟩〉❩〉⁾₎");
        put("[", "【〔⟦");
        put("]", "】〕⟧");
        put("'", "‘’′");
        put("''", "″");
        put("\"", "“”„«»");
        put(",", "、،‚");
        put(".", "。٫");
        put("...", "…⋯");
        put(":", "∶");
        put(":=", "≔");
        put("~", "≈≃≅∼");
        put("->", "→⟶↦➔➜");
        put("==>", "⇒⟹");
        put("<-", "←⟵");
        put("<->", "↔⇄⇆");
        put("zeta", "ζ");
        put("delta", "δΔ∆");
        put("eps", "εϵ");
        put("theta", "θ");
        put("lambda", "λ");
        put("alpha", "α");
        put("mu", "μµ");
        put("pi", "π");
        put("sum", "∑Σ");
        put("infinity", "∞");
        put("none", "∅");
        put(" in ", "∈∊");
        put(" for all ", "∀");
        put(" so ", "∴");
        put(" sqrt ", "√");
        put(" since ", "∵");
        put("R", "ℝ");
        put("T", "⊤");
        put("h", "ℎ");
        put("l", "ℓ");
        put("ff", "ﬀ");
        put("fi", "ﬁ");
        put("fl", "ﬂ");
        put("ffi", "ﬃ");
        put("E", "ᴇ⏨ЕΕ");
        put("", "€£¥✓✔✅∎□");
        // Cyrillic and Greek letters that look like the variables of this course.
        put("x", "хХχ");
        put("y", "у");
        put("a", "а");
        put("e", "е");
        put("w", "ω");
    }

    private final String line;
    private final StringBuilder plain = new StringBuilder();
    private int at;

    private Characters(String line) {
        this.line = line;
    }

    static String plain(String line) {
        Characters characters = new Characters(line);
        while (characters.at < line.length()) {
            characters.next();
        }
        return characters.plain.toString();
    }

    private void next() {
        char character = line.charAt(at);
        if (FRACTIONS.indexOf(character) >= 0) {
            at++;
            fraction(FRACTION_VALUES.get(FRACTIONS.indexOf(character)));
        } else if (RAISED.indexOf(character) >= 0) {
            raised();
        } else if (LOWERED.indexOf(character) >= 0) {
            String subscript = run(LOWERED, "0123456789ijk");
            plain.append(Texts.isDigit(subscript.charAt(0)) ? "" : "_").append(subscript);
        } else if (isOverlined(at)) {
            plain.append('(');
            for (; isOverlined(at); at += 2) {
                plain.append(line.charAt(at));
            }
            plain.append(')');
        } else {
            int code = line.codePointAt(at);
            at += Character.charCount(code);
            single(unstyled(code));
        }
    }

    private void single(int code) {
        String known = PLAIN.get(code);
        if (known != null) {
            plain.append(known);
        } else if (Character.isDigit(code)) {
            plain.append(Character.digit(code, 10));
        } else if (Character.isSpaceChar(code)) {
            plain.append(' ');
        } else if (!isInvisible(code)) {
            plain.appendCodePoint(code);
        }
    }

    private void raised() {
        String power = run(RAISED, "0123456789-+T");
        boolean overLowered = at + 1 < line.length()
                && "⁄/".indexOf(line.charAt(at)) >= 0
                && LOWERED.indexOf(line.charAt(at + 1)) >= 0;
        if (overLowered) {
            at++;
            fraction(power + "/" + run(LOWERED, "0123456789ijk"));
            return;
        }
        char base = plain.length() == 0 ? ' ' : plain.charAt(plain.length() - 1);
        boolean hasBase = Character.isLetterOrDigit(base) || ")]|".indexOf(base) >= 0;
        plain.append(hasBase ? "^" : "").append(power);
    }

    /** Straight after a whole number, a fraction is the second half of a mixed number. */
    private void fraction(String fraction) {
        int start = Markup.startOfWholeNumber(plain);
        if (start < plain.length()) {
            plain.insert(start, '(').append('+').append(fraction).append(')');
        } else {
            plain.append(fraction);
        }
    }

    private String run(String members, String meanings) {
        StringBuilder run = new StringBuilder();
        for (; at < line.length() && members.indexOf(line.charAt(at)) >= 0; at++) {
            run.append(meanings.charAt(members.indexOf(line.charAt(at))));
        }
        return run.toString();
    }

    /** A digit under a bar or a dot recurs. */
    private boolean isOverlined(int index) {
        return index + 1 < line.length()
                && Texts.isDigit(line.charAt(index))
                && (line.charAt(index + 1) == '\u0305' || line.charAt(index + 1) == '\u0307');
    }

    /** Unicode repeats ASCII in a wide form, and both alphabets in bold, italic and other styles. */
    private static int unstyled(int code) {
        if (code > WIDE_OFFSET + ' ' && code <= WIDE_OFFSET + '~') {
            return code - WIDE_OFFSET;
        }
        if (code >= FIRST_STYLED_LETTER && code <= LAST_STYLED_LETTER) {
            int letter = (code - FIRST_STYLED_LETTER) % 52;
            return letter < 26 ? 'A' + letter : 'a' + letter - 26;
        }
        if (code >= FIRST_STYLED_GREEK && code <= LAST_STYLED_GREEK) {
            int letter = (code - FIRST_STYLED_GREEK) % STYLED_GREEK_LETTERS;
            return letter < 26 ? 'Α' + letter : 'α' + letter - 26;
        }
        return code;
    }

    private static boolean isInvisible(int code) {
        boolean isAccentOnName = code == '\u0304' || code == '\u0305' || code == '\u20D7';
        return Character.getType(code) == Character.FORMAT || code == 0xFE0F || code == 0 || isAccentOnName;
    }

    private static void put(String plain, String lookalikes) {
        lookalikes.chars().forEach(lookalike -> PLAIN.put(lookalike, plain));
    }
}
