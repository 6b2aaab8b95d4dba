package pivotlab.course;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import pivotlab.exercise.Problem;
import pivotlab.exercise.Weights;
import pivotlab.exercise.WrittenPart;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;

/**
 * A problem as one student was given it.
 *
 * @param written the part that a person marks: all of a {@code written} problem, or an extra part of another
 * @param digest that of the spec at the time, to tell whether it has been edited since
 * @param stored its JSON, which is written back just as it was read
 */
public record IssuedProblem(
        String exercise,
        String type,
        Optional<String> title,
        BigDecimal points,
        Weights weights,
        Optional<WrittenPart> written,
        Problem problem,
        String digest,
        Node stored) {
    static IssuedProblem of(Spec spec, BigDecimal points, Problem problem) {
        Node.Mapping stored = Node.mapping()
                .with("exercise", Node.of(spec.name()))
                .with("type", Node.of(spec.type()))
                .with("points", Node.of(points));
        if (spec.title().isPresent()) {
            stored = stored.with("title", Node.of(spec.title().get()));
        }
        if (!spec.weights().equals(Weights.USUAL)) {
            stored = stored.with("weights", spec.weights().toNode());
        }
        if (spec.written().isPresent()) {
            stored = stored.with("written", spec.written().get().toExtraNode());
        }
        stored =
                stored.withAll(problem.options()).with("given", problem.given()).with("digest", Node.of(spec.digest()));
        return of(spec, points, problem, stored);
    }

    private static IssuedProblem of(Spec spec, BigDecimal points, Problem problem, Node stored) {
        return new IssuedProblem(
                spec.name(),
                spec.type(),
                spec.title(),
                points,
                spec.weights(),
                problem.writtenPart().or(spec::written),
                problem,
                spec.digest(),
                stored);
    }

    /** The problem of a {@code given} spec on its own, outside any set. */
    public static IssuedProblem ofSpecFile(Path path) {
        Spec spec = Spec.read(path);
        if (spec.source() instanceof Spec.Given given) {
            return of(spec, ProblemSet.USUAL_POINTS, given.problem());
        }
        throw ((Spec.Drawn) spec.source())
                .settings()
                .error("this spec draws a different problem for each student, so "
                        + "no sheet can be checked against it; use --problems with the student's problems.json");
    }

    static IssuedProblem read(Field field) {
        Section section = field.section();
        String digest = section.find("digest").map(Field::text).orElse("");
        BigDecimal points = ProblemSet.points(section.get("points", "10"));
        Spec spec = Spec.read(section.get("exercise", "NAME").text(), section, digest);

        section.finish();
        if (!(spec.source() instanceof Spec.Given given)) {
            throw field.error("an issued problem has `given`, not `random`; restore this file from a copy");
        }
        return of(spec, points, given.problem(), field.node());
    }

    /** Equal for two problems that students would take for the same one. */
    static String fingerprint(String type, Problem problem) {
        return type + " " + problem.fingerprint();
    }
}
