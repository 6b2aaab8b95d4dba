package pivotlab.lms;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pivotlab.grading.Attempt;
import pivotlab.grading.FileFate;
import pivotlab.grading.Inbox;
import pivotlab.grading.Submission;

/** Flat files such as {@code Lab 3_mquill_attempt_2026-03-02-09-14-07_answers.txt}, with a receipt for each attempt. */
final class BlackboardDownload implements DownloadFormat {
    private static final Pattern FILE = Pattern.compile(
            "(?:.*/)?([^/]*?_(?<user>[^_/]+)_attempt_(?<time>\\d{4}(?:-\\d\\d){5}))(?:(?<receipt>\\.txt)|_[^/]*)");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd-HH-mm-ss", Locale.ROOT);
    private static final Pattern NAME = Pattern.compile("(?m)^\\uFEFF?Name: *(.*) \\(([^()]+)\\) *$");
    private static final Pattern TYPED = Pattern.compile("(?ms)^Submission Field:\\s*(.*)^Comments:");
    private static final Pattern COMMENT =
            Pattern.compile("(?ms).*^Comments:\\s*+(?!There are no student comments|Files:)(.+?)\\s*^Files:.*");
    private static final Pattern LISTED = Pattern.compile("(?m)^\\t+Filename: *(.+)$");

    @Override
    public Lms lms() {
        return Lms.BLACKBOARD;
    }

    @Override
    public boolean owns(String name) {
        return FILE.matcher(name).matches();
    }

    @Override
    public Contents read(Inbox inbox, Optional<Gradebook> gradebook, ZoneId zone) {
        Map<String, String> mangled = new HashMap<>();
        inbox.names().stream()
                .filter(name -> !owns(name))
                .forEach(name -> mangled.put(name.replaceFirst(".*/", ""), name));
        List<Parcel> parcels = new ArrayList<>();
        List<FileFate> ignored = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (List<Matcher> files : DownloadFormat.grouped(inbox, FILE)) {
            List<Attempt.Item> items = new ArrayList<>(DownloadFormat.items(
                    inbox,
                    files.stream().filter(file -> file.group("receipt") == null).toList()));
            Optional<String> receiptFile = files.stream()
                    .filter(file -> file.group("receipt") != null)
                    .map(Matcher::group)
                    .findFirst();
            String receipt = receiptFile.map(name -> text(inbox, name)).orElse("");
            LISTED.matcher(receipt)
                    .results()
                    .flatMap(listed ->
                            Stream.ofNullable(mangled.remove(listed.group(1).strip())))
                    .forEach(name -> items.add(Attempt.Item.of(inbox, name)));
            if (receiptFile.isPresent()) {
                String name = receiptFile.get();
                Optional<String> typed = typed(receipt);
                if (typed.isPresent() || items.isEmpty()) {
                    items.add(new Attempt.Item(name, () -> textBox(inbox.describe(name), typed)));
                } else {
                    ignored.add(FileFate.ignored(name, "Blackboard's receipt"));
                }
            }
            Matcher comment = COMMENT.matcher(receipt);
            if (comment.matches()) {
                notes.add(sender(files.get(0), receipt).describe() + " left a comment: "
                        + comment.group(1).replaceAll("[\\s\\p{Cc}]+", " "));
            }
            Optional<Instant> time = LocalTimes.parse(files.get(0).group("time"), TIME)
                    .map(local -> local.atZone(zone).toInstant());
            parcels.add(
                    new Parcel(sender(files.get(0), receipt), items, time, false, Optional.empty(), Optional.empty()));
        }
        return new Contents(parcels, ignored, notes);
    }

    /** A login may hold an underscore, so the receipt knows it better than the file's name does. */
    private static Person sender(Matcher file, String receipt) {
        Matcher name = NAME.matcher(receipt);
        return name.find()
                ? new Person("", List.of(name.group(2)), name.group(1).strip())
                : new Person("", List.of(file.group("user")), "");
    }

    private static Optional<String> typed(String receipt) {
        return TYPED.matcher(receipt)
                .results()
                .map(match -> match.group(1))
                .filter(text -> !text.isBlank() && !text.startsWith("There is no student submission text"))
                .findFirst();
    }

    private static Submission textBox(String file, Optional<String> typed) {
        return typed.map(text -> Submission.of(file, text.getBytes(StandardCharsets.UTF_8)))
                .orElseGet(
                        () -> Submission.unreadable(file, "the download has the receipt of this attempt, but no file"));
    }

    private static String text(Inbox inbox, String name) {
        try {
            return new String(inbox.bytes(name), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            // The files' own names still say who sent them, and when.
            return "";
        }
    }
}
