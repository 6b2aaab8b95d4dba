package pivotlab.course;

import java.math.BigDecimal;
import java.math.RoundingMode;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;

/** How a final grade is rounded: to a multiple of {@code step}. */
public record Rounding(Rational step, Direction direction) {
    public static final Rounding USUAL = new Rounding(Rational.of(1, 100), Direction.NEAREST);

    /** A half goes up. */
    public enum Direction {
        NEAREST,
        UP,
        DOWN
    }

    static Rounding read(Field field) {
        if (field.node() instanceof Node.Scalar) {
            return new Rounding(Rational.of(ProblemSet.points(field)), Direction.NEAREST);
        }
        Section section = field.section();
        Rounding rounding = new Rounding(
                Rational.of(ProblemSet.points(section.get("step", "0.5"))),
                section.choice("direction", Direction.NEAREST));
        section.finish();
        return rounding;
    }

    /** Full marks stay full marks, and nothing rises above them. */
    public BigDecimal apply(Rational grade, Rational most) {
        RoundingMode mode =
                switch (direction) {
                    case NEAREST -> RoundingMode.HALF_UP;
                    case UP -> RoundingMode.CEILING;
                    case DOWN -> RoundingMode.FLOOR;
                };
        Rational rounded = Rational.of(grade.divide(step).toDecimal(0, mode)).multiply(step);
        return (grade.equals(most) ? most : rounded.min(most)).toDecimal(2, RoundingMode.HALF_UP);
    }
}
