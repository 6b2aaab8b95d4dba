package pivotlab.exercise.assignment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Rational;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who lose or miscopy one cell of their proof, and those who copy the cells back. */
final class BasisStudents implements Students {
    @Override
    public List<Invented> slips(Problem problem) {
        List<Cell> proof = AssignmentOracle.cellsOf(problem.modelAnswer().get(1));
        String key = problem.modelAnswer().get(1).key();
        List<Invented> slips = new ArrayList<>();
        for (Cell cell : proof) {
            slips.add(Invented.changing(problem, key, Cell.list(Forests.without(proof, cell))));
            Cell mirrored = new Cell(cell.column(), cell.row());
            if (!((BasisProblem) problem).cells().contains(mirrored)) {
                List<Cell> miscopied = new ArrayList<>(proof);
                miscopied.set(proof.indexOf(cell), mirrored);
                slips.add(Invented.changing(problem, key, Cell.list(miscopied)));
            }
        }
        return slips;
    }

    @Override
    public List<Invented> longWays(Problem problem) {
        ModelEntry proof = problem.modelAnswer().get(1);
        List<Cell> cells = new ArrayList<>(AssignmentOracle.cellsOf(proof));
        Collections.reverse(cells);
        if (proof.key().equals("cycle")) {
            cells.add(cells.get(0));
        }
        return List.of(Invented.changing(problem, proof.key(), Cell.list(cells)));
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        List<Cell> cells = ((BasisProblem) problem).cells();
        List<Cell> byColumns = cells.stream().sorted(Cell.BY_COLUMNS).toList();
        return Stream.of(
                        Invented.at("order", "basic", "yes", "order", Cell.list(cells)),
                        Invented.at("order", "basic", "yes", "order", Cell.list(byColumns)),
                        Invented.at("order", "basic", "yes", "order", Cell.list(cells.subList(0, 3))),
                        Invented.at("cycle", "basic", "no", "cycle", Cell.list(cells)),
                        Invented.at("cycle", "basic", "no", "cycle", Cell.list(cells.subList(0, 2))))
                .map(fake -> fake.earningAtMost(Rational.of(1, 5)))
                .toList();
    }
}
