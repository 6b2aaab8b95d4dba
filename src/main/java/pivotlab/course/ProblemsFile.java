package pivotlab.course;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Section;

/** A file that a sheet can be checked against. */
public sealed interface ProblemsFile permits IssuedSet, ClassFile {
    String NAME = "problems.json";

    static ProblemsFile read(Path path) {
        Section top = IssuedSet.open(path);
        return top.find(ClassFile.STUDENTS).isPresent() ? ClassFile.read(top) : IssuedSet.read(top);
    }

    String set();

    Optional<Decimals> decimals();

    Optional<FeedbackLevel> feedback();

    @API(status = API.Status.INTERNAL)
    default HouseRules rules() {
        return HouseRules.USUAL;
    }

    /** A student's problems, in whatever letter case the id is given. */
    Optional<List<StoredProblem>> storedFor(String id);

    /** The same, opened. */
    default Optional<List<IssuedProblem>> problemsOf(String id) {
        return storedFor(id)
                .map(problems -> problems.stream().map(StoredProblem::open).toList());
    }
}
