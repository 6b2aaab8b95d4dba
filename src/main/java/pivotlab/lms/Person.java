package pivotlab.lms;

import java.util.List;
import java.util.stream.Stream;

/**
 * Somebody as an LMS knows them. Any part may be empty.
 *
 * @param number the LMS's own id, which means nothing outside it
 * @param handles the student number, login and email, which a roster may share
 */
record Person(String number, List<String> handles, String name) {
    Person {
        handles = handles.stream().filter(handle -> !handle.isEmpty()).toList();
    }

    /** What the setting {@code senders} calls them. */
    String key() {
        return Stream.concat(Stream.of(number), handles.stream())
                .filter(key -> !key.isEmpty())
                .findFirst()
                .orElse(name);
    }

    String describe() {
        String text = name.isEmpty() || name.equals(key()) ? key() : name + " (" + key() + ")";
        return text.replaceAll("\\p{Cc}", "?");
    }
}
