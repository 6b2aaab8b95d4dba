package pivotlab.course;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pivotlab.math.Rational;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;
import pivotlab.syntax.Unreadable;

/**
 * One entry under {@code sets} in the config.
 *
 * @param senders the roster's id for each sender in a download that could not be told otherwise
 */
public record ProblemSet(
        String name,
        String title,
        Optional<String> instructions,
        Decimals decimals,
        FeedbackLevel feedback,
        Policy policy,
        Optional<Field> gradebookColumn,
        Map<String, Field> senders,
        List<Slot> slots,
        HouseRules rules) {
    static final BigDecimal USUAL_POINTS = BigDecimal.TEN;

    public ProblemSet(
            String name,
            String title,
            Optional<String> instructions,
            Decimals decimals,
            FeedbackLevel feedback,
            Policy policy,
            Optional<Field> gradebookColumn,
            Map<String, Field> senders,
            List<Slot> slots) {
        this(name, title, instructions, decimals, feedback, policy, gradebookColumn, senders, slots, HouseRules.USUAL);
    }

    /** A place in the set; {@code exercise} is the setting that names its spec. */
    public record Slot(Field exercise, BigDecimal points) {}

    static ProblemSet read(String name, Field field, SetSettings usual) {
        if (!Course.isSafeName(name)) {
            throw field.error(
                    "a set's name becomes a folder's, so use only letters, digits, `.`, `_` and `-`, as in hw1");
        }
        Section section = field.section();
        String title = section.find("title").map(Field::text).orElse(name);
        Optional<String> instructions = section.find("instructions").map(Field::text);
        SetSettings settings = usual.overriddenBy(section);
        Field problems = section.get("problems", "[{exercise: NAME, points: 10}]");
        if (problems.list().isEmpty()) {
            throw problems.error("the set has no problems; add one, as in `- {exercise: NAME, points: 10}`");
        }
        ProblemSet set = new ProblemSet(
                name,
                title,
                instructions,
                settings.find("decimals").map(Decimals::read).orElse(Decimals.USUAL),
                settings.find("feedback")
                        .map(level -> level.choice(FeedbackLevel.class))
                        .orElse(FeedbackLevel.HINTS),
                Policy.read(section, settings, problems.list().size()),
                section.find("gradebook-column"),
                section.find("senders")
                        .map(senders -> senders.section().members())
                        .orElse(Map.of()),
                problems.list().stream().map(ProblemSet::slot).toList(),
                HouseRules.read(settings::find));
        section.finish();
        return set;
    }

    static BigDecimal points(Field field) {
        Rational points = field.number();
        BigDecimal decimal = points.toDecimal(2, RoundingMode.DOWN);
        if (points.signum() <= 0
                || !Rational.of(decimal).equals(points)
                || Rational.of(10_000).isLessThan(points)) {
            throw field.error(field.name() + " is " + Unreadable.quote(field.text())
                    + "; give a number from 0.01 to 10000, with at most two decimal places");
        }
        return decimal;
    }

    private static Slot slot(Field item) {
        if (item.node() instanceof Node.Scalar) {
            return new Slot(item, USUAL_POINTS);
        }
        Section section = item.section();
        Slot slot = new Slot(
                section.get("exercise", "NAME"),
                section.find("points").map(ProblemSet::points).orElse(USUAL_POINTS));
        section.finish();
        return slot;
    }
}
