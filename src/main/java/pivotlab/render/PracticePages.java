package pivotlab.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Problem;
import pivotlab.render.template.Templates;
import pivotlab.render.typeset.TidyWriter;

/** The text of a practice run, from the templates in {@code text/practice/}. */
public final class PracticePages {
    private static final String ENTRIES = "@entries ";
    private static final Templates TEMPLATES = new Templates(Optional.empty());

    /** Entries that the blank sheet has together, with what it says above them about how to write them. */
    public record Group(String help, List<String> keys) {}

    private record Subject(String type, Record problem) {}

    /** The components of the model are the page's variables. */
    public String page(String name, Record model) {
        return TEMPLATES.render(Output.TEXT, "practice/" + name, model);
    }

    /** What a type's {@code entries} macro asks for, in its order. */
    public List<Group> entries(String type, Problem problem) {
        List<Group> groups = new ArrayList<>();
        StringBuilder help = new StringBuilder();
        for (String line :
                page("entries", new Subject(type, problem.statement())).lines().toList()) {
            if (line.startsWith(ENTRIES)) {
                groups.add(new Group(
                        TidyWriter.tidy(help.toString()).strip(),
                        List.of(line.substring(ENTRIES.length()).split(" ", -1))));
                help.setLength(0);
            } else {
                help.append(line).append('\n');
            }
        }
        return groups;
    }
}
