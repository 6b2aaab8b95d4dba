package pivotlab.exercise.convexity;

import java.util.List;
import pivotlab.answer.Slot;
import pivotlab.answer.TypedVector;
import pivotlab.answer.Vectors;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Unreadable;

/** The entries that hold a number for each point: in a list, by name, or in an equation between the points. */
record PointNumbers(Points points) {
    /** The weights that give the problem's own target. */
    Slot<List<Numeral>> weights() {
        return new Slot<>(Combination.WEIGHTS, combination().shape().map(typed -> {
            if (typed.subject().isPresent()) {
                throw new Unreadable(
                        Message.of("convexity.listed-point", typed.subject().get() + 1));
            }
            return typed.entries();
        }));
    }

    /** Weights for any point of the list. They may be for the points that the student calls extreme, and no others. */
    Slot<TypedVector> weightsAmong(List<Integer> extreme) {
        return new Slot<>(ExtremeProblem.WEIGHTS, combination().orAmong(extreme).shape());
    }

    Slot<List<Numeral>> dependency() {
        return new Slot<>(
                ReductionProblem.DEPENDENCY, numbers("d").orDependency().entries());
    }

    Slot<List<Numeral>> distances() {
        return new Slot<>(RootsProblem.DISTANCES, numbers("d").entries());
    }

    private Vectors combination() {
        return numbers("w").orCombination("q", "c").standingFor(points.all());
    }

    private Vectors numbers(String ownStem) {
        List<Variable> variables = Variable.numbered(ownStem, points.count());
        Names names = Names.of(variables);
        for (String stem : List.of("w", "l", "lambda", "mu", "d", "p", "z")) {
            for (int i = 0; i < variables.size(); i++) {
                names.alias(stem + (i + 1), variables.get(i));
            }
        }
        return Vectors.of(names, variables.size()).withNouns("p", "point", "root");
    }
}
