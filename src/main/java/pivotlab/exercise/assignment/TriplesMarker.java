package pivotlab.exercise.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pivotlab.answer.Slot;
import pivotlab.answer.WrittenProgram;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Solver;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** Marks the relaxation and its solution as the work, and the value as the conclusion. */
final class TriplesMarker {
    static final Mistake WHOLE_ONLY = new Mistake("whole-only");
    static final Mistake TOO_MANY_NONZEROS = new Mistake("too-many-nonzeros");

    private final Triples triples;
    private final Marking marking;
    private final LinearProgram program;
    private final Outcome.Optimal best;
    private final List<Rational> ownValues = new ArrayList<>();
    /** The optimal points of the student's program, if that is a near miss. */
    private Predicate<Vector> isOwnOptimum = x -> false;

    TriplesMarker(Triples triples, Marking marking) {
        this.triples = triples;
        this.marking = marking;
        program = triples.program();
        best = triples.optimum();
    }

    Marks mark() {
        Rational forProgram = marking.credit(TriplesProblem.relaxation(program.variables()), this::judgeProgram);
        Rational forPoint = marking.credit(Slot.vector(TriplesProblem.X, program.variables()), this::judgePoint);
        Rational value = marking.number(SolveProblem.VALUE, "The value", best.value(), ownValues);
        return new Marks(Marks.mean(List.of(forProgram, forPoint)), value);
    }

    /** Its decimals are taken at their word, and as the simplest fractions that they stand for. */
    private Judgement judgeProgram(WrittenProgram written) {
        List<LinearProgram> readings = List.of(
                written.exact().program(),
                written.reading(marking.decimals()::simplest).program());
        RelaxationJudge judge = new RelaxationJudge(triples, program);
        if (readings.stream().distinct().anyMatch(judge::isRight)) {
            return Judgement.correct("This program has the right feasible set and objective.");
        }
        LinearProgram model = readings.get(1);
        Judgement judgement = judge.diagnose(model);
        if (judgement.isNear() && Solver.solve(model) instanceof Outcome.Optimal own) {
            ownValues.add(own.value());
            isOwnOptimum =
                    x -> model.isFeasible(x) && model.objective().valueAt(x).equals(own.value());
        }
        return judgement.withCorrection(ProgramComparison.correction(program));
    }

    private Judgement judgePoint(List<Numeral> typed) {
        List<Vector> known = List.of(best.x());
        Decimals decimals = marking.decimals();
        if (decimals.find(typed, x -> isOptimal(x) && isSparse(x), known).isPresent()) {
            return Judgement.correct("This solution is optimal, and has few enough nonzeros.");
        }
        Vector x = NearVectors.meant(typed, decimals);
        Judgement judgement;
        if (isOwnOptimum.test(x) && isSparse(x)) {
            judgement = Judgement.followThrough("This solution is optimal for your own program.");
        } else if (Decimals.ANY
                .find(typed, each -> isOptimal(each) && isSparse(each), known)
                .isPresent()) {
            judgement = Judgement.rounded("The solution is", decimals);
        } else {
            judgement = program.isFeasible(x) ? judgeFeasible(x) : judgeInfeasible(x);
        }
        if (judgement.isNear()) {
            ownValues.add(program.costs().dot(x));
        }
        return judgement.withCorrection("One answer is " + triples.describe(best.x()) + ".");
    }

    private Judgement judgeFeasible(Vector x) {
        if (isOptimal(x)) {
            return Judgement.slip(
                    TOO_MANY_NONZEROS,
                    "This solution is optimal, but has " + x.support().size() + " nonzeros. Move to a vertex.");
        }
        Rational worth = program.costs().dot(x);
        boolean bestWhole = x.all(Rational::isInteger)
                && triples.wholePoints().stream()
                        .noneMatch(whole -> worth.isLessThan(program.costs().dot(whole)));
        return bestWhole
                ? Judgement.slip(WHOLE_ONLY, "No whole assignment is better, but the relaxation also allows fractions.")
                : Judgement.wrong(
                        Mistake.NOT_OPTIMAL, "This solution is worth " + worth + ", and another is worth more.");
    }

    private Judgement judgeInfeasible(Vector x) {
        String message = "No variable may be negative.";
        if (x.isNonnegative()) {
            int row = program.slacksAt(x).support().get(0);
            String noun = List.of("worker", "job", "machine").get(row / triples.size());
            message = "The variables of " + noun + " " + (row % triples.size() + 1) + " add up to "
                    + program.constraints().get(row).coefficients().dot(x) + ", but must add up to 1.";
        }
        // A single wrong variable upsets its worker's equation by just the amount that it is out.
        Rational shortfall = Rational.of(triples.size()).subtract(x.sum());
        boolean near = x.support().size() > 1
                && IntStream.range(0, x.size())
                        .anyMatch(at -> isOptimal(x.with(at, x.get(at).add(shortfall))));
        return Judgement.fault(near, Mistake.INFEASIBLE, message);
    }

    private boolean isOptimal(Vector x) {
        return program.isFeasible(x) && program.costs().dot(x).equals(best.value());
    }

    private boolean isSparse(Vector x) {
        return x.support().size() <= triples.mostNonzeros();
    }
}
