package pivotlab.exercise.slackness;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Feasibility;
import pivotlab.marking.WrittenNumbers;
import pivotlab.marking.YesOrNo;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;

/** Marks the multipliers as the work and the yes or no as the conclusion. No multipliers stands for "none". */
final class SlacknessMarker {
    static final Mistake NOT_COMPLEMENTARY = new Mistake("not-complementary");
    static final Mistake NOT_DUAL_FEASIBLE = new Mistake("not-dual-feasible");

    private final Conditions conditions;
    private final LinearProgram program;
    private final LinearProgram dual;
    private final Marking marking;
    private final boolean optimal;
    private final Optional<Vector> known;

    SlacknessMarker(Conditions conditions, Marking marking) {
        this.conditions = conditions;
        this.marking = marking;
        program = conditions.program();
        dual = program.dual();
        optimal = conditions.proof().isPresent();
        known = conditions.bestSolution();
    }

    Marks mark() {
        Optional<Answer<Optional<List<Numeral>>>> answer = marking.single(SlacknessProblem.multipliers(program));
        Checked<Vector> y = answer.isEmpty() || answer.get().value().isPresent()
                ? markMultipliers(answer.map(
                        read -> new Answer<>(read.entry(), read.value().orElseThrow())))
                : markNone(answer);
        Message fact = optimal ? Message.of("slackness.optimal") : Message.of("slackness.not-optimal");
        Checked<Boolean> conclusion = marking.check()
                .claim(YesOrNo.slot(SlacknessProblem.OPTIMAL, "optimal"))
                .is(optimal)
                .followsFrom(y, own -> program.isFeasible(conditions.x()) && dual.isFeasible(own))
                .praise(fact)
                .correction(fact)
                .hint(Message.of("slackness.how-optimal"))
                .mark();
        return Checked.marks(List.of(y), List.of(conclusion));
    }

    private Checked<Vector> markNone(Optional<Answer<Optional<List<Numeral>>>> answer) {
        return marking.check()
                .exact(answer)
                .validIf(none -> conditions.mayHaveNoSolution())
                .praise(Message.of("slackness.no-solution"))
                .hint(Message.of("slackness.has-solution"))
                .correction(correction())
                .mark()
                .map(none -> Vector.zero(program.height()));
    }

    private Checked<Vector> markMultipliers(Optional<Answer<List<Numeral>>> answer) {
        Check<Vector> y = marking.check()
                .vector(answer, dual.variables())
                .validIf(this::isRight)
                .slipIf(Fault.of(Mistake.SIGN, "slackness.signs"), this::hasOnlyWrongSigns)
                // One wrong equation, solved rightly with the others, spoils every multiplier but is still one slip.
                .nearIf(own -> tightColumns(own) > 0 && conditions.missedBy(own) <= 1)
                .doubtfulIf(own -> WrittenNumbers.areSmall(own) && tightColumns(own) < 2 && !hasOnlyWrongSigns(own))
                .trivialIf(conditions.x()::equals)
                .trivialIf(own -> isGuess(own) && !hasOnlyWrongSigns(own))
                .explain(this::explain)
                .praise(optimal ? Message.of("slackness.proof") : Message.of("slackness.solution"))
                .correction(correction());
        known.ifPresent(y::suchAs);
        return marking.check().orWithoutZeros(SlacknessProblem.MULTIPLIERS, y).mark();
    }

    private boolean isRight(Vector y) {
        return conditions.areMetBy(y) && (!optimal || dual.isFeasible(y));
    }

    /** There are so few multipliers that one number throughout, or zeros and ones, often miss only one condition. */
    private static boolean isGuess(Vector y) {
        return WrittenNumbers.isTrivial(y) || y.all(entry -> entry.isZero() || entry.equals(Rational.ONE));
    }

    private boolean hasOnlyWrongSigns(Vector y) {
        return isRight(y.negate()) || known.map(SlacknessMarker::sizes).equals(Optional.of(sizes(y)));
    }

    /** The equations that hold are the evidence of work, unless zeros would meet them. */
    private long tightColumns(Vector y) {
        return conditions.usedColumns().stream()
                .filter(column -> conditions.isTight(column, y)
                        && !program.costs().get(column).isZero())
                .count();
    }

    private Fault explain(Vector y) {
        if (!conditions.pricedLooseRows(y).isEmpty()) {
            int row = conditions.pricedLooseRows(y).get(0);
            return Fault.of(
                    NOT_COMPLEMENTARY,
                    "slackness.loose-row",
                    row + 1,
                    dual.variables().get(row));
        }
        if (conditions.areMetBy(y)) {
            return Fault.of(
                    NOT_DUAL_FEASIBLE,
                    "slackness.not-dual-feasible",
                    Feasibility.brokenBy(dual, y).orElseThrow());
        }
        int column = conditions.unmetColumns(y).get(0);
        Constraint row = dual.constraints().get(column);
        return Fault.of(
                NOT_COMPLEMENTARY,
                "slackness.not-tight",
                program.variables().get(column),
                Printer.constraint(
                        dual.variables(), new Constraint(row.coefficients(), Relation.EQUAL, row.rightSide())),
                row.coefficients().dot(y));
    }

    private Message correction() {
        return known.map(y -> conditions.haveManySolutions()
                        ? Message.of("shared.one-answer", y)
                        : Message.of("shared.should-be", y))
                .orElse(Message.of("slackness.should-be-none"));
    }

    private static Vector sizes(Vector y) {
        return Vector.of(y.size(), i -> y.get(i).abs());
    }
}
