package pivotlab.practice;

import java.util.Optional;
import pivotlab.course.Spec;
import pivotlab.exercise.Problem;

/**
 * A problem, with what it takes to draw it again.
 *
 * @param source what to type after {@code practice} for its spec
 */
record Drawn(Spec spec, String source, long seed, Problem problem) {
    private record Page(
            String type, Optional<String> title, String source, long seed, Record problem, Optional<Record> solution) {}

    Record statementPage() {
        return new Page(spec.type(), spec.title(), source, seed, problem.statement(), Optional.empty());
    }

    Record solutionPage() {
        return new Page(spec.type(), spec.title(), source, seed, problem.statement(), Optional.of(problem.solution()));
    }
}
