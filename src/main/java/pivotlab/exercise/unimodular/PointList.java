package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pivotlab.lp.Variable;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** Reads several points: each in brackets, or one a line, or with semicolons between them. */
final class PointList {
    private static final int MOST_POINTS = 100;
    private static final Pattern BETWEEN = Pattern.compile("(?i)(?:[\\s,;.&*=:-]|\\p{L}\\w*+)*+");

    private PointList() {}

    static List<List<Numeral>> read(Passage passage, List<Variable> variables) {
        List<List<Numeral>> points = bracketed(passage.text(), variables, true);
        if (points.isEmpty()) {
            points = Stream.of(passage.text().split("[;\\n]", -1))
                    .filter(part -> !part.isBlank())
                    .map(part -> VectorReader.read(Passage.of(part), variables))
                    .toList();
        }
        if (points.isEmpty() || points.size() > MOST_POINTS) {
            throw new Unreadable("give from 1 to " + MOST_POINTS + " points, each in brackets, as in (0, 2), (3/2, 1)");
        }
        return points;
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
            return groups.stream()
                    .map(group -> VectorReader.read(Passage.of(group), variables))
                    .toList();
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
        return depth == 0 && BETWEEN.matcher(outside).matches() ? groups : List.of();
    }
}
