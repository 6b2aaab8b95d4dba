package pivotlab.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An immutable list of rationals. Pivoting spends its time here, so it loops over an array of its own. */
public final class Vector {
    private final Rational[] entries;

    public Vector(List<Rational> entries) {
        this(entries.toArray(new Rational[0]));
    }

    private Vector(Rational[] entries) {
        this.entries = entries;
    }

    public static Vector of(Rational... entries) {
        return new Vector(copy(entries, 0, entries.length));
    }

    public static Vector of(int size, IntFunction<Rational> entry) {
        Rational[] entries = new Rational[size];
        for (int i = 0; i < size; i++) {
            entries[i] = entry.apply(i);
        }
        return new Vector(entries);
    }

    public static Vector zero(int size) {
        return unit(size, -1);
    }

    public static Vector unit(int size, int position) {
        Rational[] entries = new Rational[size];
        for (int i = 0; i < size; i++) {
            entries[i] = i == position ? Rational.ONE : Rational.ZERO;
        }
        return new Vector(entries);
    }

    public List<Rational> entries() {
        return List.of(entries);
    }

    public int size() {
        return entries.length;
    }

    public Rational get(int index) {
        return entries[index];
    }

    public Vector with(int index, Rational value) {
        Rational[] changed = copy(entries, 0, entries.length);
        changed[index] = value;
        return new Vector(changed);
    }

    public Vector slice(int from, int to) {
        return new Vector(copy(entries, from, to));
    }

    public Vector append(Vector tail) {
        Rational[] joined = new Rational[size() + tail.size()];
        for (int i = 0; i < joined.length; i++) {
            joined[i] = i < size() ? entries[i] : tail.entries[i - size()];
        }
        return new Vector(joined);
    }

    public Vector append(Rational last) {
        return append(new Vector(new Rational[] {last}));
    }

    public Vector add(Vector other) {
        return addMultiple(Rational.ONE, other);
    }

    public Vector subtract(Vector other) {
        return addMultiple(Rational.ONE.negate(), other);
    }

    /** This vector plus {@code factor} times the other: one row operation. */
    public Vector addMultiple(Rational factor, Vector other) {
        if (factor.isZero()) {
            return this;
        }
        Rational[] sum = new Rational[size()];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = entries[i].addProduct(factor, other.entries[i]);
        }
        return new Vector(sum);
    }

    public Vector scale(Rational factor) {
        Rational[] product = new Rational[size()];
        for (int i = 0; i < product.length; i++) {
            product[i] = entries[i].multiply(factor);
        }
        return new Vector(product);
    }

    public Vector negate() {
        return scale(Rational.ONE.negate());
    }

    public Rational dot(Vector other) {
        Rational total = Rational.ZERO;
        for (int i = 0; i < size(); i++) {
            total = total.addProduct(entries[i], other.entries[i]);
        }
        return total;
    }

    public Rational sum() {
        Rational total = Rational.ZERO;
        for (Rational entry : entries) {
            total = total.add(entry);
        }
        return total;
    }

    public boolean all(Predicate<Rational> test) {
        for (Rational entry : entries) {
            if (!test.test(entry)) {
                return false;
            }
        }
        return true;
    }

    public boolean isZero() {
        return countNonzero() == 0;
    }

    public boolean isNonnegative() {
        return all(entry -> entry.signum() >= 0);
    }

    public int countNonzero() {
        int count = 0;
        for (Rational entry : entries) {
            count += entry.isZero() ? 0 : 1;
        }
        return count;
    }

    /** The positions of the nonzero entries. */
    public List<Integer> support() {
        List<Integer> positions = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            if (!entries[i].isZero()) {
                positions.add(i);
            }
        }
        return List.copyOf(positions);
    }

    /** The nonzero k for which this is k times the other, if there is one. */
    public Optional<Rational> ratioTo(Vector other) {
        for (int i = 0; i < size(); i++) {
            if (!other.get(i).isZero()) {
                Rational ratio = get(i).divide(other.get(i));
                return !ratio.isZero() && other.scale(ratio).equals(this) ? Optional.of(ratio) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof Vector other) || size() != other.size()) {
            return false;
        }
        for (int i = 0; i < size(); i++) {
            if (!entries[i].equals(other.entries[i])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }

    /** As a sheet writes it: {@code (2, 3/2)}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "(", ")");
        for (Rational entry : entries) {
            text.add(entry.toString());
        }
        return text.toString();
    }

    private static Rational[] copy(Rational[] entries, int from, int to) {
        Rational[] copy = new Rational[to - from];
        System.arraycopy(entries, from, copy, 0, copy.length);
        return copy;
    }
}
