package pivotlab.exercise;

import java.util.List;
import java.util.Optional;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.marking.Feasibility;
import pivotlab.math.Vector;
import pivotlab.messages.Message;

/** @deprecated it has moved to {@code pivotlab.lp} */
@Deprecated
public final class HalfSpaces {
    private HalfSpaces() {}

    public static Optional<String> brokenBy(LinearProgram program, Vector point) {
        return Feasibility.brokenBy(program, point).map(Message::text);
    }

    public static List<Constraint> of(LinearProgram program) {
        return pivotlab.lp.HalfSpaces.of(program);
    }
}
