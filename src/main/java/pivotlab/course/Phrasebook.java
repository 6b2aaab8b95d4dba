package pivotlab.course;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import pivotlab.messages.Bundles;

/** Every message that a course can reword. */
@API(status = API.Status.INTERNAL)
public final class Phrasebook {
    /** Each type has a bundle of its own name, beside these. */
    private static final List<String> SHARED =
            List.of("shared", "advice", "sheet", "reading", "pivoting", "formulation", "nodes");

    private Phrasebook() {}

    /** The usual text of each id. */
    public static SortedMap<String, String> usual() {
        SortedMap<String, String> texts = new TreeMap<>();
        Stream.concat(SHARED.stream(), ExerciseTypes.byName().keySet().stream())
                .forEach(name -> texts.putAll(Bundles.bundle(name)));
        return texts;
    }
}
