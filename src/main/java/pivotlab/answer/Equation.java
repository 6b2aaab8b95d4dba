package pivotlab.answer;

import org.jspecify.annotations.Nullable;
import pivotlab.syntax.LinearForm;

/** Both sides of an equation, with a variable that stands alone put on the left. */
public record Equation(int line, LinearForm left, LinearForm right) {
    /** Two equations are the same wherever on the sheet they stand. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Equation other && left.equals(other.left) && right.equals(other.right);
    }

    @Override
    public int hashCode() {
        return left.hashCode();
    }
}
