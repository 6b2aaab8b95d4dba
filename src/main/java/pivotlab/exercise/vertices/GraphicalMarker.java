package pivotlab.exercise.vertices;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.FeasibleRegion;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Feasibility;
import pivotlab.marking.Tally;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Numeral;

/** Marks the list of vertices as the work, and the optimal point and its value as the conclusions. */
final class GraphicalMarker {
    static final Mistake NOT_A_VERTEX = new Mistake("not-a-vertex");
    static final Mistake WRONG_SIDE = new Mistake("wrong-side");

    private final GraphicalProblem problem;
    private final LinearProgram program;
    private final List<Vector> vertices;
    private final Marking marking;

    GraphicalMarker(GraphicalProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        program = problem.program();
        vertices = problem.vertices();
    }

    Marks mark() {
        Checked<Set<Vector>> list = readList().map(this::markList).orElseGet(Checked::absent);
        Checked<Vector> x = markPoint(list);
        Check<Rational> value = marking.check()
                .number(Slot.number(GraphicalProblem.VALUE))
                .is(problem.optimum())
                .followsFrom(x, program.objective()::valueAt)
                .hint(x.isEvidence() ? Message.none() : Message.of("vertices.value-needs-optimum"));
        return Checked.marks(List.of(list), List.of(x, value.mark()));
    }

    /** The points of all the entries are one list. */
    private Optional<List<Listed>> readList() {
        List<Optional<List<Listed>>> parts = marking.entries(GraphicalProblem.VERTICES).stream()
                .map(entry -> Listed.read(marking, entry, problem.corners().shape(), vertices))
                .toList();
        if (parts.isEmpty()) {
            marking.absent(GraphicalProblem.VERTICES);
        }
        return parts.isEmpty() || parts.stream().anyMatch(Optional::isEmpty)
                ? Optional.empty()
                : Optional.of(parts.stream()
                        .flatMap(part -> part.orElseThrow().stream())
                        .toList());
    }

    private Checked<Set<Vector>> markList(List<Listed> list) {
        Set<Vector> own = Listed.points(list, each -> true);
        Set<Vector> strays = Listed.points(list, Listed::isStray);
        Optional<Listed> stray = list.stream().filter(Listed::isStray).findFirst();
        Optional<Listed> rough =
                list.stream().filter(each -> each.fit() == Listed.Fit.ROUNDED).findFirst();
        Entry entry = stray.or(() -> rough)
                .map(Listed::entry)
                .orElse(marking.entries(GraphicalProblem.VERTICES).get(0));
        Message correction = Message.of("vertices.the-vertices", Message.joined(vertices, ", "));
        if (rough.isPresent() && own.equals(Set.copyOf(vertices))) {
            // However many points show it, rounding is one fault.
            Rational credit =
                    new Tally(own.size(), own.size(), 1).credit(marking.scheme().prices());
            Judgement rounded =
                    Judgement.rounded(marking.decimals()).worth(credit).withCorrection(correction);
            return new Checked<>(Optional.of(marking.record(entry, rounded)), Optional.of(own), Optional.of(own));
        }
        Check<Set<Vector>> check = marking.check()
                .exact(Optional.of(new Answer<>(entry, own)))
                .is(Set.copyOf(vertices))
                .tallied(points ->
                        Listed.tally(vertices.size(), Listed.points(list, each -> !each.isStray()), strays.size()))
                .explain(points ->
                        stray.map(this::explain).orElse(Fault.of(Listed.INCOMPLETE, "vertices.more-vertices")))
                .praise(Message.of("vertices.all-vertices"))
                .correction(correction);
        // A slip that leaves fewer vertices to find is paid by those that are right.
        Predicate<LinearProgram> gives =
                other -> own.size() >= vertices.size() && own.equals(Set.copyOf(FeasibleRegion.vertices(other)));
        Miscopy.behind(program, strays, gives).ifPresent(miscopy -> check.slip(miscopy.fault(), own));
        for (int i = 0; i < program.height(); i++) {
            if (gives.test(withOtherSide(i))) {
                check.slip(Fault.of(WRONG_SIDE, "vertices.wrong-side", i + 1), own);
            }
        }
        return check.mark();
    }

    private LinearProgram withOtherSide(int row) {
        Constraint right = program.constraints().get(row);
        Constraint turned = new Constraint(
                right.coefficients().negate(),
                right.relation(),
                right.rightSide().negate());
        return Miscopy.of(program, row, turned).program();
    }

    private Fault explain(Listed stray) {
        return Feasibility.brokenBy(program, stray.point())
                .map(broken -> Fault.of(Mistake.INFEASIBLE, "vertices.listed-breaks", stray.typed(), broken))
                .orElse(Fault.of(NOT_A_VERTEX, "vertices.listed-no-vertex", stray.typed()));
    }

    private Checked<Vector> markPoint(Checked<Set<Vector>> list) {
        // Points on the axes can be read from the constraints, so the best of those alone earns nothing.
        List<Vector> own = list.own()
                .filter(points -> list.isRight() || points.stream().anyMatch(point -> point.countNonzero() > 1))
                .map(List::copyOf)
                .orElse(List.of());
        Check<Vector> x = marking.check()
                .vector(marking.single(problem.point(), this::isOptimal), program.variables())
                .validIf(this::isOptimal)
                .suchAs(problem.best())
                .restsOn(list)
                .nearIf(own::contains)
                .trivialIf(point ->
                        own.isEmpty() && point.countNonzero() < problem.best().countNonzero())
                .explain(this::explainPoint)
                .praise(Message.of("vertices.optimal"));
        if (!list.isRight()) {
            problem.bestOf(own).forEach(x::carried);
        }
        // Taken from a true list, even the origin is a choice of the wrong vertex, and its value is no second mistake.
        return x.mark().followedIf(point -> list.isRight() && own.contains(point));
    }

    private boolean isOptimal(List<Numeral> typed) {
        return marking.decimals().find(typed, this::isOptimal, vertices).isPresent();
    }

    private boolean isOptimal(Vector x) {
        return program.isFeasible(x) && program.objective().valueAt(x).equals(problem.optimum());
    }

    private Fault explainPoint(Vector x) {
        return Feasibility.brokenBy(program, x)
                .map(broken -> Fault.of(Mistake.INFEASIBLE, "vertices.breaks", broken))
                .orElse(Fault.of(
                        Mistake.NOT_OPTIMAL,
                        program.goal() == Goal.MAX ? "vertices.not-largest" : "vertices.not-smallest"));
    }
}
