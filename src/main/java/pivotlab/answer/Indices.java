package pivotlab.answer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import pivotlab.math.Vector;

/** Says what some numbers count: rows, columns or points. A sheet counts them from 1, and the values from 0. */
public final class Indices {
    final String noun;
    final int count;
    final Set<String> nouns = new HashSet<>();
    boolean bounded = true;
    boolean single;
    List<Vector> rows = List.of();

    private Indices(String noun, int count) {
        this.noun = noun;
        this.count = count;
    }

    public static Indices of(String noun, int count) {
        return new Indices(noun, count).alsoCalled(noun);
    }

    /** Other nouns that may stand before the numbers, whole or as their first letter. */
    public Indices alsoCalled(String... others) {
        for (String other : others) {
            nouns.addAll(List.of(other, other + "s", other.substring(0, 1)));
            nouns.addAll(other.equals("column") ? List.of("col", "cols") : List.of());
        }
        return this;
    }

    /** A number that is out of range is the marker's to judge, unless it may be several run together. */
    public Indices unchecked() {
        bounded = false;
        return this;
    }

    /** Each may also be written out, as its row of a matrix. */
    public Indices standingFor(List<Vector> vectors) {
        rows = vectors;
        return this;
    }

    /** In the order written. */
    public Shape<List<Integer>> list() {
        return new IndexForm(this);
    }

    public Shape<SortedSet<Integer>> set() {
        return list().map(TreeSet::new);
    }

    public Shape<Integer> one() {
        single = true;
        return list().map(numbers -> numbers.get(0));
    }

    /** One group, or two with a bar, brackets or names to separate them. */
    public Shape<List<List<Integer>>> split() {
        SplitForm form = new SplitForm(this);
        return form.map(form::completed);
    }
}
