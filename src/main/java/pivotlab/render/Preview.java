package pivotlab.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import pivotlab.course.Course;
import pivotlab.course.IssuedProblem;
import pivotlab.course.SampleSpec;
import pivotlab.messages.Language;
import pivotlab.render.template.Templates;
import pivotlab.syntax.Decimals;

/** Sets single problems outside any set, for the author of a spec. */
public final class Preview {
    private final Templates templates;

    /** The variables of {@code text/types.ftl}. */
    record Catalogue(List<Listing> types) {}

    /** A type, and the names of its sample specs. */
    record Listing(String name, List<String> samples) {}

    /** A template in {@code overrides} takes the place of the built-in one. */
    public Preview(Path overrides) {
        this(overrides, Language.USUAL);
    }

    @API(status = API.Status.INTERNAL)
    public Preview(Path overrides, Language language) {
        templates = new Templates(Optional.of(overrides), language);
    }

    /** The problem with its worked solution; in text, with its key too. */
    public String solution(IssuedProblem problem, Output output) {
        return templates.render(output, output == Output.TEXT ? "preview" : "solution", paper(problem, true));
    }

    public String blankSheet(IssuedProblem problem) {
        return templates.render(Output.TEXT, "sheet", paper(problem, false));
    }

    /** Sets every document that {@code generate} would, so that a fault in a template is thrown now. */
    public void tryEveryPage(IssuedProblem problem) {
        Pages.Paper open = paper(problem, false);
        Pages.Paper solved = paper(problem, true);
        for (Output output : Output.values()) {
            templates.render(output, output == Output.TEXT ? "sheet" : "handout", open);
            templates.render(output, output == Output.TEXT ? "key" : "solution", solved);
        }
    }

    /** The list of types, whose titles stand in their templates. */
    public static String catalogue(Map<String, List<SampleSpec>> samples) {
        List<Listing> types = samples.entrySet().stream()
                .map(type -> new Listing(
                        type.getKey(),
                        type.getValue().stream().map(SampleSpec::name).toList()))
                .toList();
        return new Templates(Optional.empty()).render(Output.TEXT, "types", new Catalogue(types));
    }

    private static Pages.Paper paper(IssuedProblem problem, boolean solved) {
        Pages.Heading heading = new Pages.Heading(
                "Pivotlab",
                "preview",
                problem.exercise(),
                Optional.empty(),
                Optional.of(Decimals.USUAL.leastPlaces()),
                Course.Paper.A4);
        return new Pages.Paper(
                heading, new Pages.Person("preview", Optional.empty()), Pages.Item.of(List.of(problem), solved));
    }
}
