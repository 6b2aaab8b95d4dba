package pivotlab.lms;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.grading.Attempt;
import pivotlab.grading.FileFate;
import pivotlab.grading.Inbox;
import pivotlab.grading.Submission;

/** Flat files such as {@code quillmara_LATE_4821_90311_answers.txt}: name, user, attachment, and no time. */
final class CanvasDownload implements DownloadFormat {
    private static final Pattern FILE =
            Pattern.compile("(?:.*/)?((?!anon_)(?<name>[^/\\p{Lu} .-]*?)_(?<late>LATE_|late_)?(?<user>\\d+))_"
                    + "(?:(?<attachment>\\d+)_[^/]+|text\\.html|(?<link>link\\.html))");
    private static final Pattern ANONYMOUS =
            Pattern.compile("(?:.*/)?((?<late>LATE_)?anon_(?<user>[A-Za-z0-9]+))_[^/]+");

    @Override
    public Lms lms() {
        return Lms.CANVAS;
    }

    @Override
    public boolean owns(String name) {
        return FILE.matcher(name).matches() || ANONYMOUS.matcher(name).matches();
    }

    @Override
    public Contents read(Inbox inbox, Optional<Gradebook> gradebook, ZoneId zone) {
        List<Parcel> parcels = new ArrayList<>();
        List<FileFate> ignored = new ArrayList<>();
        for (List<Matcher> files : DownloadFormat.grouped(inbox, FILE)) {
            Matcher first = files.get(0);
            if (first.group("name").equals("studenttest")) {
                files.forEach(file -> ignored.add(FileFate.ignored(file.group(), "from Canvas's test student")));
                continue;
            }
            parcels.add(new Parcel(
                    new Person(first.group("user"), List.of(), first.group("name")),
                    files.stream().map(file -> item(inbox, file)).toList(),
                    Optional.empty(),
                    first.group("late") != null,
                    Optional.empty(),
                    files.stream().flatMap(file -> returnName(file).stream()).findFirst()));
        }
        for (List<Matcher> files : DownloadFormat.grouped(inbox, ANONYMOUS)) {
            parcels.add(new Parcel(
                    new Person(files.get(0).group("user"), List.of(), ""),
                    DownloadFormat.items(inbox, files),
                    Optional.empty(),
                    files.get(0).group("late") != null,
                    Optional.empty(),
                    Optional.empty()));
        }
        return new Contents(parcels, ignored, List.of());
    }

    private static Attempt.Item item(Inbox inbox, Matcher file) {
        String name = file.group();
        return file.group("link") == null
                ? Attempt.Item.of(inbox, name)
                : new Attempt.Item(
                        name, () -> Submission.unreadable(inbox.describe(name), "this is a link, not an answer sheet"));
    }

    /** Canvas shows feedback under the name of the student's own upload, so only a text or HTML file can carry it. */
    private static Optional<String> returnName(Matcher file) {
        String ending = file.group().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
        if (file.group("attachment") == null
                || !List.of("txt", "md", "html", "htm").contains(ending)) {
            return Optional.empty();
        }
        return Optional.of("student_" + file.group("user") + "_" + file.group("attachment") + "_feedback."
                + (ending.startsWith("htm") ? "html" : "txt"));
    }
}
