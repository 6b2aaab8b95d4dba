package pivotlab.lp;

import java.util.List;
import org.apiguardian.api.API;

/** A program's feasible set as one list of conditions. */
@API(status = API.Status.INTERNAL)
public final class HalfSpaces {
    private HalfSpaces() {}

    /** Every constraint and then every sign, as "at most" rows. An equation gives two. */
    public static List<Constraint> of(LinearProgram program) {
        return Equivalence.conditions(program).stream()
                .flatMap(row -> Equivalence.halves(row).stream())
                .toList();
    }
}
