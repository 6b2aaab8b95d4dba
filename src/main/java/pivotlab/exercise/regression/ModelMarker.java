package pivotlab.exercise.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.formulation.Discrepancy;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.math.IndexLists;
import pivotlab.math.Vector;
import pivotlab.messages.Message;

/** Marks a student's program, and names its mistake by undoing each in turn. */
record ModelMarker(Fit fit, Marking marking) {
    static final Mistake EXTRA_SIGN = Discrepancy.Kind.EXTRA_SIGN.mistake();
    static final Mistake ONE_SIDED = Discrepancy.Kind.ONE_SIDED.mistake();
    static final Mistake OTHER_NORM = new Mistake("other-norm");
    static final Mistake DIRECTION = Discrepancy.Kind.DIRECTION.mistake();
    static final Mistake MODEL = new Mistake("model");

    /** The points that the rows bound on each side, and the rows that have the data of no point. */
    private record Coverage(Set<Integer> above, Set<Integer> below, List<Integer> foreign) {}

    Checked<Model> mark() {
        Fault lineSigns = fit.signs() == Fit.Signs.FREE
                ? Fault.of(EXTRA_SIGN, "regression.leave-free")
                : Fault.of(Mistake.MISSING_SIGN, "regression.line-unsigned");
        Fault otherNorm = fit.norm() == Fit.Norm.MAX
                ? Fault.of(OTHER_NORM, "regression.models-sum")
                : Fault.of(OTHER_NORM, "regression.models-largest");
        UnaryOperator<Vector> turnA = row -> row.with(0, row.get(0).negate());
        UnaryOperator<Vector> turnB = row -> row.with(1, row.get(1).negate());
        return marking.check()
                .of(marking.single(RegressionProblem.model(fit)), written -> Model.written(written, marking.decimals()))
                .validIf(model -> isRight(fit, model.program()))
                .slipIf(lineSigns, rightAfter(this::withLineSigns))
                .slipIf(
                        Fault.of(Mistake.MISSING_SIGN, "regression.bound-unsigned"),
                        rightAfter(program -> withBoundSigns(withLineSigns(program))))
                .slipIf(Fault.of(DIRECTION, "regression.direction"), rightAfter(ModelMarker::opposite))
                .slipIf(otherNorm, model -> isRight(fit.withOtherNorm(), model.program()))
                .slipIf(
                        Fault.of(Mistake.SWAPPED, "regression.swapped"),
                        rightWithRows(row -> row.with(0, row.get(1)).with(1, row.get(0))))
                .slipIf(
                        Fault.of(Mistake.SIGN, "regression.same-sign"),
                        rightWithRows(turnA).or(rightWithRows(turnB)).or(rightWithRows(turnA.andThen(turnB))))
                .slipIf(
                        Fault.of(Mistake.SWAPPED, "regression.mirrored"),
                        model -> fit.mirrored()
                                .filter(other -> isRight(other, model.program()))
                                .isPresent())
                .nearIf(this::hasMostPoints)
                .explain(this::explain)
                .praise(Message.of("regression.program"))
                .correction(ProgramComparison.rightProgram(fit.program()))
                .mark();
    }

    private static boolean isRight(Fit fit, LinearProgram program) {
        return new ModelCheck(fit, program).disagreement().isEmpty();
    }

    private Predicate<Model> rightAfter(UnaryOperator<LinearProgram> fix) {
        return model -> {
            LinearProgram fixed = fix.apply(model.program());
            return !fixed.equals(model.program()) && isRight(fit, fixed);
        };
    }

    /** One slip in writing a + b x spoils every row alike. */
    private Predicate<Model> rightWithRows(Function<Vector, Vector> fix) {
        return rightAfter(program -> program.withConstraints(program.constraints().stream()
                .map(row -> new Constraint(fix.apply(row.coefficients()), row.relation(), row.rightSide()))
                .toList()));
    }

    private LinearProgram withLineSigns(LinearProgram program) {
        List<Sign> signs = new ArrayList<>(program.signs());
        Collections.fill(signs.subList(0, 2), fit.signs() == Fit.Signs.FREE ? Sign.FREE : Sign.NONNEGATIVE);
        return program.withSigns(signs);
    }

    private static LinearProgram withBoundSigns(LinearProgram program) {
        List<Sign> signs = new ArrayList<>(program.signs());
        for (int j = 2; j < program.width(); j++) {
            if (signs.get(j) == Sign.FREE && program.costs().get(j).signum() > 0) {
                signs.set(j, Sign.NONNEGATIVE);
            }
        }
        return program.withSigns(signs);
    }

    private static LinearProgram opposite(LinearProgram program) {
        return program.withObjective(
                Goal.MIN,
                program.costs().negate(),
                program.objective().constant().negate());
    }

    /** A program that measures the distances of most points is a near miss, whatever else is wrong. */
    private boolean hasMostPoints(Model model) {
        Coverage rows = coverage(model);
        return !model.program().costs().slice(2, model.program().width()).isZero()
                && 2 * Math.max(rows.above().size(), rows.below().size()) > fit.size();
    }

    private Coverage coverage(Model model) {
        Coverage found = new Coverage(new HashSet<>(), new HashSet<>(), new ArrayList<>());
        for (int i = 0; i < model.program().height(); i++) {
            Constraint row = model.program().constraints().get(i);
            Vector data = row.coefficients().slice(0, 2).append(row.rightSide());
            // With no bound in it, a row only copies the point from the table.
            List<Integer> points = IndexLists.where(
                    fit.size(),
                    point -> model.hasBound(row)
                            && data.ratioTo(fit.regressors(point).append(fit.y(point)))
                                    .isPresent());
            Relation sense = data.get(0).signum() < 0 ? row.relation().reversed() : row.relation();
            found.above().addAll(sense == Relation.AT_MOST ? List.of() : points);
            found.below().addAll(sense == Relation.AT_LEAST ? List.of() : points);
            if (points.isEmpty() && !data.slice(0, 2).isZero()) {
                found.foreign().add(i);
            }
        }
        return found;
    }

    private Fault explain(Model model) {
        Message witness = new ModelCheck(fit, model.program()).disagreement().orElseThrow();
        Coverage rows = coverage(model);
        if (!hasMostPoints(model)) {
            return new Fault(MODEL, witness);
        }

        if (!rows.foreign().isEmpty()) {
            Message where = Message.of(
                    "regression.no-point", model.lines().get(rows.foreign().get(0)));
            return new Fault(Mistake.MISCOPIED, where.then(witness));
        }
        if (rows.above().isEmpty() || rows.below().isEmpty()) {
            return Fault.of(ONE_SIDED, "regression.one-sided");
        }
        List<Integer> lacking = IndexLists.where(
                fit.size(),
                point -> !rows.above().contains(point) || !rows.below().contains(point));
        return lacking.isEmpty()
                ? new Fault(MODEL, Message.of("shared.wrong").then(witness))
                : new Fault(
                        ONE_SIDED,
                        Message.of("regression.point-unbounded", lacking.get(0) + 1)
                                .then(witness));
    }
}
