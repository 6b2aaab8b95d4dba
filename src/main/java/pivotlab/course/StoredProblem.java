package pivotlab.course;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.WrittenPart;
import pivotlab.syntax.Field;
import pivotlab.syntax.Json;
import pivotlab.syntax.Node;

/**
 * An issued problem as it stands in its file. Opening one solves it, and a large class's solutions would not fit in
 * memory together, so each is opened only while it is in use.
 */
public record StoredProblem(Field field) {
    static List<StoredProblem> listed(Field problems) {
        return problems.list().stream().map(StoredProblem::new).toList();
    }

    public IssuedProblem open() {
        return IssuedProblem.read(field);
    }

    public String exercise() {
        return field.section().get("exercise", "NAME").text();
    }

    public String type() {
        return field.section()
                .get("type", "simplex")
                .choice(ExerciseTypes.byName())
                .name();
    }

    public Optional<String> title() {
        return field.section().find("title").map(Field::text);
    }

    public BigDecimal points() {
        return ProblemSet.points(field.section().get("points", "10"));
    }

    public Optional<WrittenPart> written() {
        boolean has =
                type().equals("written") || field.section().find("written").isPresent();
        return has ? open().written() : Optional.empty();
    }

    public Node node() {
        return field.node();
    }

    String digest() {
        return field.section().find("digest").map(Field::text).orElse("");
    }

    /** As a student may have it: with no rubric and no model answer. */
    StoredProblem forStudent() {
        return new StoredProblem(
                new Field(field.file(), field.name(), WrittenPart.withoutAnswers(node()), field.line()));
    }

    /** Whether another is the same problem for the same points, wherever each was read from. */
    public boolean isSameAs(StoredProblem other) {
        return Json.oneLine(forStudent().node())
                .equals(Json.oneLine(other.forStudent().node()));
    }
}
