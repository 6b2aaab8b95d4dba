package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import pivotlab.answer.TypedVector;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Certificates;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Tableau;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Feasibility;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;

/** Checks what is read off the last state: the point, and its value or a ray. */
record Readings(Ending ending, Evidence evidence, Names names, Voice voice, Marking marking) {
    private static final Mistake NOT_A_RAY = new Mistake("not-a-ray");

    /** One fault for the point and the value, so that it is charged once. */
    private static final Fault UNDIVIDED = Fault.of(Mistake.UNDIVIDED, "pivoting.not-divided-by-d");

    Check<Vector> point(Answer<TypedVector> answer) {
        TypedVector typed = answer.value();
        Predicate<Vector> valid = x -> isSolution(real(x)) && x.equals(asTyped(typed, withSlacks(program(), real(x))));
        Check<Vector> check = vector(answer)
                .validIf(valid)
                .restsOn(work())
                .nearIf(x -> isSolution(real(x)))
                .explain(x -> faultInPoint(real(x)));
        for (Tableau state : evidence.own()) {
            Vector own = asTyped(typed, state.point());
            if (valid.test(own)) {
                check.suchAs(own);
            } else {
                check.carried(own);
            }
            check.slip(UNDIVIDED, own.scale(evidence.scale()));
            if (state.height() >= own.size()) {
                check.slip(
                        Fault.of(Mistake.SWAPPED, "pivoting.point-by-rows"), Vector.of(own.size(), state::rightSide));
            }
        }
        return ending.point()
                .map(x -> check.suchAs(asTyped(typed, withSlacks(program(), x))))
                .orElseGet(() -> check.correction(Message.of("pivoting.no-point")));
    }

    Check<Rational> value(Optional<Answer<Numeral>> answer, Checked<Vector> point) {
        Check<Rational> check = marking.check().number(answer);
        if (ending.status() == Status.OPTIMAL) {
            check.is(ending.valueOf(ending.last())).hint(Message.of("pivoting.value-hint"));
        } else {
            check.otherwise(Mistake.UNSUPPORTED).hint(Message.of("pivoting.value-unsupported"));
        }
        for (Tableau state : evidence.own()) {
            Rational own = ending.valueOf(state);
            check.carried(own).slip(UNDIVIDED, own.multiply(evidence.scale()));
        }
        return evidence.own().isEmpty()
                ? check.restsOn(point)
                : check.followsFrom(point, x -> program().objective().valueAt(real(x)));
    }

    Check<Vector> ray(Answer<TypedVector> answer) {
        TypedVector typed = answer.value();
        LinearProgram directions = program().homogeneous();
        Check<Vector> check = vector(answer)
                .validIf(ray -> isRay(real(ray)) && ray.equals(asTyped(typed, withSlacks(directions, real(ray)))))
                .slipIf(
                        Fault.of(Mistake.SIGN, "pivoting.ray-sign"),
                        ray -> !real(ray).isNonnegative()
                                && isRay(Vector.of(
                                        program().width(), j -> ray.get(j).abs())))
                .nearIf(ray -> isRay(real(ray)))
                .explain(ray -> faultInRay(real(ray)));
        for (Tableau state : evidence.own()) {
            for (int column : state.unboundedColumns()) {
                Vector own = asTyped(typed, state.direction(column));
                check.carriedIf(
                        ray -> ray.ratioTo(own).filter(k -> k.signum() > 0).isPresent());
                if (!isRay(real(own))) {
                    check.carried(own);
                }
            }
        }
        return ending.ray()
                .map(ray -> check.suchAs(asTyped(typed, withSlacks(directions, ray))))
                .orElseGet(() -> check.correction(Message.of("pivoting.no-ray")));
    }

    /** A figure that is read off a state of the student's own is near more readily than one from nowhere. */
    private Checked<Tableau> work() {
        Optional<Tableau> last = evidence.own().stream().findFirst();
        return new Checked<>(last.map(state -> Judgement.correct(Message.none())), last, last);
    }

    private boolean isSolution(Vector x) {
        return program().isFeasible(x)
                && (ending.status() == Status.UNBOUNDED
                        || program().objective().valueAt(x).equals(ending.valueOf(ending.last())));
    }

    private boolean isRay(Vector ray) {
        return Certificates.isImprovingRay(program(), ray);
    }

    private Fault faultInPoint(Vector x) {
        if (isSolution(x)) {
            return Fault.of(Mistake.ARITHMETIC, "pivoting.point-slacks");
        }
        return Feasibility.brokenBy(program(), x)
                .map(broken -> Fault.of(Mistake.INFEASIBLE, "pivoting.point-breaks", broken))
                .orElse(Fault.of(Mistake.NOT_OPTIMAL, "pivoting.point-not-optimal"));
    }

    private Fault faultInRay(Vector ray) {
        if (isRay(ray)) {
            return Fault.of(Mistake.ARITHMETIC, "pivoting.ray-slacks");
        }
        for (Constraint row : program().constraints()) {
            if (!row.relation().holds(row.coefficients().dot(ray), Rational.ZERO)) {
                return Fault.of(
                        NOT_A_RAY,
                        "pivoting.ray-breaks",
                        Printer.constraint(program().variables(), row));
            }
        }
        return ray.isNonnegative()
                ? Fault.of(NOT_A_RAY, "pivoting.ray-no-gain", voice.gain())
                : Fault.of(NOT_A_RAY, "pivoting.ray-negative");
    }

    /** The program's variables, followed by whichever slacks the student has given. */
    private Check<Vector> vector(Answer<TypedVector> answer) {
        TypedVector typed = answer.value();
        List<Integer> columns = columnsOf(typed);
        List<Numeral> numerals = new ArrayList<>(typed.entries());
        numerals.addAll(new TreeMap<>(typed.extras()).values());
        return marking.check()
                .vector(
                        Optional.of(new Answer<>(answer.entry(), numerals)),
                        columns.stream().map(names.variables()::get).toList());
    }

    private List<Integer> columnsOf(TypedVector typed) {
        return IndexLists.where(
                names.variables().size(),
                j -> j < program().width() || typed.extras().containsKey(j));
    }

    private Vector asTyped(TypedVector typed, Vector whole) {
        return new Vector(columnsOf(typed).stream().map(whole::get).toList());
    }

    private static Vector withSlacks(LinearProgram program, Vector x) {
        return x.append(SlackForm.slacksAt(program, x));
    }

    private Vector real(Vector x) {
        return x.slice(0, program().width());
    }

    private LinearProgram program() {
        return ending.program();
    }
}
