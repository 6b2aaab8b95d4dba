package pivotlab.exercise.regression;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.ProgramReader;

/** Judges a student's program, and names its mistake by trying the mend for each. */
record ModelJudge(Fit fit, ProgramReader.Reading reading) {
    static final Mistake EXTRA_SIGN = new Mistake("extra-sign");
    static final Mistake ONE_SIDED = new Mistake("one-sided");
    static final Mistake OTHER_NORM = new Mistake("other-norm");
    static final Mistake DIRECTION = new Mistake("direction");
    static final Mistake MODEL = new Mistake("model");

    /** The program as a minimum: maximising minus the error is as good. */
    LinearProgram model() {
        LinearProgram program = reading.program();
        Rational sign = program.goal().sign().negate();
        return program.withObjective(
                Goal.MIN,
                program.costs().scale(sign),
                program.objective().constant().multiply(sign));
    }

    Judgement judge() {
        Optional<String> fault = new ModelCheck(fit, model()).disagreement();
        if (fault.isEmpty()) {
            return Judgement.correct("For every line, this program's best objective is the line's error.");
        }
        String correction = ProgramComparison.correction(fit.program());
        return signs().or(this::aim)
                .or(this::otherLine)
                .or(() -> rows(fault.get()))
                .orElseGet(() -> Judgement.wrong(MODEL, fault.get()))
                .withCorrection(correction);
    }

    private Optional<Judgement> signs() {
        LinearProgram model = model();
        Sign due = fit.signs() == Fit.Signs.FREE ? Sign.FREE : Sign.NONNEGATIVE;
        List<Sign> mended = new ArrayList<>(model.signs());
        mended.set(0, due);
        mended.set(1, due);
        if (!mended.equals(model.signs()) && isRight(fit, model.withSigns(mended))) {
            return Optional.of(
                    due == Sign.FREE
                            ? Judgement.slip(
                                    EXTRA_SIGN,
                                    "The intercept and the slope may have either sign, so leave a and b free.")
                            : Judgement.slip(
                                    Mistake.MISSING_SIGN,
                                    "The problem asks for a >= 0 and b >= 0; a variable with no stated sign is free."));
        }
        List<Variable> unsigned = new ArrayList<>();
        for (int j = 2; j < model.width(); j++) {
            if (mended.get(j) == Sign.FREE && model.costs().get(j).signum() > 0) {
                mended.set(j, Sign.NONNEGATIVE);
                unsigned.add(model.variables().get(j));
            }
        }
        if (!unsigned.isEmpty() && isRight(fit, model.withSigns(mended))) {
            String names = unsigned.stream().map(Variable::name).collect(Collectors.joining(", "));
            return Optional.of(Judgement.slip(
                    Mistake.MISSING_SIGN, "A variable with no stated sign is free. Add " + names + " >= 0."));
        }
        return Optional.empty();
    }

    private Optional<Judgement> aim() {
        LinearProgram model = model();
        if (isRight(
                fit,
                model.withObjective(
                        Goal.MIN,
                        model.costs().negate(),
                        model.objective().constant().negate()))) {
            return Optional.of(
                    Judgement.slip(DIRECTION, "The objective goes the wrong way: the error is to be made small."));
        }
        if (isRight(fit.withNorm(fit.norm() == Fit.Norm.MAX ? Fit.Norm.SUM : Fit.Norm.MAX), model)) {
            String asked = fit.norm() == Fit.Norm.MAX
                    ? "the sum of the distances, but the problem asks for the largest"
                    : "the largest distance, but the problem asks for their sum";
            return Optional.of(Judgement.slip(OTHER_NORM, "This program minimises " + asked + "."));
        }
        return Optional.empty();
    }

    /** One slip in writing a + b x spoils every row alike. */
    private Optional<Judgement> otherLine() {
        if (isRightWith(row -> row.with(0, row.get(1)).with(1, row.get(0)))) {
            return Optional.of(Judgement.slip(
                    Mistake.SWAPPED,
                    "a and b are the wrong way round: in y = a + b x the intercept is a and the slope is b."));
        }
        UnaryOperator<Vector> turnA = row -> row.with(0, row.get(0).negate());
        UnaryOperator<Vector> turnB = row -> row.with(1, row.get(1).negate());
        if (isRightWith(turnA) || isRightWith(turnB) || isRightWith(turnA.andThen(turnB))) {
            return Optional.of(Judgement.slip(
                    Mistake.SIGN, "The same sign is wrong for every point. A distance is the size of y - (a + b x)."));
        }
        return Optional.empty();
    }

    private boolean isRightWith(Function<Vector, Vector> mend) {
        LinearProgram model = model();
        return isRight(
                fit,
                model.withConstraints(model.constraints().stream()
                        .map(row -> new Constraint(mend.apply(row.coefficients()), row.relation(), row.rightSide()))
                        .toList()));
    }

    /** A program whose rows carry the data of most points is a near miss, whatever else is amiss. */
    private Optional<Judgement> rows(String fault) {
        LinearProgram model = model();
        Set<Integer> above = new HashSet<>();
        Set<Integer> below = new HashSet<>();
        List<Integer> foreign = new ArrayList<>();
        for (int i = 0; i < model.height(); i++) {
            Constraint row = model.constraints().get(i);
            Vector data = row.coefficients().slice(0, 2).append(row.rightSide());
            List<Integer> points = IndexLists.where(
                    fit.size(),
                    point -> data.ratioTo(fit.regressors(point).append(fit.y(point)))
                            .isPresent());
            Relation sense = data.get(0).signum() < 0 ? row.relation().reversed() : row.relation();
            above.addAll(sense == Relation.AT_MOST ? List.of() : points);
            below.addAll(sense == Relation.AT_LEAST ? List.of() : points);
            if (points.isEmpty() && !data.slice(0, 2).isZero()) {
                foreign.add(i);
            }
        }
        boolean hasBounds = !model.costs().slice(2, model.width()).isZero();
        if (!hasBounds || 2 * Math.max(above.size(), below.size()) <= fit.size()) {
            return Optional.empty();
        }
        if (above.isEmpty() || below.isEmpty()) {
            return Optional.of(Judgement.slip(
                    ONE_SIDED,
                    "Each distance is bounded on one side only. A point may lie "
                            + "above the line or below it, so each needs two inequalities."));
        }
        if (!foreign.isEmpty()) {
            return Optional.of(Judgement.slip(
                    Mistake.MISCOPIED,
                    "The constraint on line " + reading.lines().get(foreign.get(0))
                            + " has the data of none of the points. " + fault));
        }
        OptionalInt lacking = IntStream.range(0, fit.size())
                .filter(point -> !above.contains(point) || !below.contains(point))
                .findFirst();
        return Optional.of(
                lacking.isPresent()
                        ? Judgement.slip(
                                ONE_SIDED,
                                "Point " + (lacking.getAsInt() + 1) + " is not bounded on both sides. " + fault)
                        : Judgement.slip(MODEL, fault));
    }

    private static boolean isRight(Fit fit, LinearProgram model) {
        return new ModelCheck(fit, model).disagreement().isEmpty();
    }
}
