package pivotlab.course;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Problem;
import pivotlab.syntax.Node;
import pivotlab.syntax.NodeReader;
import pivotlab.syntax.Survey;
import pivotlab.work.Cores;
import pivotlab.work.Meter;

/** The JSON Schemas of specs and of the config, derived from the code that reads them. */
public final class Schemas {
    private static final String DRAFT = "http://json-schema.org/draft-07/schema#";

    /** It has a deadline, without which the settings for late work are not read. */
    private static final String CONFIG =
            "{secret: any, sets: {hw1: {due: 2027-03-02 23:59 UTC, problems: [eta, eta]}}}";

    private Schemas() {}

    public static Node config() {
        Survey survey = new Survey(file -> new Course(Path.of(""), file.section()));
        survey.learnFrom(NodeReader.yaml(Course.CONFIG, CONFIG).node());
        return titled("A Pivotlab course: " + Course.CONFIG).withAll(survey.schema(Set.of()));
    }

    public static Node spec() {
        Map<String, List<SampleSpec>> samples = SampleSpec.byType();
        List<String> types = List.copyOf(samples.keySet());
        List<Node> rules = Cores.all(Meter.SILENT)
                .map("Surveying", List.copyOf(samples.entrySet()), type -> rule(type.getKey(), type.getValue()));
        return titled("A Pivotlab exercise")
                .with("type", Node.of("object"))
                .withAll(typed(Node.mapping().with("enum", Node.list(types, Node::of))))
                .with("oneOf", Node.list(List.of("random", "given"), Schemas::requiring))
                .with("allOf", Node.list(rules, rule -> rule));
    }

    private static Node rule(String type, List<SampleSpec> samples) {
        Survey survey = new Survey(file -> Spec.read(type, file));
        for (SampleSpec sample : samples) {
            survey.learnFrom(sample.file().node());
            // An issued problem is a spec with `given`.
            Problem problem = Drawing.draw(sample.spec(), Dice.seededBy(type), any -> true, 0);
            survey.learnFrom(ofType(type).withAll(problem.options()).with("given", problem.given()));
        }
        // Another task may have other keys, whether or not there is a sample of it.
        for (String task : survey.choices("task")) {
            survey.learnFrom(ofType(type).with("task", Node.of(task)).with("random", Node.mapping()));
        }
        survey.alias("given", "file", "lp");
        survey.fix("type", type);
        return Node.mapping()
                .with("if", typed(Node.mapping().with("const", Node.of(type))))
                .with("then", survey.schema(Set.of("random", "given")));
    }

    private static Node.Mapping ofType(String type) {
        return Node.mapping().with("type", Node.of(type));
    }

    private static Node.Mapping typed(Node schemaOfType) {
        return requiring("type").with("properties", Node.mapping().with("type", schemaOfType));
    }

    private static Node.Mapping requiring(String key) {
        return Node.mapping().with("required", Node.list(List.of(key), Node::of));
    }

    private static Node.Mapping titled(String title) {
        return Node.mapping().with("$schema", Node.of(DRAFT)).with("title", Node.of(title));
    }
}
