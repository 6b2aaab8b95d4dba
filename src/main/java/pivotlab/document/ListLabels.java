package pivotlab.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The labels that a program puts on list items and headings. They often number the problems. */
final class ListLabels {
    /** The line of a heading that is only a list's number, until {@link #settle} knows whether it numbers a problem. */
    static final int UNSETTLED = -1;

    private static final Set<String> PROBLEM_WORDS =
            Set.of("problem", "prob", "question", "exercise", "ex", "task", "q");
    private static final List<String> UNITS = List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");

    private ListLabels() {}

    /** A count in the style that one of 1, a, A, i and I stands for. */
    static String format(int count, String style) {
        String roman = count < 1 || count >= 40 ? "" + count : "x".repeat(count / 10) + UNITS.get(count % 10);
        return switch (style) {
            case "a", "A" -> String.valueOf((char) (style.charAt(0) + Math.floorMod(count - 1, 26)));
            case "i" -> roman;
            case "I" -> roman.toUpperCase(Locale.ROOT);
            default -> String.valueOf(count);
        };
    }

    /** The number of a label such as "2." or "(2)", or -1. */
    static int bareNumber(String label) {
        String text = label.strip();
        int start = text.startsWith("(") ? 1 : 0;
        int end = Strings.skipDigits(text, start);
        return Set.of("", ".", ")", ":", ".)").contains(text.substring(end))
                ? Strings.number(text.substring(start, end), -1)
                : -1;
    }

    /** Whether a line starts as "Problem 2" or "[2]" does, after any markup. */
    static boolean namesProblem(String line) {
        String text = line.substring(0, Math.min(line.length(), 80)).toLowerCase(Locale.ROOT);
        int start = 0;
        while (start < text.length() && " \t*#_{}\\".indexOf(text.charAt(start)) >= 0) {
            start = text.charAt(start) == '\\' ? Strings.skipLetters(text, start + 1) : start + 1;
        }
        if (text.startsWith("[", start)) {
            int end = Strings.skipDigits(text, start + 1);
            return end > start + 1 && text.startsWith("]", end);
        }
        int end = Strings.skipLetters(text, start);
        String word = text.substring(start, end);
        while (end < text.length() && " .#~".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        boolean variable = word.equals("q") && Strings.hasAny(text, "=<>≤≥") && !text.contains(":");
        return PROBLEM_WORDS.contains(word) && Strings.skipDigits(text, end) > end && !variable;
    }

    /** Whether a block already says where a problem starts. */
    static boolean startsProblem(Block block) {
        String text = block.text();
        return namesProblem(text)
                || (block instanceof Block.Table && text.lines().anyMatch(ListLabels::namesProblem))
                || (block instanceof Block.Heading && Strings.skipDigits(text, 0) > 0)
                || (bareNumber(text) > 0 && text.endsWith(")"));
    }

    /** Keeps the lists' numbers only where nothing else numbers the problems, and no number comes twice. */
    static List<Block> settle(List<Block> blocks) {
        boolean needed = true;
        int last = -1;
        for (Block block : blocks) {
            if (block.line() == UNSETTLED) {
                needed &= bareNumber(block.text()) > last;
                last = bareNumber(block.text());
            } else {
                needed &= !startsProblem(block);
            }
        }
        List<Block> settled = new ArrayList<>(blocks);
        if (!needed) {
            settled.removeIf(block -> block.line() == UNSETTLED);
        }
        return settled;
    }
}
