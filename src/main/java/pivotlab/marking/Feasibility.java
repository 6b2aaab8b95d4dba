package pivotlab.marking;

import java.util.Optional;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Printer;

/** Says why a point is not feasible. */
public final class Feasibility {
    private Feasibility() {}

    /** The first condition that a point breaks, as a phrase to follow the word "breaks". */
    public static Optional<Message> brokenBy(LinearProgram program, Vector point) {
        for (int j = 0; j < program.width(); j++) {
            if (!program.signs().get(j).allows(point.get(j))) {
                return Optional.of(Message.verbatim(
                        program.variables().get(j) + (point.get(j).signum() < 0 ? " >= 0" : " <= 0")));
            }
        }
        return program.constraints().stream()
                .filter(row -> !row.holdsAt(point))
                .findFirst()
                .map(row -> Message.of(
                        "shared.broken-row",
                        Printer.constraint(program.variables(), row),
                        row.coefficients().dot(point)));
    }
}
