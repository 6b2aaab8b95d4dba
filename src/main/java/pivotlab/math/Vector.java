package pivotlab.math;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An immutable list of rationals. */
public record Vector(List<Rational> entries) {
    public Vector {
        entries = List.copyOf(entries);
    }

    public static Vector of(Rational... entries) {
        return new Vector(List.of(entries));
    }

    public static Vector of(int size, IntFunction<Rational> entry) {
        Rational[] entries = new Rational[size];
        Arrays.setAll(entries, entry);
        return of(entries);
    }

    public static Vector zero(int size) {
        return of(size, i -> Rational.ZERO);
    }

    public static Vector unit(int size, int position) {
        return of(size, i -> i == position ? Rational.ONE : Rational.ZERO);
    }

    public int size() {
        return entries.size();
    }

    public Rational get(int index) {
        return entries.get(index);
    }

    public Vector with(int index, Rational value) {
        return of(size(), i -> i == index ? value : get(i));
    }

    public Vector slice(int from, int to) {
        return new Vector(entries.subList(from, to));
    }

    public Vector append(Vector tail) {
        return of(size() + tail.size(), i -> i < size() ? get(i) : tail.get(i - size()));
    }

    public Vector append(Rational last) {
        return append(of(last));
    }

    public Vector add(Vector other) {
        return of(size(), i -> get(i).add(other.get(i)));
    }

    public Vector subtract(Vector other) {
        return of(size(), i -> get(i).subtract(other.get(i)));
    }

    /** This vector plus {@code factor} times the other: one row operation. */
    public Vector addMultiple(Rational factor, Vector other) {
        return factor.isZero() ? this : of(size(), i -> get(i).addProduct(factor, other.get(i)));
    }

    public Vector scale(Rational factor) {
        return of(size(), i -> get(i).multiply(factor));
    }

    public Vector negate() {
        return of(size(), i -> get(i).negate());
    }

    public Rational dot(Vector other) {
        Rational total = Rational.ZERO;
        for (int i = 0; i < size(); i++) {
            total = total.add(get(i).multiply(other.get(i)));
        }
        return total;
    }

    public Rational sum() {
        return entries.stream().reduce(Rational.ZERO, Rational::add);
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
        return all(Rational::isZero);
    }

    public boolean isNonnegative() {
        return all(entry -> entry.signum() >= 0);
    }

    /** The positions of the nonzero entries. */
    public List<Integer> support() {
        return IntStream.range(0, size()).filter(i -> !get(i).isZero()).boxed().toList();
    }

    /** The nonzero k for which this is k times the other, if there is one. */
    public Optional<Rational> ratioTo(Vector other) {
        for (int i = 0; i < size(); i++) {
            if (!other.get(i).isZero()) {
                Rational ratio = get(i).divide(other.get(i));
                return Optional.of(ratio)
                        .filter(k -> !k.isZero() && other.scale(k).equals(this));
            }
        }
        return Optional.empty();
    }

    /** As a sheet writes it: {@code (2, 3/2)}. */
    @Override
    public String toString() {
        return entries.stream().map(Rational::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
