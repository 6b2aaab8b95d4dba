package pivotlab.exercise.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import pivotlab.syntax.Cells;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;

/** Reads lists of cells. A table has at most nine rows, so each index is one digit. */
final class CellReader {
    static final int MOST_ROWS = 9;

    /** The "1." or "1)" of a numbered list. */
    private static final Pattern NUMBERING = Pattern.compile("(?m)^\\d{1,2}[.)]\\s++|(?<=\\s)\\d{1,2}\\.\\s++(?=[(x])");

    /** The line in which a cell is alone, as in "(2, 3) column". */
    private static final Pattern ALONE_IN =
            Pattern.compile("(?im)(?<=\\))\\h*+(?:\\((?:row|col|column)\\)|(?:row|column|col)(?=\\h*+(?:[,;.]|$)))");

    private static final Pattern LINE = Pattern.compile("(?i)\\b([rc])(?:ow|ol(?:umn)?)?\\s*+(\\d)\\b");

    private CellReader() {}

    /** Cells in the order in which they are struck out. */
    static List<Cell> order(Passage passage) {
        return cells(ALONE_IN.matcher(unnumbered(passage)).replaceAll(""));
    }

    /** Cells, or a walk through rows and columns such as {@code r1 c2 r3 c1 r1}. A cell may have its sign. */
    static List<Cell> cycle(Passage passage) {
        String text = unnumbered(passage).replace('+', ' ');
        List<String> walk = new ArrayList<>(LINE.matcher(text)
                .results()
                .map(match -> match.group(1).toLowerCase(Locale.ROOT) + match.group(2))
                .toList());
        if (walk.size() > 1 && walk.get(0).equals(walk.get(walk.size() - 1))) {
            walk.remove(walk.size() - 1);
        }
        if (walk.isEmpty()
                || Set.copyOf(walk).size() < walk.size()
                || !Cells.isOnlyPunctuation(LINE.matcher(text).replaceAll(""))) {
            return cells(text);
        }
        List<Cell> cells = new ArrayList<>();
        for (int k = 0; k < walk.size(); k++) {
            String here = walk.get(k);
            String next = walk.get((k + 1) % walk.size());
            if (here.charAt(0) == next.charAt(0)) {
                throw new Unreadable("a cycle goes from a row to a column and back, as in r1 c2 r3 c1");
            }
            String row = here.startsWith("r") ? here : next;
            String column = here.startsWith("r") ? next : here;
            cells.add(new Cell(index(row.substring(1)), index(column.substring(1))));
        }
        return cells;
    }

    private static String unnumbered(Passage passage) {
        return NUMBERING.matcher(passage.text()).replaceAll(" ");
    }

    private static List<Cell> cells(String text) {
        return Cells.read(text, Cell::new);
    }

    private static int index(String digit) {
        return Integer.parseInt(digit) - 1;
    }
}
