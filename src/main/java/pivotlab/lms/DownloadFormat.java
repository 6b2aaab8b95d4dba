package pivotlab.lms;

import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pivotlab.grading.Attempt;
import pivotlab.grading.FileFate;
import pivotlab.grading.Inbox;

/** How one LMS lays out its "download all submissions". */
interface DownloadFormat {
    /** What a download holds. A file that is in neither list is one that the format does not explain. */
    record Contents(List<Parcel> parcels, List<FileFate> ignored, List<String> notes) {}

    Lms lms();

    /** Whether a file is named as this LMS names them. */
    boolean owns(String name);

    /** {@code zone} is that of times which name none. */
    Contents read(Inbox inbox, Optional<Gradebook> gradebook, ZoneId zone);

    /** The files that match a pattern, grouped by its first group. */
    static Collection<List<Matcher>> grouped(Inbox inbox, Pattern pattern) {
        return inbox.names().stream()
                .map(pattern::matcher)
                .filter(Matcher::matches)
                .collect(Collectors.groupingBy(match -> match.group(1), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    static List<Attempt.Item> items(Inbox inbox, List<Matcher> files) {
        return files.stream().map(file -> Attempt.Item.of(inbox, file.group())).toList();
    }
}
