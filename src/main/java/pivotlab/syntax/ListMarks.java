package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Takes the numbers or bullets off the lines of a list, where they could be mistaken for coefficients or signs. */
final class ListMarks {
    private static final Pattern PLAIN =
            Pattern.compile("^(?:\\d{1,2}[.)]|\\*|\\([a-z]\\)(?=\\s++[^-+<>=*/])|\\([ivx]{2,4}\\))\\s++(?![<>=])");
    private static final Pattern BRACKETED = Pattern.compile("^\\((\\d{1,2})\\)\\s++(?![<>=*/])");
    private static final Pattern SURE_BULLET =
            Pattern.compile("(?i)- (?:-|max|min|s\\.?t\\b|subject|.*\\bfree\\b|\\w+,).*");

    private ListMarks() {}

    static List<Line> without(List<Line> lines) {
        List<Integer> numbers = lines.stream()
                .flatMap(line -> BRACKETED.matcher(line.text()).results())
                .map(match -> Integer.valueOf(match.group(1)))
                .toList();
        boolean counted = IntStream.range(1, numbers.size()).allMatch(i -> numbers.get(i) == numbers.get(i - 1) + 1)
                && (numbers.size() > 1 || numbers.contains(1));
        boolean bulleted = allDashed(lines)
                && lines.stream()
                        .anyMatch(line -> SURE_BULLET.matcher(line.text()).matches());
        List<Line> bare = new ArrayList<>();
        for (Line line : lines) {
            Matcher number = BRACKETED.matcher(line.text());
            if (number.find() && !counted) {
                throw new Unreadable(
                        line.number(),
                        Unreadable.quote(number.group())
                                + " could be the line's number or a coefficient; remove it, or its brackets");
            }
            String text = PLAIN.matcher(number.replaceFirst("")).replaceFirst("");
            bare.add(line.withText(bulleted && text.startsWith("- ") ? text.substring(2) : text));
        }
        return bare;
    }

    /** A student's dashes that nothing shows to be bullets may be either. */
    static void refuseDoubtfulDashes(List<Line> lines) {
        if (allDashed(lines)
                && lines.stream()
                        .noneMatch(line -> SURE_BULLET.matcher(line.text()).matches())) {
            throw new Unreadable("the `- ` that starts every constraint could be a bullet or a "
                    + "minus sign; remove the bullets, or the space after each sign");
        }
    }

    private static boolean allDashed(List<Line> lines) {
        List<Line> rows = lines.stream()
                .filter(line -> Statements.RELATION.matcher(line.text()).find()
                        && SignStatement.parse(line.text()).isEmpty())
                .filter(line -> !line.text().matches("(?i)(?:max|min).*"))
                .toList();
        return rows.size() > 1 && rows.stream().allMatch(line -> line.text().startsWith("- "));
    }
}
