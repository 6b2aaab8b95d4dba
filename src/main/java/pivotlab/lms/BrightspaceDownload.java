package pivotlab.lms;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.grading.FileFate;
import pivotlab.grading.Inbox;

/** A folder for each attempt, such as {@code 61234-8807 - Mara Quill - Mar 2, 2026 914 AM}. Only the name joins it. */
final class BrightspaceDownload implements DownloadFormat {
    private static final Pattern FILE = Pattern.compile(
            "(?:.*/)??((?<user>\\d+)-\\d+ - (?<name>[^/]+?) - (?<time>(?:(?! - )[^/])*?\\d{4}[^/]*?))(?:/| - ).+");

    @Override
    public Lms lms() {
        return Lms.BRIGHTSPACE;
    }

    @Override
    public boolean owns(String name) {
        return FILE.matcher(name).matches();
    }

    @Override
    public Contents read(Inbox inbox, Optional<Gradebook> gradebook, ZoneId zone) {
        List<Parcel> parcels = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (List<Matcher> files : DownloadFormat.grouped(inbox, FILE)) {
            Matcher first = files.get(0);
            Person sender = new Person(first.group("user"), List.of(), first.group("name"));
            Optional<Instant> time = LocalTimes.read(first.group("time"), zone);
            if (time.isEmpty()) {
                notes.add(LocalTimes.unread(first.group("time"), sender));
            }
            parcels.add(new Parcel(
                    sender,
                    DownloadFormat.items(inbox, files),
                    time,
                    false,
                    Optional.empty(),
                    Optional.of(first.group(1) + "/feedback.html")));
        }
        List<FileFate> ignored = inbox.names().stream()
                .filter(name -> !owns(name) && name.matches("(?:.*/)?index\\.html"))
                .map(name -> FileFate.ignored(name, "Brightspace's list of the submissions"))
                .toList();
        return new Contents(parcels, ignored, notes);
    }
}
