package pivotlab.render.typeset;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets any text in LaTeX as text. Accented letters are built from their parts, since the fonts of a basic TeX
 * installation have few of them; {@code templates/latex/page.ftl} defines the commands that start with "pv".
 */
public final class LatexText {
    private static final Pattern LETTER = Pattern.compile("\\P{M}\\p{M}*+|\\p{M}++");
    private static final String HARMLESS = " .,;:()/+=@'";
    private static final Map<String, String> SYMBOLS = table(
            "\\ \\textbackslash{}",
            "{ \\{",
            "} \\}",
            "$ {\\char36}",
            "& \\&",
            "# \\#",
            "% \\%",
            "_ \\_",
            "^ \\textasciicircum{}",
            "~ \\textasciitilde{}",
            "< \\textless{}",
            "> \\textgreater{}",
            "| \\textbar{}",
            "\" {''}",
            "` {`}",
            "[ {[}",
            "] {]}",
            "* {*}",
            "– --",
            "— ---",
            "− $-$",
            "‐ -",
            "‑ -",
            "‘ {`}",
            "’ {'}",
            "ʻ {`}",
            "ʼ {'}",
            "“ {``}",
            "” {''}",
            "„ {,}{,}",
            "… \\dots{}",
            "¡ {!`}",
            "¿ {?`}",
            "· $\\cdot$",
            "× $\\times$",
            "≤ $\\le$",
            "≥ $\\ge$",
            "§ $\\mathsection$",
            "° $^\\circ$",
            "\u00A0 ~",
            "ß {\\ss}",
            "æ {\\ae}",
            "Æ {\\AE}",
            "œ {\\oe}",
            "Œ {\\OE}",
            "ø {\\o}",
            "Ø {\\O}",
            "ł {\\l}",
            "Ł {\\L}",
            "ı {\\i}",
            "đ {\\pvdj}",
            "Đ {\\pvDJ}",
            "Ð {\\pvDJ}",
            "ð \\pvtone{\\dh}",
            "þ \\pvtone{\\th}",
            "Þ \\pvtone{\\TH}",
            "ŋ \\pvtone{\\ng}",
            "Ŋ \\pvtone{\\NG}");
    private static final Map<String, String> ABOVE = table(
            "\u0300 \\`",
            "\u0301 \\'",
            "\u0302 \\^",
            "\u0303 \\~",
            "\u0304 \\=",
            "\u0306 \\u",
            "\u0307 \\.",
            "\u0308 \\\"",
            "\u0309 \\pvhook",
            "\u030A \\r",
            "\u030B \\H",
            "\u030C \\v");
    private static final Map<String, String> ELSEWHERE = table(
            "\u031B \\pvhorn",
            "\u0323 \\d",
            "\u0326 \\textcommabelow",
            "\u0327 \\c",
            "\u0328 \\pvogonek",
            "\u0331 \\b");

    private LatexText() {}

    public static boolean canSet(String text) {
        return isHarmless(text) || letters(text).allMatch(letter -> set(letter).isPresent());
    }

    /** What cannot be set becomes a question mark. */
    public static String escape(String text) {
        if (isHarmless(text)) {
            return text;
        }
        // Two hyphens would be joined into a dash.
        return letters(text.replaceAll("-(?=-)", "-\u200C"))
                .map(letter -> set(letter).orElse("?"))
                .collect(Collectors.joining());
    }

    private static boolean isHarmless(String text) {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character > 'z' || !(Character.isLetterOrDigit(character) || HARMLESS.indexOf(character) >= 0)) {
                return false;
            }
        }
        return true;
    }

    private static Stream<String> letters(String text) {
        return LETTER.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .results()
                .map(MatchResult::group);
    }

    private static Optional<String> set(String letter) {
        String base = letter.substring(0, Character.charCount(letter.codePointAt(0)));
        List<String> marks = letter.substring(base.length())
                .codePoints()
                .mapToObj(Character::toString)
                .toList();
        List<String> above = marks.stream().filter(ABOVE::containsKey).toList();
        Optional<String> plain = plain(base, !above.isEmpty());
        if (plain.isEmpty()
                || !marks.stream().allMatch(mark -> ABOVE.containsKey(mark) || ELSEWHERE.containsKey(mark))) {
            return Optional.empty();
        }
        String set = plain.get();
        for (int i = 0; i < above.size(); i++) {
            String accent = ABOVE.get(above.get(i));
            set = i == 0 && !"\\pvhook".equals(accent)
                    ? accent + "{" + set + "}"
                    : "\\pvstack{" + accent + "{}}{" + set + "}";
        }
        for (String mark : marks) {
            set = ELSEWHERE.containsKey(mark) ? ELSEWHERE.get(mark) + "{" + set + "}" : set;
        }
        return Optional.of(set);
    }

    private static Optional<String> plain(String base, boolean underAccent) {
        int code = base.codePointAt(0);
        if (SYMBOLS.containsKey(base)) {
            return Optional.ofNullable(SYMBOLS.get(base));
        }
        if (Character.isWhitespace(code) || Character.isISOControl(code) || Character.isSpaceChar(code)) {
            return Optional.of(" ");
        }
        if (Character.getType(code) == Character.FORMAT) {
            return Optional.of("{}");
        }
        return code > '~' ? Optional.empty() : Optional.of(underAccent && base.equals("i") ? "\\i" : base);
    }

    /** Each entry is a character, a space, and what sets it. */
    private static Map<String, String> table(String... entries) {
        return Stream.of(entries)
                .collect(Collectors.toUnmodifiableMap(entry -> entry.substring(0, 1), entry -> entry.substring(2)));
    }
}
