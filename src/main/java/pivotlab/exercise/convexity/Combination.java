package pivotlab.exercise.convexity;

import java.util.List;
import java.util.regex.Pattern;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.MixtureJudge;
import pivotlab.exercise.Subsets;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.EquationReader;
import pivotlab.syntax.Key;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** The weights that combine some points to a target. */
record Combination(Points points, Vector target) {
    static final Key WEIGHTS = Key.line("weights", "weight", "lambda", "combination");
    static final Mistake OTHER_POINT = new Mistake("other-point");

    /** What is being combined, as in {@code Q = (1/2, 1/2, 0)} or {@code P5 = 1/2 P1 + 1/2 P2}. */
    private static final Pattern SUBJECT = Pattern.compile("(?i)^(?:[qc0]|[pz]\\d++)\\s*+[=:]\\s*+(?=[^=:]++$)");

    private static final Pattern SUM_OF_POINTS = Pattern.compile("(?i)[pz]\\d[^=,]*?[-+][^=,]*?[pz]\\d");

    /** Reads a number for each point: in a list, by name ({@code w1 = 1/2}), or in a sum of the points. */
    static List<Numeral> read(Passage passage, int count) {
        List<Variable> variables = Variable.numbered("w", count);
        Names names = Names.of(variables);
        for (String stem : List.of("l", "lambda", "λ", "d", "p", "z")) {
            for (int i = 0; i < count; i++) {
                names.alias(stem + (i + 1), variables.get(i));
            }
        }
        String rest = SUBJECT.matcher(passage.text()).replaceFirst("");
        int line = passage.lines().get(0).number();
        if (!SUM_OF_POINTS.matcher(rest).find()) {
            boolean isList = rest.startsWith("(") || rest.startsWith("[");
            return VectorReader.read(isList ? Passage.of(rest, line) : passage, names, count)
                    .entries();
        }
        String sum = rest.replaceFirst("(?i)=\\s*+[0qc]$", "");
        List<EquationReader.Equation> read = EquationReader.read(Passage.of(sum + " = 0", line), names);
        LinearForm form = read.get(0).left().subtract(read.get(0).right());
        if (read.size() > 1 || !form.constant().value().isZero()) {
            throw new Unreadable("give one sum of the points, such as 1/3 P1 + 2/3 P4, or a weight for each point");
        }
        return variables.stream().map(form::coefficient).toList();
    }

    boolean isMadeBy(Vector weights) {
        return points.combine(weights).equals(target);
    }

    MixtureJudge mixtures(List<Vector> known, Decimals decimals) {
        return new MixtureJudge("weights", this::isMadeBy, known, decimals);
    }

    /** Judges typed weights; {@code known} has a right answer, unless the target is outside the hull. */
    Judgement judge(List<Numeral> typed, List<Vector> known, Decimals decimals) {
        MixtureJudge mixtures = mixtures(known, decimals);
        Vector own = mixtures.meant(typed);
        if (!known.isEmpty() && !own.isNonnegative() && own.sum().equals(Rational.ONE) && isMadeBy(own)) {
            return Judgement.slip(
                    MixtureJudge.NEGATIVE_WEIGHT,
                    "These weights add up to 1 and give the point, but in a convex combination none is negative.");
        }
        return mixtures.judge(typed, "This convex combination gives the point.", this::diagnose);
    }

    private Judgement diagnose(Vector weights) {
        String message = "These weights give " + points.combine(weights) + ", not " + target + ".";
        for (List<Integer> pair : Subsets.of(points.indices(), 2)) {
            int first = pair.get(0);
            int second = pair.get(1);
            if (weights.support().size() > 1
                    && isMadeBy(weights.with(first, weights.get(second)).with(second, weights.get(first)))) {
                return Judgement.slip(OTHER_POINT, message + " Check which weight belongs to which point.");
            }
        }
        // Weights that meet all of the equations but one have a single slip behind them.
        boolean oneCoordinate =
                points.combine(weights).subtract(target).support().size() == 1;
        boolean worked = weights.support().stream().map(weights::get).distinct().count() > 1
                && weights.support().size() > 2
                && points.weights(target, weights.support()).isPresent();
        return oneCoordinate && worked ? Judgement.slip(OTHER_POINT, message) : Judgement.wrong(OTHER_POINT, message);
    }
}
