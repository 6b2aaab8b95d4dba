package pivotlab.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** A value in a YAML or JSON file. Scalars stay text, so that an id such as 000123 keeps its zeros. */
public sealed interface Node {
    /** The line where the value starts, or 0 if it was not read from a file. */
    int line();

    /** Text. JSON writes it bare if {@code numeric}; YAML's null is the empty text. */
    record Scalar(String text, boolean numeric, int line) implements Node {}

    /** A list. */
    record Sequence(List<Node> items, int line) implements Node {}

    /** A key with its value, at the key's line. */
    record Member(String key, Node value, int line) {}

    /** Keys and values, in the order written. */
    record Mapping(List<Member> members, int line) implements Node {
        public Mapping with(String key, Node value) {
            return withAll(new Mapping(List.of(new Member(key, value, 0)), 0));
        }

        public Mapping withAll(Mapping more) {
            List<Member> all = new ArrayList<>(members);
            all.addAll(more.members);
            return new Mapping(List.copyOf(all), line);
        }
    }

    static Mapping mapping() {
        return new Mapping(List.of(), 0);
    }

    static <T> Mapping mapping(Map<String, T> values, Function<T, Node> toNode) {
        return new Mapping(
                values.entrySet().stream()
                        .map(entry -> new Member(entry.getKey(), toNode.apply(entry.getValue()), 0))
                        .toList(),
                0);
    }

    static Node of(String text) {
        return new Scalar(text, false, 0);
    }

    static Node of(int number) {
        return new Scalar(Integer.toString(number), true, 0);
    }

    /** A whole number that every JSON reader holds exactly, or else a string such as "1/4". */
    static Node of(Rational number) {
        return new Scalar(number.toString(), number.isInteger() && number.bitLength() <= 53, 0);
    }

    static Node of(BigDecimal number) {
        return new Scalar(number.stripTrailingZeros().toPlainString(), true, 0);
    }

    static Node of(Enum<?> choice) {
        return of(spelling(choice));
    }

    static Node of(Vector vector) {
        return list(vector.entries(), Node::of);
    }

    static Node of(Matrix matrix) {
        return list(matrix.rows(), Node::of);
    }

    static Node of(LinearProgram program) {
        return of(Printer.program(program));
    }

    static <T> Node list(List<T> items, Function<T, Node> toNode) {
        return new Sequence(items.stream().map(toNode).toList(), 0);
    }

    /** How files and templates write a choice: {@code Z_ROW} is {@code z-row}. */
    static String spelling(Enum<?> choice) {
        return Spelling.ofConstant(choice.name());
    }
}
