package pivotlab.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry that a problem asks for.
 *
 * @param repeated whether it stands once for each step, when it may also be numbered ({@code pivot 2:})
 * @param aliases other things that students call it
 */
public record Key(String name, Shape shape, boolean repeated, List<String> aliases) {
    /** How a value lies on the page, which tells where it ends. */
    public enum Shape {
        LINE,
        MATRIX,
        EQUATIONS
    }

    public static Key line(String name, String... aliases) {
        return new Key(name, Shape.LINE, false, List.of(aliases));
    }

    public static Key matrix(String name, String... aliases) {
        return new Key(name, Shape.MATRIX, false, List.of(aliases));
    }

    public static Key equations(String name, String... aliases) {
        return new Key(name, Shape.EQUATIONS, false, List.of(aliases));
    }

    public Key forEachStep() {
        return new Key(name, shape, true, aliases);
    }

    // Written out, since the generated ones are slow to link at each start.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Key other
                && name.equals(other.name)
                && shape == other.shape
                && repeated == other.repeated
                && aliases.equals(other.aliases);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
