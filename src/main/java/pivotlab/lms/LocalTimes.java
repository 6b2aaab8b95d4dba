package pivotlab.lms;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pivotlab.syntax.Unreadable;

/** Reads the times that an LMS prints for people, in English. A date of numbers alone could be read two ways. */
final class LocalTimes {
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^\\p{L}+day ");
    private static final Pattern CLOCK_WITHOUT_COLON = Pattern.compile("(?i) (\\d\\d?)(\\d\\d)((?: [ap]m)?)$");
    private static final List<DateTimeFormatter> FORMATS = Stream.of("MMM d", "MMMM d", "d MMM", "d MMMM")
            .flatMap(day -> Stream.of("h:mm a", "H:mm").map(clock -> day + " uuuu " + clock))
            .map(pattern -> new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.US))
            .toList();

    private LocalTimes() {}

    static Optional<Instant> read(String text, ZoneId zone) {
        String words = text.replaceAll("[,\\p{Z}]+", " ").strip();
        String plain = CLOCK_WITHOUT_COLON
                .matcher(WEEKDAY.matcher(words).replaceFirst(""))
                .replaceFirst(" $1:$2$3");
        return FORMATS.stream()
                .flatMap(format -> parse(plain, format).stream())
                .map(time -> time.atZone(zone).toInstant())
                .findFirst();
    }

    static String unread(String text, Person sender) {
        return "The time " + Unreadable.quote(text) + " of " + sender.describe()
                + " cannot be read, so it counts as on time. If it was late, enter it under `handed-in`.";
    }

    static Optional<LocalDateTime> parse(String text, DateTimeFormatter format) {
        try {
            return Optional.of(LocalDateTime.parse(text, format));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
