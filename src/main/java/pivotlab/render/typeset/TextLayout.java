package pivotlab.render.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.syntax.Formula;

/** Lays out fixed-width text. */
public final class TextLayout {
    /** A space at which {@link #wrap} does not break, as within a formula. */
    public static final char TIE = '\u00A0';

    private static final int WIDTH = 86;

    private TextLayout() {}

    static String wrap(String text, String firstIndent, String indent) {
        StringBuilder wrapped = new StringBuilder(firstIndent);
        int column = firstIndent.length();

        String words = Wording.singleSpaced(text);
        int start = 0;
        while (start < words.length()) {
            int space = words.indexOf(' ', start);
            int end = space < 0 ? words.length() : space;
            if (start > 0 && column + 1 + end - start > WIDTH) {
                wrapped.append('\n').append(indent);
                column = indent.length();
            } else if (start > 0) {
                wrapped.append(' ');
                column++;
            }
            wrapped.append(words.substring(start, end).replace(TIE, ' '));
            column += end - start;
            start = end + 1;
        }
        return wrapped.toString();
    }

    static String prefix(String text, String start) {
        String lines = TidyWriter.tidy(text);
        return start + lines.substring(0, lines.length() - 1).replace("\n", "\n" + start);
    }

    /** A displayed formula, with each matrix written out in rows and the rest on the middle line. */
    static String block(Formula formula) {
        List<List<String>> pieces = new ArrayList<>();
        List<Formula> run = new ArrayList<>();
        for (Formula part : formula instanceof Formula.Row row ? row.parts() : List.of(formula)) {
            if (part instanceof Formula.Table table) {
                pieces.add(List.of(new Formula.Row(List.copyOf(run)).text()));
                pieces.add(rows(table));
                run.clear();
            } else {
                run.add(part);
            }
        }
        pieces.add(List.of(new Formula.Row(run).text()));
        pieces.removeIf(piece -> piece.get(0).isEmpty());
        int height = pieces.stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(0, height)
                .mapToObj(line -> pieces.stream()
                        .map(piece -> lineOf(piece, line - (height - piece.size()) / 2))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }

    private static String lineOf(List<String> piece, int index) {
        return index >= 0 && index < piece.size()
                ? piece.get(index)
                : " ".repeat(piece.get(0).length());
    }

    private static List<String> rows(Formula.Table table) {
        int width = table.rows().stream()
                .flatMap(List::stream)
                .mapToInt(cell -> cell.text().length())
                .max()
                .orElse(0);
        return table.rows().stream()
                .map(row -> row.stream()
                        .map(cell -> " ".repeat(width - cell.text().length()) + cell.text())
                        .collect(Collectors.joining("  ", "[ ", " ]")))
                .toList();
    }
}
