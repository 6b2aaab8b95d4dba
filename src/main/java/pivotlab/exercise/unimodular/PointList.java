package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pivotlab.exercise.PointWords;
import pivotlab.lp.Variable;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** Reads several points: each in brackets, or one a line, or with semicolons between them. */
final class PointList {
    private static final int MOST_POINTS = 100;
    private static final Pattern BETWEEN = Pattern.compile("(?i)(?:[\\s,;.&*=:-]|\\p{L}\\w*+)*+");

    private static final Pattern ONE_COORDINATE = Pattern.compile("(?i)\\s*+(?:x\\d++|[xyz])\\s*+=[^=,]++,?\\s*+");
    private static final List<String> LETTERS = List.of("x", "y", "z");

    private PointList() {}

    static List<List<Numeral>> read(Passage passage, List<Variable> variables) {
        String text = PointWords.withOriginInFigures(passage.text(), variables.size());
        List<List<Numeral>> points = bracketed(text, variables, true);
        if (points.isEmpty()) {
            List<String> parts = Stream.of(text.split("[;\\n]", -1))
                    .filter(part -> !part.isBlank())
                    .toList();
            boolean isOnePoint =
                    parts.stream().allMatch(part -> ONE_COORDINATE.matcher(part).matches());
            points = (isOnePoint ? List.of(text) : parts)
                    .stream().map(part -> point(part, variables)).toList();
        }

        if (points.isEmpty() || points.size() > MOST_POINTS) {
            throw new Unreadable("give from 1 to " + MOST_POINTS + " points, each in brackets, as in (0, 2), (3/2, 1)");
        }
        return points;
    }

    private static List<Numeral> point(String text, List<Variable> variables) {
        Names names = Names.of(variables);
        // Without a y, the x of "x = 1, 2" is the whole point.
        if (text.matches("(?is).*\\by\\b.*")) {
            for (int axis = 0; axis < Math.min(variables.size(), LETTERS.size()); axis++) {
                names.alias(LETTERS.get(axis), variables.get(axis));
            }
        }
        return VectorReader.read(Passage.of(text), names, variables.size()).entries();
    }

    /** The points in the outermost brackets, or in a set that holds them; none if the brackets are not points. */
    private static List<List<Numeral>> bracketed(String text, List<Variable> variables, boolean mayBeSet) {
        List<String> groups = groups(text);
        if (mayBeSet && groups.size() == 1) {
            List<List<Numeral>> inner = bracketed(groups.get(0), variables, false);
            if (!inner.isEmpty()) {
                return inner;
            }
        }
        try {
            return groups.stream().map(group -> point(group, variables)).toList();
        } catch (Unreadable e) {
            if (mayBeSet && groups.size() > 1 && groups.stream().allMatch(group -> group.contains(","))) {
                throw e;
            }
            return List.of();
        }
    }

    /** What the outermost brackets hold, unless a number stands outside them. */
    private static List<String> groups(String text) {
        List<String> groups = new ArrayList<>();
        StringBuilder outside = new StringBuilder();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if ("([{".indexOf(character) >= 0) {
                start = depth == 0 ? i + 1 : start;
                depth++;
            } else if (depth == 0) {
                outside.append(character);
            } else if (")]}".indexOf(character) >= 0) {
                depth--;
                if (depth == 0) {
                    groups.add(text.substring(start, i));
                    outside.append(' ');
                }
            }
        }
        if (depth != 0 || groups.isEmpty() || !BETWEEN.matcher(outside).matches()) {
            return List.of();
        }
        PointWords.requireIdle(outside.toString());
        return groups;
    }
}
