package pivotlab.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pivotlab.math.Matrix;

/** Reads a matrix or tableau: plain rows, MATLAB, NumPy, nested lists, LaTeX, a spreadsheet's paste or Markdown. */
public final class MatrixReader {
    private static final Pattern RULE = Pattern.compile("[-=_+|:~*/\\s;]*");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d])\\d");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d.]*+");
    /** What follows the last "=" of "B^-1 = E2 E1 = [...]". */
    private static final Pattern RESULT =
            Pattern.compile("(?s).*=\\h*+(?=[\\[({\\n]|[\\w.]++\\(|[\\d/]++\\s*+\\*?\\s*+[\\[(])");

    private static final Pattern ROW_LABEL = Pattern.compile(
            "[\\s|&]*+(?:(?i:row|eq)\\s*+\\d++|\\(?-?\\p{L}[\\p{L}\\d'-]*+\\)?)(?:\\s*+[:=]|(?=[\\s|&,;]))");
    private static final Pattern ANNOTATION = Pattern.compile("[\\s|&,;](?:<-|\\(?-?\\p{L}).*");

    /** The numbers, with the names over the columns (in lower case) if there was a header. */
    public record Table(List<List<Numeral>> rows, List<String> header) {
        public int width() {
            return rows.get(0).size();
        }

        public Matrix values() {
            return Matrix.of(rows.size(), i -> Numeral.values(rows.get(i)));
        }
    }

    private final Passage passage;
    private final List<String> header = new ArrayList<>();

    private MatrixReader(Passage passage) {
        this.passage = passage;
    }

    /** A matrix of this height whose rows all have one of these widths. */
    public static Table read(Passage passage, int height, List<Integer> widths) {
        List<List<Numeral>> rows = new ArrayList<>();
        for (Line line : passage.lines()) {
            Optional<List<Numeral>> row = PlainForms.row(line.text());
            if (row.isEmpty()
                    || (!rows.isEmpty() && row.get().size() != rows.get(0).size())) {
                return readAny(passage, height, widths);
            }
            rows.add(row.get());
        }
        boolean fits = rows.size() == height && widths.contains(rows.get(0).size());
        return fits ? new Table(rows, List.of()) : readAny(passage, height, widths);
    }

    static Table readAny(Passage passage, int height, List<Integer> widths) {
        return new MatrixReader(passage).table(height, widths);
    }

    private Table table(int height, List<Integer> widths) {
        String body = passage.lines().stream()
                .map(Line::text)
                .filter(line -> line.chars().anyMatch(c -> Brackets.step((char) c) != 0)
                        || line.endsWith("=")
                        || holdsNumbers(line))
                .collect(Collectors.joining("\n"));
        Matcher title = RESULT.matcher(body);
        String untitled = Remarks.withoutStop(
                title.lookingAt() && Brackets.balance(title.group()) == 0 && !body.matches("(?s).*={3}.*")
                        ? body.substring(title.end())
                        : body);
        Wrappers.Scaled scaled = Wrappers.Scaled.of(Wrappers.withoutCall(untitled));
        List<String> rows = rows(Brackets.unwrap(scaled.rest()), height);
        boolean hasRatios = !header.isEmpty() && header.get(header.size() - 1).matches("ratios?|theta");
        if (hasRatios) {
            header.remove(header.size() - 1);
        }
        List<RowReader> readers = new ArrayList<>();
        for (String row : rows) {
            readers.add(
                    new RowReader(hasRatios ? withoutRatio(numbersOf(row), Collections.max(widths)) : numbersOf(row)));
        }
        int width = widths.stream()
                .min(Comparator.comparingInt(each -> misfit(readers, each)))
                .orElseThrow();
        List<List<Numeral>> cells = new ArrayList<>();
        for (int i = 0; i < height; i++) {
            try {
                cells.add(scaled.apply(readers.get(i).read(List.of(width))));
            } catch (Unreadable e) {
                throw new Unreadable(passage.lineOf(rows.get(i)), "in row " + (i + 1) + ", " + e.reason());
            }
        }
        return new Table(cells, List.copyOf(header));
    }

    /** A semicolon ends a row in MATLAB and a cell in a European spreadsheet: the height settles which. */
    private List<String> rows(String text, int height) {
        if (Brackets.balance(text) != 0) {
            throw new Unreadable("its brackets do not match; close each one, or leave them all out");
        }
        List<String> byLines = keep(Brackets.split(text, "\n"));
        List<String> bySemicolons = keep(Brackets.split(text, "\n;"));
        List<String> byGroups = bySemicolons.stream()
                .flatMap(row -> Brackets.groups(row).stream())
                .toList();
        for (List<String> rows : List.of(bySemicolons, byLines, byGroups)) {
            if (rows.size() == height) {
                return rows;
            }
        }
        int found = byLines.size() > 1 ? byLines.size() : byGroups.size();
        throw new Unreadable("it has " + found + (found == 1 ? " row" : " rows") + " of numbers, but there should be "
                + height + "; write each row on a line of its own");
    }

    private List<String> keep(List<String> rows) {
        return rows.stream().filter(this::holdsNumbers).toList();
    }

    /** False for a rule, and for a header, which is remembered. */
    private boolean holdsNumbers(String row) {
        if (NUMBER.matcher(row).find()) {
            return true;
        }
        List<String> names = NAME.matcher(row.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        if (names.size() > header.size()) {
            header.clear();
            header.addAll(names);
        }
        return names.isEmpty() && !RULE.matcher(row).matches();
    }

    private static String numbersOf(String row) {
        String inner = Brackets.unwrap(Remarks.withoutStop(row));
        Matcher label = ROW_LABEL.matcher(inner);
        String unlabelled = label.lookingAt() ? inner.substring(label.end()) : inner;
        Matcher annotation = ANNOTATION.matcher(unlabelled);
        // A word with numbers after it is a typing slip among the numbers, which must be reported.
        boolean isAside = annotation.find() && !annotation.group().matches(".\\p{L}\\w*[\\s|&,;]+-?\\d.*");
        return (isAside ? unlabelled.substring(0, annotation.start()) : unlabelled)
                .replaceFirst("(?<=\\d)\\s+[=:]\\s", " | ")
                .strip();
    }

    /** A column of ratios may be empty in some rows, so it is told by a bar of its own, or by being one too many. */
    private static String withoutRatio(String row, int width) {
        String inner = row.replaceFirst("^[\\s|]+", "");
        boolean boxed = inner.chars().filter(c -> c == '|').count() > 3 && inner.endsWith("|");
        String open = boxed ? inner.substring(0, inner.length() - 1) : inner;
        int bar = open.lastIndexOf('|');
        if (bar > open.indexOf('|')) {
            return open.substring(0, bar);
        }
        RowReader whole = new RowReader(open);
        boolean oneTooMany =
                whole.pieceCount() == width + 1 && whole.readings(width).isEmpty();
        return oneTooMany ? open.replaceFirst("[\\s,;&|]++[^\\s,;&|]++$", "") : open;
    }

    /** Rows that cannot have a width count heavily against it, and each join that it needs counts a little. */
    private static int misfit(List<RowReader> rows, int width) {
        int misfit = 0;
        for (RowReader row : rows) {
            misfit += row.readings(width).isEmpty() ? Limits.STEPS : row.pieceCount() - width;
        }
        return misfit;
    }
}
