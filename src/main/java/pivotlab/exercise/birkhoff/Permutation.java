package pivotlab.exercise.birkhoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.MatrixReader;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** The column, from 0, of each row's 1. A student's may use a column twice. */
record Permutation(List<Integer> columns) {
    private static final Pattern ARROW = Pattern.compile("(\\d{1,2})\\s*+->\\s*+(\\d{1,2})");

    /** Reads {@code (4, 3, 2, 1)}, {@code 4321}, {@code 1->4, 2->3, ...} or a matrix of zeros and ones. */
    static Permutation read(Passage passage, int size) {
        String text = passage.text();
        if (text.matches("[^\\d]*\\d{" + size + "}[^\\d]*") && size > 1) {
            return fromNumbers(
                    text.replaceAll("\\D", "")
                            .chars()
                            .map(digit -> digit - '0')
                            .boxed()
                            .toList(),
                    size);
        }
        List<MatchResult> arrows = ARROW.matcher(text).results().toList();
        if (!arrows.isEmpty()) {
            Map<Integer, Integer> images = new TreeMap<>();
            arrows.forEach(arrow -> images.put(Integer.valueOf(arrow.group(1)), Integer.valueOf(arrow.group(2))));
            if (arrows.size() != size || !IntStream.rangeClosed(1, size).allMatch(images::containsKey)) {
                throw new Unreadable("give the column of each of the " + size + " rows once");
            }
            return fromNumbers(List.copyOf(images.values()), size);
        }
        if (text.chars()
                        .filter(character -> character == '0' || character == '1')
                        .count()
                > size) {
            return fromMatrix(MatrixReader.read(passage, size, List.of(size)).values());
        }
        return fromNumbers(VectorReader.wholeNumbers(passage), size);
    }

    private static Permutation fromNumbers(List<Integer> numbers, int size) {
        if (numbers.size() != size || numbers.stream().anyMatch(number -> number < 1 || number > size)) {
            throw new Unreadable("give " + size + " numbers from 1 to " + size + ": the column of the 1 in each row");
        }
        return new Permutation(numbers.stream().map(number -> number - 1).toList());
    }

    private static Permutation fromMatrix(Matrix matrix) {
        List<Integer> columns = new ArrayList<>();
        for (Vector row : matrix.rows()) {
            if (row.support().size() != 1 || !row.sum().equals(Rational.ONE)) {
                throw new Unreadable(
                        "row " + (columns.size() + 1) + " of the matrix should hold a single 1 among zeros");
            }
            columns.add(row.support().get(0));
        }
        return new Permutation(columns);
    }

    /** The permutation whose matrix is a nonzero multiple of this one, if there is one. */
    static Optional<Permutation> behind(Matrix multiple) {
        if (!multiple.rows().stream()
                .allMatch(row -> row.support().size() == 1
                        && row.sum().equals(multiple.row(0).sum()))) {
            return Optional.empty();
        }
        return Optional.of(new Permutation(multiple.rows().stream()
                        .map(row -> row.support().get(0))
                        .toList()))
                .filter(Permutation::isValid);
    }

    boolean isValid() {
        return Set.copyOf(columns).size() == columns.size();
    }

    Matrix matrix() {
        return Matrix.of(columns.size(), row -> Vector.unit(columns.size(), columns.get(row)));
    }

    /** The row, from 0, of the smallest of the entries that it picks from a matrix. */
    int scarcestRow(Matrix matrix) {
        return IntStream.range(0, columns.size())
                .boxed()
                .min(Comparator.comparing(row -> matrix.get(row, columns.get(row))))
                .orElseThrow();
    }

    /** The largest weight with which it can be taken from a matrix. */
    Rational roomIn(Matrix matrix) {
        int row = scarcestRow(matrix);
        return matrix.get(row, columns.get(row));
    }

    /** As a sheet writes it, counting from 1. */
    Vector numbers() {
        return Vector.of(columns.size(), row -> Rational.of(columns.get(row) + 1L));
    }
}
