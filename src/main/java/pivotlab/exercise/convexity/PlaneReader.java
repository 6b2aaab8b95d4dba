package pivotlab.exercise.convexity;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.lp.Variable;
import pivotlab.syntax.EquationReader;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;

/** Reads a separating plane, written term by term or as a dot product. */
final class PlaneReader {
    private static final List<String> LETTERS = List.of("x", "y", "z");
    private static final String NORMAL = "[(\\[]([^()\\[\\]\\p{L}]*[,;][^()\\[\\]\\p{L}]*+)[)\\]]";
    private static final String POINT =
            "(?:x(?!\\w)|\\(\\s*+x1?\\s*+,\\s*+(?:x2|y)(?:\\s*+,\\s*+(?:x\\d|z))*+\\s*+\\))";
    private static final String TIMES = "(?:\\^?T|')?\\s*+[*.]?\\s*+";
    private static final Pattern DOT_PRODUCT = Pattern.compile(NORMAL + TIMES + POINT + "|" + POINT + TIMES + NORMAL);

    private PlaneReader() {}

    /** Reads an equation or an inequality, as its coefficients and then its right side. Its sense does not matter. */
    static List<Numeral> read(Passage passage, int dimension) {
        List<Variable> coordinates = Plane.coordinates(dimension);
        Names names = Names.of(coordinates);
        for (int axis = 0; axis < Math.min(dimension, LETTERS.size()); axis++) {
            names.alias(LETTERS.get(axis), coordinates.get(axis));
        }
        Passage asEquation = Passage.of(
                multipliedOut(passage.text(), dimension).replaceAll("[<>=]+", "="),
                passage.lines().get(0).number());
        boolean hasOneRelation =
                asEquation.text().chars().filter(character -> character == '=').count() == 1;
        List<EquationReader.Equation> equations = hasOneRelation ? EquationReader.read(asEquation, names) : List.of();
        if (equations.size() != 1) {
            throw new Unreadable("give one equation or inequality, such as 2 x1 - 3 x2 <= 7");
        }
        EquationReader.Equation equation = equations.get(0);
        LinearForm form = equation.left().subtract(equation.right());
        return Stream.concat(
                        coordinates.stream().map(form::coefficient),
                        Stream.of(form.constant().negate()))
                .toList();
    }

    /** The text with {@code (1, 2) * x} as {@code x1 + 2 x2}. */
    private static String multipliedOut(String text, int dimension) {
        Matcher product = DOT_PRODUCT.matcher(text);
        if (!product.find()) {
            return text;
        }
        String before = text.substring(0, product.start());
        String after = text.substring(product.end());
        if ((before + after).chars().anyMatch(Character::isLetter)) {
            throw new Unreadable(Unreadable.quote(product.group())
                    + " could be a dot product, or a decimal times x; write out each term, as in 2 x1 - 3 x2 = 7");
        }
        String[] normal = Objects.requireNonNullElse(product.group(1), product.group(2))
                .split(product.group().contains(";") ? ";" : ",", -1);
        if (normal.length != dimension) {
            throw new Unreadable(Unreadable.quote(product.group()) + " needs " + dimension + " coefficients");
        }
        return IntStream.range(0, dimension)
                .mapToObj(axis -> "(" + normal[axis] + ") * x" + (axis + 1))
                .collect(Collectors.joining(" + ", before + "(", ")" + after));
    }
}
