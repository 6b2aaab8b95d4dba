package pivotlab.exercise.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.testing.Invented;
import pivotlab.testing.Specs;
import pivotlab.testing.Students;

/** Students who misread one column of a matching, and those who offer the diagonal or every row. */
public final class MatchingStudents implements Students {
    @Override
    public List<Invented> slips(Problem problem) {
        ModelEntry proof = problem.modelAnswer().get(1);
        if (!proof.key().equals("matching")) {
            return List.of();
        }
        List<Integer> right = Specs.indices(proof);
        List<Invented> slips = new ArrayList<>();
        for (int row = 0; row < right.size(); row++) {
            List<Integer> columns = new ArrayList<>(right);
            columns.set(row, (right.get(row) + 1) % right.size());
            slips.add(Invented.at("matching", "perfect", "yes", "matching", IndexLists.asVector(columns)));
        }
        return slips;
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        List<Integer> all = IndexLists.all(((MatchingProblem) problem).graph().rows());
        return Stream.of(
                        Invented.at("matching", "perfect", "yes", "matching", IndexLists.asVector(all)),
                        Invented.at("rows", "perfect", "no", "rows", IndexLists.listed(all)))
                .map(fake -> fake.earningAtMost(Rational.of(1, 5)))
                .toList();
    }

    @Override
    public Set<String> choiceKeys() {
        return Set.of("rows");
    }
}
