package pivotlab.docs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.TreeSet;
import pivotlab.cli.Run;
import pivotlab.testing.Samples;

/** The keys of the config and of specs, from the schemas, which SchemasTest keeps true to the code. */
final class Keys {
    static final JsonNode CONFIG = Run.parse(Samples.PROJECT.read("docs/schema/config.schema.json"));
    static final JsonNode SPEC = Run.parse(Samples.PROJECT.read("docs/schema/spec.schema.json"));

    private Keys() {}

    static JsonNode schemaOf(String type) {
        return SPEC.get("allOf")
                .valueStream()
                .filter(rule -> rule.at("/if/properties/type/const").asText().equals(type))
                .findFirst()
                .orElseThrow()
                .get("then");
    }

    /** The keys at any depth. */
    static Set<String> in(JsonNode schema) {
        Set<String> keys = new TreeSet<>();
        schema.path("properties").fieldNames().forEachRemaining(keys::add);
        schema.forEach(part -> keys.addAll(in(part)));
        return keys;
    }
}
