package pivotlab.exercise.unimodular;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Wanted;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws a matrix with one of the two patterns. For a no, one entry is changed, so both answers look alike. */
record MatrixGenerator(int rows, int columns, Family family, Wanted answer, Range witness) implements Generator {
    /** Two entries in each column, or a run of ones in each column once the rows are put in order. */
    enum Family {
        EITHER,
        SPLIT,
        ORDER
    }

    static MatrixGenerator read(Section random) {
        MatrixGenerator generator = new MatrixGenerator(
                random.integer("rows", 5, 4, 7),
                random.integer("columns", 6, 4, 7),
                random.choice("structure", Family.EITHER),
                Wanted.read(random, "answer"),
                random.range("witness", new Range(3, 4), 2, 7));
        if (generator.witness.low() > Math.min(generator.rows, generator.columns)) {
            throw random.error(
                    "witness", "the matrix has no submatrix as large as `witness`; lower it, or add rows and columns");
        }
        if (generator.family == Family.SPLIT && generator.rows == generator.columns) {
            throw random.error("structure", "a square matrix with a split is too plain to set; add a row or a column");
        }
        return generator;
    }

    @Override
    public int patience() {
        return 20_000;
    }

    @Override
    public Draw draw(Dice dice) {
        boolean yes = answer.isYes(dice);
        // A split needs more columns than rows, or the other way round: a square one could only be a single cycle.
        boolean split = family == Family.EITHER ? rows != columns && dice.lot(4) < 2 : family == Family.SPLIT;
        boolean transposed = split ? rows > columns : dice.between(0, 1) == 0;
        int height = transposed ? columns : rows;
        int width = transposed ? rows : columns;
        Matrix drawn = split ? withSplit(dice, height, width, yes) : withOrder(dice, height, width, yes);
        if (!Structure.core(drawn).isWhole() || hasIdleLine(drawn)) {
            return new Draw.Rejected("columns", "a row or column that is repeated, or has fewer than two entries");
        }

        Matrix matrix = transposed ? drawn.transpose() : drawn;
        Optional<Submatrix> found = Submatrix.smallestWitness(matrix);
        if (found.isEmpty() != yes) {
            return new Draw.Rejected("answer", "the other answer");
        }
        if (found.isPresent() && !witness.contains(found.get().rows().size())) {
            return new Draw.Rejected("witness", "a smallest bad submatrix of another size");
        }
        return canBeGuessed(matrix)
                ? new Draw.Rejected("structure", "a proof that could be guessed")
                : new Draw.Accepted(new MatrixProblem(matrix, found));
    }

    /** Whether the first arrangement that anyone would try proves a yes, or a top left corner a no. */
    private static boolean canBeGuessed(Matrix matrix) {
        return Stream.of(Arrangement.values()).anyMatch(kind -> new ArrangementJudge(kind, matrix).canBeGuessed())
                || IntStream.rangeClosed(1, matrix.height())
                        .mapToObj(IndexLists::all)
                        .anyMatch(first -> new Submatrix(first, first).refutes(matrix));
    }

    private static boolean hasIdleLine(Matrix matrix) {
        return Stream.concat(matrix.rows().stream(), matrix.transpose().rows().stream())
                .anyMatch(line -> line.support().size() < 2);
    }

    private static Matrix withSplit(Dice dice, int height, int width, boolean yes) {
        List<Integer> group = dice.distinct(height / 2, height);
        int spoilt = yes ? -1 : dice.between(0, width - 1);
        return Matrix.of(width, j -> {
                    List<Integer> ends = dice.distinct(2, height);
                    boolean across = group.contains(ends.get(0)) != group.contains(ends.get(1));
                    Rational first = dice.between(0, 3) == 0 ? Rational.ONE.negate() : Rational.ONE;
                    Rational second = across != (j == spoilt) ? first : first.negate();
                    return Vector.zero(height).with(ends.get(0), first).with(ends.get(1), second);
                })
                .transpose();
    }

    private static Matrix withOrder(Dice dice, int height, int width, boolean yes) {
        List<Integer> places = dice.distinct(height, height);
        Matrix matrix = Matrix.of(width, j -> {
                    int length = dice.between(2, height - 1);
                    int start = dice.between(0, height - length);
                    Range run = new Range(start, start + length - 1);
                    return Vector.of(height, i -> run.contains(places.get(i)) ? Rational.ONE : Rational.ZERO);
                })
                .transpose();
        if (yes) {
            return matrix;
        }
        int row = dice.between(0, height - 1);
        int column = dice.between(0, width - 1);
        return matrix.withRow(row, matrix.row(row).with(column, Rational.ONE.subtract(matrix.get(row, column))));
    }
}
