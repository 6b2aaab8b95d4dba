package pivotlab.lms.gradescope;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.course.ProblemSet;
import pivotlab.course.Student;
import pivotlab.math.Rational;
import pivotlab.syntax.Encodings;
import pivotlab.syntax.Field;
import pivotlab.syntax.Json;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Node;
import pivotlab.syntax.NodeReader;
import pivotlab.syntax.Section;

/**
 * What the autograder needs beyond the class file.
 *
 * @param emails the id for each address, in lower case, that only one student has
 * @param weights a factor for each problem
 */
public record AutograderSettings(Map<String, String> emails, List<Rational> weights, Optional<Rational> outOf) {
    static final String NAME = "autograder.json";

    public static AutograderSettings of(ProblemSet set, List<Student> roster) {
        Map<String, String> emails = new TreeMap<>();
        roster.stream()
                .collect(Collectors.groupingBy(student -> student.email().toLowerCase(Locale.ROOT)))
                .forEach((email, holders) -> {
                    if (!email.isEmpty() && holders.size() == 1) {
                        emails.put(email, holders.get(0).id());
                    }
                });
        List<Rational> weights = IntStream.rangeClosed(1, set.slots().size())
                .mapToObj(set.policy()::weight)
                .toList();
        return new AutograderSettings(emails, weights, set.policy().outOf().map(Rational::of));
    }

    static AutograderSettings read(Path path) {
        Section top = NodeReader.json(path.toString(), Encodings.read(path, Limits.FILE_BYTES), "export it again")
                .section();
        Map<String, String> emails = new TreeMap<>();
        top.get("emails", "{}").section().members().forEach((email, id) -> emails.put(email, id.text()));
        return new AutograderSettings(
                emails,
                top.get("weights", "[1]").vector().entries(),
                top.find("out-of").map(Field::number));
    }

    /** Marks, one for each problem, after the weights and the scale of the grade. */
    public List<Rational> scaled(List<BigDecimal> marks, List<BigDecimal> points) {
        Rational most = weighted(points).stream().reduce(Rational.ZERO, Rational::add);
        Rational scale =
                outOf.filter(any -> !most.isZero()).map(top -> top.divide(most)).orElse(Rational.ONE);
        return weighted(marks).stream().map(scale::multiply).toList();
    }

    public static BigDecimal total(List<Rational> marks) {
        return marks.stream().reduce(Rational.ZERO, Rational::add).toDecimal(2, RoundingMode.HALF_UP);
    }

    private List<Rational> weighted(List<BigDecimal> marks) {
        return IntStream.range(0, marks.size())
                .mapToObj(i -> Rational.of(marks.get(i)).multiply(i < weights.size() ? weights.get(i) : Rational.ONE))
                .toList();
    }

    String toJson() {
        Node.Mapping top = Node.mapping()
                .with("emails", Node.mapping(emails, Node::of))
                .with("weights", Node.list(weights, Node::of));
        return Json.indented(
                outOf.map(most -> top.with("out-of", Node.of(most))).orElse(top));
    }
}
