package pivotlab.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import pivotlab.course.Schemas;
import pivotlab.syntax.Json;
import pivotlab.syntax.Node;
import pivotlab.syntax.Unreadable;

/** {@code pivotlab schema}. */
@Command(
        name = "schema",
        description = "Print a JSON Schema, with which an editor completes and checks keys.",
        footer = "%nExample:  pivotlab schema spec > spec.schema.json")
final class SchemaCommand extends Subcommand {
    @Parameters(paramLabel = "spec|config", description = "The kind of file: an exercise, or grading-config.yml.")
    String kind = "";

    @Override
    public Integer call() {
        Node schema =
                switch (kind) {
                    case "spec" -> Schemas.spec();
                    case "config" -> Schemas.config();
                    default ->
                        throw misuse("There is no schema " + Unreadable.quote(kind) + "; ask for `spec` or `config`.");
                };
        out().print(Json.indented(schema));
        return Main.DONE;
    }
}
