package pivotlab.exercise.convexity;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.syntax.Entry;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.SeveralAnswers;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** Reads a number for each point: in a list, by name ({@code w1 = 1/2}), or in an equation between the points. */
record WeightsReader(int count) {
    private static final Variable TARGET = new Variable("Q");

    /** What a list of weights is said to give, as in {@code Q = (1/2, 1/2, 0)} or {@code P5: 1/2 P1 + 1/2 P2}. */
    private static final Pattern SUBJECT =
            Pattern.compile("(?i)(?:[qc0]|[pz](\\d{1,3}+))\\s*+[=:]\\s*+([(\\[][^=:pz]++)");

    private static final Pattern SUM_OF_POINTS =
            Pattern.compile("(?i)[pz]\\d[^=,]*?[-+][^=,]*?[pz]\\d|=[^=,;\\n]*[pz]\\d[^=:]*+$");
    private static final Pattern SQUARED_DISTANCE =
            Pattern.compile("(?i)\\|\\s*+(?:c\\s*+-\\s*+z(\\d)|z(\\d)\\s*+-\\s*+c)\\s*+\\|\\s*+\\^?\\s*+2");

    /** Weights, with the number, from 1, of the point that they are said to give. */
    record Claim(Optional<Integer> point, List<Numeral> weights) {}

    /** One entry may hold several lists or equations. */
    List<Entry> separate(List<Entry> entries) {
        return SeveralAnswers.in(
                entries,
                part -> isSum(part)
                        ? !part.text().startsWith("-") || part.text().contains("=")
                        : SUBJECT.matcher(part.text()).matches()
                                || (!part.text().matches(".*[=:].*")
                                        && list(part).size() == count));
    }

    /** The weights that give the problem's own target. */
    List<Numeral> weights(Passage passage) {
        Claim claim = claim(passage);
        if (claim.point().isPresent()) {
            throw new Unreadable("this combines to point " + claim.point().get()
                    + " of the list; give the weights for the point that is asked for");
        }
        return claim.weights();
    }

    Claim claim(Passage passage) {
        Matcher subject = SUBJECT.matcher(passage.text());
        if (subject.matches()) {
            return new Claim(
                    Optional.ofNullable(subject.group(1)).map(Integer::valueOf), list(Passage.of(subject.group(2))));
        }
        if (!isSum(passage)) {
            return new Claim(Optional.empty(), list(passage));
        }
        List<LinearForm> sides =
                sides(passage).stream().filter(side -> !side.isConstant()).toList();
        if (sides.size() == 1) {
            return new Claim(Optional.empty(), coefficients(sides.get(0)));
        }
        // The point that is combined stands alone on its side, perhaps with the common denominator.
        for (int alone : sides.size() == 2 && sides.get(1).terms().containsKey(TARGET) ? List.of(1) : List.of(0, 1)) {
            List<Variable> named =
                    sides.size() == 2 ? List.copyOf(sides.get(alone).terms().keySet()) : List.of();
            Rational factor = named.size() == 1
                    ? sides.get(alone).coefficient(named.get(0)).value()
                    : Rational.ZERO;
            if (!factor.isZero()) {
                Optional<Integer> point =
                        Optional.of(variables().indexOf(named.get(0)) + 1).filter(number -> number > 0);
                return new Claim(point, coefficients(sides.get(1 - alone).divide(factor)));
            }
        }
        throw new Unreadable("put the point that is combined alone on one side, as in P5 = 1/3 P1 + 2/3 P4");
    }

    /** An equation between the points is a dependency once all its terms are on the left. */
    List<Numeral> dependency(Passage passage) {
        if (!isSum(passage)) {
            return weights(passage);
        }
        List<LinearForm> sides =
                sides(passage).stream().filter(side -> !side.isConstant()).toList();
        if (sides.isEmpty()) {
            return Collections.nCopies(count, Numeral.ZERO);
        }
        return coefficients(sides.size() == 1 ? sides.get(0) : sides.get(0).subtract(sides.get(1)));
    }

    List<Numeral> distances(Passage passage) {
        return list(Passage.of(SQUARED_DISTANCE.matcher(passage.text()).replaceAll("d$1$2")));
    }

    private static boolean isSum(Passage passage) {
        return SUM_OF_POINTS.matcher(passage.text()).find();
    }

    private List<LinearForm> sides(Passage passage) {
        String[] sides = passage.text().split("[=:]++", -1);
        if (sides.length > 2) {
            throw new Unreadable("give one sum of the points, such as 1/3 P1 + 2/3 P4, or a weight for each point");
        }
        Names names = names().plus(TARGET);
        names.alias("c", TARGET);
        return Stream.of(sides).map(side -> VectorReader.sum(side, names)).toList();
    }

    private List<Numeral> coefficients(LinearForm form) {
        if (form.terms().containsKey(TARGET)) {
            throw new Unreadable("only the listed points may stand in this sum");
        }
        return variables().stream().map(form::coefficient).toList();
    }

    private List<Numeral> list(Passage passage) {
        return VectorReader.read(passage, names(), count).entries();
    }

    private List<Variable> variables() {
        return Variable.numbered("w", count);
    }

    private Names names() {
        List<Variable> variables = variables();
        Names names = Names.of(variables);
        for (String stem : List.of("l", "lambda", "λ", "d", "p", "z")) {
            for (int i = 0; i < count; i++) {
                names.alias(stem + (i + 1), variables.get(i));
            }
        }
        return names;
    }
}
