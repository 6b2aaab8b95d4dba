package pivotlab.document;

import java.util.List;
import java.util.stream.Collectors;

/** Writes the parts of an equation, whichever editor made it. A line feed parts the rows of a stack. */
final class Latex {
    private static final String BEGIN = "\\begin{matrix}";
    private static final String END = "\\end{matrix}";

    private Latex() {}

    /** Characters as they are shown, made safe to stand in an equation. */
    static String symbols(String text) {
        return Characters.plain(text)
                .replace("\\", "\\backslash ")
                .replace("{", "\\{")
                .replace("}", "\\}")
                .replace("%", "\\%")
                .replace("∑", "\\sum ")
                .replace("$", "")
                .replace("&", "")
                .replace('#', ' ')
                .replace('\t', ' ')
                .replace('\n', ' ');
    }

    static String words(String text) {
        String symbols = symbols(text);
        return symbols.chars().filter(Character::isLetter).count() > 1 ? "\\text{" + symbols + "}" : symbols;
    }

    static String fraction(String top, String bottom) {
        return top.isBlank() && bottom.isBlank() ? "" : "\\frac" + group(top) + group(bottom);
    }

    static String scripts(String base, String lower, String upper) {
        return base.stripTrailing()
                + (lower.isBlank() ? "" : "_" + group(lower))
                + (upper.isBlank() ? "" : "^" + group(upper));
    }

    static String root(String degree, String inside) {
        return "\\sqrt" + (degree.isBlank() ? "" : "[" + degree.strip() + "]") + group(inside);
    }

    static String accent(String mark, String base) {
        String command =
                switch (mark.strip()) {
                    case "\u0304", "\u0305", "¯", "‾", "_", "―", "ˉ" -> "\\overline";
                    case "\u0302", "^", "ˆ" -> "\\hat";
                    case "\u0303", "~", "˜" -> "\\tilde";
                    case "\u0307", "˙" -> "\\dot";
                    case "\u20D7", "→" -> "\\vec";
                    default -> "";
                };
        return command.isEmpty() ? scripts(base, "", mark) : command + group(base);
    }

    /** Editors also use a matrix to line up equations, and then each row is a line. */
    static String table(List<List<String>> rows) {
        boolean stack = rows.stream().allMatch(row -> row.size() <= 1)
                || rows.stream().flatMap(List::stream).anyMatch(cell -> Strings.hasAny(cell, "=<>≤≥⩽⩾≦≧"));
        if (stack) {
            return rows.stream().map(row -> String.join(" ", row)).collect(Collectors.joining("\n"));
        }
        return matrix(rows);
    }

    static String matrix(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.strip().replace('\n', ' '))
                        .collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" \\\\ ", BEGIN + " ", " " + END));
    }

    /** Either bracket may be absent. One beside a stack only gathers its rows, and is left out. */
    static String fenced(String open, String inside, String close) {
        String text = inside.strip();
        if (text.indexOf('\n') >= 0) {
            if (open.isEmpty() || close.isEmpty() || Strings.hasAny(text, "=<>≤≥⩽⩾≦≧")) {
                return text;
            }
            text = matrix(text.lines().map(List::of).toList());
        }
        boolean oneMatrix = text.lastIndexOf(BEGIN) == 0 && text.endsWith(END);
        if (oneMatrix && (open + close).equals("[]")) {
            return text.replace("{matrix}", "{bmatrix}");
        }
        if (oneMatrix && (open + close).equals("()")) {
            return text.replace("{matrix}", "{pmatrix}");
        }
        return text.isEmpty() ? "" : symbols(open) + text + symbols(close);
    }

    private static String group(String text) {
        return "{" + text.strip().replace("\n", ", ") + "}";
    }
}
