package pivotlab.syntax.solverfile;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.lp.Goal;

/**
 * The comments of an MPS file. A field that starts with {@code $} starts one, as in GLPK, unless it is plainly a name:
 * otherwise a column called {@code $x} would vanish unseen.
 */
record MpsComments(boolean fixed, Predicate<String> isRow, Predicate<String> isColumn) {
    private static final Pattern SENSE = Pattern.compile("(?i)\\*\\h*+SENSE\\h*+:\\h*+(max|min)(?:imi[sz]e)?\\h*+");
    private static final Pattern WORD = Pattern.compile("\\S++");
    private static final int SECOND_FIELD = 4;
    private static final int THIRD_FIELD = 14;
    private static final List<Integer> NAME_FIELDS = List.of(SECOND_FIELD, THIRD_FIELD, 39);
    private static final int NAME_WIDTH = 8;

    /** The direction in a line such as {@code *SENSE:Maximize}, which PuLP writes in place of OBJSENSE. */
    static Optional<Goal> sense(String line) {
        Matcher sense = SENSE.matcher(line);
        return sense.matches()
                ? Optional.of(sense.group(1).equalsIgnoreCase("max") ? Goal.MAX : Goal.MIN)
                : Optional.empty();
    }

    /** A line of this section, up to its comment. */
    String strip(String line, String section) {
        if (line.startsWith("*")) {
            return "";
        }
        if (line.indexOf('$') < 0) {
            return line;
        }
        Matcher word = WORD.matcher(line);
        String first = "";
        for (int place = 0; word.find(); place++) {
            first = place == 0 ? word.group() : first;
            if (line.charAt(word.start()) == '$'
                    && !isFixedName(line, word.start())
                    && !isName(line, new Word(word.group(), place, word.start(), first), section)) {
                return line.substring(0, word.start());
            }
        }
        return line;
    }

    /** A word, how many stand before it, where it starts, and the first word of its line. */
    private record Word(String text, int place, int start, String first) {}

    private boolean isName(String line, Word word, String section) {
        int end = word.start() + word.text().length();
        boolean namesObjective = word.place() == 0
                ? section.equals("OBJNAME")
                : word.place() == 1 && word.first().equalsIgnoreCase("OBJNAME");
        if (namesObjective) {
            return word.text().length() > 1 && next(line, end).isEmpty();
        }
        // After a kind of row or bound, such as L or UP, comes a name. After a heading comes none.
        boolean afterKind = word.place() == 1 && word.first().length() <= 2;
        return switch (section) {
            case "ROWS" -> afterKind;
            case "BOUNDS" -> afterKind || (word.place() == 2 && isColumn.test(word.text()));
            case "COLUMNS", "RHS", "RANGES" -> isRow.test(word.text()) || (word.place() == 0 && leadsData(line, word));
            default -> false;
        };
    }

    /** A column or a set is known only by the row that follows it. */
    private boolean leadsData(String line, Word word) {
        return (word.text().length() > 1
                        && isRow.test(next(line, word.start() + word.text().length())))
                || (word.start() == SECOND_FIELD && isRow.test(field(line, THIRD_FIELD)));
    }

    /** In the fixed form a name may hold spaces, as {@code IN $} does. */
    private boolean isFixedName(String line, int at) {
        return fixed
                && NAME_FIELDS.stream()
                        .filter(start -> start <= at && at < start + NAME_WIDTH)
                        .anyMatch(start -> !line.substring(start, at).isBlank()
                                || isRow.or(isColumn).test(field(line, start)));
    }

    private static String next(String line, int from) {
        Matcher word = WORD.matcher(line);
        return word.find(from) ? word.group() : "";
    }

    private static String field(String line, int start) {
        return line.substring(Math.min(start, line.length()), Math.min(start + NAME_WIDTH, line.length()))
                .strip();
    }
}
