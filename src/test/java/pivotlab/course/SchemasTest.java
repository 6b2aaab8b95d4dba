package pivotlab.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Json;
import pivotlab.syntax.NodeReader;
import pivotlab.testing.Folder;
import pivotlab.testing.Samples;

/** The schemas are checked by a validator that knows nothing of the readers. */
class SchemasTest {
    private static final Folder PROJECT = Samples.PROJECT;
    private static final Schema SPEC = load("spec");
    private static final Schema CONFIG = load("config");

    private static Schema load(String name) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(PROJECT.read("docs/schema/" + name + ".schema.json"));
    }

    @Test
    void theCopiesInTheDocsAreCurrent() {
        String mend = "run `pivotlab schema %1$s > docs/schema/%1$s.schema.json`";
        assertThat(PROJECT.read("docs/schema/spec.schema.json"))
                .withFailMessage(mend, "spec")
                .isEqualTo(Json.indented(Schemas.spec()));
        assertThat(PROJECT.read("docs/schema/config.schema.json"))
                .withFailMessage(mend, "config")
                .isEqualTo(Json.indented(Schemas.config()));
    }

    /** The schema has not been derived from the specs of the tests and the manual. */
    @Test
    void everySpecInTheRepositoryFits() {
        Pattern example = Pattern.compile("(?s)```yaml\\n(type:.*?)```");
        Stream<String> manual = PROJECT.list("docs/types").stream()
                .flatMap(page -> example.matcher(PROJECT.read(page)).results())
                .map(match -> match.group(1));
        Stream<String> files = Stream.concat(Samples.SPECS.stream(), PROJECT.list("src/test/resources/specs").stream())
                .map(PROJECT::read);
        assertThat(Stream.concat(manual, files))
                .hasSizeGreaterThan(100)
                .allSatisfy(spec ->
                        assertThat(SPEC.validate(spec, InputFormat.YAML)).isEmpty());
    }

    @Test
    void aConfigFitsInEachOfItsForms() {
        String policy = """
                secret: 123
                time-zone: Europe/Dublin
                late-penalty: {percent: 10, per: hour, most: 50}
                rounding: 0.5
                sets:
                  hw1:
                    due: 2027-03-02 23:59
                    extensions: {s1: 2 days}
                    excused: s2
                    drop: [1]
                    weights: {2: 1.5}
                    rounding: {step: 1, direction: up}
                    problems: [eta, {exercise: game, points: 2.5}]
                """;
        assertThat(CONFIG.validate(policy, InputFormat.YAML)).isEmpty();
        assertThat(CONFIG.validate(PROJECT.read(Course.CONFIG), InputFormat.YAML))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: simplx, random: {}}",
                "{type: simplex}",
                "{type: simplex, random: {}, given: {}}",
                "{type: simplex, notation: table, random: {}}",
                "{type: simplex, norm: max, random: {}}",
                "{type: simplex, random: {variables: many}}",
                "{type: simplex, random: {pivots: few}}",
                "{type: simplex, weights: {work: 1}, random: {}}",
                "{type: birkhoff, given: {matrix: 3}}"
            })
    void theSchemaAndTheReaderRefuseTheSameSpec(String spec) {
        assertThat(SPEC.validate(spec, InputFormat.YAML)).isNotEmpty();
        assertThatThrownBy(() -> Spec.read("a", NodeReader.yaml("a.yml", spec))).isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{sets: {}}",
                "{secret: a, sets: {hw: {}}}",
                "{secret: a, sets: {hw: {problems: [{exercise: a, pts: 1}]}}}",
                "{secret: a, attempts: first, sets: {hw: {problems: [a]}}}"
            })
    void theSchemaAndTheReaderRefuseTheSameConfig(String config) {
        assertThat(CONFIG.validate(config, InputFormat.YAML)).isNotEmpty();
        assertThatThrownBy(() ->
                        new Course(Path.of(""), NodeReader.yaml("c.yml", config).section()))
                .isInstanceOf(InputException.class);
    }
}
