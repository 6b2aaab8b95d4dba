package pivotlab.course;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Section;

/**
 * When a set is due, and what lateness costs.
 *
 * @param extensions later dates, by id in lower case
 * @param handedIn times that the instructor has entered, by id in lower case; they outrank a download's
 */
public record Deadline(
        ZonedDateTime due,
        Duration grace,
        Optional<LatePenalty> penalty,
        Map<String, ZonedDateTime> extensions,
        Map<String, ZonedDateTime> handedIn) {

    static Deadline read(Field dueField, Section set, SetSettings settings, Optional<ZoneId> zone) {
        ZonedDateTime stated = Times.moment(dueField, zone);
        ZonedDateTime due = zone.map(stated::withZoneSameInstant).orElse(stated);
        Function<Field, ZonedDateTime> moment = field -> Times.moment(field, Optional.of(due.getZone()));
        return new Deadline(
                due,
                settings.find("grace").map(Times::length).orElse(Duration.ZERO),
                settings.find("late-penalty").map(LatePenalty::read),
                byStudent(set, "extensions", field -> extension(field, due, moment)),
                byStudent(set, "handed-in", moment));
    }

    public ZonedDateTime dueFor(String student) {
        return extensions.getOrDefault(student.toLowerCase(Locale.ROOT), due);
    }

    public Optional<Instant> statedTime(String student) {
        return Optional.ofNullable(handedIn.get(student.toLowerCase(Locale.ROOT)))
                .map(ZonedDateTime::toInstant);
    }

    /** Seconds do not count: 23:59:40 meets a deadline of 23:59. */
    public boolean isLate(String student, Instant time) {
        return minuteOf(time).isAfter(lastFree(student));
    }

    /** The penalty in percent. Its periods start when the grace ends. */
    public Rational percentOff(String student, Instant time) {
        return penalty.filter(any -> isLate(student, time))
                .map(rule -> rule.percentFor(lastFree(student), minuteOf(time)))
                .orElse(Rational.ZERO);
    }

    private ZonedDateTime lastFree(String student) {
        return Times.later(dueFor(student), grace);
    }

    private ZonedDateTime minuteOf(Instant time) {
        return time.truncatedTo(ChronoUnit.MINUTES).atZone(due.getZone());
    }

    private static ZonedDateTime extension(Field field, ZonedDateTime due, Function<Field, ZonedDateTime> moment) {
        ZonedDateTime until = Times.isLength(field) ? Times.later(due, Times.length(field)) : moment.apply(field);
        if (until.isBefore(due)) {
            throw field.error("this extension ends before the set is due; check its date");
        }
        return until;
    }

    private static Map<String, ZonedDateTime> byStudent(Section set, String key, Function<Field, ZonedDateTime> read) {
        Map<String, ZonedDateTime> times = new HashMap<>();
        set.find(key)
                .ifPresent(field -> field.section()
                        .members()
                        .forEach((id, value) -> times.put(id.toLowerCase(Locale.ROOT), read.apply(value))));
        return times;
    }
}
