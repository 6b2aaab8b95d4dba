package pivotlab.exercise.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.network.Matching;
import pivotlab.syntax.MatrixReader;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** Reads a matching as the column of each row, counted from 0, and a set of rows or columns. */
record MatchingReader(int rows, int columns) {
    private static final String PLACE = "(?:([rc])[a-z]*+\\.?\\s*+)?(\\d{1,2}+)";
    private static final Pattern LINKED = Pattern.compile(PLACE + "\\s*+(?:[-<>:=]++|to|\\s(?=c)|(?=c))\\s*+" + PLACE);
    private static final Pattern BRACKETED =
            Pattern.compile("[(\\[{]\\s*+" + PLACE + "[\\s,;]++" + PLACE + "\\s*+[)\\]}]");
    private static final Pattern LINE = Pattern.compile("(?m)^" + PLACE + "[ \\t,]++" + PLACE + "$");
    /** The neighbours of a set, which students often add after it. */
    private static final Pattern NEIGHBOURS =
            Pattern.compile("(?s)(?<=[\\d)\\]}])[\\s,;(]*+(?:n\\b|neighbou?r|ha(?:ve|s)\\b|only\\b|->).*");

    private static final Pattern DIGITS = Pattern.compile("\\d++");

    /** Reads {@code (2, 3, 1)}, {@code 231}, {@code 1->2, 2->3}, {@code (1, 2), (2, 3)} or a 0/1 matrix. */
    List<Integer> matching(Passage passage) {
        String text = passage.text()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^[a-z]++\\s*+=", "")
                .strip();
        List<String> numbers =
                DIGITS.matcher(text).results().map(MatchResult::group).toList();
        if (numbers.size() == rows * columns && numbers.contains("0")) {
            return fromMatrix(MatrixReader.read(passage, rows, List.of(columns)).values());
        }
        for (Pattern form : List.of(LINKED, BRACKETED, LINE)) {
            List<MatchResult> pairs = form.matcher(text).results().toList();
            boolean isList = rows == 2 && pairs.size() == 1;
            if (!pairs.isEmpty()
                    && !isList
                    && form.matcher(text).replaceAll("").matches("(?:and|[\\s,;.()\\[\\]{}])*+")) {
                return fromPairs(pairs);
            }
        }
        // A dash on its own stands for a row with no column. One between numbers is no range here.
        String list =
                text.replaceAll("(?<=[(\\[, ])[-_?](?=\\s*+(?:[,)\\]]|$))", "0").replace('-', ' ');
        List<Integer> listed = numbers(list, columns);
        if (listed.size() != rows) {
            throw new Unreadable("give " + rows + " numbers: the column of row 1, of row 2, and so on");
        }
        return listed.stream()
                .map(column -> column == 0 ? Matching.NONE : index(column, columns, "column"))
                .toList();
    }

    Set<Integer> rowSet(Passage passage) {
        return set(passage, rows, "row");
    }

    Set<Integer> columnSet(Passage passage) {
        return set(passage, columns, "column");
    }

    private static Set<Integer> set(Passage passage, int count, String noun) {
        String text =
                NEIGHBOURS.matcher(passage.text().toLowerCase(Locale.ROOT)).replaceFirst("");
        return numbers(text, count).stream()
                .map(number -> index(number, count, noun))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Numbers that may be written as the figure has them, or run together if each is one digit. */
    private static List<Integer> numbers(String text, int largest) {
        String bare = text.replaceAll("\\b[rc](?=\\d)", "");
        if (largest < 10 && bare.matches("\\W*+\\d++\\W*+")) {
            bare = bare.replaceAll("(?<=\\d)(?=\\d)", " ");
        }
        return VectorReader.wholeNumbers(Passage.of(bare));
    }

    private List<Integer> fromPairs(List<MatchResult> pairs) {
        List<Integer> matching = new ArrayList<>(Collections.nCopies(rows, Matching.NONE));
        for (MatchResult pair : pairs) {
            boolean columnFirst = "c".equals(pair.group(1)) || "r".equals(pair.group(3));
            int row = index(Integer.parseInt(pair.group(columnFirst ? 4 : 2)), rows, "row");
            int column = index(Integer.parseInt(pair.group(columnFirst ? 2 : 4)), columns, "column");
            int earlier = matching.set(row, column);
            if (earlier != Matching.NONE && earlier != column) {
                throw new Unreadable("row " + (row + 1) + " is given two columns; keep one");
            }
        }
        return matching;
    }

    private static List<Integer> fromMatrix(Matrix matrix) {
        List<Integer> matching = new ArrayList<>();
        for (Vector row : matrix.rows()) {
            List<Integer> ones = row.support();
            if (ones.size() > 1 || !row.sum().equals(Rational.of(ones.size()))) {
                throw new Unreadable(
                        "row " + (matching.size() + 1) + " of the matrix should hold a single 1 among zeros");
            }
            matching.add(ones.isEmpty() ? Matching.NONE : ones.get(0));
        }
        return matching;
    }

    private static int index(int number, int count, String noun) {
        if (number < 1 || number > count) {
            throw new Unreadable("there is no " + noun + " " + number + "; they are numbered from 1 to " + count);
        }
        return number - 1;
    }
}
