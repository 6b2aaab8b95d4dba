package pivotlab.exercise.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.exercise.nodes.NodeListReader;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** Reads and judges a number for each vertex, such as its degree; the noun says which. */
record VertexNumbers(NamedGraph named, String noun, List<Integer> truth, Decimals decimals) {
    private static final Pattern NAMED =
            Pattern.compile("(?i)(?:\\b(?:d|deg|degree|dist|distance)\\s*+\\(\\s*+|vertex\\s++)?"
                    + "(?<![\\p{L}\\d])([\\p{L}\\d]++)\\s*+\\)?\\s*+(?:->|[:=])\\s*+(\\d{1,6}+)");

    static Vector vector(List<Integer> numbers) {
        return Vector.of(numbers.size(), i -> Rational.of(numbers.get(i)));
    }

    /** A list in the order of the vertices, or by name: {@code a: 2, b: 3} or {@code d(1) = 2}. One not named is 0. */
    Vector read(Passage passage) {
        NodeListReader reader = named.reader();
        List<MatchResult> pairs = NAMED.matcher(passage.text()).results().toList();
        boolean byName = pairs.size() > 1
                && pairs.stream().allMatch(pair -> reader.find(pair.group(1)).isPresent())
                && NAMED.matcher(passage.text()).replaceAll("").matches("(?:and|[\\s,;.()\\[\\]{}])*+");
        if (!byName) {
            List<Numeral> typed = VectorReader.read(passage, Variable.numbered("d", named.size()));
            return NearVectors.meant(typed, decimals);
        }
        Map<Integer, Rational> values = new HashMap<>();
        for (MatchResult pair : pairs) {
            Rational value = Rational.of(Integer.parseInt(pair.group(2)));
            if (values.put(reader.find(pair.group(1)).orElseThrow(), value) != null) {
                throw new Unreadable("vertex " + pair.group(1) + " is given twice; keep one");
            }
        }
        return Vector.of(named.size(), i -> values.getOrDefault(i, Rational.ZERO));
    }

    /**
     * Judges the numbers.
     *
     * @param carried the numbers that follow from the student's own near miss
     * @param advice how to find one of them
     */
    Judgement judge(Vector typed, List<Vector> carried, String advice) {
        List<Integer> off = typed.subtract(vector(truth)).support();
        if (off.isEmpty()) {
            return Judgement.correct("Every " + noun + " is right.");
        }
        if (carried.contains(typed)) {
            return Judgement.followThrough("These follow from your own work.").withCorrection(correction());
        }
        String which = off.stream().limit(3).map(named.names()::of).collect(Collectors.joining(", "))
                + (off.size() > 3 ? " and others" : "");
        String message =
                "The " + noun + " is wrong for " + (off.size() == 1 ? "vertex " : "vertices ") + which + ". " + advice;
        boolean near = off.size() <= 2 && 2 * off.size() < named.size();
        return Judgement.fault(near, Mistake.ARITHMETIC, message).withCorrection(correction());
    }

    String correction() {
        return "They should be " + vector(truth) + ".";
    }
}
