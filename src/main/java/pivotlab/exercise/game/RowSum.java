package pivotlab.exercise.game;

import java.util.List;
import java.util.regex.Pattern;
import pivotlab.exercise.IndexLists;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** A mix with its rows written out, as in {@code 1/2 (6, 0) + 1/2 (0, 4)}. */
final class RowSum {
    private static final Pattern TUPLE =
            Pattern.compile("[(\\[](?=[^()\\[\\]]*\\d\\h*+[,;\\h]\\h*+[-\\d])[^()\\[\\]]++[)\\]]");
    /** What the sum comes to, and the row that it is compared with. */
    private static final Pattern RESULT = Pattern.compile("(?:\\s*+(?:>=?|=)\\s*+" + TUPLE + "){1,3}\\.?$");

    private static final Pattern NAMED_LINE = Pattern.compile("(?i)\\b(?:r|row|c|col|column) ?\\d");

    private RowSum() {}

    static boolean isIn(String text) {
        return !NAMED_LINE.matcher(text).find()
                && TUPLE.matcher(text).replaceAll("@").matches("(?s)[^@]*+@[^@+]*+\\+.*@.*");
    }

    /** The same sum with a name for each row, as in {@code 1/2 R1 + 1/2 R2}, and without its result. */
    static Passage named(Passage passage, Matrix matrix, Decimals decimals) {
        String sum = RESULT.matcher(passage.text()).replaceFirst("");
        if (!isIn(passage.text())) {
            boolean isNamedSum = NAMED_LINE.matcher(sum).find() && sum.contains("+");
            return isNamedSum ? Passage.of(sum) : passage;
        }
        return Passage.of(TUPLE.matcher(sum).replaceAll(tuple -> {
            List<Numeral> typed = VectorReader.read(Passage.of(tuple.group()), Variable.numbered("c", matrix.width()));
            List<Integer> rows = IndexLists.where(matrix.height(), i -> decimals.accepts(typed, matrix.row(i)));
            if (rows.size() != 1) {
                throw new Unreadable("cannot tell which row " + Unreadable.quote(tuple.group())
                        + " is; give a list with a weight for every row");
            }
            return " R" + (rows.get(0) + 1);
        }));
    }
}
