package pivotlab.course;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.syntax.Field;
import pivotlab.syntax.Unreadable;

/** Reads and writes the dates and lengths of time in a config. */
public final class Times {
    private static final Pattern MOMENT = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[ T]+(\\d\\d?):(\\d\\d)(?::\\d\\d(?:\\.\\d+)?)?)? *([A-Za-z+-]\\S*)?");
    private static final Pattern LENGTH =
            Pattern.compile("(?i)\\+?(\\d{1,4}) *(m|mins?|minutes?|h|hours?|d|days?|w|weeks?)");
    private static final DateTimeFormatter SHOWN = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final LocalTime END_OF_DAY = LocalTime.of(23, 59);

    private Times() {}

    static ZoneId zone(Field field) {
        try {
            return ZoneId.of(field.text());
        } catch (DateTimeException e) {
            throw field.error("there is no time zone " + Unreadable.quote(field.text())
                    + "; name a city, as in Europe/Dublin or America/New_York");
        }
    }

    /** A time to the minute. A date alone means the end of that day. */
    static ZonedDateTime moment(Field field, Optional<ZoneId> usualZone) {
        Matcher parts = MOMENT.matcher(field.text());
        String mend = "cannot read " + Unreadable.quote(field.text())
                + " as a time; write it on the 24-hour clock, as in 2027-03-02 23:59";
        if (!parts.matches()) {
            throw field.error(mend);
        }
        try {
            ZoneId zone = parts.group(4) != null
                    ? ZoneId.of(parts.group(4))
                    : usualZone.orElseThrow(
                            () -> field.error("this time has no zone; add a line such as `time-zone: Europe/Dublin`")
                                    .forWantOf("time-zone"));
            LocalTime time = parts.group(2) == null
                    ? END_OF_DAY
                    : LocalTime.of(Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
            return LocalDate.parse(parts.group(1)).atTime(time).atZone(zone);
        } catch (DateTimeException e) {
            throw field.error(mend);
        }
    }

    static boolean isLength(Field field) {
        return LENGTH.matcher(field.text()).matches();
    }

    static Duration length(Field field) {
        Matcher parts = LENGTH.matcher(field.text());
        if (!parts.matches()) {
            throw field.error("cannot read " + Unreadable.quote(field.text())
                    + " as a length of time; write it as in `15 minutes`, `6 hours` or `2 days`");
        }
        long count = Long.parseLong(parts.group(1));
        return switch (Character.toLowerCase(parts.group(2).charAt(0))) {
            case 'm' -> Duration.ofMinutes(count);
            case 'h' -> Duration.ofHours(count);
            case 'd' -> Duration.ofDays(count);
            default -> Duration.ofDays(7 * count);
        };
    }

    /** Whole days move the date and keep the hour, even when the clocks change in between. */
    static ZonedDateTime later(ZonedDateTime time, Duration length) {
        long days = length.toDays();
        return time.plusDays(days).plus(length.minusDays(days));
    }

    public static String shown(Instant time, ZoneId zone) {
        return SHOWN.format(time.atZone(zone));
    }
}
