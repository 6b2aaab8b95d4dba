package pivotlab.exercise.game;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pivotlab.answer.Shape;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Solver;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;

/** Marks a player's program as the work, and the strategy and the value as the conclusions. */
record ProgramMarker(Game game, Side side, Marking marking) {
    Marks mark() {
        ProgramFaults faults = new ProgramFaults(side);
        Shape<List<ProgramReadings.Model>> shape =
                ProgramProblem.MODEL.shape().map(new ProgramReadings(side, marking.decimals())::of);
        Optional<Answer<ProgramReadings.Model>> answer = marking.single(new Slot<>(ProgramProblem.PROGRAM, shape))
                .map(read -> new Answer<>(read.entry(), best(read, faults)));
        Checked<ProgramReadings.Model> program = check(answer, faults).mark();

        Player player = side.player();
        StrategyMarker marker = new StrategyMarker(game, marking, Map.of(player, new Strategies(game, player).plain()));
        Optional<Outcome.Optimal> ownOptimum =
                program.own().filter(own -> !program.isRight()).flatMap(own -> optimumOf(own, faults));
        Checked<Vector> strategy = marker.check(player)
                .fits(program, (own, mix) -> ownOptimum.isPresent() && reaches(own.program(), mix, ownOptimum.get()))
                // Fractions that no guesser would write, on the right lines, come of solving a right program badly.
                .nearIf(mix -> program.isRight()
                        && new StrategyFaults(game, player).mixesRightLines(mix)
                        && !StrategyFaults.isSimple(mix))
                .mark();
        Check<Rational> value = marker.value(Map.of(player, strategy));
        ownOptimum.ifPresent(own -> {
            value.carried(side.payment(own.value()));
            // In a program that goes the wrong way, the payment's variable and the objective differ in sign.
            List<Integer> payment =
                    program.own().orElseThrow().program().costs().support();
            if (payment.size() == 1) {
                value.carried(own.x().get(payment.get(0)));
            }
        });
        return Checked.marks(List.of(program), List.of(strategy, value.mark()));
    }

    /** A right reading, or else the best of those that take decimals as the fractions that they stand for. */
    private ProgramReadings.Model best(Answer<List<ProgramReadings.Model>> read, ProgramFaults faults) {
        List<ProgramReadings.Model> readings = read.value();
        if (Set.copyOf(readings).size() == 1) {
            return readings.get(0);
        }
        return readings.stream()
                .filter(faults::isRight)
                .findFirst()
                .orElseGet(() -> Collections.max(
                        readings.subList(readings.size() / 2, readings.size()),
                        Comparator.comparing(model -> check(Optional.of(new Answer<>(read.entry(), model)), faults)
                                .judge()
                                .credit())));
    }

    private Check<ProgramReadings.Model> check(Optional<Answer<ProgramReadings.Model>> answer, ProgramFaults faults) {
        Check<ProgramReadings.Model> check = marking.check()
                .exact(answer)
                .validIf(faults::isRight)
                .nearIf(model -> faults.tally(model).faults() == 1)
                .tallied(faults::tally)
                .explain(faults::explain)
                .praise(Message.of("game.right-program"))
                .correction(ProgramComparison.rightProgram(side.program()));
        faults.slips().forEach((fault, shows) -> check.slipIf(fault, model -> shows.test(model.program())));
        return check.wrongMethodIf(faults.transposed(), model -> faults.hasOwnLines(model.program()));
    }

    /** Leaving out a reply can leave nothing to solve, and then nothing follows from the program. */
    private Optional<Outcome.Optimal> optimumOf(ProgramReadings.Model model, ProgramFaults faults) {
        return Solver.solve(model.program()) instanceof Outcome.Optimal best
                        && best.x().slice(0, side.choices()).countNonzero() > (faults.lacksReply(model) ? 1 : 0)
                ? Optional.of(best)
                : Optional.empty();
    }

    private static boolean reaches(LinearProgram program, Vector strategy, Outcome.Optimal best) {
        return ProgramCheck.bestFor(program, strategy) instanceof Outcome.Optimal there
                && there.value().equals(best.value());
    }
}
