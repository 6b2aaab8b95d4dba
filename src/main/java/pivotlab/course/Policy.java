package pivotlab.course;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;
import pivotlab.syntax.Unreadable;

/**
 * How a set's marks become grades. It is read afresh on every run, unlike the problems.
 *
 * @param zone that of the times in a download which name none
 * @param excused ids in lower case
 * @param weights factors on problems by number; a dropped problem has 0
 * @param named where the config names each student, to point at an id that is mistyped
 */
public record Policy(
        Optional<ZoneId> zone,
        Optional<Deadline> deadline,
        Attempts attempts,
        Set<String> excused,
        NavigableMap<Integer, Rational> weights,
        Optional<BigDecimal> outOf,
        Rounding rounding,
        Map<String, Field> named) {

    /** Which of a student's attempts counts. */
    public enum Attempts {
        LAST,
        BEST
    }

    static Policy read(Section set, SetSettings settings, int problems) {
        Optional<ZoneId> zone = settings.find("time-zone").map(Times::zone);
        Optional<Deadline> deadline = set.find("due").map(due -> Deadline.read(due, set, settings, zone));
        Map<String, Field> named = new LinkedHashMap<>();
        for (String key : List.of("extensions", "handed-in")) {
            Optional<Field> times = set.find(key);
            if (times.isPresent() && deadline.isEmpty()) {
                throw times.get()
                        .error("`" + key + "` needs a deadline; add `due: 2027-03-02 23:59` to this set")
                        .forWantOf("due");
            }
            times.ifPresent(field -> named.putAll(field.section().members()));
        }
        Set<String> excused = new HashSet<>();
        for (Field student : oneOrMore(set, "excused")) {
            named.put(student.text(), student);
            excused.add(student.text().toLowerCase(Locale.ROOT));
        }
        return new Policy(
                deadline.map(found -> found.due().getZone()).or(() -> zone),
                deadline,
                settings.find("attempts")
                        .map(field -> field.choice(Attempts.class))
                        .orElse(Attempts.LAST),
                excused,
                weights(set, problems),
                set.find("out-of").map(ProblemSet::points),
                settings.find("rounding").map(Rounding::read).orElse(Rounding.USUAL),
                named);
    }

    public boolean excuses(String student) {
        return excused.contains(student.toLowerCase(Locale.ROOT));
    }

    public Rational weight(int problem) {
        return weights.getOrDefault(problem, Rational.ONE);
    }

    /** An extension under a mistyped id would silently cost its student marks. */
    public void requireKnown(List<String> students) {
        named.forEach((id, field) -> {
            if (students.stream().noneMatch(id::equalsIgnoreCase)) {
                throw Student.unknown(id, field);
            }
        });
    }

    private static NavigableMap<Integer, Rational> weights(Section set, int problems) {
        NavigableMap<Integer, Rational> weights = new TreeMap<>();
        set.find("weights")
                .ifPresent(field -> field.section().members().forEach((number, weight) -> {
                    if (weight.number().signum() < 0) {
                        throw weight.error("a weight cannot be negative; give a factor such as 2 or 0.5");
                    }
                    weights.put(problemNumber(number, weight, problems), weight.number());
                }));
        for (Field dropped : oneOrMore(set, "drop")) {
            weights.put(problemNumber(dropped.text(), dropped, problems), Rational.ZERO);
        }
        if (weights.values().stream().filter(Rational::isZero).count() == problems) {
            throw set.error("drop", "every problem is dropped, so there is nothing to grade; keep one");
        }
        return weights;
    }

    private static int problemNumber(String text, Field place, int problems) {
        int number = text.matches("\\d{1,3}") ? Integer.parseInt(text) : 0;
        if (number < 1 || number > problems) {
            throw place.error("there is no problem " + Unreadable.quote(text) + "; give its number, 1 to " + problems);
        }
        return number;
    }

    private static List<Field> oneOrMore(Section set, String key) {
        return set.find(key)
                .map(field -> field.node() instanceof Node.Scalar ? List.of(field) : field.list())
                .orElse(List.of());
    }
}
