package pivotlab.syntax;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes the labels off the rows of a program: {@code labour:} before one, {@code (labour)} or {@code (2)} after. */
final class RowLabels {
    /** "max z:" and "free:" are no labels, but "max demand:" before an inequality is one. */
    private static final Pattern BEFORE = Pattern.compile(
            "(?i)^(?!free\\s*+:|(?:max|min)(?:imi[sz]e|imum)?\\b[^<>]*+$)" + "\\p{L}[-\\w' ]{0,40}+:(?!\\s*+free)");

    private static final Pattern AFTER =
            Pattern.compile("(?<=[\\w)'])\\s++\\((\\d{1,3}+\\p{L}?|\\p{L}{3,}+(?:-\\p{L}{3,}+){1,3}|\\p{L}\\w*+)\\)$");
    private static final Pattern MEANINGFUL =
            Pattern.compile("(?i)free|urs|unrestricted|integers?|binary|thousands?|millions?");
    private static final Pattern WORD = Pattern.compile("\\p{L}\\w*+");

    private final Names given;
    private final Set<String> mentioned = new HashSet<>();
    private final boolean numbered;

    private RowLabels(List<Line> statements, Names given) {
        this.given = given;
        Set<Integer> numbers = new LinkedHashSet<>();
        for (Line statement : statements) {
            Matcher label = AFTER.matcher(statement.text());
            if (label.find() && label.group(1).matches("\\d+")) {
                numbers.add(Integer.parseInt(label.group(1)));
            }
            words(label.replaceFirst("")).forEach(mentioned::add);
        }
        // The objective may be number 0.
        int first = numbers.contains(0) && numbers.size() > 1 ? 0 : 1;
        numbered = List.copyOf(numbers)
                .equals(IntStream.range(first, first + numbers.size()).boxed().toList());
    }

    static List<Line> without(List<Line> statements, Names given) {
        if (statements.stream()
                .noneMatch(line -> line.text().contains(":") || line.text().endsWith(")"))) {
            return statements;
        }
        List<Line> bare = statements.stream()
                .map(line -> line.withText(BEFORE.matcher(line.text()).replaceFirst("")))
                .toList();
        return bare.stream().map(new RowLabels(bare, given)::withoutLast).toList();
    }

    /** A number in brackets is a label if the rows count up from 1, and a word is one if it names no variable. */
    private Line withoutLast(Line statement) {
        Matcher after = AFTER.matcher(statement.text());
        if (!after.find() || MEANINGFUL.matcher(after.group(1)).matches()) {
            return statement;
        }
        String label = after.group(1);
        String rest = statement.text().substring(0, after.start());
        boolean isNumber = label.matches("\\d+");
        boolean mayBeFactor = isNumber ? !numbered : words(label).anyMatch(this::isVariable);
        // After a right side of 0, the two readings agree.
        if (!mayBeFactor || rest.matches(".*[<>=]\\s*0")) {
            return statement.withText(rest);
        }
        if (!Statements.RELATION.matcher(rest).find() && !isNumber) {
            return statement;
        }
        String last = rest.replaceFirst(".*[\\s<>=]", "");
        throw new Unreadable(
                statement.number(),
                Unreadable.quote(last + " (" + label + ")") + " could be the product " + last + "*" + label + ", or "
                        + last + " with the label (" + label + "); write a `*`, or put `#` before the label");
    }

    private boolean isVariable(String word) {
        return mentioned.contains(word) || given.find(word).isPresent();
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(word -> word.group().toLowerCase(Locale.ROOT));
    }
}
