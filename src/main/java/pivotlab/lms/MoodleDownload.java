package pivotlab.lms;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.grading.Inbox;

/** Files or folders such as {@code Mara Quill_5512_assignsubmission_file}. The times are in the grading worksheet. */
final class MoodleDownload implements DownloadFormat {
    private static final Pattern FILE =
            Pattern.compile("(?:.*/)??((?<name>[^/_]*)_(?<number>\\d+))_assignsubmission_.+");
    private static final String ANONYMOUS = "Participant";

    @Override
    public Lms lms() {
        return Lms.MOODLE;
    }

    @Override
    public boolean owns(String name) {
        return name.contains("_assignsubmission_");
    }

    @Override
    public Contents read(Inbox inbox, Optional<Gradebook> gradebook, ZoneId zone) {
        Optional<Gradebook> worksheet = gradebook.filter(book -> book.lms() == Lms.MOODLE);
        List<Parcel> parcels = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (List<Matcher> files : DownloadFormat.grouped(inbox, FILE)) {
            String name = files.get(0).group("name");
            Person sender = new Person(files.get(0).group("number"), List.of(), name.equals(ANONYMOUS) ? "" : name);
            String modified = worksheet
                    .map(book -> book.cell(sender.number(), "lastmodifiedsubmission"))
                    .orElse("");
            Optional<Instant> time = LocalTimes.read(modified, zone);
            if (time.isEmpty() && modified.length() > 1) {
                notes.add(LocalTimes.unread(modified, sender));
            }
            Optional<String> draft = worksheet
                    .filter(book -> book.cell(sender.number(), "status").startsWith("Draft"))
                    .map(book -> "Moodle holds this as a draft that was never submitted.");
            String returnAs =
                    name.replaceFirst("^[.~]+", "") + "_" + sender.number() + "_assignsubmission_file/feedback.html";
            parcels.add(
                    new Parcel(sender, DownloadFormat.items(inbox, files), time, false, draft, Optional.of(returnAs)));
        }
        return new Contents(parcels, List.of(), notes);
    }
}
