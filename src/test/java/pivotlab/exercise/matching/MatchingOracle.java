package pivotlab.exercise.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Vector;
import pivotlab.syntax.Section;
import pivotlab.testing.GraphLibrary;
import pivotlab.testing.Oracle;
import pivotlab.testing.Specs;

/** Takes the yes or no from JGraphT, and checks proofs on the matrix itself. */
public final class MatchingOracle implements Oracle {
    @Override
    public void checkDraw(Section options, Section random, Problem problem) {
        Matrix matrix = ((MatchingProblem) problem).graph().matrix();
        int size = random.get("size", "").integer(0, 99);
        assertThat(List.of(matrix.height(), matrix.width())).containsOnly(size);
        int ones = matrix.rows().stream().mapToInt(row -> row.support().size()).sum();
        assertThat(random.get("ones", "").range(0, 99).contains(ones)).isTrue();
        assertThat(matrix.rows()).allMatch(row -> row.support().size() >= 2);
        assertThat(matrix.transpose().rows())
                .allMatch(column -> column.support().size() >= 2);
        String answer = GraphLibrary.largestMatching(matrix) == size ? "yes" : "no";
        assertThat(random.get("perfect", "").text()).isIn("either", answer);
        assertThat(problem.modelAnswer().get(0).text()).isEqualTo(answer);
        assertThat(isAlsoRight(problem, problem.modelAnswer().get(1))).isTrue();
        assertThat(guesses(size)).noneMatch(guess -> isAlsoRight(problem, guess));
    }

    /** Either diagonal, and the first or the last few rows. */
    private static List<ModelEntry> guesses(int size) {
        List<Integer> all = IndexLists.all(size);
        List<ModelEntry> guesses = new ArrayList<>();
        guesses.add(new ModelEntry("matching", IndexLists.listed(all)));
        guesses.add(new ModelEntry(
                "matching",
                IndexLists.listed(all.stream().map(row -> size - 1 - row).toList())));
        for (int row = 1; row < size; row++) {
            guesses.add(new ModelEntry("rows", IndexLists.listed(all.subList(0, row))));
            guesses.add(new ModelEntry("rows", IndexLists.listed(all.subList(row, size))));
        }
        return guesses;
    }

    @Override
    public boolean isAlsoRight(Problem problem, ModelEntry changed) {
        Matrix matrix = ((MatchingProblem) problem).graph().matrix();
        List<Integer> listed = Specs.indices(changed);
        long different = listed.stream().distinct().count();
        if (changed.key().equals("rows")) {
            return listed.stream()
                            .map(matrix::row)
                            .reduce(Vector::add)
                            .orElseThrow()
                            .support()
                            .size()
                    < different;
        }
        return different == matrix.height()
                && IntStream.range(0, matrix.height())
                        .noneMatch(row -> matrix.get(row, listed.get(row)).isZero());
    }
}
