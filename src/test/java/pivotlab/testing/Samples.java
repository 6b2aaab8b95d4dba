package pivotlab.testing;

import java.nio.file.Path;
import java.util.List;
import pivotlab.course.Drawing;
import pivotlab.course.Spec;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Problem;

/** One fixed draw of every sample spec, so that a test of all types needs no list of them. */
public final class Samples {
    public static final Folder PROJECT = new Folder(Path.of("").toAbsolutePath());
    public static final List<String> SPECS = PROJECT.list("exercises");
    public static final List<Problem> PROBLEMS = SPECS.stream()
            .map(name -> Drawing.draw(Spec.read(PROJECT.path(name)), Dice.seededBy(name), problem -> true, 0))
            .toList();

    private Samples() {}
}
