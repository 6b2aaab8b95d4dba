package pivotlab.math;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The ways to choose a few of some items. */
@API(status = API.Status.INTERNAL)
public final class Subsets {
    private Subsets() {}

    /** Every choice of {@code count} items, each in the items' own order. */
    public static <T> List<List<T>> of(List<T> items, int count) {
        if (count == 0) {
            return List.of(List.of());
        }
        List<List<T>> choices = new ArrayList<>();
        for (int last = count - 1; last < items.size(); last++) {
            for (List<T> start : of(items.subList(0, last), count - 1)) {
                List<T> choice = new ArrayList<>(start);
                choice.add(items.get(last));
                choices.add(choice);
            }
        }
        return choices;
    }
}
