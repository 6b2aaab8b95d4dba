package pivotlab.testing;

import pivotlab.exercise.Dice;
import pivotlab.course.Drawing;
import java.util.List;
import java.nio.file.Path;
import pivotlab.exercise.Problem;
import pivotlab.course.Spec;

/** One fixed draw of every sample spec, so that a test of all types needs no list of them. */
public final class Samples {
    public static final Folder PROJECT = new Folder(Path.of("").toAbsolutePath());
    public static final List<String> SPECS = PROJECT.list("exercises");
    public static final List<Problem> PROBLEMS = SPECS.stream()
            .map(name -> Drawing.draw(Spec.read(PROJECT.path(name)), Dice.seededBy(name), problem -> true, 0))
            .toList();

    private Samples() {}
}
