package pivotlab.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.OwnWork;
import pivotlab.math.Matrix;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** A matrix as written. It is near as its rows laid end to end would be, and its wrong cells can be shown. */
public record WrittenMatrix(List<List<Numeral>> rows, Decimals decimals) implements Written<Matrix> {
    public static Message cell(int row, int column) {
        return Message.of("shared.cell", row + 1, column + 1);
    }

    @Override
    public Optional<Matrix> find(Predicate<Matrix> test, List<Matrix> known) {
        return cells().find(test, known);
    }

    @Override
    public Matrix meant() {
        return cells().meant();
    }

    @Override
    public Optional<Matrix> findRoughly(Predicate<Matrix> test, List<Matrix> known) {
        return cells().findRoughly(test, known);
    }

    @Override
    public boolean isTrivial() {
        return cells().isTrivial() || (rows.size() > 1 && meant().equals(Matrix.identity(rows.size())));
    }

    @Override
    public Optional<Slip<Matrix>> slipFrom(Matrix right, boolean worked) {
        if (right.height() == right.width()
                && cells().find(right.transpose()::equals, List.of()).isPresent()) {
            return Optional.of(
                    new Slip<>(Fault.of(Mistake.TRANSPOSED, "shared.transposed").asSlip(), meant()));
        }
        return cells().slipFrom(right, worked)
                .map(slip -> new Slip<>(slip.judgement().showing(against(right)), slip.own()));
    }

    /** The student's numbers, with those that differ from a matrix picked out. */
    public OwnWork against(Matrix right) {
        List<List<OwnWork.Cell>> shown = new ArrayList<>();
        for (List<Numeral> row : rows) {
            Vector due = right.row(shown.size());
            shown.add(IntStream.range(0, row.size())
                    .mapToObj(j -> new OwnWork.Cell(row.get(j), !decimals.accepts(row.get(j), due.get(j))))
                    .toList());
        }
        return new OwnWork.Table(List.copyOf(shown));
    }

    private Written<Matrix> cells() {
        int width = rows.get(0).size();
        List<Numeral> numerals = rows.stream().flatMap(List::stream).toList();
        return new WrittenNumbers(numerals, decimals, i -> cell(i / width, i % width))
                .as(
                        flat -> Matrix.of(rows.size(), i -> flat.slice(i * width, (i + 1) * width)),
                        matrix -> Optional.of(new Vector(matrix.rows().stream()
                                .flatMap(row -> row.entries().stream())
                                .toList())));
    }
}
