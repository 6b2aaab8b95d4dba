package pivotlab.syntax;

import java.util.List;
import pivotlab.answer.Shapes;

/**
 * Reads a system of equations, such as a dictionary.
 *
 * @deprecated a type declares the shapes of its entries, and {@code pivotlab.answer} reads them
 */
@Deprecated
public final class EquationReader {
    /** Both sides, with a variable that stands alone put on the left. */
    public record Equation(int line, LinearForm left, LinearForm right) {}

    private EquationReader() {}

    public static List<Equation> read(Passage passage, Names names) {
        return Shapes.equations(names, 0).read(passage).stream()
                .map(each -> new Equation(each.line(), each.left(), each.right()))
                .toList();
    }

    /** One expression, or one equation with everything taken to its left side. */
    public static LinearForm combination(Passage passage, Names names) {
        Passage equation = passage.text().contains("=") ? passage : Passage.of("0 = 0 - (" + passage.text() + ")");
        return Shapes.comparison(names).read(equation).left();
    }
}
