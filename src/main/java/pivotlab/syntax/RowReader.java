package pivotlab.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Splits a row of numbers into cells. A space may part two cells or join {@code 1 1/2}, and a comma may part them or
 * join {@code 2,5}: the expected length settles which, and then the reading that punctuates most consistently.
 */
final class RowReader {
    private static final Pattern PIVOT_STAR =
            Pattern.compile("(?<=[\\d)])\\*(?=[\\s,;|&]|$)|(?<![^\\s|&])\\*(?=[\\d-])");
    private static final Pattern WHOLE = Pattern.compile("(?:.*[-+]\\s*)?[1-9]\\d*");
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,9})/(\\d{1,9})");
    private static final Pattern DETACHED_SIGN = Pattern.compile("[-+]\\s.*");
    private static final Pattern BEFORE_DECIMAL_MARK = Pattern.compile("(?:.*[-+*]\\s*)?\\d+");
    private static final Pattern AFTER_DECIMAL_MARK = Pattern.compile("\\d++(?:\\.{2,}|[eE][-+]?\\d+|%|\\s*[-+*].*)?");
    private static final String SEPARATORS = " \t\n,;&|";
    private static final int MOST_TRIED = 2_000;

    /** What stands between two pieces. */
    private enum Gap {
        BAR,
        MARK,
        TAB,
        SPACE,
        TIGHT_COMMA
    }

    /** One way to split the row; the lower its untidiness, the likelier. */
    record Reading(List<String> cells, int untidiness, int joins) {
        List<Numeral> numerals() {
            return cells.stream().map(ExpressionReader::number).toList();
        }

        @Override
        public String toString() {
            return cells.stream().map(cell -> cell.replace(',', '.')).collect(Collectors.joining(", ", "(", ")"));
        }
    }

    private final String text;
    private final List<String> pieces = new ArrayList<>();
    /** Gap i stands before piece i + 1. */
    private final List<Gap> gaps = new ArrayList<>();

    RowReader(String row) {
        text = row;
        scan(PIVOT_STAR.matcher(Brackets.unwrap(row)).replaceAll(""));
    }

    /** The one best reading of any of these lengths. */
    List<Numeral> read(List<Integer> lengths) {
        List<Reading> fitting = lengths.stream()
                .distinct()
                .flatMap(length -> readings(length).stream())
                .toList();
        if (fitting.isEmpty()) {
            // A piece that is no number is the likelier cause, and the more useful one to name.
            pieces.forEach(ExpressionReader::number);
            String wanted = lengths.stream().distinct().map(String::valueOf).collect(Collectors.joining(" or "));
            throw new Unreadable(Unreadable.quote(text) + " has " + pieces.size()
                    + (pieces.size() == 1 ? " entry" : " entries") + ", but there should be " + wanted);
        }
        int least = fitting.stream().mapToInt(Reading::untidiness).min().orElseThrow();
        List<Reading> best = fitting.stream()
                .filter(reading -> reading.untidiness() == least)
                .toList();
        if (best.size() > 1) {
            throw new Unreadable(Unreadable.quote(text) + " could be " + best.get(0) + " or " + best.get(1)
                    + "; write fractions such as 3/2, with a comma and a space between entries");
        }
        return best.get(0).numerals();
    }

    /** How many entries there are if no two pieces are joined. */
    int pieceCount() {
        return pieces.size();
    }

    /** Every reading of one length. */
    List<Reading> readings(int length) {
        List<Reading> readings = new ArrayList<>();
        List<Integer> joinable =
                IntStream.range(0, gaps.size()).filter(this::mayJoin).boxed().toList();
        int joins = pieces.size() - length;
        if (joins >= 0 && !pieces.isEmpty()) {
            choose(joinable, joins, new BitSet(), readings);
        }
        return readings;
    }

    private void choose(List<Integer> joinable, int wanted, BitSet joined, List<Reading> readings) {
        if (wanted == 0) {
            readings.add(reading(joined));
            if (readings.size() > MOST_TRIED) {
                throw new Unreadable(Unreadable.quote(text) + " can be split in too many ways; write fractions such "
                        + "as 3/2, with a comma and a space between entries");
            }
            return;
        }
        for (int i = 0; i + wanted <= joinable.size(); i++) {
            joined.set(joinable.get(i));
            choose(joinable.subList(i + 1, joinable.size()), wanted - 1, joined, readings);
            joined.clear(joinable.get(i));
        }
    }

    private Reading reading(BitSet joined) {
        List<String> cells = new ArrayList<>(List.of(pieces.get(0)));
        Set<Gap> parting = new HashSet<>();
        Set<Gap> joining = new HashSet<>();
        int doubleMarks = 0;
        for (int i = 0; i < gaps.size(); i++) {
            Gap gap = gaps.get(i);
            if (joined.get(i)) {
                joining.add(gap);
                doubleMarks += gap == Gap.TIGHT_COMMA && i > 0 && joined.get(i - 1) && gaps.get(i - 1) == gap ? 1 : 0;
                int last = cells.size() - 1;
                cells.set(last, cells.get(last) + (gap == Gap.SPACE ? " " : ",") + pieces.get(i + 1));
            } else {
                parting.add(gap);
                cells.add(pieces.get(i + 1));
            }
        }
        parting.remove(Gap.BAR);
        boolean commaDoesBoth = parting.contains(Gap.TIGHT_COMMA) && joining.contains(Gap.TIGHT_COMMA);
        return new Reading(cells, parting.size() + (commaDoesBoth ? 1 : 0) + 10 * doubleMarks, joined.cardinality());
    }

    private boolean mayJoin(int gap) {
        String left = pieces.get(gap);
        String right = pieces.get(gap + 1);
        if (gaps.get(gap) == Gap.TIGHT_COMMA) {
            return BEFORE_DECIMAL_MARK.matcher(left).matches()
                    && AFTER_DECIMAL_MARK.matcher(right).matches();
        }
        if (gaps.get(gap) != Gap.SPACE) {
            return false;
        }
        Matcher fraction = FRACTION.matcher(right);
        boolean mixed = fraction.matches()
                && Integer.parseInt(fraction.group(1)) < Integer.parseInt(fraction.group(2))
                && WHOLE.matcher(left).matches();
        return mixed || DETACHED_SIGN.matcher(right).matches();
    }

    private void scan(String row) {
        StringBuilder piece = new StringBuilder();
        int depth = 0;
        int position = 0;
        while (position < row.length()) {
            int end = position;
            while (depth <= 0 && end < row.length() && SEPARATORS.indexOf(row.charAt(end)) >= 0) {
                end++;
            }
            if (end == position) {
                depth += Brackets.step(row.charAt(position));
                piece.append(row.charAt(position++));
                continue;
            }
            if (!piece.isEmpty() && end < row.length()) {
                Gap gap = gap(row.substring(position, end));
                boolean byOperator =
                        "+-*/^".indexOf(piece.charAt(piece.length() - 1)) >= 0 || "*/^".indexOf(row.charAt(end)) >= 0;
                if (gap == Gap.SPACE && byOperator) {
                    piece.append(' ');
                } else {
                    pieces.add(piece.toString());
                    gaps.add(gap);
                    piece.setLength(0);
                }
            }
            position = end;
        }
        if (!piece.isEmpty()) {
            pieces.add(piece.toString());
        }
        if (pieces.size() > Limits.STEPS) {
            throw new Unreadable("a row has more than " + Limits.STEPS + " entries");
        }
    }

    private static Gap gap(String between) {
        if (between.contains("|")) {
            return Gap.BAR;
        }
        if (between.equals(",")) {
            return Gap.TIGHT_COMMA;
        }
        if (!between.isBlank() || between.contains("\n")) {
            return Gap.MARK;
        }
        return between.contains("\t") ? Gap.TAB : Gap.SPACE;
    }
}
