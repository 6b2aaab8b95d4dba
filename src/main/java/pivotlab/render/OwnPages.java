package pivotlab.render;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import pivotlab.course.ClassFile;
import pivotlab.course.IssuedProblem;
import pivotlab.course.Student;
import pivotlab.render.template.Templates;

/** The handout and blank sheet that students make for themselves, from the class file and the built-in templates. */
public record OwnPages(String html, String latex, String sheet) {
    public static OwnPages of(ClassFile.Cover cover, Student student, List<IssuedProblem> problems) {
        Pages.Heading heading = Pages.Heading.of(cover);
        List<Pages.Item> items = Pages.Item.of(problems, false);
        Templates templates = new Templates(Optional.empty(), cover.rules().language());
        BiFunction<Output, String, String> render = (output, page) ->
                templates.render(output, page, new Pages.Paper(heading, Pages.Person.of(student, output), items));
        return new OwnPages(
                render.apply(Output.HTML, "handout"),
                render.apply(Output.LATEX, "handout"),
                render.apply(Output.TEXT, "sheet"));
    }
}
