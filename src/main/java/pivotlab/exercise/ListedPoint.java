package pivotlab.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;
import pivotlab.syntax.WordReader;

/**
 * One point of a list, as a student typed it.
 *
 * @param slacks the values that follow the coordinates, if any, by their position among all the variables
 */
public record ListedPoint(List<Numeral> coordinates, Map<Integer, Numeral> slacks) {
    /** What may stand round bracketed points: their names, punctuation, arrows and the numbering of lines. */
    private static final Pattern BETWEEN = Pattern.compile("(?m)^\\d{1,2}[.):]\\s|\\p{L}\\w*+|[\\s,;.:=&*>-]++");

    private static final Pattern LABEL = Pattern.compile("^(?:\\p{L}\\d*+\\s*+:(?!.*:)|\\d{1,2}[.):]\\s)");
    private static final Pattern NUMBERING = Pattern.compile("(?m)^\\d{1,2}\\)\\s");

    /** A point with the objective's value there: {@code (4, 0): z = 4*4 = 16}, or {@code (4, 0) -> 16}. */
    private static final Pattern WITH_VALUE =
            Pattern.compile("(?im)(\\([-\\d./\\h]++(?:[,;][-\\d./\\h]++){1,20}+\\))\\h*+"
                    + "(?:(?:[:,|]|[-=]>|gives|with)?\\h*+z\\h*+=(?:[-+*/=\\d.\\h]++|\\([-\\d./]++\\)){1,40}+"
                    + "|(?:[-=]>|[:=|])\\h*+-?[\\d./]++)"
                    + "(?=\\h*+(?:[,;]?$|[,;]\\h*+[(\\p{L}]))");

    /** Reads points that stand in brackets, or one a line, or between semicolons; {@code none} is no points. */
    public static List<ListedPoint> readAll(Passage passage, Names names, int size) {
        if (WordReader.saysNone(passage)) {
            return List.of();
        }
        String text = PointWords.withOriginInFigures(passage.text(), size);
        if (names.find("z").isEmpty()) {
            text = WITH_VALUE.matcher(text).replaceAll("$1");
        }
        List<String> pieces = pieces(NUMBERING.matcher(text).replaceAll(""), 0);
        if (pieces.size() > Limits.STEPS) {
            throw new Unreadable("the list has more than " + Limits.STEPS + " points; give each point once");
        }
        List<ListedPoint> points = new ArrayList<>();
        for (String piece : pieces) {
            VectorReader.Values values = VectorReader.read(Passage.of(piece), names, size);
            points.add(new ListedPoint(values.entries(), values.extras()));
        }
        return points;
    }

    /** Points as {@link #readAll} reads them back. */
    public static String write(List<Vector> points) {
        return points.isEmpty() ? "none" : points.stream().map(Vector::toString).collect(Collectors.joining("\n"));
    }

    /** Whether this is the point with these values, which go on to its slacks if the names read included them. */
    public boolean is(Vector values, Decimals decimals) {
        return decimals.accepts(coordinates, values.slice(0, coordinates.size()))
                && slacks.entrySet().stream()
                        .allMatch(slack -> decimals.accepts(slack.getValue(), values.get(slack.getKey())));
    }

    public Vector meant(Decimals decimals) {
        return NearVectors.meant(coordinates, decimals);
    }

    @Override
    public String toString() {
        return coordinates.stream().map(Numeral::toString).collect(Collectors.joining(", ", "(", ")"));
    }

    private static List<String> pieces(String text, int nesting) {
        if (nesting > Limits.NESTING) {
            throw new Unreadable("brackets are nested more than " + Limits.NESTING + " deep");
        }
        List<String> groups = new ArrayList<>();
        String outside = outsideBrackets(text, groups);
        List<String> parts = new ArrayList<>();
        // A bracket with no separator in it holds one number, such as a fraction, and is no point.
        boolean bracketed = !groups.isEmpty()
                && groups.stream().allMatch(group -> group.matches("(?s).*[,;\\s].*"))
                && BETWEEN.matcher(outside).replaceAll("").isEmpty();
        if (bracketed) {
            PointWords.requireIdle(outside);
            groups.forEach(group -> parts.addAll(isOnePoint(group) ? List.of(group) : pieces(group, nesting + 1)));
            return parts;
        }
        List<String> lines = Stream.of(text.split(groups.isEmpty() ? "[\\n;]|->" : "\\n", -1))
                .filter(line -> !line.isBlank())
                .toList();
        if (lines.size() == 1) {
            return List.of(LABEL.matcher(lines.get(0).strip()).replaceFirst(""));
        }
        lines.forEach(line -> parts.addAll(pieces(line, nesting + 1)));
        return parts;
    }

    /** {@code 2,5; 3} is one point, but {@code 0 0; 4 0} is two. */
    private static boolean isOnePoint(String inside) {
        return inside.matches("[^\\s;]++(?:\\s*+;\\s*+[^\\s;]++)++") && !inside.matches(".*[(\\[{][^)\\]}]*,.*");
    }

    /** The text outside all brackets; what is inside each outermost pair is added to the groups. */
    private static String outsideBrackets(String text, List<String> groups) {
        StringBuilder outside = new StringBuilder();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length() && depth >= 0; i++) {
            char character = text.charAt(i);
            if ("([{".indexOf(character) >= 0) {
                start = depth == 0 ? i + 1 : start;
                depth++;
            } else if (")]}".indexOf(character) >= 0) {
                depth--;
                if (depth == 0) {
                    groups.add(text.substring(start, i).strip());
                }
            } else if (depth == 0) {
                outside.append(character);
            }
        }
        if (depth != 0) {
            throw new Unreadable("its brackets do not match; write each point as (2, 3)");
        }
        return outside.toString();
    }
}
