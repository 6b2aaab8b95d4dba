package pivotlab.answer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pivotlab.lp.Variable;
import pivotlab.math.Vector;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;

/** Says what a vector's entries are called, and which further ways of writing it make sense. */
public final class Vectors {
    /** What a parameter such as t means in a vector. */
    enum Parameter {
        NONE,
        /** The vector is the direction of a line, which may start anywhere. */
        DIRECTION,
        /** The vector holds the rates at which some known numbers change. */
        RATES
    }

    /** What an equation between the names means. */
    enum Sum {
        NONE,
        /** One side is the point that the other combines to. */
        COMBINATION,
        /** All its terms are taken to the left. */
        DEPENDENCY
    }

    final Names names;
    final int size;
    final Map<String, String> nouns = new HashMap<>();
    Parameter parameter = Parameter.NONE;
    Vector present = Vector.zero(0);
    Sum sum = Sum.NONE;
    List<String> targets = List.of();
    List<Integer> kept = List.of();
    List<Vector> rows = List.of();
    boolean scaled;
    boolean listsExtras = true;

    private Vectors(Names names, int size) {
        this.names = names;
        this.size = size;
        nouns.putAll(Map.of("constraint", "y", "resource", "y", "product", "x"));
    }

    /** A value for each of the first {@code size} names, and optionally for the rest. */
    public static Vectors of(Names names, int size) {
        return new Vectors(names, size);
    }

    public static Vectors of(List<Variable> variables) {
        return new Vectors(Names.of(variables), variables.size());
    }

    /** Lets "row 2" stand for the name made of a stem and 2. With no stem, the noun only comes before a name. */
    public Vectors withNouns(String stem, String... words) {
        for (String word : words) {
            nouns.put(word, stem);
        }
        return this;
    }

    /** Also as the line that it spans: {@code (2, 0) + t (2, 1)} or {@code (2 + 2t, t)}. */
    public Vectors orLine() {
        parameter = Parameter.DIRECTION;
        return this;
    }

    /** Also within the numbers that it moves, which are these at t = 0: {@code x1 = 2 + 2t, x2 = 3 - t}. */
    public Vectors orRatesOf(Vector numbers) {
        parameter = Parameter.RATES;
        present = numbers;
        return this;
    }

    /** Also as a weighted sum of the names, which may be said to equal one of them or one of the targets. */
    public Vectors orCombination(String... others) {
        sum = Sum.COMBINATION;
        targets = List.of(others);
        return this;
    }

    /** Also as an equation between the names, or as any multiple of itself. */
    public Vectors orDependency() {
        sum = Sum.DEPENDENCY;
        return orLine();
    }

    /** In a weighted sum, each name may be written out as its row of a matrix. */
    public Vectors standingFor(List<Vector> vectors) {
        rows = vectors;
        return this;
    }

    /** Also as a shorter list, for these positions alone. */
    public Vectors orAmong(List<Integer> positions) {
        kept = positions;
        return this;
    }

    /** The names past the vector's own may be given values, but a list may not run on to them. */
    public Vectors onlyByNameBeyond() {
        listsExtras = false;
        return this;
    }

    /** A multiple of the vector that follows it is the same vector in other units. */
    public Vectors inUnits() {
        scaled = true;
        return this;
    }

    public Shape<TypedVector> shape() {
        VectorForm form = new VectorForm(this);
        return form.map(form::completed);
    }

    public Shape<List<Numeral>> entries() {
        VectorForm form = new VectorForm(this);
        return form.map(values -> form.completed(values).entries());
    }
}
