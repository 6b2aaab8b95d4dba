package pivotlab.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import pivotlab.course.SampleSpec;
import pivotlab.render.Preview;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Spelling;
import pivotlab.syntax.Unreadable;

/** {@code pivotlab types}. */
@Command(
        name = "types",
        description = "List the exercise types, or print a starter spec.",
        footer = "%nExample:  pivotlab types simplex > exercises/week3.yml")
final class TypesCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A type, or one of the samples listed under it.")
    @Nullable
    String name;

    @Override
    public Integer call() {
        Map<String, List<SampleSpec>> samples = SampleSpec.byType();
        if (name == null) {
            out().print(Preview.catalogue(samples));
            return Main.DONE;
        }
        Map<String, SampleSpec> byName = new LinkedHashMap<>();
        samples.values().stream().flatMap(List::stream).forEach(sample -> {
            byName.putIfAbsent(sample.type(), sample);
            byName.putIfAbsent(sample.name(), sample);
        });
        SampleSpec sample = byName.get(name.toLowerCase(Locale.ROOT));
        if (sample == null) {
            Set<String> known = Spelling.meant(name, byName.keySet()).isPresent() ? byName.keySet() : samples.keySet();
            throw new InputException(
                    "there is no type or sample " + Unreadable.quote(name) + "; " + Spelling.mend(name, known));
        }
        out().print(sample.text());
        return Main.DONE;
    }
}
