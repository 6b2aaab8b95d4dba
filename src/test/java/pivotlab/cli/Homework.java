package pivotlab.cli;

import java.nio.file.Path;
import java.util.Map;
import pivotlab.testing.Folder;
import pivotlab.testing.Given;

/** A course with problem S of the course, whose tableaux are worked by hand, and a sheet for it. */
final class Homework {
    static final String SPEC = "type: simplex\nnotation: tableau\ngiven:\n  lp: " + Given.S;
    static final String RIGHT = """
            student: s1
            set: hw
            [1]
            pivot: x2 enters, w2 leaves
            tableau:
              1/2 0 1 -1/2 0 | 1
              1/2 1 0  1/2 0 | 4
              3/2 0 0 -1/2 1 | 4
              3/2 0 0 -5/2 0 | -20
            pivot: x1 enters, w1 leaves
            tableau:
              1 0  2 -1 0 | 2
              0 1 -1  1 0 | 3
              0 0 -3  1 1 | 1
              0 0 -3 -1 0 | -23
            status: optimal
            x: (2, 3)
            value: 23
            """;

    /** The value is one of three conclusions, which share 3 points. A 0 is no slip, so this earns 9. */
    static final String WRONG_VALUE = RIGHT.replace("value: 23", "value: 0");

    private Homework() {}

    static Folder course(Path root, String level) {
        Folder course = Folder.course(root, 2, Map.of("one", SPEC));
        course.edit("grading-config.yml", "sets:", "feedback: " + level + "\nsets:");
        course.write(
                "submissions/roster.csv",
                "id,name,email\ns1,Ada Invented,ada@example.edu\ns2,Bo Invented,bo@example.edu\n");
        Run.in(course, "generate").succeeds();
        return course;
    }
}
