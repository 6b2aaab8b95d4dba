package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import pivotlab.lp.Sign;

/** Reads a system of equations, such as a dictionary. */
public final class EquationReader {
    private static final Pattern GOAL = Pattern.compile("(?i)^max(?:imi[sz]e)?\\s");

    /** Both sides, with a variable that stands alone put on the left. */
    public record Equation(int line, LinearForm left, LinearForm right) {}

    private EquationReader() {}

    public static List<Equation> read(Passage passage, Names names) {
        List<Equation> equations = new ArrayList<>();
        for (Line statement : Statements.of(passage)) {
            try {
                // A textbook's dictionary ends by saying that every variable is nonnegative.
                if (SignStatement.parse(statement.text())
                        .filter(signs -> signs.sign() == Sign.NONNEGATIVE)
                        .isEmpty()) {
                    equations.add(equation(statement, names));
                }
            } catch (Unreadable e) {
                throw e.at(statement.number());
            }
        }
        return equations;
    }

    /** One expression, or one equation with everything taken to its left side. */
    public static LinearForm combination(Passage passage, Names names) {
        String[] sides = Remarks.withoutStop(passage.text()).split("=", 2);
        LinearForm left = ExpressionReader.read(sides[0], names);
        return sides.length == 1 ? left : left.subtract(ExpressionReader.read(sides[1], names));
    }

    private static Equation equation(Line statement, Names names) {
        String text = statement.text();
        String[] sides = (Letters.anyWord(text) ? GOAL.matcher(text).replaceFirst("") : text).split("=", -1);
        // In "z = 4 x1 + 5 (4 - x1) = 20 - x1", the middle is working.
        if (sides.length < 2) {
            throw new Unreadable(
                    Unreadable.quote(statement.text()) + " is not an equation, such as " + "w1 = 5 - x1 - x2");
        }
        LinearForm left = ExpressionReader.read(sides[0], names);
        LinearForm right = ExpressionReader.read(sides[sides.length - 1], names);
        boolean backwards = right.isLoneVariable() && !left.isLoneVariable();
        return backwards
                ? new Equation(statement.number(), right, left)
                : new Equation(statement.number(), left, right);
    }
}
