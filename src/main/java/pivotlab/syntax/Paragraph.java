package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An instructor's paragraph, which may hold {@code $formulas$}, {@code `code`} and {@code **strong**} words. */
public record Paragraph(String wording) {
    private static final Pattern FORMULA = Pattern.compile("\\$([^$]*)\\$");

    /** The paragraphs of a text, between its blank lines. A formula that some output cannot set is refused now. */
    public static List<Paragraph> read(Field field, String text) {
        List<Paragraph> paragraphs = new ArrayList<>();
        for (String piece : text.strip().split("\\n\\s*\\n", -1)) {
            String wording = piece.replaceAll("[\\s\\p{Co}]+", " ");
            try {
                if (FORMULA.matcher(wording).replaceAll("").contains("$")) {
                    throw new Unreadable("a `$` opens a formula that is never closed, in " + Unreadable.quote(wording));
                }
                FORMULA.matcher(wording).results().forEach(formula -> Formula.parse(formula.group(1)));
            } catch (Unreadable e) {
                throw field.error("in " + field.name() + ", " + e.reason());
            }
            paragraphs.add(new Paragraph(wording));
        }
        return paragraphs;
    }

    /** With its formulas as a sheet would write them. */
    public String plain() {
        return FORMULA.matcher(wording.replace("**", ""))
                .replaceAll(formula ->
                        Matcher.quoteReplacement(Formula.parse(formula.group(1)).text()));
    }

    public static String join(List<Paragraph> paragraphs) {
        return paragraphs.stream().map(Paragraph::wording).collect(Collectors.joining("\n\n"));
    }
}
