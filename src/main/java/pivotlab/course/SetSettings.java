package pivotlab.course;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pivotlab.syntax.Field;
import pivotlab.syntax.Section;

/** The settings that the top of the config gives to every set, and that a set may give for itself. */
final class SetSettings {
    private static final List<String> KEYS = List.of(
            "decimals",
            "feedback",
            "time-zone",
            "grace",
            "late-penalty",
            "attempts",
            "rounding",
            "prices",
            "language",
            "messages");

    private final Map<String, Field> fields = new HashMap<>();

    SetSettings(Section section) {
        KEYS.forEach(key -> section.find(key).ifPresent(field -> fields.put(key, field)));
    }

    SetSettings overriddenBy(Section set) {
        SetSettings own = new SetSettings(set);
        fields.forEach(own.fields::putIfAbsent);
        return own;
    }

    Optional<Field> find(String key) {
        return Optional.ofNullable(fields.get(key));
    }
}
